package org.refluo.optimization.program;

import java.util.Arrays;

/**
 * Carries upper bounds through the rows: no route ships more than its origin has, or its destination takes. The bounds
 * that it finds are called ceilings. Those of whole columns stay as they are.
 */
public final class BoundPropagation {
    private static final int MOST_PASSES = 20;
    private static final double WORTH_ANOTHER_PASS = 1e-4;
    private static final double CANCELLATION = 1e-13;

    private final Program program;
    private final SparseMatrix matrix;
    private final double[] ceilings;

    private BoundPropagation(Program program, double[] ceilings) {
        this.program = program;
        this.ceilings = ceilings;
        matrix = program.matrix;
    }

    /** Ceilings that every plan keeps. */
    public static double[] implied(Program program) {
        BoundPropagation propagation = new BoundPropagation(program, program.upper.clone());
        boolean changed = true;
        for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
            changed = false;
            for (int row = 0; row < program.rows(); row++) {
                changed |= propagation.tighten(row, 1, program.rowUpper[row]);
                changed |= propagation.tighten(row, -1, -program.rowLower[row]);
            }
        }
        return propagation.ceilings;
    }

    /** From {@code sign × row <= limit}. */
    private boolean tighten(int row, int sign, double limit) {
        double room = limit;
        double gross = Math.abs(limit);
        for (int entry = matrix.start(row); entry < matrix.end(row) && isLimited(room); entry++) {
            double coefficient = sign * matrix.value(entry);
            int column = matrix.index(entry);
            double least = coefficient * (coefficient > 0 ? program.lower[column] : ceilings[column]);
            room -= least;
            gross += Math.abs(least);
        }
        if (!isLimited(room) || room < -CANCELLATION * gross) {
            return false;
        }
        room = room < CANCELLATION * gross ? 0 : room;
        boolean changed = false;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double coefficient = sign * matrix.value(entry);
            int column = matrix.index(entry);
            if (coefficient > 0) {
                changed |= lowerCeiling(column, program.lower[column] + room / coefficient);
            }
        }
        return changed;
    }

    private boolean lowerCeiling(int column, double ceiling) {
        boolean lower =
                ceiling + WORTH_ANOTHER_PASS * Math.abs(ceiling) < ceilings[column] && !program.isInteger(column);
        if (lower) {
            ceilings[column] = ceiling;
        }
        return lower;
    }

    static boolean isLimited(double number) {
        return Math.abs(number) < ProgramBuilder.UNLIMITED / 2;
    }

    /**
     * Ceilings that some optimal plan keeps, by a dominance argument: what is bought and shipped at a cost beyond all
     * that a row demands can be left at its source. So a sink that needs 100 takes no more, whatever is on offer.
     *
     * <p>Each side of a row, {@code sum >= limit}, has a <em>need</em>. A column whose term exceeds it can be lowered,
     * as far as that row goes: either the row has slack, or one of the columns on its other side can be lowered too, by
     * the same argument about that column's other rows. Only a column that earns nothing is ever lowered, so the
     * optimal plan with the least sum of columns keeps every such ceiling.
     *
     * @param implied the program's {@link #implied} ceilings
     */
    static double[] dominant(Program program, double[] implied) {
        BoundPropagation propagation = new BoundPropagation(program, implied.clone());
        double[] needs = new double[2 * program.rows()];
        Arrays.fill(needs, Double.POSITIVE_INFINITY);
        Demands demands = new Demands(program.columns());
        boolean changed = true;
        for (int pass = 0; pass < 2 * MOST_PASSES && changed; pass++) {
            changed = propagation.collect(needs, demands);
            for (int side = 0; side < needs.length; side++) {
                double need = needs[side] == 0 ? 0 : propagation.need(side, demands);
                if (need * (1 + WORTH_ANOTHER_PASS) < needs[side]) {
                    needs[side] = need;
                    changed = true;
                }
            }
        }
        return propagation.ceilings;
    }

    /** For each column, the two largest amounts that any rows need of it, and the row of the largest. */
    private record Demands(double[] largest, double[] second, int[] rowOfLargest) {
        Demands(int columns) {
            this(new double[columns], new double[columns], new int[columns]);
        }

        void add(int column, int row, double amount) {
            if (amount > largest[column]) {
                second[column] = largest[column];
                largest[column] = amount;
                rowOfLargest[column] = row;
            } else if (amount > second[column]) {
                second[column] = amount;
            }
        }

        double apartFrom(int column, int row) {
            return rowOfLargest[column] == row ? second[column] : largest[column];
        }
    }

    /** Gathers the needs by column, and returns whether that lowered a ceiling. */
    private boolean collect(double[] needs, Demands demands) {
        for (int column = 0; column < ceilings.length; column++) {
            boolean earns = program.sense() * program.cost[column] < 0;
            boolean stays = earns || program.lower[column] < 0 || program.isInteger(column);
            demands.largest[column] = stays ? Double.POSITIVE_INFINITY : program.lower[column];
            demands.second[column] = demands.largest[column];
        }
        for (int row = 0; row < program.rows(); row++) {
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                double value = matrix.value(entry);
                demands.add(matrix.index(entry), row, needs[2 * row + (value > 0 ? 0 : 1)] / Math.abs(value));
            }
        }
        boolean changed = false;
        for (int column = 0; column < ceilings.length; column++) {
            changed |= lowerCeiling(column, demands.largest[column]);
        }
        return changed;
    }

    /** @param side twice the row for its lower bound, and one more for its upper */
    private double need(int side, Demands demands) {
        int row = side / 2;
        int sign = side % 2 == 0 ? 1 : -1;
        double need = sign > 0 ? program.rowLower[row] : -program.rowUpper[row];
        if (need == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double coefficient = sign * matrix.value(entry);
            int column = matrix.index(entry);
            need -= coefficient
                    * (coefficient > 0
                            ? Math.min(0, program.lower[column])
                            : Math.min(ceilings[column], demands.apartFrom(column, row)));
        }
        return need < ProgramBuilder.UNLIMITED / 2 ? Math.max(0, need) : Double.POSITIVE_INFINITY;
    }
}
