package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.program.ProgramBuilder;

/**
 * The columns that say which sites are open in each period, and how large. They come first in a program, and all of
 * its scenarios share them.
 */
public final class DesignVariables {
    private final Map<String, NodeDesign> nodes = new LinkedHashMap<>();
    private final Map<String, ExpansionBounds> expansions = new HashMap<>();
    private final List<VariableIndex.Tie> ties = new ArrayList<>();
    private final BitSet amounts = new BitSet();
    private final int size;
    private final int rows;

    /**
     * @param scenarios with the same sites and periods
     * @param fixed the values of a solution whose design is to be kept, or null to choose one
     */
    DesignVariables(ProgramBuilder builder, List<Network> scenarios, double @Nullable [] fixed) {
        Network network = scenarios.get(0);
        ProgramNames names = new ProgramNames(network, "");
        for (Node node : network.nodes()) {
            int slots = node.sites().size() * network.periods();
            int firstOpen = node.isCandidate()
                    ? builder.addColumns(slots, 0, 1, names.bySlot("open", node))
                    : VariableIndex.NONE;
            NodeDesign design = new NodeDesign(builder, names, node, firstOpen);
            nodes.put(node.name(), design);
            ExpansionBounds bounds = new ExpansionBounds(scenarios, node.name());
            expansions.put(node.name(), bounds);
            if (node.mayExpand()) {
                amounts.set(design.held(0, 0), builder.columns());
            }
            if (fixed == null) {
                List<Node> versions = scenarios.stream()
                        .map(scenario -> scenario.node(node.name()))
                        .toList();
                ties.addAll(DesignConstraints.write(builder, names, design, versions, bounds));
            }
        }
        size = builder.columns();
        rows = builder.rows();
        builder.markLinking(0, size);
        for (int column = 0; fixed != null && column < size; column++) {
            builder.setBounds(column, fixed[column], fixed[column]);
        }
    }

    public NodeDesign of(Node node) {
        return Objects.requireNonNull(nodes.get(node.name()));
    }

    ExpansionBounds expansionBounds(Node node) {
        return Objects.requireNonNull(expansions.get(node.name()));
    }

    /** 1 while a site is open; {@link VariableIndex#NONE} for a site that is no candidate. */
    public int column(Node node, int site, int period) {
        return of(node).open(site, period);
    }

    /** The number of its columns. */
    public int size() {
        return size;
    }

    /** The number of the rows that hold among its columns in every scenario, which come first too. */
    public int rows() {
        return rows;
    }

    List<VariableIndex.Tie> ties() {
        return ties;
    }

    /** Whether a column of the program is an amount, such as a flow or an expansion, and no part of a site's state. */
    public boolean isAmount(int column) {
        return column >= size || amounts.get(column);
    }

    /** Writes a design that can do whatever those of some solutions can, as far as capacities go. */
    public void writeUnion(List<double[]> solutions, double[] values) {
        for (NodeDesign design : nodes.values()) {
            for (int site = 0; site < design.node().sites().size(); site++) {
                design.write(site, design.union(site, solutions)).forEach((column, value) -> values[column] = value);
            }
        }
    }
}
