package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;

/** The bounds of every column at the node that is being solved. */
final class NodeBounds {
    final double[] lower;
    final double[] upper;
    private final SearchProblem formulation;

    /** The bounds that a node has on one whole column, and those that it had before. */
    record Restriction(
            int column,
            double lower,
            double upper,
            @Nullable Restriction earlier) {
        static Restriction fix(int column, double value, @Nullable Restriction earlier) {
            return new Restriction(column, value, value, earlier);
        }
    }

    NodeBounds(SearchProblem formulation) {
        this.formulation = formulation;
        lower = new double[formulation.columns()];
        upper = new double[formulation.columns()];
        Arrays.setAll(lower, formulation.program::lower);
        Arrays.setAll(upper, formulation.program::upper);
    }

    void moveTo(@Nullable Restriction restrictions) {
        Program program = formulation.program;
        for (int column : formulation.integers) {
            lower[column] = Math.ceil(program.lower(column) - 1e-9);
            upper[column] = Math.floor(program.upper(column) + 1e-9);
        }
        for (Restriction next = restrictions; next != null; next = next.earlier()) {
            lower[next.column()] = Math.max(lower[next.column()], next.lower());
            upper[next.column()] = Math.min(upper[next.column()], next.upper());
        }
    }

    /** Whether a flow must be zero because one of its gates is closed. */
    boolean isShut(int column) {
        int gate = formulation.narrowestGate(column, upper);
        return gate >= 0 && upper[gate] == 0;
    }
}
