package org.refluo.dsl.statement;

import java.util.List;
import org.refluo.optimization.network.NodeValue;

/** The statements of a node that hold for each of its sites as a whole. */
public final class SiteStatements {
    public static final StatementType CAPACITY = StatementType.of(
                    "capacity",
                    ValueKind.AMOUNT,
                    "The limit on all that a source ships, a facility passes or processes, or a sink accepts, per site"
                            + " and period.")
            .gives(NodeValue.CAPACITY)
            .in(Block.NODES);

    public static final StatementType OPENING_COST = StatementType.of(
                    "opening cost",
                    ValueKind.COST,
                    "Makes each site a candidate: it may open at the start of a period, and pays this once.")
            .gives(NodeValue.OPENING_COST)
            .measuredIn(Dimension.MONEY)
            .in(Block.NODES);

    public static final StatementType FIXED_COST = StatementType.of(
                    "fixed cost", ValueKind.COST, "Paid for each site in every period in which it is open.")
            .gives(NodeValue.FIXED_COST)
            .measuredIn(Dimension.MONEY_PER_PERIOD)
            .in(Block.NODES);

    public static final StatementType AVAILABLE = StatementType.of("available", ValueKind.AMOUNT, "0 shuts the site.")
            .gives(NodeValue.AVAILABLE)
            .measuredIn(Dimension.NONE)
            .in(Block.NODES);

    public static final StatementType MINIMUM = StatementType.of(
                    "minimum", ValueKind.AMOUNT, "The least throughput of an open site in a period.")
            .gives(NodeValue.MINIMUM)
            .in(Block.NODES);

    public static final StatementType CLOSING_COST = StatementType.of(
                    "closing cost",
                    ValueKind.COST,
                    "Lets an open site close at the start of any period. It pays this once, and stays closed.")
            .gives(NodeValue.CLOSING_COST)
            .measuredIn(Dimension.MONEY)
            .in(Block.NODES);

    public static final StatementType BUILDABLE = StatementType.of(
                    "buildable",
                    ValueKind.CONDITION,
                    "The periods in which a site may open, change its size or expand, such as period <= 3.")
            .gives(NodeValue.BUILDABLE)
            .in(Block.NODES);

    public static final StatementType LEAD_TIME = StatementType.of(
                    "lead time",
                    ValueKind.AMOUNT,
                    "Opening and growth are paid, and must be buildable, so many periods before they take effect.")
            .gives(NodeValue.LEAD_TIME)
            .measuredIn(Dimension.PERIODS)
            .in(Block.NODES);

    public static final StatementType EXPANSION = StatementType.of(
                    "expansion",
                    ValueKind.NONE,
                    "An open site may add any amount to its capacity, and keeps it while it is open.")
            .options(
                    StatementType.of("max", ValueKind.AMOUNT, "The most capacity that a site may add in all.")
                            .gives(NodeValue.EXPANSION_MAX)
                            .asOption(),
                    StatementType.of("cost", ValueKind.COST, "Paid once for each unit of capacity, when it is added.")
                            .gives(NodeValue.EXPANSION_COST)
                            .asOption(),
                    StatementType.of("upkeep", ValueKind.COST, "Paid for each unit of added capacity in each period.")
                            .gives(NodeValue.EXPANSION_UPKEEP)
                            .asOption())
            .template("with a limit and costs", "expansion max ${1000} cost ${100} upkeep ${0}")
            .in(Block.NODES);

    public static final StatementType EXISTING_WHERE = StatementType.of(
                    "where",
                    ValueKind.CONDITION,
                    "Only the sites for which this holds exist. The others are candidates.")
            .asOption();

    public static final StatementType EXISTING_AS = StatementType.of(
                    "as", ValueKind.SIZE_NAME, "The size of the existing sites. The default is the first.")
            .label("Size")
            .asOption();

    public static final StatementType EXISTING = StatementType.of(
                    "existing", ValueKind.NONE, "The sites are open before the first period, and pay no opening cost.")
            .rules(StatementType.Rule.REPEATABLE)
            .options(EXISTING_WHERE, EXISTING_AS)
            .in(Block.NODES);

    public static final StatementType SIZE = StatementType.of(
                    "size",
                    ValueKind.SIZE_NAME,
                    "Makes each site a candidate that opens in one of its sizes. It may later move to a size further down the list,"
                            + " for the difference of the opening costs.")
            .rules(StatementType.Rule.REPEATABLE)
            .template(
                    "with a capacity and costs",
                    "size ${Name} { capacity ${1000}  opening cost ${100000}  fixed cost ${0} }")
            .in(Block.NODES);

    /** In the order in which they are offered, the most used first. */
    static final List<StatementType> ALL = List.of(
            CAPACITY,
            OPENING_COST,
            FIXED_COST,
            AVAILABLE,
            MINIMUM,
            CLOSING_COST,
            BUILDABLE,
            LEAD_TIME,
            EXPANSION,
            EXISTING,
            SIZE);

    private SiteStatements() {}
}
