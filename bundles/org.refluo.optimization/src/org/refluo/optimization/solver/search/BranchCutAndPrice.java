package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.StallDetector;
import org.refluo.optimization.solver.search.NodeBounds.Restriction;
import org.refluo.optimization.solver.search.NodeRelaxation.State;

/**
 * Branch, cut and price: always on from the open node with the least bound, and for a while down from there. Each node
 * keeps the working set to start from, so going to another part of the tree costs nothing.
 */
public final class BranchCutAndPrice {
    /** The search goes on down while a node is within this share of the way from the least bound to the cutoff. */
    private static final double PLUNGE = 0.1;

    private static final double PATIENCE = 0.1;
    private static final double ROOT_PATIENCE = 0.01;
    private static final double DESIGNER_SHARE = 0.1;

    /** The designer's advance, unless a start gives a plan. */
    private static final int DESIGNER_RUNS_PER_SITE = 6;

    /** Past this, new nodes share the working set of an ancestor; past twice this, the search gives up. */
    private static final long MOST_BYTES = 96L << 20;

    private static final long NODE_BYTES = 300;
    private static final int FIRST_ROUTES = 4;
    private static final int MOST_FIRST_ROUTES = 60;
    private static final double LEAST_NARROWING = 0.92;

    private final SearchProblem formulation;
    private final NodeRelaxation relaxation;
    private final ReliabilityBranching brancher;
    private final PrimalHeuristic designer;
    private final Incumbent incumbent;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The least bound of all that was closed. */
    private double closed = Double.POSITIVE_INFINITY;

    private long bytes;
    private int solved;
    private int nextDive;

    /** Less its advance. */
    private long designerRuns;

    private boolean stuck;

    /**
     * @param branch how it came from its parent, whose relaxation had the objective; null for the root
     * @param bytes the memory that it holds alone
     */
    private record Node(
            @Nullable Restriction restrictions,
            double bound,
            WorkingSet start,
            @Nullable Branch branch,
            double objective,
            long bytes) {}

