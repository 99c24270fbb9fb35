package org.refluo.benchmark;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.Resolution;
import org.refluo.optimization.value.Numbers;

/**
 * Where one solver stood when it ended.
 *
 * @param proven whether it reached the gap before its time ran out
 */
record SolverResult(
        boolean proven,
        @Nullable Double objective,
        @Nullable Double bound) {
    double cost() {
        return objective == null ? Double.POSITIVE_INFINITY : objective;
    }

    /** Whether this bound is above the other's plan, which would mean that one of the two is wrong. */
    boolean contradicts(SolverResult other) {
        return bound != null && bound > other.cost() * (1 + 1e-7);
    }

    String describe(double seconds) {
        if (proven) {
            return MarkdownTable.seconds(seconds);
        }
        String state = objective == null
                ? "no plan"
                : bound == null
                        ? "no bound"
                        : "gap " + Numbers.fixed(100 * Resolution.EXACT.gap(objective, bound), 2) + "%";
        return state + " at " + Numbers.fixed(seconds, 0) + " s";
    }
}
