package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.engine.Cores;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.PseudoCosts;
import org.refluo.optimization.solver.engine.StallDetector;

/**
 * The search tree. It deals the open nodes to its workers, lets them take a turn side by side, and collects what they
 * found. A turn is measured in work and not in time, and a long search has two workers however many cores there are, so
 * the search is the same on every machine.
 *
 * <p>A search goes on until the gap is reached, the solve is stopped or it gets stuck. It never says that there is no
 * plan.
 */
public final class BranchCutAndPrice implements AutoCloseable {
    /** Past this, new nodes share the working set of an ancestor; past twice this, the search gives up. */
    private static final long MOST_BYTES = 96L << 20;

    /** See {@link StallDetector}. */
    private static final int FIRST_REVIEW = 2000;

    private static final double LEAST_NARROWING = 0.92;

    /** Packing single destinations into tight capacities is what the cuts of HiGHS are for, so it takes over sooner. */
    private static final double LEAST_NARROWING_ON_LINKS = 0.7;

    /** Some hundredths of a second. */
    private static final long LEAST_TURN = 2_000_000;

    /**
     * A second or two. A search that follows a similar one, as in a sweep, is mostly shorter, and others use the second
     * core. Two workers would only solve more nodes than one.
     */
    private static final long ALONE_IN_A_SERIES = 50 * LEAST_TURN;

    /** A turn is at least so many average nodes long, so that the workers end it at about the same time. */
    private static final int NODES_PER_TURN = 4;

    /** So many of the best open nodes are dealt out for a turn. */
    private static final int NODES_DEALT = 64;

    private final Incumbent incumbent;

    /** The second worker joins after so much work. */
    private final long workAlone;

    private final List<TreeWorker> workers = new ArrayList<>();
    private final PriorityQueue<TreeNode> open = TreeNode.byLeastBound();

    private BranchCutAndPrice(NodeRelaxation relaxation) {
        incumbent = relaxation.incumbent;
        workAlone = incumbent.pseudoCosts().get() == null ? LEAST_TURN : ALONE_IN_A_SERIES;
        PseudoCosts pseudoCosts = startingPseudoCosts(relaxation.problem);
        incumbent.pseudoCosts().set(pseudoCosts);
        workers.add(new TreeWorker(relaxation, pseudoCosts));
    }

    /** Searches with sites and flows in one linear program. */
    public static void search(Incumbent incumbent) {
        search(new PricedRelaxation(SearchProblem.of(incumbent.program()), incumbent));
    }

    /**
     * Searches by Benders' decomposition, if the program falls into at least so many blocks.
     *
     * @return whether it searched and could solve every node, so that a second tree would get no further
     */
    public static boolean searchDecomposed(Incumbent whole, int leastBlocks) {
        if (Decomposition.blocksIn(whole.program()) < leastBlocks) {
            return false;
        }
        Incumbent incumbent = Disaggregation.of(whole);
        Program program = incumbent.program();
        return Decomposition.of(program)
                .map(parts -> {
                    Program master = parts.master();
                    double[] ceilings = IntStream.range(0, master.columns())
                            .mapToDouble(master::upper)
                            .toArray();
                    SiteStructure sites = new SiteStructure(program, LinkChoices.NONE);
                    return search(new BendersRelaxation(
                            parts, new SearchProblem(master, ceilings, sites, LinkChoices.NONE), incumbent));
                })
                .orElse(false);
    }

    /** The number of whole columns that the simplex method would be shown. */
    public static int explicitChoices(Program program) {
        return program.integerColumns().length
                - LinkChoices.of(program, BoundPropagation.implied(program)).all.size();
    }

    /** Returns whether every node could be solved. */
    private static boolean search(NodeRelaxation relaxation) {
        try (BranchCutAndPrice tree = new BranchCutAndPrice(relaxation)) {
            tree.search();
            return tree.workers.stream().noneMatch(TreeWorker::isStuck);
        }
    }

