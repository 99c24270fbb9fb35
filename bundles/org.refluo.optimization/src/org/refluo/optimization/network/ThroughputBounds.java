package org.refluo.optimization.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The most of each material that can reach a node in a period, for any values within the supports. It is what ties a
 * candidate without a capacity to its being open.
 *
 * <p>The bounds follow from the sources and yields alone wherever those give one, so that they still hold when a
 * capacity is relaxed. Material that goes round in a circle unchanged counts once.
 */
public final class ThroughputBounds {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private final Network network;
    private @Nullable List<MaterialGraph> graphs;

    public ThroughputBounds(Network network) {
        this.network = network;
    }

    /**
     * What is stored can turn up in any period, so a network with stores is bounded over its whole horizon. One with
     * delays is also followed period by period, in which a closed loop is no circle.
     */
    private synchronized List<MaterialGraph> graphs() {
        if (graphs == null) {
            boolean stores = network.nodes().stream().anyMatch(Node::stores);
            boolean delays = network.nodes().stream().anyMatch(Node::hasDelayedYields)
                    || network.routes().stream().anyMatch(route -> route.value(RouteValue.TRANSIT_TIME) != null);
            graphs = new ArrayList<>();
            if (stores) {
                graphs.add(new MaterialGraph(network, false));
            }
            if (!stores || delays) {
                graphs.add(new MaterialGraph(network, true));
            }
        }
        return graphs;
    }

    private double least(ToDoubleFunction<MaterialGraph> bound) {
        return graphs().stream().mapToDouble(bound).min().orElseThrow();
    }

    /** The most units that one site's statement can handle or hold; infinite where nothing limits it. */
    public double handled(Node node, Activity activity, int site, int period) {
        double units = UNLIMITED;
        if (activity.takesIn()) {
            for (Ingredient input : activity.ingredients()) {
                double amount = input.at(site, period).low();
                if (amount > 0) {
                    units = Math.min(
                            units, least(graph -> graph.arriving(node.name(), input.material(), period)) / amount);
                }
            }
        }
        return Double.isFinite(units) ? units : MaterialGraph.ownLimit(node, activity, site, period);
    }

    /** The most of what a site's {@code capacity} limits; infinite where nothing limits it. */
    public double throughput(Node node, int site, int period) {
        double sum = 0;
        for (Activity activity : node.activities()) {
            double share = node.throughputPerUnit(activity, site, period).high();
            sum += share == 0 ? 0 : share * handled(node, activity, site, period);
        }
        return Double.isFinite(sum) ? sum : node.mostCapacity(site, period);
    }

    /** The most that one site can ship to another along a route; infinite where nothing limits it. */
    public double shipped(Route route, Node from, int site, int period) {
        int latest = route.value(RouteValue.TRANSIT_TIME) == null ? period : network.periods() - 1;
        double sum = 0;
        for (Material material : route.materials()) {
            double leaving = 0;
            if (from.kind() == NodeKind.SOURCE) {
                for (Activity activity : from.activities()) {
                    leaving += activity.material().equals(material) ? handled(from, activity, site, period) : 0;
                }
            } else {
                leaving = least(graph -> graph.leaving(from.name(), material, period));
            }
            sum += Double.isFinite(leaving)
                    ? leaving
                    : IntStream.rangeClosed(period, latest)
                            .mapToDouble(arrival -> least(graph -> graph.room(route.to(), material, arrival)))
                            .max()
                            .orElseThrow();
        }
        return sum;
    }

    /** The other nodes through which a material can come back to a node unchanged, and so pass it more than once. */
    public List<String> circle(Node node, Material material) {
        MaterialGraph finest = graphs().get(graphs().size() - 1);
        return network.nodes().stream()
                .map(Node::name)
                .filter(name -> !name.equals(node.name()) && finest.passBackAndForth(node.name(), name, material))
                .toList();
    }
}
