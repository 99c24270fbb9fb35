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
 * <p>In each turn the children of the two best nodes are solved side by side, and beside them a design is made.
 */
public final class LargeNetworkSearch {
    private static final int STEPS_AT_ROOT = 600;
    private static final int STEPS_AT_NODES = 300;
    private static final int CHILDREN_PER_TURN = 4;

    /** As a share of the cost, the least gap that is worth trying for with these bounds. */
    private static final double PRECISION = 0.0025;

    /** The turns between two new designs grow by one in so many, since each is less likely to beat all before it. */
    private static final int RARER = 3;

    private static final int FIRST_REVIEW = 256;
    private static final double LEAST_NARROWING = 0.92;

    /** A branch on a count does more than one on a site of the same echelon. */
    private static final double WEIGHT_OF_COUNTS = 3;

    private final SearchProblem problem;
    private final Incumbent incumbent;
    private final SlopeScaling designs;

    /** One for each child of a turn. */
    private final List<VolumeAlgorithm> volumes;

    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The least bound of all that was closed. */
    private double closed = Double.POSITIVE_INFINITY;

    private long nodes;

    /** A node that is to be solved, from the bound and the prices of its parent. */
    private record Child(@Nullable Restriction restrictions, double known, double[] prices, int steps) {}

    /** A node whose relaxation has been solved. */
    private record Node(@Nullable Restriction restrictions, double bound, Ascent solution) {}

    private LargeNetworkSearch(SearchProblem problem, SiteKnapsacks parts, SlopeScaling designs, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        this.designs = designs;
        volumes = Stream.generate(() -> new VolumeAlgorithm(problem, parts, incumbent))
                .limit(CHILDREN_PER_TURN)
                .toList();
    }

    /**
     * Makes plans if the program's choices are all sites in one period, and bounds if each of those has a capacity. It
     * never says that there is no plan.
     */
    public static void search(Incumbent incumbent) {
        SearchProblem problem = SearchProblem.of(incumbent.program());
        if (!problem.sites.hasOneChoicePerSite()) {
            return;
        }
        try (PricedRelaxation flows = new PricedRelaxation(problem, incumbent)) {
            NodeSolution uncut = flows.solveWithoutCuts();
            if (uncut.state() != State.FRACTIONAL) {
                return;
            }
            double[] duals = flows.master.duals();
            // A good plan comes before any work on the bound.
            SlopeScaling designs = new SlopeScaling(flows, uncut.next());
            designs.startFromUncut(uncut);
            SiteKnapsacks.of(problem)
                    .ifPresent(parts -> new LargeNetworkSearch(problem, parts, designs, incumbent)
                            .search(new Child(null, uncut.bound(), parts.pricesFrom(duals), STEPS_AT_ROOT)));
        }
    }

    private void search(Child root) {
        takeTurn(() -> {}, List.of(root));
        StallDetector stall = new StallDetector(incumbent, FIRST_REVIEW, LEAST_NARROWING);
        int nextDesign = 0;
        for (int turn = 0; !open.isEmpty() && isWorthGoingOn() && !stall.isStalled(nodes); turn++) {
            Node first = open.element();
            List<Child> children = new ArrayList<>();
            while (children.size() < CHILDREN_PER_TURN && !open.isEmpty()) {
                children.addAll(branch(open.remove()));
            }
            if (turn < nextDesign) {
                takeTurn(() -> {}, children);
            } else {
                nextDesign = turn + 1 + turn / RARER;
                takeTurn(() -> designs.startFrom(first.restrictions, first.solution.openness()), children);
            }
        }
    }

    private boolean isWorthGoingOn() {
        double best = incumbent.best().cost();
        boolean beyondPrecision = incumbent.best().exists() && best - incumbent.bound() <= PRECISION * Math.abs(best);
        return !incumbent.isProven() && !incumbent.isStopped() && !beyondPrecision;
    }

    /** Makes plans and solves some nodes side by side. The cutoff is read first, so no step depends on another. */
    private void takeTurn(Runnable plans, List<Child> children) {
        double cutoff = incumbent.cutoff();
        Node[] found = new Node[children.size()];
        Cores.forEach(1 + found.length, step -> {
            if (step == 0) {
                plans.run();
            } else {
                Child child = children.get(step - 1);
                Ascent ascent = volumes.get(step - 1).ascend(child.restrictions, child.prices, child.steps, cutoff);
                found[step - 1] = new Node(child.restrictions, Math.max(child.known, ascent.bound()), ascent);
            }
        });
        if (incumbent.isProven() || incumbent.isStopped()) {
            // A new plan has stopped the other steps at an arbitrary moment, so what they found must not count.
            return;
        }
        for (Node node : found) {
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

    private List<Child> branch(Node parent) {
        int choice = mostFractional(parent);
        Branch up = new Branch(choice, parent.solution.openness()[choice], true);
        return Stream.of(up, up.opposite())
                .map(branch -> new Child(
                        branch.after(parent.restrictions), parent.bound, parent.solution.prices(), STEPS_AT_NODES))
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