    private BranchCutAndPrice(SearchProblem formulation, NodeRelaxation relaxation, Incumbent incumbent) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        brancher = new ReliabilityBranching(formulation, relaxation, incumbent);
        designer = new PrimalHeuristic(formulation, relaxation, incumbent);
    }

    /** Searches until the gap is reached, the solve is stopped or it gets stuck. It never says that there is no plan. */
    public static void search(Incumbent incumbent) {
        SearchProblem formulation = new SearchProblem(incumbent.program());
        try (NodeRelaxation relaxation = new NodeRelaxation(formulation, incumbent)) {
            new BranchCutAndPrice(formulation, relaxation, incumbent).search();
        }
    }

    private void search() {
        StallDetector headway = new StallDetector(incumbent, LEAST_NARROWING);
        double unknown = Double.NEGATIVE_INFINITY;
        Node node = new Node(null, unknown, prepareRoot(), null, unknown, 0);
        while (node != null && !stuck && bytes < 2 * MOST_BYTES && !headway.isStalled(solved)) {
            bytes -= node.bytes();
            Node child = expand(node);
            double least = Math.min(leastOpen(), child == null ? Double.POSITIVE_INFINITY : child.bound());
            if (Double.isFinite(Math.min(least, closed))) {
                incumbent.prove(Math.min(least, closed));
            }
            if (child != null) {
                design(child);
                if (incumbent.best().exists() && child.bound() - least > PLUNGE * (incumbent.cutoff() - least)) {
                    open.add(child);
                    child = null;
                }
            }
            node = child != null ? child : open.poll();
        }
    }

    /**
     * Solves the root without cuts. Where that opens only a small share of an echelon, the cuts will spread each source
     * over many sites: the root then needs many routes for each, and takes so long that a rough plan is made first.
     */
    private WorkingSet prepareRoot() {
        WorkingSet set = WorkingSet.cheapest(formulation, FIRST_ROUTES);
        relaxation.cutting = false;
        relaxation.domain.moveTo(null);
        NodeRelaxation.Result uncut =
                relaxation.solve(set, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, PATIENCE);
        if (uncut.state() == State.FRACTIONAL) {
            incumbent.prove(uncut.bound());
            set = relaxation.simplex.current();
            double sitesPerOpen = formulation.sites.echelons.stream()
                    .mapToDouble(echelon -> echelon.length
                            / Math.max(
                                    1,
                                    Arrays.stream(echelon)
                                            .mapToDouble(site -> relaxation.values[site])
                                            .sum()))
                    .max()
                    .orElse(1);
            if (sitesPerOpen > 2 * FIRST_ROUTES) {
                designer.diveWithinCounts(set);
                set = WorkingSet.cheapest(formulation, (int) Math.min(MOST_FIRST_ROUTES, 2 * sitesPerOpen));
            }
        }
        relaxation.cutting = true;
        return set;
    }

    private double leastOpen() {
        Node next = open.peek();
        return next == null ? Double.POSITIVE_INFINITY : next.bound();
    }

    /** Gives the designer its turn, as far as its share of the effort goes. */
    private void design(Node node) {
        long before = relaxation.simplex.runs();
        double[] start = incumbent.start();
        if (solved == 1 && (start == null || !designer.adopt(start, node.start()))) {
            designerRuns = -(long) DESIGNER_RUNS_PER_SITE * formulation.integers.length;
        }
        long allowed = (long) (DESIGNER_SHARE * before) - designerRuns;
        if (solved >= nextDive && allowed > 0) {
            nextDive = 10 + solved + solved / 3;
            designer.dive(node.restrictions(), node.start(), 2);
        }
        boolean more = true;
        while (more && relaxation.simplex.runs() - before < allowed && node.bound() < incumbent.cutoff()) {
            more = designer.improve();
        }
        designerRuns += relaxation.simplex.runs() - before;
    }

    /** Returns the child to go on with, if the node is split. */
    private @Nullable Node expand(Node node) {
        double bound = node.bound();
        if (bound < incumbent.cutoff()) {
            relaxation.domain.moveTo(node.restrictions());
            NodeRelaxation.Result result =
                    relaxation.solve(node.start(), bound, incumbent.cutoff(), solved++ == 0 ? ROOT_PATIENCE : PATIENCE);
            if (node.branch() != null) {
                brancher.observe(node.branch(), result.objective() - node.objective());
            }
            if (result.state() == State.FRACTIONAL) {
                return split(node, result);
            }
            stuck = result.state() == State.UNSOLVED || (result.state() == State.WHOLE && !designer.accept());
            bound = result.bound();
        }
        closed = Math.min(closed, bound);
        return null;
    }

    private Node split(Node node, NodeRelaxation.Result result) {
        if (solved == 1) {
            designer.study();
        }
        Restriction restrictions = fixedByReducedCost(node.restrictions(), result.priced());
        relaxation.domain.moveTo(restrictions);
        WorkingSet set = relaxation.sequel();
        int column = brancher.choose(restrictions, set, result.objective());
        double value = relaxation.values[column];
        Branch first = new Branch(column, value, value - Math.floor(value) > 0.3);
        WorkingSet kept = bytes < MOST_BYTES ? set : node.start();
        long size = NODE_BYTES + (bytes < MOST_BYTES ? set.bytes() / 2 : 0);
        bytes += 2 * size;
        open.add(new Node(
                first.opposite().after(restrictions),
                result.bound(),
                kept,
                first.opposite(),
                result.objective(),
                size));
        return new Node(first.after(restrictions), result.bound(), kept, first, result.objective(), size);
    }

    /** Fixes each whole column that cannot leave its bound without reaching the cutoff. */
    private @Nullable Restriction fixedByReducedCost(@Nullable Restriction earlier, double priced) {
        Restriction restrictions = earlier;
        NodeBounds domain = relaxation.domain;
        for (int column : formulation.integers) {
            double reduced = relaxation.pricing.reducedCost(column);
            double end = reduced > 0 ? domain.lower[column] : domain.upper[column];
            if (domain.lower[column] < domain.upper[column]
                    && priced + Math.abs(reduced) >= incumbent.cutoff()
                    && Math.abs(relaxation.values[column] - end) < 1e-9) {
                restrictions = Restriction.fix(column, end, restrictions);
                closed = Math.min(closed, priced + Math.abs(reduced));
            }
        }
        return restrictions;
    }
}
