package org.refluo.optimization.compiler;

import java.util.List;
import java.util.Map;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;

/**
 * Where one network stands in a program.
 *
 * @param scenario tells it from the program's other networks; empty if there are none
 * @param amounts by the name of the node, in the order of its statements
 * @param unknowns empty unless the valuation is a {@link Valuation.Worst}; the same, in the same order, at any level
 */
public record VariableIndex(
        Topology topology,
        Valuation valuation,
        String scenario,
        DesignVariables design,
        Map<String, List<ActivityVariables>> amounts,
        List<FlowVariables> flows,
        List<LimitConstraint> limits,
        List<UncertainEquality> unknowns,
        List<Tie> ties) {

    /** A row that holds amounts to 0 while a binary is 0, by a bound that is no limit of the model. */
    public record Tie(int row, int binary) {}

    /** In place of a row, column or site that does not exist. */
    public static final int NONE = -1;

    /** In place of a period, for the whole horizon. */
    public static final int OVERALL = -1;

    public Network network() {
        return topology.network();
    }

    public List<ActivityVariables> amounts(Node node) {
        return amounts.getOrDefault(node.name(), List.of());
    }

    /** What a site's {@code capacity} limits. */
    public double throughput(Node node, int site, int period, double[] values) {
        return amounts(node).stream()
                .filter(amounts -> node.counts(amounts.activity()))
                .mapToDouble(amounts -> values[amounts.column(site, period)])
                .sum();
    }

    /** Whether the site is available and, if it is a candidate, has opened. */
    public boolean isOpen(Node node, int site, int period, double[] values) {
        int column = design.column(node, site, period);
        return node.isAvailable(site, period) && (column == NONE || values[column] > 0.5);
    }
}
