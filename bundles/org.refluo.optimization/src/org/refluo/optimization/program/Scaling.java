package org.refluo.optimization.program;

import java.util.Arrays;

/**
 * The units in which a solver sees a program. Solvers have absolute tolerances of about 1e-7, so every program is put
 * into units where a typical amount is about a hundred and its cost about a thousand, whatever the model's units are.
 * All units are powers of two, so scaling rounds nothing.
 *
 * <p>Whole columns keep their unit. Fixed columns are taken out of the rows and the objective, since their coefficients
 * may be of any size.
 */
public final class Scaling {
    /** A scaled value smaller than this is a solver's rounding. */
    public static final double NOISE = 1e-7;

    private static final int TYPICAL_AMOUNT = 7;

    /** A column gets a unit of its own where its scaled ceiling would have a lower exponent than this. */
    private static final int LEAST_CEILING = -4;

    private static final double LEAST_SHARE = 0x1p-4;

    private static final int TYPICAL_COST = 10;
    private static final int LEAST_COST = -3;
    private static final int MOST_COST_RAISE = 12;
    private static final int MOST_COST = 50;

    /** A row's largest coefficient is 1, unless that puts its typical one more than so many powers of two below. */
    private static final int ROW_SPREAD = 6;

    private static final int MOST_COEFFICIENT = 20;

    /** A scaled limit beyond this is out of reach at these magnitudes, and is left out. */
    private static final double OUT_OF_REACH = 0x1p32;

    private static final double CANCELLATION = 1e-13;

    private final Program program;
    private final double[] columnUnits;
    private final double[] rowUnits;
    private final double objectiveUnit;
    private final double finestUnit;

    /** @param ceilings by column, from {@link BoundPropagation} */
    public Scaling(Program program, Magnitudes magnitudes, double[] ceilings) {
        this.program = program;
        columnUnits = new double[program.columns()];
        double finest = Double.POSITIVE_INFINITY;
        for (int column = 0; column < columnUnits.length; column++) {
            columnUnits[column] = 1;
            if (program.isAmount(column) && !isShare(column, magnitudes)) {
                int exponent = Math.getExponent(magnitudes.size(column)) - TYPICAL_AMOUNT;
                finest = Math.min(finest, Math.scalb(1.0, exponent));
                if (ceilings[column] > 0 && program.lower[column] >= 0) {
                    exponent = Math.min(exponent, Math.getExponent(ceilings[column]) - LEAST_CEILING);
                }
                columnUnits[column] = Math.scalb(1.0, exponent);
            }
        }
        finestUnit = Double.isFinite(finest) ? finest : 1;
        rowUnits = new double[program.rows()];
        Arrays.setAll(rowUnits, this::chooseRowUnit);
        objectiveUnit = chooseObjectiveUnit();
    }

    private Scaling(Scaling other, double objectiveUnit) {
        program = other.program;
        columnUnits = other.columnUnits;
        rowUnits = other.rowUnits;
        finestUnit = other.finestUnit;
        this.objectiveUnit = objectiveUnit;
    }

    /** From the program alone, without a look at any solution. */
    public static Scaling of(Program program) {
        double[] ceilings = BoundPropagation.implied(program);
        return new Scaling(program, Magnitudes.estimate(program, ceilings), ceilings);
    }

    /** With the costs multiplied by a further power of two, for a solver that overlooked the small ones. */
    public Scaling withCostsRaised(double factor) {
        return new Scaling(this, objectiveUnit / Math.scalb(1.0, Math.getExponent(factor)));
    }

    /** A column from 0 to 1 is left as it is, so that a solver can see where it is whole in effect. */
    private boolean isShare(int column, Magnitudes magnitudes) {
        return program.lower[column] == 0 && program.upper[column] == 1 && magnitudes.size(column) > LEAST_SHARE;
    }

