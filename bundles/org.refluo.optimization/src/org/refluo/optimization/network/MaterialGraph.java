package org.refluo.optimization.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.value.Uncertain;

/**
 * A network with the sites of each node merged, through which {@link ThroughputBounds} follows the supplies. Its
 * vertices are one material at one node in one window of time: a single period, or the whole horizon.
 */
final class MaterialGraph {
    private static final double UNLIMITED = Double.POSITIVE_INFINITY;
    private static final int MOST_ROUNDS = 5000;

    private final Network network;
    private final boolean byPeriod;
    private final List<Map<Key, Vertex>> windows = new ArrayList<>();

    private record Key(String node, Material material) {}

    MaterialGraph(Network network, boolean byPeriod) {
        this.network = network;
        this.byPeriod = byPeriod;
        for (int window = 0; window < (byPeriod ? network.periods() : 1); window++) {
            windows.add(new LinkedHashMap<>());
        }
        for (Node node : network.nodes()) {
            node.activities().forEach(activity -> describe(node, activity));
        }
        network.routes().forEach(this::describe);
        // Nothing flows back in time, so each window is settled before the next.
        windows.forEach(window -> fromSupplies(window.values()));
        windows.forEach(window -> fromLimits(window.values()));
    }

    /** The most that can arrive at all sites of a node. */
    double arriving(String node, Material material, int period) {
        return find(node, material, period).arriving;
    }

    double leaving(String node, Material material, int period) {
        return find(node, material, period).leaving();
    }

    /** The most that a node's own limits let it take. */
    double room(String node, Material material, int period) {
        return find(node, material, period).room;
    }

    boolean passBackAndForth(String node, String other, Material material) {
        Vertex one = find(node, material, 0);
        Vertex two = find(other, material, 0);
        return one.feeders.contains(two) && two.feeders.contains(one);
    }

    /** The most units that a statement's {@code max} and its site's capacity allow. */
    static double ownLimit(Node node, Activity activity, int site, int period) {
        if (!node.isAvailable(site, period)) {
            return 0;
        }
        if (activity instanceof Activity.Supply supply) {
            return supply.amount().at(site, period).high();
        }
        SiteValue max = activity.max();
        double share = node.throughputPerUnit(activity, site, period).low();
        return Math.min(
                max == null ? UNLIMITED : max.at(site, period).high(),
                share > 0 ? node.mostCapacity(site, period) / share : UNLIMITED);
    }

    private Vertex find(String node, Material material, int period) {
        return Objects.requireNonNullElseGet(window(period).get(new Key(node, material)), Vertex::new);
    }

    private Vertex vertex(String node, Material material, int period) {
        return window(period).computeIfAbsent(new Key(node, material), key -> new Vertex());
    }

    private Map<Key, Vertex> window(int period) {
        return windows.get(byPeriod ? period : 0);
    }

    private void describe(Node node, Activity activity) {
        boolean isRecipe = activity instanceof Activity.Process process && process.isRecipe();
        Conversion recipe = new Conversion();
        for (int period = 0; period < network.periods(); period++) {
            Vertex vertex = vertex(node.name(), activity.material(), period);
            vertex.passes |= activity instanceof Activity.Pass;
            recipe = byPeriod ? new Conversion() : recipe;
            for (int site = 0; site < node.sites().size(); site++) {
                double units = ownLimit(node, activity, site, period);
                if (!activity.takesIn()) {
                    vertex.supplied += units;
                    continue;
                }
                Conversion conversion = isRecipe ? recipe : vertex.conversion;
                conversion.room += units;
                for (Ingredient input : activity.ingredients()) {
                    Vertex taken = vertex(node.name(), input.material(), period);
                    Uncertain amount = input.at(site, period);
                    taken.room += times(amount.high(), units);
                    conversion.inputs.merge(taken, amount.low(), Math::min);
                }
                mostYields(node, activity, site, period)
                        .forEach((output, share) -> output.yields.merge(conversion, share, Math::max));
                if (period == 0 && activity instanceof Activity.Store store && store.initial() != null) {
                    vertex.initial += store.initial().at(site, 0).high();
                }
            }
            if (byPeriod && period > 0 && activity instanceof Activity.Store) {
                vertex.earlier = vertex(node.name(), activity.material(), period - 1);
            }
        }
    }

    private Map<Vertex, Double> mostYields(Node node, Activity activity, int site, int period) {
        Map<Vertex, Double> shares = new LinkedHashMap<>();
        for (Yield output : activity.yields()) {
            int due = period + output.delay(site, period);
            if (due < network.periods()) {
                SiteValue share = output.share();
                double most = share == null
                        ? activity.massTaken(site, period).high()
                                - activity.massYielded(site, period).low()
                        : share.at(site, period).high();
                shares.merge(vertex(node.name(), output.material(), due), Math.max(0, most), Double::sum);
            }
        }
        return shares;
    }

    private void describe(Route route) {
        for (int period = 0; period < windows.size(); period++) {
            for (int arrival : arrivals(route, period)) {
                for (Material material : route.materials()) {
                    vertex(route.to(), material, arrival).senders.add(vertex(route.from(), material, period));
                }
            }
        }
    }

