package org.refluo.optimization.solver.search;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.search.NodeRelaxation.Purpose;

/**
 * Decides when the {@link PrimalHeuristic} runs. It may use a share of a worker's work. Unless a
 * similar program's plan gives a start, it also gets an allowance at the root, since a good plan early prunes the tree.
 */
final class HeuristicSchedule implements TreeWorker.Listener {
    private static final double SHARE = 0.15;

    /** The allowance, as a multiple of the work on the root. */
    private static final double ALLOWANCE = 2;

    private final PrimalHeuristic heuristic;
    private final NodeRelaxation relaxation;
    private final Incumbent incumbent;
    private long allowance;
    private long used;
    private long nodes;
    private long nextDive;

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
                allowance = (long) (ALLOWANCE * before);
            }
        }
        if (allowance + SHARE * before > used && child.bound() < incumbent.cutoff()) {
            if (nodes >= nextDive) {
                nextDive = 10 + nodes + nodes / 3;
                heuristic.dive(child.restrictions(), child.start(), 2, Purpose.PLAN);
            } else {
                heuristic.improve();
            }
        }
        used += relaxation.work() - before;
    }
}
