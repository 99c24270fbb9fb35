package org.refluo.optimization.compiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.network.SiteValue;
import org.refluo.optimization.network.ThroughputBounds;

/** The most capacity that the sites of a node could want to add, in any scenario and period. */
final class ExpansionBounds {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final List<Network> scenarios;
    private final String name;
    private final List<ThroughputBounds> throughput;
    private final Map<Integer, Bounds> known = new HashMap<>();

    /**
     * @param useful cuts off no best plan, where possible even if the {@code max} is raised; infinite if nothing limits the site
     * @param allowed the lesser of that and the {@code max}
     */
    record Bounds(double useful, double allowed) {}

    ExpansionBounds(List<Network> scenarios, String name) {
        this.scenarios = scenarios;
        this.name = name;
        throughput = scenarios.stream().map(ThroughputBounds::new).toList();
    }

    Bounds of(int site) {
        return known.computeIfAbsent(site, this::find);
    }

    private Bounds find(int site) {
        Node first = scenarios.get(0).node(name);
        double needed = first.decisions().get(site) instanceof SiteDecision.Schedule schedule
                ? schedule.states().stream()
                        .mapToDouble(SiteDecision.State::expansion)
                        .max()
                        .orElse(0)
                : 0;
        double max = 0;
        boolean pays = false;
        for (int scenario = 0; scenario < scenarios.size(); scenario++) {
            Node node = scenarios.get(scenario).node(name);
            for (int period = 0; period < scenarios.get(scenario).periods(); period++) {
                needed = Math.max(needed, throughput.get(scenario).throughput(node, site, period));
                max = Math.max(max, node.mostExpansion(site, period));
                pays |= mayBeNegative(node.value(NodeValue.EXPANSION_COST), site, period)
                        || mayBeNegative(node.value(NodeValue.EXPANSION_UPKEEP), site, period);
            }
        }
        // A grant can make idle capacity worth having.
        double useful = needed == UNLIMITED ? max : pays && max < UNLIMITED ? Math.max(needed, max) : needed;
        return new Bounds(useful, Math.min(useful, max));
    }

    private static boolean mayBeNegative(@Nullable SiteValue cost, int site, int period) {
        return cost != null && cost.at(site, period).low() < 0;
    }
}
