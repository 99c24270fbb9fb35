package org.refluo.optimization.solution;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.Resolution;
import org.refluo.optimization.solver.SolveStatus;

/**
 * What a solver's bound proves about an objective that was worked out anew from the reported plan.
 *
 * @param status optimal only if the recomputed gap is within the one that was asked for
 */
public record Proof(
        SolveStatus status,
        @Nullable Double bound,
        @Nullable Double gap) {
    /** A plan that beats its bound by more than so many times the resolution shows that the bound is wrong. */
    private static final double REFUTING = 100;

    public static Proof of(Program program, double value, @Nullable Double bound, Resolution resolution, double gap) {
        if (bound == null || program.sense() * (bound - value) > REFUTING * resolution.objective()) {
            return new Proof(SolveStatus.FEASIBLE, null, null);
        }
        double shown = program.sense() * (value - bound) <= 2 * resolution.objective() ? value : bound;
        return new Proof(
                resolution.isWithin(gap, value, shown) ? SolveStatus.OPTIMAL : SolveStatus.FEASIBLE,
                shown,
                resolution.gap(value, shown));
    }
}
