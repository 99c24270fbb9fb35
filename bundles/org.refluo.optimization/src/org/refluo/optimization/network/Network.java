package org.refluo.optimization.network;

import java.util.List;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Units;

/** A network as one run sees it. Every name in it refers to one of its nodes. */
public record Network(
        String name,
        Horizon horizon,
        Units units,
        List<Node> nodes,
        List<Route> routes,
        List<Indicator> indicators,
        List<Requirement> requirements,
        Origin origin) {

    /** A network whose periods are only counted. */
    public Network(
            String name,
            int periods,
            Units units,
            List<Node> nodes,
            List<Route> routes,
            List<Indicator> indicators,
            List<Requirement> requirements,
            Origin origin) {
        this(name, Horizon.of(periods), units, nodes, routes, indicators, requirements, origin);
    }

    public int periods() {
        return horizon.periods();
    }

    public Node node(String nodeName) {
        return nodes.stream()
                .filter(node -> node.name().equals(nodeName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name + " has no node " + nodeName));
    }

    /** Such as {@code " in period 2"}, to end a phrase with; empty where there is only one period. */
    public String during(int period) {
        return periods() == 1 ? "" : " in " + horizon.name(period + 1);
    }

    public Network withNodes(List<Node> others) {
        return new Network(name, horizon, units, others, routes, indicators, requirements, origin);
    }
}
