package org.refluo.optimization.compiler;

import java.util.HashMap;
import java.util.Map;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;

/**
 * The rows that conserve each material at each site in each period: flows, less what the site's statements take in or
 * put out, are 0. Each block is made when first asked for, and is ordered as {@link ActivityVariables#slot}.
 */
final class BalanceConstraints {
    private final ConstraintWriter rows;
    private final Map<Key, Integer> firsts = new HashMap<>();

    BalanceConstraints(ConstraintWriter rows) {
        this.rows = rows;
    }

    int incoming(Node node, Material material) {
        return first("in", node, material);
    }

    int outgoing(Node node, Material material) {
        return first("out", node, material);
    }

    private int first(String side, Node node, Material material) {
        return firsts.computeIfAbsent(
                new Key(side, node.name(), material),
                key -> rows.builder()
                        .addRows(
                                node.sites().size() * rows.network().periods(),
                                0,
                                0,
                                rows.names().bySlot(side, node, material.name())));
    }

    private record Key(String side, String node, Material material) {}
}