    private double chooseRowUnit(int row) {
        SparseMatrix matrix = program.matrix;
        Exponents amounts = new Exponents();
        Exponents wholes = new Exponents();
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            int column = matrix.index(entry);
            if (!isFixed(column)) {
                (program.isInteger(column) ? wholes : amounts).add(matrix.value(entry) * columnUnits[column]);
            }
        }
        if (amounts.count > 0) {
            int typical = Math.min(amounts.most, amounts.mean() + ROW_SPREAD);
            return Math.scalb(1.0, Math.max(typical, amounts.most - MOST_COEFFICIENT));
        }
        if (wholes.count > 0) {
            return Math.scalb(1.0, Math.max(wholes.least, wholes.most - MOST_COEFFICIENT));
        }
        double broken = Math.max(bound(row, program.rowLower[row]), -bound(row, program.rowUpper[row]));
        return broken > 0 ? Math.scalb(1.0, Math.getExponent(broken)) : finestUnit;
    }

    private double chooseObjectiveUnit() {
        Exponents costs = new Exponents();
        for (int column = 0; column < columnUnits.length; column++) {
            if (!isFixed(column)) {
                int amount = program.isInteger(column) ? 0 : TYPICAL_AMOUNT;
                costs.add(Math.scalb(program.cost[column] * columnUnits[column], amount));
            }
        }
        if (costs.count == 0) {
            return 1;
        }
        int typical = costs.mean() - TYPICAL_COST;
        int showingLeast = Math.max(typical - MOST_COST_RAISE, Math.min(typical, costs.least - LEAST_COST));
        return Math.scalb(1.0, Math.max(showingLeast, costs.most - MOST_COST));
    }

    private boolean isFixed(int column) {
        return program.lower[column] == program.upper[column];
    }

    /** A bound of a row, less the terms of its fixed columns. */
    private double bound(int row, double given) {
        SparseMatrix matrix = program.matrix;
        double bound = given;
        double gross = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row) && Double.isFinite(given); entry++) {
            if (isFixed(matrix.index(entry))) {
                double term = matrix.value(entry) * program.lower[matrix.index(entry)];
                bound -= term;
                gross += Math.abs(term);
            }
        }
        return Math.abs(bound) < CANCELLATION * gross ? 0 : bound;
    }

    /** The program in these units. Limits that are out of reach are left out, so it may be a relaxation. */
    public Program apply() {
        int columns = program.columns();
        double[] cost = new double[columns];
        Program.Bounds columnBounds = new Program.Bounds(new double[columns], new double[columns]);
        double offset = program.offset;
        for (int column = 0; column < columns; column++) {
            if (isFixed(column)) {
                offset += program.cost[column] * program.lower[column];
            } else {
                cost[column] = program.cost[column] * columnUnits[column] / objectiveUnit;
            }
            set(columnBounds, column, program.lower[column], program.upper[column], columnUnits[column]);
        }
        SparseMatrix matrix = program.matrix;
        double[] values = new double[matrix.entries()];
        Program.Bounds rowBounds = new Program.Bounds(new double[program.rows()], new double[program.rows()]);
        for (int row = 0; row < program.rows(); row++) {
            set(rowBounds, row, bound(row, program.rowLower[row]), bound(row, program.rowUpper[row]), rowUnits[row]);
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                int column = matrix.index(entry);
                values[entry] = isFixed(column) ? 0 : matrix.value(entry) * columnUnits[column] / rowUnits[row];
            }
        }
        return new Program(program, offset / objectiveUnit, cost, columnBounds, rowBounds, matrix.withValues(values));
    }

    private static void set(Program.Bounds bounds, int index, double lower, double upper, double unit) {
        boolean fixed = lower == upper;
        boolean noLower = lower < 0 && !fixed && (lower / unit < -OUT_OF_REACH || !BoundPropagation.isLimited(lower));
        boolean noUpper = upper > 0 && !fixed && (upper / unit > OUT_OF_REACH || !BoundPropagation.isLimited(upper));
        bounds.lower()[index] = noLower ? -ProgramBuilder.INFINITY : lower / unit;
        bounds.upper()[index] = noUpper ? ProgramBuilder.INFINITY : upper / unit;
    }

    /** The values of the scaled program's columns in the original's units, with rounding noise set to zero. */
    public double[] values(double[] scaled) {
        double[] values = new double[scaled.length];
        for (int column = 0; column < values.length; column++) {
            boolean noise = Math.abs(scaled[column]) < NOISE || (scaled[column] < 0 && program.lower[column] == 0);
            values[column] = noise && !isFixed(column) ? 0 : scaled[column] * columnUnits[column];
        }
        return values;
    }

    /** Likewise the duals of its rows. */
    public double[] duals(double[] scaled) {
        double[] duals = new double[scaled.length];
        Arrays.setAll(
                duals, row -> Math.abs(scaled[row]) < NOISE / 100 ? 0 : scaled[row] * objectiveUnit / rowUnits[row]);
        return duals;
    }

    /** Whether the values are a plan of a program with the same columns and rows, or fewer rows. */
    public boolean admits(Program original, double[] values) {
        // Twice as lenient as the check of the scaled plan, which has since lost its noise.
        return original.admits(values, column -> 2 * columnUnits[column], row -> 2 * rowUnits[row]);
    }

    public double columnUnit(int column) {
        return columnUnits[column];
    }

    public double rowUnit(int row) {
        return rowUnits[row];
    }

    public double objectiveUnit() {
        return objectiveUnit;
    }

    /** The unit of the kind of amounts that are smallest. */
    public double finestUnit() {
        return finestUnit;
    }

    /** Statistics of the binary exponents of some numbers, zeros aside. */
    private static final class Exponents {
        private int count;
        private long sum;
        private int least = Integer.MAX_VALUE;
        private int most = Integer.MIN_VALUE;

        void add(double number) {
            if (number != 0) {
                int exponent = Math.getExponent(number);
                count++;
                sum += exponent;
                least = Math.min(least, exponent);
                most = Math.max(most, exponent);
            }
        }

        int mean() {
            return (int) Math.floorDiv(sum, count);
        }
    }
}
