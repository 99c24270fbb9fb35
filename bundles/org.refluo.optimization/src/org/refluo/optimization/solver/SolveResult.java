package org.refluo.optimization.solver;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.PseudoCosts;
import org.refluo.optimization.solver.engine.WarmStart;

/**
 * What a solve found. An array is empty where it does not apply.
 *
 * @param values by column, with whole columns exactly whole and rounding noise exactly 0; empty without a plan
 * @param objective null without a plan
 * @param bound no plan is better than this; null where none is proven
 * @param duals by row, for the optimum of a program without whole columns: what the objective gains when the row's
 *     binding bound rises by one, whether it is minimized or maximized. Rounding noise is exactly 0
 * @param ray by column, for an unbounded program: a direction that keeps every bound and improves the objective
 */
public record SolveResult(
        SolveStatus status,
        double[] values,
        @Nullable Double objective,
        @Nullable Double bound,
        double[] duals,
        double[] ray,
        Resolution resolution,
        Effort effort) {
    private static final double[] NONE = {};

    /** Of a solve that was cancelled before it began. */
    public static final SolveResult NOT_BEGUN = new SolveResult(
            SolveStatus.UNKNOWN, NONE, null, null, NONE, NONE, Resolution.EXACT, new Effort("", 0, true, null));

    /**
     * How the solve went.
     *
     * @param solver {@code highs} or {@code ojalgo}
     * @param stopped whether the time ran out or it was cancelled
     * @param pseudoCosts what its search learned
     */
    public record Effort(
            String solver,
            double seconds,
            boolean stopped,
            @Nullable PseudoCosts pseudoCosts) {}

    public String solver() {
        return effort.solver();
    }

    public double seconds() {
        return effort.seconds();
    }

    public boolean hasPlan() {
        return objective != null;
    }

    /** Between objective and bound, as a share of the objective. */
    public @Nullable Double gap() {
        return objective == null || bound == null ? null : resolution.gap(objective, bound);
    }

    /** For the next solve of a similar program. */
    public WarmStart warmStart() {
        return new WarmStart(values, effort.pseudoCosts());
    }

    public SolveResult withBound(SolveStatus otherStatus, @Nullable Double otherBound) {
        return new SolveResult(otherStatus, values, objective, otherBound, duals, ray, resolution, effort);
    }

    public SolveResult withPlan(double[] otherValues, double otherObjective, double[] otherDuals) {
        return new SolveResult(status, otherValues, otherObjective, bound, otherDuals, ray, resolution, effort);
    }

    public SolveResult withResolution(Resolution other) {
        return new SolveResult(status, values, objective, bound, duals, ray, other, effort);
    }
}
