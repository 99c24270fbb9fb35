package org.refluo.optimization.solver;

import org.jspecify.annotations.Nullable;

/**
 * What a solve found. An array is empty where it does not apply.
 *
 * @param values by column, with whole columns exactly whole; empty without a plan
 * @param objective null without a plan
 * @param bound no plan is better than this; null where none is proven
 * @param duals by row, for the optimum of a program without whole columns: what the objective gains when the row's
 *     binding bound rises by one, whether it is minimized or maximized
 * @param reducedCosts the same by column
 * @param ray by column, for an unbounded program: a direction that keeps every bound and improves the objective
 * @param solver {@code highs} or {@code ojalgo}
 */
public record SolveResult(
        SolveStatus status,
        double[] values,
        @Nullable Double objective,
        @Nullable Double bound,
        double[] duals,
        double[] reducedCosts,
        double[] ray,
        String solver,
        double seconds) {

    public boolean hasPlan() {
        return objective != null;
    }

    /** Between objective and bound, as a share of the objective. */
    public @Nullable Double gap() {
        return objective == null || bound == null ? null : gap(objective, bound);
    }

    /** Always finite: an objective smaller than 1 counts as 1. */
    public static double gap(double objective, double bound) {
        return Math.abs(objective - bound) / Math.max(1, Math.abs(objective));
    }
}
