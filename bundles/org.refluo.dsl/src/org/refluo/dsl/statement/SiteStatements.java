package org.refluo.dsl.statement;

import java.util.List;

/** The statements of a node that hold for each of its sites as a whole. */
public final class SiteStatements {
    public static final StatementType CAPACITY = StatementType.of(
                    "capacity",
                    ValueKind.AMOUNT,
                    "The limit on all that a source ships, a facility passes or processes, or a sink accepts, per site"
                            + " and period.")
            .in(Block.NODES);

    public static final StatementType OPENING_COST = StatementType.of(
                    "opening cost",
                    ValueKind.COST,
                    "Makes each site a candidate: it may open at the start of a period, pays this once, and stays open.")
            .in(Block.NODES);

    public static final StatementType FIXED_COST = StatementType.of(
                    "fixed cost", ValueKind.COST, "Paid for each site in every period in which it is open.")
            .in(Block.NODES);

    public static final StatementType AVAILABLE =
            StatementType.of("available", ValueKind.AMOUNT, "0 shuts the site.").in(Block.NODES);

    static final List<StatementType> ALL = List.of(CAPACITY, OPENING_COST, FIXED_COST, AVAILABLE);

    private SiteStatements() {}
}
