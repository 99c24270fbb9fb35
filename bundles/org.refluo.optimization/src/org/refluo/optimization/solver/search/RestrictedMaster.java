package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.highs.Highs;

/** Shows a working set to the dual simplex method of HiGHS, and reads its answers back in the formulation's terms. */
final class RestrictedMaster implements AutoCloseable {
    private static final int DEVEX = 1;

    /** By column of the formulation, its place in the working set, or -1. */
    final int[] placeOf;

    private final SearchProblem formulation;
    private final NodeBounds domain;
    private final SimplexScaling scaling;
    private final Highs highs = new Highs();
    private WorkingSet loaded = new WorkingSet(new int[0], new Cut[0], null);
    private long runs;

    RestrictedMaster(SearchProblem formulation, NodeBounds domain) {
        this.formulation = formulation;
        this.domain = domain;
        scaling = new SimplexScaling(formulation);
        placeOf = new int[formulation.columns()];
        Arrays.fill(placeOf, -1);
        // Runs are short, so whatever HiGHS would prepare for each of them costs more than it saves.
        highs.set("presolve", "off");
        highs.set("simplex_scale_strategy", 0);
        highs.set("simplex_dual_edge_weight_strategy", DEVEX);
        highs.set("dual_simplex_cost_perturbation_multiplier", 0.0);
    }

    /** Loads a set with the domain's bounds, and returns false if HiGHS refuses its numbers. */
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
            cost[place] = formulation.cost[column] * unit * scaling.objective;
            lower[place] = domain.lower[column] / unit;
            upper[place] = domain.isShut(column) ? 0 : domain.upper[column] / unit;
        }
        Program program = formulation.program;
        double[] rowLower = new double[program.rows() + set.cuts().length];
        double[] rowUpper = new double[rowLower.length];
        Arrays.fill(rowLower, Double.NEGATIVE_INFINITY);
        for (int row = 0; row < program.rows(); row++) {
            rowLower[row] = program.rowLower(row) * scaling.rows[row];
            rowUpper[row] = program.rowUpper(row) * scaling.rows[row];
        }
        boolean taken = highs.loadColumns(coefficients(set), cost, lower, upper, rowLower, rowUpper);
        if (taken && set.basis() != null) {
            highs.setBasis(set.basis());
        }
        return taken;
    }

    private SparseMatrix coefficients(WorkingSet set) {
        int[] columns = set.columns();
        SparseMatrix core = formulation.byColumn;
        int[] starts = new int[columns.length + 1];
        for (Cut cut : set.cuts()) {
            starts[placeOf[cut.flow()] + 1]++;
            starts[placeOf[cut.gate()] + 1]++;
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
        int row = formulation.rows();
        for (Cut cut : set.cuts()) {
            int flow = next[placeOf[cut.flow()]]++;
            int gate = next[placeOf[cut.gate()]]++;
            indices[flow] = row;
            values[flow] = 1;
            indices[gate] = row++;
            values[gate] = -domain.upper[cut.flow()] / scaling.columns[cut.flow()];
        }
        return new SparseMatrix(starts, indices, values);
    }

    /** The loaded set, with the basis of the last run. */
    WorkingSet current() {
        return loaded.with(highs.basis());
    }

    /** @param ceiling the run may end as soon as the objective is known to be above this */
    Highs.State run(int mostIterations, double ceiling) {
        runs++;
        highs.set("simplex_iteration_limit", mostIterations);
        highs.set("objective_bound", (ceiling - formulation.offset()) * scaling.objective);
        return highs.run();
    }

    /** The measure of effort. Unlike time, it makes the same search on every machine. */
    long runs() {
        return runs;
    }

    double objective() {
        return formulation.offset() + highs.objective() / scaling.objective;
    }

    double[] duals() {
        return unscaled(highs.duals());
    }

    double @Nullable [] ray() {
        double[] ray = highs.dualRay();
        return ray == null ? null : unscaled(ray);
    }

    private double[] unscaled(double[] multipliers) {
        int rows = formulation.rows();
        for (int row = 0; row < multipliers.length; row++) {
            double factor = row < rows ? scaling.rows[row] : 1 / scaling.columns[loaded.cuts()[row - rows].flow()];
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
