package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/** The bounds of every column at the node that is being solved, and the costs, which its links change. */
final class NodeBounds {
    final double[] lower;
    final double[] upper;
    final double[] cost;
    private final SearchProblem problem;
    private double offset;

    NodeBounds(SearchProblem problem) {
        this.problem = problem;
        lower = new double[problem.columns()];
        upper = new double[problem.columns()];
        cost = problem.cost.clone();
        Arrays.setAll(lower, problem.program::lower);
        Arrays.setAll(upper, problem.program::upper);
    }

    void moveTo(@Nullable Restriction node) {
        Program program = problem.program;
        for (int column : problem.integers) {
            lower[column] = Math.ceil(program.lower(column) - 1e-9);
            upper[column] = Math.floor(program.upper(column) + 1e-9);
            cost[column] = problem.cost[column];
        }
        for (Restriction next = node; next != null; next = next.earlier()) {
            int column = problem.integers[next.choice()];
            lower[column] = Math.max(lower[column], next.lower());
            upper[column] = Math.min(upper[column], next.upper());
        }
        offset = program.sense() * program.offset() + problem.links.apply(problem.cost, lower, upper, cost);
    }

    /** The part of the cost that no column of the working set changes. */
    double offset() {
        return offset;
    }

    /** Whether a flow must be zero because its link or one of its gates is closed. */
    boolean isShut(int column) {
        SparseMatrix gates = problem.gates;
        for (int entry = gates.start(column); entry < gates.end(column); entry++) {
            if (upper[gates.index(entry)] == 0) {
                return true;
            }
        }
        return upper[column] == 0 && problem.isOptional(column);
    }
}
