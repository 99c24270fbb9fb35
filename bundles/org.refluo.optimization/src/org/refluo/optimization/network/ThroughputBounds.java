package org.refluo.optimization.network;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/**
 * The most of each material that can reach a node in a period, for any values within the supports. It is what ties a
 * candidate without a capacity to its being open.
 *
 * <p>The bounds follow from the sources and yields alone wherever those give one, so that they still hold when a
 * capacity is relaxed. Material that goes round in a circle unchanged counts once.
 */
public final class ThroughputBounds {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final int MOST_ROUNDS = 5000;

    private final Network network;
    private final boolean stores;
    private final Map<Integer, Map<Key, Current>> windows = new ConcurrentHashMap<>();

    public ThroughputBounds(Network network) {
        this.network = network;
        stores = network.nodes().stream().anyMatch(Node::stores);
    }

    /** The most that one site's statement can handle or hold; infinite where nothing limits it. */
    public double handled(Node node, Activity activity, int site, int period) {
        double own = ownLimit(node, activity, site, period);
        if (!activity.takesIn()) {
            return own;
        }
        double arriving = current(node.name(), activity.material(), period).arriving;
        return Double.isFinite(arriving) ? arriving : own;
    }

    /** The most that one site can ship to another along a route; infinite where nothing limits it. */
    public double shipped(Route route, Node from, int site, int period) {
        double sum = 0;
        for (Material material : route.materials()) {
            double leaving = 0;
            if (from.kind() == NodeKind.SOURCE) {
                for (Activity activity : from.activities()) {
                    leaving += activity.material().equals(material) ? ownLimit(from, activity, site, period) : 0;
                }
            } else {
                leaving = current(from.name(), material, period).leaving();
            }
            sum += Double.isFinite(leaving) ? leaving : current(route.to(), material, period).limit;
        }
        return sum;
    }

    /** The other nodes through which a material can come back to a node unchanged, and so pass it more than once. */
    public List<String> circle(Node node, Material material) {
        Current own = current(node.name(), material, 0);
        return network.nodes().stream()
                .map(Node::name)
                .filter(name -> {
                    Current other = current(name, material, 0);
                    return other != own
                            && own.passes
                            && other.passes
                            && own.origins.contains(other)
                            && other.origins.contains(own);
                })
                .toList();
    }

    private Current current(String node, Material material, int period) {
        // What is stored can turn up in any period, so the whole horizon is one window then.
        Map<Key, Current> currents = windows.computeIfAbsent(
                stores ? 0 : period, first -> propagate(first, stores ? network.periods() : first + 1));
        return Objects.requireNonNullElseGet(currents.get(new Key(node, material)), Current::new);
    }

    private Map<Key, Current> propagate(int first, int end) {
        Map<Key, Current> currents = new LinkedHashMap<>();
        for (Node node : network.nodes()) {
            for (Activity activity : node.activities()) {
                describe(currents, node, activity, first, end);
            }
        }
        for (Route route : network.routes()) {
            for (Material material : route.materials()) {
                currentOf(currents, route.to(), material).senders.add(currentOf(currents, route.from(), material));
            }
        }
        fromSupplies(currents.values());
        for (int round = 0; round < currents.size(); round++) {
            currents.values().forEach(Current::limitBySenders);
        }
        return currents;
    }

    private static Current currentOf(Map<Key, Current> currents, String node, Material material) {
        return currents.computeIfAbsent(new Key(node, material), key -> new Current());
    }

    private static void describe(Map<Key, Current> currents, Node node, Activity activity, int first, int end) {
        Current current = currentOf(currents, node.name(), activity.material());
        current.passes |= activity instanceof Activity.Pass;
        for (int site = 0; site < node.sites().size(); site++) {
            for (int period = first; period < end; period++) {
                double own = ownLimit(node, activity, site, period);
                if (activity.takesIn()) {
                    current.limit += own;
                } else {
                    current.supplied += own;
                }
                if (activity instanceof Activity.Process process) {
                    for (Material output : process.outputs()) {
                        currentOf(currents, node.name(), output)
                                .yields
                                .merge(current, mostYield(process, output, site, period), Math::max);
                    }
                }
            }
            if (activity instanceof Activity.Store store && store.initial() != null) {
                current.initial += store.initial().at(site, 0).high();
            }
        }
    }

    /** Raises the arrivals from zero until they settle. Those in a loop that loses nothing never do. */
    private static void fromSupplies(Collection<Current> currents) {
        currents.forEach(current -> current.traceOrigins(current));
        boolean rising = true;
        int round = 0;
        for (; rising; round++) {
            rising = false;
            for (Current current : currents) {
                double arriving = current.fromOrigins();
                if (arriving > current.arriving * (1 + 1e-10)) {
                    current.arriving = round > MOST_ROUNDS ? UNLIMITED : arriving;
                    rising = true;
                }
            }
        }
        if (round > currents.size() + 1) {
            // A loop's total is approached from below.
            currents.forEach(current -> current.arriving *= 1.0001);
        }
    }

    private static double ownLimit(Node node, Activity activity, int site, int period) {
        if (!node.isAvailable(site, period)) {
            return 0;
        }
        if (activity instanceof Activity.Supply supply) {
            return supply.amount().at(site, period).high();
        }
        SiteValue max = activity.max();
        SiteValue capacity = node.capacity();
        return Math.min(
                max == null ? UNLIMITED : max.at(site, period).high(),
                capacity == null || !node.counts(activity)
                        ? UNLIMITED
                        : capacity.at(site, period).high());
    }

    private static double mostYield(Activity.Process process, Material material, int site, int period) {
        double own = 0;
        double rest = 1;
        boolean takesRest = false;
        for (Yield output : process.yields()) {
            SiteValue share = output.share();
            boolean same = output.material().equals(material);
            if (share == null) {
                takesRest |= same;
            } else {
                own += same ? share.at(site, period).high() : 0;
                rest -= output.material().counted() ? 0 : share.at(site, period).low();
            }
        }
        return own + (takesRest ? Math.max(0, rest) : 0);
    }

    private record Key(String node, Material material) {}

    /** One material at one node, summed over its sites and a window of periods. */
    private static final class Current {
        private final Set<Current> senders = new LinkedHashSet<>();
        /** The currents whose material can come here unchanged. */
        private final Set<Current> origins = new LinkedHashSet<>();
        /** The node's inputs that become this material, each with its highest yield. */
        private final Map<Current, Double> yields = new LinkedHashMap<>();

        private boolean passes;
        private double supplied;
        private double initial;
        private double limit;
        private double arriving;

        void traceOrigins(Current through) {
            for (Current sender : through.senders) {
                if (origins.add(sender) && sender.passes) {
                    traceOrigins(sender);
                }
            }
        }

        double fromOrigins() {
            double sum = initial;
            for (Current origin : origins) {
                sum += origin.made(input -> input.arriving) + (origin.passes && origin != this ? origin.initial : 0);
            }
            return sum;
        }

        void limitBySenders() {
            if (arriving == UNLIMITED) {
                arriving =
                        initial + senders.stream().mapToDouble(Current::leaving).sum();
            }
        }

        double leaving() {
            return made(Current::handled) + (passes ? handled() : 0);
        }

        private double handled() {
            return arriving == UNLIMITED ? limit : arriving;
        }

        private double made(ToDoubleFunction<Current> processed) {
            double sum = supplied;
            for (Map.Entry<Current, Double> input : yields.entrySet()) {
                sum += input.getValue() == 0 ? 0 : input.getValue() * processed.applyAsDouble(input.getKey());
            }
            return sum;
        }
    }
}
