package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Cores;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.StallDetector;
import org.refluo.optimization.solver.search.NodeSolution.State;
import org.refluo.optimization.solver.search.VolumeAlgorithm.Ascent;

/**
 * Branch and bound for a network so large that the simplex method would take seconds for a single node. The bounds come
 * from the {@link VolumeAlgorithm}, and the plans from {@link SlopeScaling}, which starts from the nodes' solutions. Those
 * bounds are not exact, so it ends short of a close gap, and leaves its plan and bound to the next search.
 *
 * <p>It goes in turns of two steps that run side by side. One step branches, and the other works on plans or branches too.
 */
public final class LargeNetworkSearch {
    private static final int STEPS_AT_ROOT = 600;
    private static final int STEPS_AT_NODES = 300;

    /** As a share of the cost, the least gap that is worth trying for with these bounds. */
    private static final double PRECISION = 0.0025;

    /** The turns between two new designs grow by one in so many, since each is less likely to beat all before it. */
    private static final int RARER = 6;

    private static final int FIRST_REVIEW = 256;
    private static final double LEAST_NARROWING = 0.92;

    /** A branch on a count does more than one on a site of the same echelon. */
    private static final double WEIGHT_OF_COUNTS = 3;

    private final SearchProblem problem;
    private final Incumbent incumbent;
    private final SlopeScaling designs;

    /** One for each of the two steps. */
    private final List<VolumeAlgorithm> volumes;

    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The least bound of all that was closed. */
    private double closed = Double.POSITIVE_INFINITY;

    private long nodes;

    /** A node whose relaxation has been solved. */
    private record Node(@Nullable Restriction restrictions, double bound, Ascent solution) {}

    private LargeNetworkSearch(SearchProblem problem, SiteKnapsacks parts, SlopeScaling designs, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.designs = designs;
        volumes =
                List.of(new VolumeAlgorithm(problem, parts, incumbent), new VolumeAlgorithm(problem, parts, incumbent));
    }

    /** Does nothing unless the program's choices are all sites with a capacity. It never says that there is no plan. */
    public static void search(Incumbent incumbent) {
        SearchProblem problem = SearchProblem.of(incumbent.program());
        SiteKnapsacks.of(problem).ifPresent(parts -> {
            try (PricedRelaxation flows = new PricedRelaxation(problem, incumbent)) {
                NodeSolution uncut = flows.solveWithoutCuts();
                if (uncut.state() == State.FRACTIONAL) {
                    double[] prices = parts.pricesFrom(flows.master.duals());
                    new LargeNetworkSearch(problem, parts, new SlopeScaling(flows, uncut.next()), incumbent)
                            .search(uncut, prices);
                }
            }
        });
    }

    /** @param uncut the root's relaxation without cuts, whose duals are the prices */
    private void search(NodeSolution uncut, double[] prices) {
        takeTurn(() -> designs.startFromUncut(uncut), 1, (step, cutoff) -> {
            Ascent root = volumes.get(step).ascend(null, prices, STEPS_AT_ROOT, cutoff);
            return List.of(new Node(null, root.bound(), root));
        });
        StallDetector stall = new StallDetector(incumbent, FIRST_REVIEW, LEAST_NARROWING);
        int nextStart = 0;
        for (int turn = 0; !open.isEmpty() && isWorthGoingOn() && !stall.isStalled(nodes); turn++) {
            Node first = open.remove();
            if (turn >= nextStart || open.isEmpty()) {
                nextStart = turn + 1 + turn / RARER;
                takeTurn(
                        () -> designs.startFrom(first.restrictions, first.solution.openness()),
                        1,
                        (step, cutoff) -> branch(first, step, cutoff));
            } else {
                List<Node> pair = List.of(first, open.remove());
                takeTurn(() -> {}, 2, (step, cutoff) -> branch(pair.get(step), step, cutoff));
            }
        }
    }

    private boolean isWorthGoingOn() {
        double best = incumbent.best().cost();
        boolean beyondPrecision = incumbent.best().exists() && best - incumbent.bound() <= PRECISION * Math.abs(best);
        return !incumbent.isProven() && !incumbent.isStopped() && !beyondPrecision;
    }

    private interface Branching {
        /** @param step 0 or 1 */
        List<Node> solve(int step, double cutoff);
    }

    /** With one branching, the work on plans runs beside it. The cutoff is read first, so neither depends on the other. */
    private void takeTurn(Runnable plans, int branchings, Branching branching) {
        double cutoff = incumbent.cutoff();
        List<List<Node>> found = new ArrayList<>(List.of(List.of(), List.of()));
        Cores.forEach(2, step -> {
            if (step == 0 && branchings == 1) {
                plans.run();
            } else {
                found.set(step, branching.solve(step, cutoff));
            }
        });
        if (incumbent.isProven()) {
            // A new plan has stopped the branching at an arbitrary moment, so what it found must not count.
            return;
        }
        for (Node node : found.stream().flatMap(List::stream).toList()) {
            nodes++;
            if (node.bound < incumbent.cutoff() && mostFractional(node) >= 0) {
                open.add(node);
            } else {
                closed = Math.min(closed, node.bound);
            }
        }
        Node next = open.peek();
        double least = next == null ? closed : Math.min(closed, next.bound);
        if (Double.isFinite(least)) {
            incumbent.prove(least);
        }
    }

    private List<Node> branch(Node parent, int step, double cutoff) {
        int choice = mostFractional(parent);
        Branch up = new Branch(choice, parent.solution.openness()[choice], true);
        return Stream.of(up, up.opposite())
                .map(branch -> {
                    Restriction child = branch.after(parent.restrictions);
                    Ascent ascent = volumes.get(step).ascend(child, parent.solution.prices(), STEPS_AT_NODES, cutoff);
                    return new Node(child, Math.max(parent.bound, ascent.bound()), ascent);
                })
                .toList();
    }

    /** Weighted by what is at stake; -1 if the solution is whole. */
    private int mostFractional(Node node) {
        double[] openness = node.solution.openness();
        SiteStructure sites = problem.sites;
        return IntStream.range(0, openness.length)
                .filter(choice -> NodeSolution.isFractional(openness[choice]))
                .boxed()
                .max(Comparator.comparingDouble(choice -> Math.abs(openness[choice] - Math.rint(openness[choice]))
                        * (1 + sites.stake(choice))
                        * (sites.isCount(choice) ? WEIGHT_OF_COUNTS : 1)))
                .orElse(-1);
    }
}
