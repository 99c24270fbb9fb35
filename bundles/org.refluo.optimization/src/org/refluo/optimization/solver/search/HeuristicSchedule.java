package org.refluo.optimization.solver.search;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.search.NodeRelaxation.Purpose;

/**
 * Decides when the {@link PrimalHeuristic} runs. It may use a share of a worker's work. Unless a similar program's plan
 * gives a start, it also gets an allowance after the root, since a good plan early is what a planner wants, and prunes
 * the tree.
 */
final class HeuristicSchedule implements TreeWorker.Sideline {
    private static final double SHARE = 0.1;

    /** The allowance for each site, as a share of the work on the root. */
    private static final double ALLOWANCE = 0.1;

    private final PrimalHeuristic heuristic;
    private final NodeRelaxation relaxation;
    private final Incumbent incumbent;
    private long allowance;
    private long used;
    private long nodes;
    private long nextDive;
    private boolean busy;

    HeuristicSchedule(PrimalHeuristic heuristic, NodeRelaxation relaxation) {
        this.heuristic = heuristic;
        this.relaxation = relaxation;
        incumbent = relaxation.incumbent;
    }

    @Override
    public void solved(NodeSolution solution, @Nullable TreeNode child) {
        nodes++;
        heuristic.consider(solution);
        if (child == null) {
            return;
        }
        long before = relaxation.work();
        if (nodes == 1) {
            heuristic.noteUndecidedEchelons(solution);
            double[] start = incumbent.start();
            if (start == null || !heuristic.adopt(start, child.start())) {
                allowance = (long) (ALLOWANCE * relaxation.problem.sites.siteCount() * before);
            }
        }
        if (nodes >= nextDive && hasWorkLeft() && child.bound() < incumbent.cutoff()) {
            nextDive = 10 + nodes + nodes / 3;
            heuristic.dive(child.restrictions(), child.start(), 2, Purpose.PLAN);
        }
        used += relaxation.work() - before;
    }

    @Override
    public boolean step() {
        long before = relaxation.work();
        boolean taken = hasWorkLeft() && !incumbent.isProven() && heuristic.improve();
        used += relaxation.work() - before;
        busy = taken;
        return taken;
    }

    /** Whether its worker's last turn ended in the local search, so that nodes are better dealt to the other. */
    boolean isBusy() {
        return busy;
    }

    private boolean hasWorkLeft() {
        return used < allowance + SHARE * relaxation.work();
    }
}
