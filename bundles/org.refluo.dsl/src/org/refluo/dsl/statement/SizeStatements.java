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
                    "The most throughput of a site of this size in a period."),
            of(
                    "opening cost",
                    ValueKind.COST,
                    NodeValue.OPENING_COST,
                    "Paid once to open a site in this size. Growing into it costs the difference."),
            of(
                    "fixed cost",
                    ValueKind.COST,
                    NodeValue.FIXED_COST,
                    "Paid in every period in which a site has this size, on top of the node's own."),
            of(
                    "minimum",
                    ValueKind.AMOUNT,
                    NodeValue.MINIMUM,
                    "The least throughput of a site of this size in a period."),
            of(
                    "cost",
                    ValueKind.COST,
                    NodeValue.UNIT_COST,
                    "Paid for each unit of throughput of a site of this size, on top of the node's own costs."));

    private SizeStatements() {}

    private static StatementType of(String words, ValueKind value, NodeValue key, String help) {
        return StatementType.of(words, value, help).gives(key).in(Block.SIZE);
    }
}
