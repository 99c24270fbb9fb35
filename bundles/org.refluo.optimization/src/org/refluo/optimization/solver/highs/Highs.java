package org.refluo.optimization.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/** One silent, single-threaded instance of HiGHS, to be used by one thread and then closed. It always minimizes. */
public final class Highs implements AutoCloseable {
    /** The status in a {@link Basis} of a column or row that is at its lower bound. */
    public static final int AT_LOWER = 0;

    /** The status of one that is in the basis. */
    public static final int BASIC = 1;

    /** The status of one that is at its upper bound. */
    public static final int AT_UPPER = 2;

    private static final int ERROR = -1;
    private static final int COLUMN_WISE = 1;
    private static final int ROW_WISE = 2;
    private static final int MINIMIZE = 1;
    private static final int FEASIBLE = 2;

    private static final int DEVEX = 1;

    private final Pointer handle;
    private long work;

    /** Keeps the native code's callback from being collected. */
    private HighsApi.@Nullable Listener listener;

    public enum State {
        OPTIMAL,
        INFEASIBLE,
        NO_OPTIMUM,
        /** The dual simplex method passed the option {@code objective_bound}. */
        CUT_OFF,
        /** It reached a limit, or was interrupted. */
        PAUSED,
        FAILED
    }

    public record Basis(int[] columns, int[] rows) {}

    /** @throws IllegalStateException if there is a {@link HighsLibrary#failure} */
    public Highs() {
        HighsLibrary.failure().ifPresent(reason -> {
            throw new IllegalStateException("HiGHS could not be loaded: " + reason);
        });
        handle = HighsApi.Highs_create();
        set("output_flag", false);
        set("threads", 1);
        set("small_matrix_value", 1e-12);
        set("large_matrix_value", Double.MAX_VALUE);
    }

    /** For many short runs of the simplex method, where whatever HiGHS would prepare for each costs more than it saves. */
    public static Highs forShortRuns() {
        Highs highs = new Highs();
        highs.set("presolve", "off");
        highs.set("simplex_scale_strategy", 0);
        highs.set("simplex_dual_edge_weight_strategy", DEVEX);
        highs.set("dual_simplex_cost_perturbation_multiplier", 0.0);
        return highs;
    }

    public void set(String option, boolean value) {
        check(HighsApi.Highs_setBoolOptionValue(handle, option, value ? 1 : 0), option);
    }

    public void set(String option, int value) {
        check(HighsApi.Highs_setIntOptionValue(handle, option, value), option);
    }

    public void set(String option, double value) {
        check(HighsApi.Highs_setDoubleOptionValue(handle, option, value), option);
    }

    public void set(String option, String value) {
        check(HighsApi.Highs_setStringOptionValue(handle, option, value), option);
    }

    /**
     * Loads a program, with its objective times its sense.
     *
     * @return false if HiGHS refuses its numbers, as it does a lower bound of 1e20 or more
     */
    public boolean load(Program program) {
        int columns = program.columns();
        int rows = program.rows();
        SparseMatrix matrix = program.matrix();
        int[] whole = program.hasIntegers()
                ? IntStream.range(0, columns)
                        .map(column -> program.isInteger(column) ? 1 : 0)
                        .toArray()
                : null;
        return HighsApi.Highs_passMip(
                        handle,
                        columns,
                        rows,
                        matrix.entries(),
                        ROW_WISE,
                        MINIMIZE,
                        program.sense() * program.offset(),
                        array(columns, column -> program.sense() * program.cost(column)),
                        array(columns, program::lower),
                        array(columns, program::upper),
                        array(rows, program::rowLower),
                        array(rows, program::rowUpper),
                        matrix.starts(),
                        matrix.indices(),
                        matrix.values(),
                        whole)
                != ERROR;
    }

    /** Loads a linear program that is given column by column, and returns false if HiGHS refuses its numbers. */
    public boolean loadColumns(
            SparseMatrix columns, double[] cost, double[] lower, double[] upper, double[] rowLower, double[] rowUpper) {
        return HighsApi.Highs_passMip(
                        handle,
                        columns.lines(),
                        rowLower.length,
                        columns.entries(),
                        COLUMN_WISE,
                        MINIMIZE,
                        0,
                        cost,
                        lower,
                        upper,
                        rowLower,
                        rowUpper,
                        columns.starts(),
                        columns.indices(),
                        columns.values(),
                        null)
                != ERROR;
    }

