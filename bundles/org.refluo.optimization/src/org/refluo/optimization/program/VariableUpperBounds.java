package org.refluo.optimization.program;

import java.util.Arrays;

/**
 * For each flow, its gates: the binary columns that force it to zero when they are zero, such as the sites at its two
 * ends. They are found by closing each in turn and following the rows, so they hold whatever the rows mean.
 *
 * <p>A row has two sides, {@code row <= upper} and {@code -row <= -lower}, numbered {@code 2 × row} and one more. In a
 * side whose limit is zero or less, the columns with a positive term drain what those with a negative term feed.
 */
public final class VariableUpperBounds {
    private final Program program;
    private final SparseMatrix byColumn;

    /** By side, how many columns feed it; -1 if it can be kept without any. */
    private final int[] feeders;

    private final int[] lost;
    private final int[] lostBy;
    private final int[] closedBy;
    private final int[] queue;
    private int[] flows = new int[16];
    private int[] gates = new int[16];
    private int found;

    private VariableUpperBounds(Program program, SparseMatrix byColumn) {
        this.program = program;
        this.byColumn = byColumn;
        feeders = new int[2 * program.rows()];
        Arrays.setAll(feeders, this::countFeeders);
        lost = new int[feeders.length];
        lostBy = new int[feeders.length];
        closedBy = new int[program.columns()];
        queue = new int[program.columns()];
        Arrays.fill(lostBy, -1);
        Arrays.fill(closedBy, -1);
    }

    /** A line for each column, whose indices are its gates. A flow without a finite ceiling is given none. */
    public static SparseMatrix of(Program program, SparseMatrix byColumn) {
        VariableUpperBounds search = new VariableUpperBounds(program, byColumn);
        for (int column : program.integerColumns()) {
            if (program.isBinary(column)) {
                search.close(column);
            }
        }
        double[] ones = new double[search.found];
        Arrays.fill(ones, 1);
        return SparseMatrix.of(program.columns(), program.columns(), search.found, search.flows, search.gates, ones);
    }

    private static int sign(int side) {
        return side % 2 == 0 ? 1 : -1;
    }

    private int countFeeders(int side) {
        int row = side / 2;
        if ((sign(side) > 0 ? program.rowUpper(row) : -program.rowLower(row)) > 0) {
            return -1;
        }
        SparseMatrix matrix = program.matrix();
        int count = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            if (program.lower(matrix.index(entry)) < 0) {
                return -1;
            }
            count += sign(side) * matrix.value(entry) < 0 ? 1 : 0;
        }
        return count;
    }

    private void close(int gate) {
        int end = 0;
        queue[end++] = gate;
        for (int next = 0; next < end; next++) {
            int column = queue[next];
            for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
                int side = 2 * byColumn.index(entry) + (byColumn.value(entry) < 0 ? 0 : 1);
                lost[side] = lostBy[side] == gate ? lost[side] + 1 : 1;
                lostBy[side] = gate;
                if (lost[side] == feeders[side]) {
                    end = closeDrains(side, gate, end);
                }
            }
        }
    }

    private int closeDrains(int side, int gate, int queued) {
        SparseMatrix matrix = program.matrix();
        int end = queued;
        for (int entry = matrix.start(side / 2); entry < matrix.end(side / 2); entry++) {
            int column = matrix.index(entry);
            if (sign(side) * matrix.value(entry) > 0 && closedBy[column] != gate && !program.isInteger(column)) {
                closedBy[column] = gate;
                queue[end++] = column;
                if (program.lower(column) == 0 && Double.isFinite(program.upper(column))) {
                    record(column, gate);
                }
            }
        }
        return end;
    }

    private void record(int flow, int gate) {
        if (found == flows.length) {
            flows = Arrays.copyOf(flows, 2 * found);
            gates = Arrays.copyOf(gates, 2 * found);
        }
        flows[found] = flow;
        gates[found++] = gate;
    }
}
