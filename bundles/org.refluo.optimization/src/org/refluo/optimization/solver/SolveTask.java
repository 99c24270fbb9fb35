package org.refluo.optimization.solver;

import org.refluo.optimization.solver.EngineSequence.Verdict;
import org.refluo.optimization.solver.engine.Incumbent;

/** One solve: runs on a worker thread, and gives its outcome so far to any other. */
final class SolveTask implements Runnable {
    /** What a solver's tolerance may leave of a scaled amount that should be nothing. */
    private static final double AMOUNT_RESOLUTION = 1e-5;

    private final Incumbent incumbent;
    private final EngineSequence engines;
    private volatile Verdict verdict;

    SolveTask(Incumbent incumbent, EngineSequence engines) {
        this.incumbent = incumbent;
        this.engines = engines;
        verdict = engines.undecided();
    }

    @Override
    public void run() {
        verdict = incumbent.program().hasIntegers()
                ? new MixedIntegerSolve(incumbent, engines).solve()
                : ScaledSolve.linear(incumbent, engines).verdict();
    }

    /** @param stopped whether the time has run out or the solve was cancelled */
    SolveResult outcome(double seconds, boolean stopped) {
        int sense = incumbent.program().sense();
        Verdict ending = verdict;
        double proven = incumbent.bound();
        Incumbent.Plan plan = incumbent.best();
        boolean unbounded = ending.withoutPlan() == SolveStatus.UNBOUNDED;
        boolean planned = plan.exists() && !unbounded;
        SolveStatus status = ending.withoutPlan();
        if (planned) {
            status = incumbent.isWithinGap(proven) ? SolveStatus.OPTIMAL : SolveStatus.FEASIBLE;
        }
        double least = planned && proven >= plan.cost() - plan.resolution() ? plan.cost() : proven;
        boolean bounded = Double.isFinite(least) && status != SolveStatus.INFEASIBLE && !unbounded;
        return new SolveResult(
                status,
                planned ? plan.values() : new double[0],
                planned ? sense * plan.cost() + 0.0 : null,
                bounded ? sense * least + 0.0 : null,
                plan.duals(),
                ending.ray(),
                new Resolution(plan.resolution(), AMOUNT_RESOLUTION * plan.amountUnit()),
                new SolveResult.Effort(
                        ending.solver(),
                        seconds,
                        stopped,
                        incumbent.pseudoCosts().get()));
    }
}
