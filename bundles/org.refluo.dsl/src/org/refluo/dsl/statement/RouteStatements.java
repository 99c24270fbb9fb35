package org.refluo.dsl.statement;

import java.util.List;
import org.refluo.optimization.network.RouteValue;

/** The statements of a route. */
public final class RouteStatements {
    public static final StatementType COST = StatementType.of(
                    "cost",
                    ValueKind.COST,
                    "Paid for each unit shipped. 'distance' gives the kilometres between the two sites.")
            .in(Block.ROUTE);

    public static final StatementType MAX = StatementType.of(
                    "max", ValueKind.AMOUNT, "The most that one site ships to one other in a period.")
            .gives(RouteValue.MAX)
            .in(Block.ROUTE);

    public static final StatementType WITHIN = StatementType.of(
                    "within", ValueKind.AMOUNT, "Drops the pairs of sites that are more kilometres apart.")
            .measuredIn(Dimension.DISTANCE)
            .in(Block.ROUTE);

    public static final StatementType ALONG = StatementType.of(
                    "along",
                    ValueKind.LINKS,
                    "Links only the pairs that a table of links lists. The route can read its columns, and 'distance' is its column of that name.")
            .rules(StatementType.Rule.LABELS_ARROW)
            .in(Block.ROUTE);

    public static final StatementType WHERE = StatementType.of(
                    "where",
                    ValueKind.CONDITION,
                    "Keeps only the pairs of sites that meet a condition, such as from.region = to.region.")
            .in(Block.ROUTE);

    public static final StatementType LOCAL = StatementType.of(
                    "local", ValueKind.NONE, "Keeps only the pairs of sites that stand at one location.")
            .label("Only within a location")
            .rules(StatementType.Rule.LABELS_ARROW)
            .in(Block.ROUTE);

    public static final StatementType CARRYING = StatementType.of(
                    "carrying",
                    ValueKind.MATERIALS,
                    "The materials that may go this way. The default is all that one end puts out and the other takes"
                            + " in.")
            .in(Block.ROUTE);

    public static final StatementType DISTANCES = StatementType.of(
                    "distances",
                    ValueKind.FILE,
                    "Kilometres: a matrix with the origins down and the destinations across, or a row for each pair. An empty cell is no link. The"
                            + " default is the great circle.")
            .in(Block.ROUTE);

    public static final StatementType COSTS = StatementType.of(
                    "costs",
                    ValueKind.FILE,
                    "Costs per unit, as a matrix or with a row for each pair. They are added to 'cost'.")
            .in(Block.ROUTE);

    public static final StatementType SINGLE = StatementType.of(
                    "single", ValueKind.NONE, "Each origin site ships to only one destination site in a period.")
            .label("Single destination")
            .in(Block.ROUTE);

    public static final StatementType MIN = StatementType.of(
                    "min",
                    ValueKind.AMOUNT,
                    "The least that one site ships to one other in a period, if it ships there at all.")
            .gives(RouteValue.MIN)
            .in(Block.ROUTE);

    public static final StatementType FIXED_COST = StatementType.of(
                    "fixed cost", ValueKind.AMOUNT, "Paid for each pair of sites, in each period in which it ships.")
            .gives(RouteValue.FIXED_COST)
            .measuredIn(Dimension.MONEY_PER_PERIOD)
            .in(Block.ROUTE);

    public static final StatementType LOAD = StatementType.of(
                    "load",
                    ValueKind.AMOUNT,
                    "The most that one trip carries. Each pair of sites then ships in whole trips.")
            .gives(RouteValue.LOAD)
            .rules(StatementType.Rule.LABELS_ARROW)
            .template("whole trips and their cost", "load ${20}  trip cost ${50} + ${1.5} * distance")
            .in(Block.ROUTE);

    public static final StatementType TRIP_COST = StatementType.of(
                    "trip cost", ValueKind.AMOUNT, "Paid for each trip, however full it is. It needs a 'load'.")
            .gives(RouteValue.TRIP_COST)
            .measuredIn(Dimension.MONEY_PER_TRIP)
            .in(Block.ROUTE);

    public static final StatementType TAKES = StatementType.of(
                    "takes",
                    ValueKind.AMOUNT,
                    "What is shipped arrives so many periods later. Nothing is shipped that would arrive after the last.")
            .gives(RouteValue.TRANSIT_TIME)
            .rules(StatementType.Rule.LABELS_ARROW)
            .measuredIn(Dimension.PERIODS)
            .in(Block.ROUTE);

    /** In the order in which they are offered, the most used first. */
    static final List<StatementType> ALL = List.of(
            COST,
            MAX,
            WITHIN,
            ALONG,
            WHERE,
            LOCAL,
            CARRYING,
            DISTANCES,
            COSTS,
            SINGLE,
            MIN,
            FIXED_COST,
            LOAD,
            TRIP_COST,
            TAKES);

    private RouteStatements() {}
}
