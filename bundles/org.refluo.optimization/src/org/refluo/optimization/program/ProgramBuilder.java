package org.refluo.optimization.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Collects a {@link Program}. Columns and rows are numbered from 0 as they are added, and coefficients may come in any
 * order. Names are any text, need not be unique, and are made only for an export. It can go on after {@link #build}.
 */
public final class ProgramBuilder {
    public static final double INFINITY = Double.POSITIVE_INFINITY;

    /**
     * The M of a row {@code amount <= M × open} where nothing is known to limit the amount. The solver works out one
     * that will do. Any number of at least half this size counts as infinite.
     */
    public static final double UNLIMITED = 1e30;

    boolean maximize;
    double offset;
    double[] cost = new double[0];
    double[] lower = new double[0];
    double[] upper = new double[0];
    double[] rowLower = new double[0];
    double[] rowUpper = new double[0];
    final BitSet integers = new BitSet();
    final BitSet linking = new BitSet();
    final LazyNames columnNames;
    final LazyNames rowNames;
    final List<int[]> echelons = new ArrayList<>();

    private int columns;
    private int rows;
    private int entries;
    private int[] entryRows = new int[0];
    private int[] entryColumns = new int[0];
    private double[] entryValues = new double[0];

    /** The copied program's coefficients, shared with it until one is added. */
    private @Nullable SparseMatrix inherited;

    public ProgramBuilder() {
        columnNames = new LazyNames();
        rowNames = new LazyNames();
    }

    ProgramBuilder(Program program) {
        maximize = program.maximize;
        offset = program.offset;
        cost = program.cost.clone();
        lower = program.lower.clone();
        upper = program.upper.clone();
        rowLower = program.rowLower.clone();
        rowUpper = program.rowUpper.clone();
        integers.or(program.integers);
        linking.or(program.linking);
        columnNames = new LazyNames(program.columnNames);
        rowNames = new LazyNames(program.rowNames);
        echelons.addAll(program.echelons);
        columns = program.columns();
        rows = program.rows();
        inherited = program.matrix;
    }

    public int columns() {
        return columns;
    }

    public int rows() {
        return rows;
    }

    public int addColumn(double least, double most, Supplier<String> name) {
        return addColumns(1, least, most, only -> name.get());
    }

    /** A whole column from 0 to 1. */
    public int addBinary(Supplier<String> name) {
        int column = addColumn(0, 1, name);
        integers.set(column);
        return column;
    }

    /**
     * @param names is given the place within this block, from 0
     * @return the number of the first
     */
    public int addColumns(int count, double least, double most, IntFunction<String> names) {
        int first = columns;
        columns += count;
        if (columns > cost.length) {
            int size = grown(cost.length, columns);
            cost = Arrays.copyOf(cost, size);
            lower = Arrays.copyOf(lower, size);
            upper = Arrays.copyOf(upper, size);
        }
        Arrays.fill(lower, first, columns, least);
        Arrays.fill(upper, first, columns, most);
        if (count > 0) {
            columnNames.add(first, names);
        }
        return first;
    }

    public int addRow(double least, double most, Supplier<String> name) {
        return addRows(1, least, most, only -> name.get());
    }

    /**
     * @param names is given the place within this block, from 0
     * @return the number of the first
     */
    public int addRows(int count, double least, double most, IntFunction<String> names) {
        int first = rows;
        rows += count;
        if (rows > rowLower.length) {
            int size = grown(rowLower.length, rows);
            rowLower = Arrays.copyOf(rowLower, size);
            rowUpper = Arrays.copyOf(rowUpper, size);
        }
        Arrays.fill(rowLower, first, rows, least);
        Arrays.fill(rowUpper, first, rows, most);
        if (count > 0) {
            rowNames.add(first, names);
        }
        return first;
    }

    /** Adds to a coefficient, which starts at 0. */
    public void add(int row, int column, double value) {
        Objects.checkIndex(row, rows);
        Objects.checkIndex(column, columns);
        if (value == 0) {
            return;
        }
        unshare();
        if (entries == entryRows.length) {
            reserve(grown(entries, entries + 1));
        }
        entryRows[entries] = row;
        entryColumns[entries] = column;
        entryValues[entries++] = value;
    }

    /** Adds to a column's coefficient in the objective. */
    public void addCost(int column, double value) {
        cost[Objects.checkIndex(column, columns)] += value;
    }

    /** Adds a constant to the objective. */
    public void addOffset(double value) {
        offset += value;
    }

    /** Sets every cost and the offset to 0. */
    public void clearObjective() {
        Arrays.fill(cost, 0);
        offset = 0;
    }

    /** The default is to minimize. */
    public void setMaximize(boolean maximize) {
        this.maximize = maximize;
    }

    public void setBounds(int column, double least, double most) {
        lower[Objects.checkIndex(column, columns)] = least;
        upper[column] = most;
    }

    public void setRowBounds(int row, double least, double most) {
        rowLower[Objects.checkIndex(row, rows)] = least;
        rowUpper[row] = most;
    }

    public void setInteger(int column, boolean whole) {
        integers.set(Objects.checkIndex(column, columns), whole);
    }

    public double lower(int column) {
        return lower[Objects.checkIndex(column, columns)];
    }

    public double upper(int column) {
        return upper[Objects.checkIndex(column, columns)];
    }

    /**
     * Says that some sites share one job, such as the candidates of one node in one period. It is a hint: the solver
     * derives cuts from it that hold for any rows whatever, so it changes the time of a solve and never the optimum.
     *
     * @param capacityRows for each site, its row {@code throughput - capacity × open <= 0}
     */
    public void addEchelon(int... capacityRows) {
        echelons.add(capacityRows.clone());
    }

    /**
     * Says that some columns tie periods or scenarios together, as a design or a stock does. It too is a hint, which lets
     * the solver take the rest apart.
     */
    public void markLinking(int first, int count) {
        Objects.checkFromIndexSize(first, count, columns);
        linking.set(first, first + count);
    }

    public Program build() {
        return new Program(this);
    }

    SparseMatrix matrix() {
        if (inherited != null && inherited.lines() == rows) {
            return inherited;
        }
        unshare();
        return SparseMatrix.of(rows, columns, entries, entryRows, entryColumns, entryValues);
    }

    private void unshare() {
        if (inherited == null) {
            return;
        }
        entries = inherited.entries();
        entryColumns = inherited.indices();
        entryValues = inherited.values();
        reserve(entries + entries / 8 + 16);
        for (int row = 0; row < inherited.lines(); row++) {
            Arrays.fill(entryRows, inherited.start(row), inherited.end(row), row);
        }
        inherited = null;
    }

    private void reserve(int size) {
        entryRows = Arrays.copyOf(entryRows, size);
        entryColumns = Arrays.copyOf(entryColumns, size);
        entryValues = Arrays.copyOf(entryValues, size);
    }

    private static int grown(int size, int needed) {
        return Math.max(needed, size + size / 2 + 16);
    }
}
