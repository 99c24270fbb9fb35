package org.refluo.optimization.program;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Minimize or maximize {@code offset + cost · x}, with each column of {@code x} and each row of {@code A x} between its
 * bounds, and some columns whole. A missing bound is an infinity. Immutable; made by a {@link ProgramBuilder}.
 */
public final class Program {
    private static final double FEASIBILITY = 1e-6;
    private static final double ROUNDING = 1e-8;

    final boolean maximize;
    final double offset;
    final double[] cost;
    final double[] lower;
    final double[] upper;
    final BitSet integers;
    final BitSet linking;
    final double[] rowLower;
    final double[] rowUpper;
    final SparseMatrix matrix;
    final LazyNames columnNames;
    final LazyNames rowNames;
    final List<int[]> echelons;

    Program(ProgramBuilder builder) {
        maximize = builder.maximize;
        offset = builder.offset;
        cost = Arrays.copyOf(builder.cost, builder.columns());
        lower = Arrays.copyOf(builder.lower, builder.columns());
        upper = Arrays.copyOf(builder.upper, builder.columns());
        integers = (BitSet) builder.integers.clone();
        linking = (BitSet) builder.linking.clone();
        rowLower = Arrays.copyOf(builder.rowLower, builder.rows());
        rowUpper = Arrays.copyOf(builder.rowUpper, builder.rows());
        matrix = builder.matrix();
        columnNames = new LazyNames(builder.columnNames);
        rowNames = new LazyNames(builder.rowNames);
        echelons = List.copyOf(builder.echelons);
    }

    /** The same rows and columns with other numbers. The arrays are taken over. */
    Program(Program shape, double offset, double[] cost, Bounds columns, Bounds rows, SparseMatrix matrix) {
        maximize = shape.maximize;
        integers = shape.integers;
        linking = shape.linking;
        columnNames = shape.columnNames;
        rowNames = shape.rowNames;
        echelons = shape.echelons;
        this.offset = offset;
        this.cost = cost;
        this.matrix = matrix;
        lower = columns.lower();
        upper = columns.upper();
        rowLower = rows.lower();
        rowUpper = rows.upper();
    }

    record Bounds(double[] lower, double[] upper) {}

    /** A builder that starts as a copy of this program; rows and columns keep their numbers. */
    public ProgramBuilder toBuilder() {
        return new ProgramBuilder(this);
    }

    /** The linear program that is left when each whole column is fixed at its value in a solution. */
    public Program withIntegersFixed(double[] values) {
        ProgramBuilder fixed = toBuilder();
        integers.stream().forEach(column -> {
            fixed.setBounds(column, Math.rint(values[column]), Math.rint(values[column]));
            fixed.setInteger(column, false);
        });
        return fixed.build();
    }

    /** The linear program in which no column need be whole. */
    public Program relaxed() {
        ProgramBuilder relaxed = toBuilder();
        relaxed.integers.clear();
        return relaxed.build();
    }

    public int columns() {
        return cost.length;
    }

    public int rows() {
        return rowLower.length;
    }

    public boolean maximizes() {
        return maximize;
    }

    /** 1 or -1: the objective times this is to be minimized. */
    public int sense() {
        return maximize ? -1 : 1;
    }

    public double offset() {
        return offset;
    }

    public double cost(int column) {
        return cost[column];
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    public boolean isInteger(int column) {
        return integers.get(column);
    }

    public boolean isBinary(int column) {
        return integers.get(column) && lower[column] == 0 && upper[column] == 1;
    }

    /** @see ProgramBuilder#markLinking */
    public boolean isLinking(int column) {
        return linking.get(column);
    }

    /** Whether a column is neither whole nor fixed, and so has a unit that may be chosen. */
    boolean isAmount(int column) {
        return lower[column] != upper[column] && !integers.get(column);
    }

    public boolean hasIntegers() {
        return !integers.isEmpty();
    }

    public int[] integerColumns() {
        return integers.stream().toArray();
    }

    public double rowLower(int row) {
        return rowLower[row];
    }

    public double rowUpper(int row) {
        return rowUpper[row];
    }

    /** Whether a row has neither bound. */
    public boolean isFree(int row) {
        return Double.isInfinite(rowLower[row]) && Double.isInfinite(rowUpper[row]);
    }

    /** The coefficients, row by row. */
    public SparseMatrix matrix() {
        return matrix;
    }

    public String columnName(int column) {
        return columnNames.get(column);
    }

    public String rowName(int row) {
        return rowNames.get(row);
    }

    /** @see ProgramBuilder#addEchelon */
    public List<int[]> echelons() {
        return echelons;
    }

    /** The binary columns in the rows of each echelon, where it has several. */
    public List<int[]> echelonSites() {
        return echelons.stream()
                .map(rows -> Arrays.stream(rows)
                        .flatMap(row -> Arrays.stream(matrix.indices(), matrix.start(row), matrix.end(row)))
                        .filter(this::isBinary)
                        .distinct()
                        .sorted()
                        .boxed()
                        .toList())
                .filter(sites -> sites.size() > 1)
                .distinct()
                .map(sites -> sites.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    public double objective(double[] values) {
        double sum = offset;
        for (int column = 0; column < cost.length; column++) {
            sum += cost[column] * values[column];
        }
        return sum;
    }

    /** The sum of the magnitudes of the objective's terms, against which its rounding errors are small. */
    public double grossObjective(double[] values) {
        double sum = 0;
        for (int column = 0; column < cost.length; column++) {
            sum += Math.abs(cost[column] * values[column]);
        }
        return sum;
    }

    /**
     * Whether the values keep every bound, to a millionth and the rounding of the largest term involved. That suits a program
     * whose {@link Scaling} has been applied. Wholeness is not checked.
     */
    public boolean admits(double[] values) {
        return admits(values, column -> 1, row -> 1);
    }

    /** The same, with a unit for each column and row in place of 1. */
    boolean admits(double[] values, IntToDoubleFunction columnUnit, IntToDoubleFunction rowUnit) {
        for (int column = 0; column < cost.length; column++) {
            double slack = FEASIBILITY * columnUnit.applyAsDouble(column) + ROUNDING * Math.abs(values[column]);
            if (!(values[column] >= lower[column] - slack && values[column] <= upper[column] + slack)) {
                return false;
            }
        }
        return IntStream.range(0, rows()).allMatch(row -> excess(row, values, rowUnit.applyAsDouble(row)) == 0);
    }

    /** By how much a row lies above its upper bound, or below its lower if negative; 0 within the tolerance. */
    double excess(int row, double[] values, double unit) {
        double sum = 0;
        double largest = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double term = matrix.value(entry) * values[matrix.index(entry)];
            sum += term;
            largest = Math.max(largest, Math.abs(term));
        }
        double slack = FEASIBILITY * unit + ROUNDING * largest;
        if (sum < rowLower[row] - slack) {
            return sum - rowLower[row];
        }
        return sum <= rowUpper[row] + slack ? 0 : sum - rowUpper[row];
    }

    /** The value of a row's sum. */
    public double activity(int row, double[] values) {
        return matrix.dot(row, values);
    }
}
