package org.refluo.optimization.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.program.ProgramBuilder;

/**
 * The columns that say which candidates are open in each period. They come first in a program, and all of its
 * scenarios share them.
 */
public final class DesignVariables {
    private final Network network;
    private final Map<String, Integer> firsts = new HashMap<>();
    private final int size;

    /**
     * @param scenarios with the same sites and periods
     * @param fixed the values of a solution whose design is to be kept, or null to choose one
     */
    DesignVariables(ProgramBuilder builder, List<Network> scenarios, double @Nullable [] fixed) {
        network = scenarios.get(0);
        ProgramNames names = new ProgramNames(network, "");
        for (Node node : candidates()) {
            int count = node.sites().size() * network.periods();
            firsts.put(node.name(), builder.addColumns(count, 0, 1, names.bySlot("open", node)));
        }
        size = builder.columns();
        for (int column = 0; column < size; column++) {
            if (fixed == null) {
                builder.setInteger(column, true);
            } else {
                builder.setBounds(column, fixed[column], fixed[column]);
            }
        }
        for (Node node : candidates()) {
            List<Node> versions = scenarios.stream()
                    .map(scenario -> scenario.node(node.name()))
                    .toList();
            for (int site = 0; site < node.sites().size(); site++) {
                for (int period = 0; period < network.periods(); period++) {
                    addStaysOpen(builder, names, versions, site, period);
                }
            }
        }
    }

    /** A site that is shut in every scenario cannot open then either. */
    private void addStaysOpen(ProgramBuilder builder, ProgramNames names, List<Node> versions, int site, int period) {
        Node node = versions.get(0);
        boolean mayOpen = versions.stream().anyMatch(version -> version.isAvailable(site, period));
        if (period > 0) {
            int row = builder.addRow(
                    0,
                    mayOpen ? ProgramBuilder.INFINITY : 0,
                    () -> names.of("stays open", period, ProgramNames.site(node, site)));
            builder.add(row, column(node, site, period), 1);
            builder.add(row, column(node, site, period - 1), -1);
        } else if (!mayOpen) {
            builder.setBounds(column(node, site, 0), 0, 0);
        }
    }

    private List<Node> candidates() {
        return network.nodes().stream().filter(Node::isCandidate).toList();
    }

    /** {@link VariableIndex#NONE} for a site that is no candidate. */
    public int column(Node node, int site, int period) {
        Integer first = firsts.get(node.name());
        return first == null
                ? VariableIndex.NONE
                : first + period * node.sites().size() + site;
    }

    /** The number of its columns. */
    public int size() {
        return size;
    }
}
