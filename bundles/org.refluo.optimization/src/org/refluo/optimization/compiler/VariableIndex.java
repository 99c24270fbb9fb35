package org.refluo.optimization.compiler;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.network.SiteValue;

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
        Map<String, ThroughputVariables> throughputs,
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
        double[] sum = {0};
        amounts(node)
                .forEach(amounts ->
                        amounts.writeThroughput(site, period, (column, share) -> sum[0] += share * values[column]));
        return sum[0];
    }

    public ThroughputVariables throughputs(Node node) {
        return Objects.requireNonNull(throughputs.get(node.name()));
    }

    /** The most throughput of an open site in a state; infinite where nothing limits it. */
    public double capacity(Node node, int site, int period, SiteDecision.State state) {
        SiteValue ofSize = node.sizes().isEmpty()
                ? null
                : node.sizes().get(design.of(node).sizeOf(state)).value(NodeValue.CAPACITY);
        return state.expansion()
                + Stream.of(node.baseCapacity(), ofSize)
                        .filter(Objects::nonNull)
                        .mapToDouble(capacity -> valuation.limit(capacity.at(site, period), true))
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    /** Whether the site is available and, if it is a candidate, has opened and not closed. */
    public boolean isOpen(Node node, int site, int period, double[] values) {
        int column = design.column(node, site, period);
        return node.isAvailable(site, period) && (column == NONE || values[column] > 0.5);
    }
}
