package org.refluo.optimization.solution;

import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * A row in a solution.
 *
 * @param size the sum of its terms' magnitudes, against which a rounding error is small
 */
record RowValue(double sum, double lower, double upper, double size) {

    static RowValue of(Program program, int row, double[] values) {
        SparseMatrix matrix = program.matrix();
        double size = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            size += Math.abs(matrix.value(entry) * values[matrix.index(entry)]);
        }
        return new RowValue(program.activity(row, values), program.rowLower(row), program.rowUpper(row), size);
    }

    /** How far it lies outside its bounds; negative within them. */
    double excess() {
        return Math.max(lower - sum, sum - upper);
    }

    boolean binds() {
        return excess() >= -1e-7 * (1 + size);
    }
}
