package org.refluo.dsl.statement;

import java.util.List;

/** The statements of a route. */
public final class RouteStatements {
    public static final StatementType COST = StatementType.of(
                    "cost",
                    ValueKind.COST,
                    "Paid for each unit shipped. 'distance' gives the kilometres between the two sites.")
            .in(Block.ROUTE);

    public static final StatementType MAX = StatementType.of(
                    "max", ValueKind.AMOUNT, "The most that one site ships to one other in a period.")
            .in(Block.ROUTE);

    public static final StatementType WITHIN = StatementType.of(
                    "within", ValueKind.AMOUNT, "Drops the pairs of sites that are more kilometres apart.")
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
                    "A matrix of kilometres, origins down and destinations across. An empty cell is no link. The"
                            + " default is the great circle.")
            .in(Block.ROUTE);

    public static final StatementType COSTS = StatementType.of(
                    "costs",
                    ValueKind.FILE,
                    "A matrix of costs per unit, origins down and destinations across. They are added to 'cost'.")
            .in(Block.ROUTE);

    public static final StatementType SINGLE = StatementType.of(
                    "single", ValueKind.NONE, "Each origin site ships to only one destination site in a period.")
            .label("Single destination")
            .in(Block.ROUTE);

    /** In the order in which they are offered, the most used first. */
    static final List<StatementType> ALL = List.of(COST, MAX, WITHIN, CARRYING, DISTANCES, COSTS, SINGLE);

    private RouteStatements() {}
}