    /** Changes all bounds and keeps the basis; returns false if HiGHS refuses the numbers. */
    public boolean setBounds(double[] lower, double[] upper, double[] rowLower, double[] rowUpper) {
        return HighsApi.Highs_changeColsBoundsByRange(handle, 0, lower.length - 1, lower, upper) != ERROR
                && HighsApi.Highs_changeRowsBoundsByRange(handle, 0, rowLower.length - 1, rowLower, rowUpper) != ERROR;
    }

    private static double[] array(int length, IntToDoubleFunction element) {
        double[] array = new double[length];
        Arrays.setAll(array, element);
        return array;
    }

    /** Suggests values for some columns. HiGHS completes them to a plan if it can, and else ignores them. */
    void suggest(int[] columns, double[] values) {
        HighsApi.Highs_setSparseSolution(handle, columns.length, columns, values);
    }

    void listen(HighsApi.Listener callback, int... types) {
        listener = callback;
        check(HighsApi.Highs_setCallback(handle, listener, null), "callback");
        for (int type : types) {
            check(HighsApi.Highs_startCallback(handle, type), "callback");
        }
    }

    public State run() {
        HighsApi.Highs_run(handle);
        long iterations = Math.max(0, HighsApi.Highs_getSimplexIterationCount(handle));
        work += (iterations + 20) * (HighsApi.Highs_getNumRow(handle) + 100) + 5L * HighsApi.Highs_getNumCol(handle);
        return switch (HighsApi.Highs_getModelStatus(handle)) {
            case 7 -> State.OPTIMAL;
            case 8 -> State.INFEASIBLE;
            case 9, 10 -> State.NO_OPTIMUM;
            case 11 -> State.CUT_OFF;
            case 13, 14, 16, 17 -> State.PAUSED;
            default -> State.FAILED;
        };
    }

    /**
     * An estimate of what all runs of the simplex method have cost, from their iterations and sizes. A unit is some ten
     * nanoseconds. Unlike time, it is the same on every machine.
     */
    public long work() {
        return work;
    }

    public double objective() {
        return HighsApi.Highs_getObjectiveValue(handle);
    }

    boolean hasPlan() {
        int[] status = {0};
        HighsApi.Highs_getIntInfoValue(handle, "primal_solution_status", status);
        return status[0] == FEASIBLE;
    }

    double integerBound() {
        double[] value = {Double.NEGATIVE_INFINITY};
        HighsApi.Highs_getDoubleInfoValue(handle, "mip_dual_bound", value);
        return value[0];
    }

    public double[] values() {
        double[] values = new double[HighsApi.Highs_getNumCol(handle)];
        HighsApi.Highs_getSolution(handle, values, null, null, null);
        return values;
    }

    public double[] duals() {
        double[] duals = new double[HighsApi.Highs_getNumRow(handle)];
        HighsApi.Highs_getSolution(handle, null, null, null, duals);
        return duals;
    }

    /** Multipliers of the rows that prove the last run infeasible, signed like duals; null if HiGHS has none. */
    public double @Nullable [] dualRay() {
        int[] found = {0};
        double[] ray = new double[HighsApi.Highs_getNumRow(handle)];
        HighsApi.Highs_getDualRay(handle, found, ray);
        return found[0] == 0 ? null : ray;
    }

    /** Only after a run of the simplex method. */
    public Basis basis() {
        Basis basis = new Basis(new int[HighsApi.Highs_getNumCol(handle)], new int[HighsApi.Highs_getNumRow(handle)]);
        HighsApi.Highs_getBasis(handle, basis.columns(), basis.rows());
        return basis;
    }

    /** HiGHS mends a basis that is short or singular, and starts afresh from one that it cannot mend. */
    public void setBasis(Basis basis) {
        HighsApi.Highs_setBasis(handle, basis.columns(), basis.rows());
    }

    private static void check(int status, String what) {
        if (status == ERROR) {
            throw new IllegalStateException("HiGHS refused the " + what);
        }
    }

    @Override
    public void close() {
        HighsApi.Highs_destroy(handle);
    }
}