    /** What the search of a similar program learned, if there was one. */
    private PseudoCosts startingPseudoCosts(SearchProblem problem) {
        PseudoCosts earlier = incumbent.pseudoCosts().get();
        return earlier != null && earlier.columns() == problem.choices()
                ? earlier.faded(ReliabilityBranching.RELIABLE)
                : new PseudoCosts(problem.choices());
    }

    private void search() {
        NodeRelaxation relaxation = workers.get(0).relaxation;
        PseudoCosts inherited = startingPseudoCosts(relaxation.problem);
        PrimalHeuristic heuristic = new PrimalHeuristic(relaxation);
        HeuristicSchedule schedule = new HeuristicSchedule(heuristic, relaxation);
        double unknown = Double.NEGATIVE_INFINITY;
        open.add(new TreeNode(null, unknown, relaxation.prepareRoot(heuristic), null, unknown, 0));
        long rootWork = relaxation.work();
        StallDetector stall = new StallDetector(
                incumbent,
                FIRST_REVIEW,
                relaxation.problem.links.all.isEmpty() ? LEAST_NARROWING : LEAST_NARROWING_ON_LINKS);
        while (canGoOn() && !stall.isStalled(solved())) {
            if (workers.size() == 1 && !open.isEmpty() && solved() > 0 && relaxation.work() > workAlone) {
                workers.add(new TreeWorker(relaxation.fork(incumbent.detached()), inherited));
                exchange();
            }
            long work =
                    workers.stream().mapToLong(each -> each.relaxation.work()).sum() - rootWork;
            long length = solved() == 0 ? 1 : Math.max(LEAST_TURN, NODES_PER_TURN * work / (solved() + NODES_PER_TURN));
            takeTurn(new TreeWorker.Turn(length, bytes() >= MOST_BYTES), schedule);
        }
    }

    private boolean canGoOn() {
        return (!open.isEmpty() || workers.stream().anyMatch(TreeWorker::isPlunging))
                && workers.stream().noneMatch(TreeWorker::isStuck)
                && bytes() < 2 * MOST_BYTES
                && !incumbent.isProven()
                && !incumbent.isStopped();
    }

    /** The first worker runs the heuristic, and reports straight to the incumbent. */
    private void takeTurn(TreeWorker.Turn turn, HeuristicSchedule schedule) {
        for (int dealt = 0; dealt < NODES_DEALT && !open.isEmpty(); dealt++) {
            workers.get(schedule.isBusy() ? workers.size() - 1 : (dealt + 1) % workers.size())
                    .open
                    .add(open.remove());
        }
        Cores.forEach(
                workers.size(),
                number -> workers.get(number).explore(turn, number == 0 ? schedule : TreeWorker.Sideline.NONE));
        if (incumbent.isProven() || incumbent.isStopped()) {
            // A proof has stopped the second worker at an arbitrary moment, so what it found must not count.
            return;
        }
        exchange();
        double least = Double.POSITIVE_INFINITY;
        for (TreeWorker worker : workers) {
            open.addAll(worker.open);
            worker.open.clear();
            least = Math.min(least, worker.bound());
        }
        TreeNode first = open.peek();
        least = first == null ? least : Math.min(least, first.bound());
        if (Double.isFinite(least)) {
            incumbent.prove(least);
        }
    }

    /** Lets two workers learn each other's plans, pseudo-costs and cuts. */
    private void exchange() {
        if (workers.size() > 1) {
            TreeWorker first = workers.get(0);
            TreeWorker second = workers.get(1);
            first.incumbent.adoptPlanOf(second.incumbent);
            second.incumbent.adoptPlanOf(first.incumbent);
            first.branching.shareWith(second.branching);
            second.branching.shareWith(first.branching);
            first.relaxation.exchangeWith(second.relaxation);
        }
    }

    private long solved() {
        return workers.stream().mapToLong(TreeWorker::solved).sum();
    }

    private long bytes() {
        return workers.stream().mapToLong(TreeWorker::bytes).sum();
    }

    @Override
    public void close() {
        workers.forEach(TreeWorker::close);
    }
}
