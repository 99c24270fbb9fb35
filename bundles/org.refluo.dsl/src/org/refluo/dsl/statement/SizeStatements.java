package org.refluo.dsl.statement;

import java.util.List;
import org.refluo.optimization.network.NodeValue;

/** The statements in the block of a size. */
final class SizeStatements {
    static final List<StatementType> ALL = List.of(
            of(
                    "capacity",
                    ValueKind.AMOUNT,
                    NodeValue.CAPACITY,
                    Dimension.MASS,
                    "The most throughput of a site of this size in a period."),
            of(
                    "opening cost",
                    ValueKind.COST,
                    NodeValue.OPENING_COST,
                    Dimension.MONEY,
                    "Paid once to open a site in this size. Growing into it costs the difference."),
            of(
                    "fixed cost",
                    ValueKind.COST,
                    NodeValue.FIXED_COST,
                    Dimension.MONEY_PER_PERIOD,
                    "Paid in every period in which a site has this size, on top of the node's own."),
            of(
                    "minimum",
                    ValueKind.AMOUNT,
                    NodeValue.MINIMUM,
                    Dimension.MASS,
                    "The least throughput of a site of this size in a period."),
            of(
                    "cost",
                    ValueKind.COST,
                    NodeValue.UNIT_COST,
                    Dimension.MONEY_PER_MASS,
                    "Paid for each unit of throughput of a site of this size, on top of the node's own costs."));

    private SizeStatements() {}

    private static StatementType of(String words, ValueKind value, NodeValue key, Dimension unit, String help) {
        return StatementType.of(words, value, help).gives(key).measuredIn(unit).in(Block.SIZE);
    }
}
