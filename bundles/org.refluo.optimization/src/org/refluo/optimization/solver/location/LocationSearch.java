package org.refluo.optimization.solver.location;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.StallDetector;

/**
 * Branch and bound with subgradient steps on the {@link LagrangianRelaxation}, after Görtz and Klose (2012). Where few sites serve
 * many sources, the linear relaxation with all its cuts is large and degenerate, and this is far quicker.
 */
public final class LocationSearch {
    private static final int MANY_SOURCES = 25;
    private static final int FIRST_REVIEW = 2000;
    private static final double LEAST_NARROWING = 0.75;
    private static final Schedule AT_ROOT = new Schedule(600, 1, 10);
    private static final Schedule AT_NODES = new Schedule(60, 0.5, 5);
    private static final int STEPS_BETWEEN_DESIGNS = 10;

    /** The weight of the newest solution in the direction of a step, and in the average that guides branching. */
    private static final double NEWEST = 0.2;

    private static final long MOST_BYTES = 128L << 20;

    private final FacilityLocationProblem location;
    private final LagrangianRelaxation lagrangian;
    private final Incumbent incumbent;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** For each design that was tried, its cost or a bound on it that is no better than the best plan. */
    private final Map<List<Integer>, Double> tried = new HashMap<>();

    /** By site, how open it was in the last steps. */
    private final double[] openness;

    /** The least bound of all that was closed. */
    private double closed = Double.POSITIVE_INFINITY;

    /** @param patience after so many steps without a better bound, the pace is halved */
    private record Schedule(int steps, double pace, int patience) {}

    private record Node(byte[] states, double bound, double[] prices) {}

    private LocationSearch(FacilityLocationProblem location, Incumbent incumbent) {
        this.location = location;
        this.incumbent = incumbent;
        lagrangian = new LagrangianRelaxation(location);
        openness = new double[location.sites()];
    }

    /** Empty for a program of another shape. */
    public static Optional<LocationSearch> of(Incumbent incumbent) {
        return FacilityLocationProblem.of(incumbent.program()).map(location -> new LocationSearch(location, incumbent));
    }

    /** Whether a site can serve many sources. Where it cannot, the steps converge poorly and the simplex method well. */
    public boolean suits() {
        double capacity = Arrays.stream(location.capacity).average().orElseThrow();
        return capacity
                >= MANY_SOURCES * Arrays.stream(location.supply).average().orElseThrow();
    }

    /** Searches until the gap is reached, the solve is stopped or it stalls. It never says that there is no plan. */
    public void search() {
        double[] start = incumbent.start();
        if (start != null) {
            tryDesign(location.openIn(start));
        }
        byte[] states = new byte[location.sites()];
        Arrays.fill(states, SiteSelection.FREE);
        double[] prices = Arrays.stream(location.shipping)
                .mapToDouble(costs -> Arrays.stream(costs).min().orElseThrow())
                .toArray();
        Node node = new Node(states, Double.NEGATIVE_INFINITY, prices);
        long mostNodes = MOST_BYTES / (200 + location.sites() + 4L * location.sources());
        StallDetector stall = new StallDetector(incumbent, FIRST_REVIEW, LEAST_NARROWING);
        for (long nodes = 0; node != null && open.size() < mostNodes && !stall.isStalled(nodes); nodes++) {
            expand(node);
            if (incumbent.isStopped()) {
                break;
            }
            node = open.poll();
            double least = node == null ? closed : Math.min(closed, node.bound());
            if (Double.isFinite(least)) {
                incumbent.prove(least);
            }
        }
    }

    private void expand(Node node) {
        Node raised = node.bound() < incumbent.cutoff() ? raise(node) : node;
        if (raised.bound() < incumbent.cutoff()) {
            lagrangian.solve(raised.prices(), raised.states());
            tryChosenSites();
        }
        if (raised.bound() >= incumbent.cutoff()) {
            closed = Math.min(closed, raised.bound());
            return;
        }
        byte[] states = fixed(raised.states());
        int site = IntStream.range(0, states.length)
                .filter(each -> states[each] == SiteSelection.FREE)
                .boxed()
                .min(Comparator.comparingDouble(each -> Math.abs(openness[each] - 0.5)))
                .orElse(-1);
        if (site < 0) {
            closed = Math.min(
                    closed,
                    tryDesign(IntStream.range(0, states.length)
                            .filter(each -> states[each] == SiteSelection.OPEN)
                            .toArray()));
            return;
        }
        for (byte state : new byte[] {SiteSelection.OPEN, SiteSelection.CLOSED}) {
            byte[] child = states.clone();
            child[site] = state;
            open.add(new Node(child, Math.max(raised.bound(), lagrangian.boundFor(child)), raised.prices()));
        }
    }

