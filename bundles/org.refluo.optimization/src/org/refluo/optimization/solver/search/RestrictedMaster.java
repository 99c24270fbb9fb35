package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.highs.Highs;

/** Shows a working set to the dual simplex method of HiGHS, and reads its answers back in the problem's terms. */
final class RestrictedMaster implements AutoCloseable {
    private static final int TRIAL_ITERATIONS = 100;

    /** By column of the problem, its place in the working set, or -1. */
    final int[] placeOf;

    private final SearchProblem problem;
    private final NodeBounds bounds;
    private final SimplexScaling scaling;
    private final Highs highs = Highs.forShortRuns();
    private WorkingSet loaded = WorkingSet.EMPTY;

    RestrictedMaster(SearchProblem problem, NodeBounds bounds, SimplexScaling scaling) {
        this.problem = problem;
        this.bounds = bounds;
        this.scaling = scaling;
        placeOf = new int[problem.columns()];
        Arrays.fill(placeOf, -1);
    }

    /** Loads a set with the node's bounds, and returns false if HiGHS refuses its numbers. */
    boolean load(WorkingSet set) {
        for (int column : loaded.columns()) {
            placeOf[column] = -1;
        }
        loaded = set;
        int[] columns = set.columns();
        double[] cost = new double[columns.length];
        double[] lower = new double[columns.length];
        double[] upper = new double[columns.length];
        for (int place = 0; place < columns.length; place++) {
            int column = columns[place];
            double unit = scaling.columns[column];
            placeOf[column] = place;
            cost[place] = bounds.cost[column] * unit * scaling.objective;
            lower[place] = bounds.lower[column] / unit;
            upper[place] = bounds.isShut(column) ? 0 : bounds.upper[column] / unit;
        }
        Program program = problem.program;
        double[] rowLower = new double[program.rows() + set.cuts().length];
        double[] rowUpper = new double[rowLower.length];
        Arrays.fill(rowLower, Double.NEGATIVE_INFINITY);
        for (int row = 0; row < program.rows(); row++) {
            rowLower[row] = program.rowLower(row) * scaling.rows[row];
            rowUpper[row] = program.rowUpper(row) * scaling.rows[row];
        }
        for (int place = 0; place < set.cuts().length; place++) {
            rowUpper[program.rows() + place] = set.cuts()[place].limit() * factor(set.cuts()[place]);
        }
        boolean taken = highs.loadColumns(coefficients(set), cost, lower, upper, rowLower, rowUpper);
        if (taken && set.basis() != null) {
            highs.setBasis(set.basis());
        }
        return taken;
    }

    private SparseMatrix coefficients(WorkingSet set) {
        int[] columns = set.columns();
        SparseMatrix core = problem.byColumn;
        int[] starts = new int[columns.length + 1];
        for (Cut cut : set.cuts()) {
            for (int column : cut.columns()) {
                starts[placeOf[column] + 1]++;
            }
        }
        for (int place = 0; place < columns.length; place++) {
            starts[place + 1] += starts[place] + core.end(columns[place]) - core.start(columns[place]);
        }
        int[] indices = new int[starts[columns.length]];
        double[] values = new double[indices.length];
        int[] next = starts.clone();
        for (int place = 0; place < columns.length; place++) {
            int column = columns[place];
            for (int entry = core.start(column); entry < core.end(column); entry++) {
                indices[next[place]] = core.index(entry);
                values[next[place]++] = core.value(entry) * scaling.rows[core.index(entry)] * scaling.columns[column];
            }
        }
        int row = problem.rows();
        for (Cut cut : set.cuts()) {
            double factor = factor(cut);
            for (int term = 0; term < cut.columns().length; term++) {
                int column = cut.columns()[term];
                indices[next[placeOf[column]]] = row;
                values[next[placeOf[column]]++] = cut.coefficients()[term] * factor * scaling.columns[column];
            }
            row++;
        }
        return new SparseMatrix(starts, indices, values);
    }

    /** What a cut is multiplied by: it is in the unit of the column that it bounds. */
    private double factor(Cut cut) {
        return 1 / scaling.columns[cut.bounded()];
    }

    /** The loaded set, with the basis of the last run. */
    WorkingSet current() {
        return loaded.with(highs.basis());
    }

    /** @param ceiling the run may end as soon as the objective is known to be above this */
    Highs.State run(int mostIterations, double ceiling) {
        highs.set("simplex_iteration_limit", mostIterations);
        highs.set("objective_bound", (ceiling - bounds.offset()) * scaling.objective);
        return highs.run();
    }

    /** The objective of a working set at a node after a few iterations; infinite if the set has no solution there. */
    double estimate(Restriction node, WorkingSet set, double ceiling) {
        bounds.moveTo(node);
        boolean solved = load(set) && run(TRIAL_ITERATIONS, ceiling) != Highs.State.INFEASIBLE;
        return solved ? objective() : Double.POSITIVE_INFINITY;
    }

    long work() {
        return highs.work();
    }

    double objective() {
        return bounds.offset() + highs.objective() / scaling.objective;
    }

    double[] duals() {
        return unscaled(highs.duals());
    }

    double @Nullable [] ray() {
        double[] ray = highs.dualRay();
        return ray == null ? null : unscaled(ray);
    }

    private double[] unscaled(double[] multipliers) {
        int rows = problem.rows();
        for (int row = 0; row < multipliers.length; row++) {
            double factor = row < rows ? scaling.rows[row] : factor(loaded.cuts()[row - rows]);
            multipliers[row] *= factor / scaling.objective;
        }
        return multipliers;
    }

    void readValues(double[] values) {
        Arrays.fill(values, 0);
        double[] found = highs.values();
        for (int place = 0; place < found.length; place++) {
            int column = loaded.columns()[place];
            values[column] = found[place] * scaling.columns[column];
        }
    }

    @Override
    public void close() {
        highs.close();
    }
}
