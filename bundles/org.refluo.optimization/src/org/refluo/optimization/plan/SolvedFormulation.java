package org.refluo.optimization.plan;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/** A solve whose outcome has not yet been checked and read. */
record SolvedFormulation(Formulation formulation, Objective objective, SolveResult outcome) {

    boolean hasPlan() {
        return outcome.hasPlan();
    }

    SolvedFormulation withBound(SolveStatus status, @Nullable Double bound) {
        return new SolvedFormulation(formulation, objective, outcome.withBound(status, bound));
    }

    /** An objective that differs from its plan's by less than this is the same but for rounding. */
    double resolution() {
        return outcome.resolution().objective();
    }

    /** By how much a better plan may beat its plan; infinite where nothing is proven. */
    double margin() {
        Double bound = outcome.bound();
        return bound == null || !hasPlan() ? Double.POSITIVE_INFINITY : Math.abs(value() - bound);
    }

    /** The objective of its plan. */
    double value() {
        return Objects.requireNonNull(outcome.objective());
    }

    /** The objective as something to minimize; infinite without a plan, and NaN if nothing is known. */
    double loss() {
        return switch (outcome.status()) {
            case INFEASIBLE -> Double.POSITIVE_INFINITY;
            case UNBOUNDED -> Double.NEGATIVE_INFINITY;
            case UNKNOWN -> Double.NaN;
            case OPTIMAL, FEASIBLE -> objective.loss(value());
        };
    }
}