    /** Moves the prices along averaged subgradients, by Polyak's rule, and returns the node with the best of them. */
    private Node raise(Node node) {
        boolean root = node.bound() == Double.NEGATIVE_INFINITY;
        double[] prices = node.prices().clone();
        double[] best = node.prices();
        double bound = Double.NEGATIVE_INFINITY;
        double[] direction = new double[prices.length];
        Schedule schedule = root ? AT_ROOT : AT_NODES;
        double pace = schedule.pace();
        int failures = 0;
        for (int step = 0; step < schedule.steps() && !incumbent.isStopped(); step++) {
            double value = lagrangian.solve(prices, node.states());
            if (value > bound) {
                bound = value;
                best = prices.clone();
                failures = 0;
            } else if (++failures % schedule.patience() == 0) {
                pace /= 2;
            }
            if (bound >= incumbent.cutoff()) {
                break;
            }
            double weight = Math.max(NEWEST / 2, 1.0 / (step + 1));
            Arrays.setAll(
                    openness, site -> (1 - weight) * openness[site] + (lagrangian.selection.chosen[site] ? weight : 0));
            if (root && step % STEPS_BETWEEN_DESIGNS == 0) {
                tryChosenSites();
                incumbent.prove(bound);
            }
            double length = blend(direction, step == 0 ? 1 : NEWEST);
            if (length < 1e-12 || pace < 1e-4) {
                break;
            }
            double stride = pace * (incumbent.best().cost() - value) / length;
            for (int source = 0; source < prices.length; source++) {
                prices[source] += stride * direction[source] * location.supply[source];
            }
        }
        return new Node(node.states(), Math.max(bound, node.bound()), best);
    }

    /** Blends the last subgradient into the direction, and returns the square of its length. Each source counts by its supply, so that the prices per tonne of a city and a village move alike. */
    private double blend(double[] direction, double weight) {
        double length = 0;
        for (int source = 0; source < direction.length; source++) {
            direction[source] += weight * (lagrangian.unshipped[source] - direction[source]);
            length += direction[source] * direction[source] * location.supply[source];
        }
        return length;
    }

    /** Fixes each site that, at the last prices, cannot change its state without reaching the cutoff. */
    private byte[] fixed(byte[] given) {
        byte[] states = given.clone();
        boolean[] chosen = lagrangian.selection.chosen.clone();
        for (int site = 0; site < states.length; site++) {
            if (states[site] == SiteSelection.FREE) {
                states[site] = chosen[site] ? SiteSelection.CLOSED : SiteSelection.OPEN;
                double bound = lagrangian.boundFor(states);
                states[site] = SiteSelection.FREE;
                if (bound >= incumbent.cutoff()) {
                    closed = Math.min(closed, bound);
                    states[site] = chosen[site] ? SiteSelection.OPEN : SiteSelection.CLOSED;
                }
            }
        }
        return states;
    }

    /** Tries the design of the last Lagrangian solution, and where the number of sites is given, one made from it by swaps. */
    private void tryChosenSites() {
        int[] chosen = IntStream.range(0, location.sites())
                .filter(site -> lagrangian.selection.chosen[site])
                .toArray();
        int known = tried.size();
        tryDesign(chosen);
        if (location.count != null && tried.size() > known && chosen.length > 0) {
            tryDesign(Interchange.improve(location, chosen));
        }
    }

    private double tryDesign(int[] sites) {
        return tried.computeIfAbsent(Arrays.stream(sites).boxed().toList(), design -> {
            if (sites.length == 0) {
                return Double.POSITIVE_INFINITY;
            }
            TransportationProblem transport = new TransportationProblem(location, sites);
            double cost = transport.solve(incumbent.best().cost(), incumbent::isStopped);
            if (cost < incumbent.best().cost()) {
                incumbent.offer(location.values(sites, transport.amounts));
            }
            return cost;
        });
    }
}