    private Set<Integer> arrivals(Route route, int period) {
        if (!byPeriod || route.value(RouteValue.TRANSIT_TIME) == null) {
            return Set.of(period);
        }
        Set<Integer> arrivals = new HashSet<>();
        int origins = network.node(route.from()).sites().size();
        int destinations = network.node(route.to()).sites().size();
        for (int fromSite = 0; fromSite < origins; fromSite++) {
            for (int toSite = 0; toSite < destinations; toSite++) {
                if (route.joins(fromSite, toSite, period)) {
                    arrivals.add(route.arrival(fromSite, toSite, period));
                }
            }
        }
        arrivals.removeIf(arrival -> arrival >= network.periods());
        return arrivals;
    }

    private static void fromSupplies(Collection<Vertex> vertices) {
        vertices.forEach(Vertex::traceOrigins);
        raise(vertices);
        // A solvent that is wholly recovered needs no supply: only the recipe's other inputs limit it.
        List<Vertex> recovered = vertices.stream()
                .flatMap(vertex -> vertex.yields.keySet().stream())
                .filter(conversion -> conversion.inputs.size() > 1)
                .flatMap(conversion -> conversion.inputs.keySet().stream())
                .filter(input -> input.arriving == 0 && input.isMadeFrom(input, new HashSet<>()))
                .toList();
        if (!recovered.isEmpty()) {
            recovered.forEach(input -> input.arriving = UNLIMITED);
            raise(vertices);
        }
    }

    /** Raises the arrivals until they settle. Those in a loop that loses nothing never do. */
    private static void raise(Collection<Vertex> vertices) {
        boolean rising = true;
        int round = 0;
        for (; rising; round++) {
            rising = false;
            for (Vertex vertex : vertices) {
                double arriving = vertex.fromOrigins();
                if (arriving > vertex.arriving * (1 + 1e-10)) {
                    vertex.arriving = round > MOST_ROUNDS ? UNLIMITED : arriving;
                    rising = true;
                }
            }
        }
        if (round > vertices.size() + 1) {
            // A loop's total is approached from below.
            vertices.forEach(vertex -> vertex.arriving *= 1.0001);
        }
    }

    /** Where the supplies give no bound, the limits of the nodes upstream may. */
    private static void fromLimits(Collection<Vertex> vertices) {
        for (int round = 0; round < vertices.size(); round++) {
            vertices.forEach(Vertex::limitBySenders);
        }
    }

    /** No share of an unlimited amount is nothing. */
    private static double times(double share, double amount) {
        return share == 0 ? 0 : share * amount;
    }

    /** A recipe, or all the other statements that take one material, which are alternatives. */
    private static final class Conversion {
        /** Each with the least that one unit takes of it. */
        private final Map<Vertex, Double> inputs = new LinkedHashMap<>();

        private double room;

        double units(ToDoubleFunction<Vertex> available) {
            double units = UNLIMITED;
            for (Map.Entry<Vertex, Double> input : inputs.entrySet()) {
                if (input.getValue() > 0) {
                    units = Math.min(units, available.applyAsDouble(input.getKey()) / input.getValue());
                }
            }
            return units;
        }
    }

    private static final class Vertex {
        private final Set<Vertex> senders = new LinkedHashSet<>();
        /** This vertex and those whose arrivals can come here unchanged, passed on or stored. */
        private final Set<Vertex> feeders = new LinkedHashSet<>();
        /** The vertices whose supplies and yields can come here unchanged. */
        private final Set<Vertex> origins = new LinkedHashSet<>();
        /** What makes this material, each with its highest yield. */
        private final Map<Conversion, Double> yields = new LinkedHashMap<>();

        private final Conversion conversion = new Conversion();
        /** The period before, where the material is stored. */
        private @Nullable Vertex earlier;

        private boolean passes;
        private double supplied;
        private double initial;
        private double room;
        private double arriving;

        void traceOrigins() {
            Deque<Vertex> waiting = new ArrayDeque<>(List.of(this));
            while (!waiting.isEmpty()) {
                Vertex feeder = waiting.remove();
                if (feeders.add(feeder)) {
                    origins.addAll(feeder.senders);
                    feeder.senders.stream().filter(sender -> sender.passes).forEach(waiting::add);
                    Stream.ofNullable(feeder.earlier).forEach(waiting::add);
                }
            }
        }

        boolean isMadeFrom(Vertex wanted, Set<Vertex> seen) {
            return origins.stream()
                    .flatMap(origin -> origin.yields.keySet().stream())
                    .flatMap(maker -> maker.inputs.keySet().stream())
                    .anyMatch(input -> input == wanted || (seen.add(input) && input.isMadeFrom(wanted, seen)));
        }

        double fromOrigins() {
            double sum = 0;
            for (Vertex feeder : feeders) {
                sum += feeder.initial;
            }
            for (Vertex origin : origins) {
                sum += origin.made(maker -> maker.units(input -> input.arriving));
            }
            return sum;
        }

        void limitBySenders() {
            if (arriving == UNLIMITED) {
                arriving = initial
                        + (earlier == null ? 0 : earlier.handled())
                        + senders.stream().mapToDouble(Vertex::leaving).sum();
            }
        }

        double leaving() {
            return made(maker -> finiteOr(maker.units(Vertex::handled), maker.room)) + (passes ? handled() : 0);
        }

        private double handled() {
            return finiteOr(arriving, room);
        }

        private static double finiteOr(double bound, double otherwise) {
            return bound == UNLIMITED ? otherwise : bound;
        }

        private double made(ToDoubleFunction<Conversion> units) {
            double sum = supplied;
            for (Map.Entry<Conversion, Double> maker : yields.entrySet()) {
                sum += times(maker.getValue(), units.applyAsDouble(maker.getKey()));
            }
            return sum;
        }
    }
}
