package org.refluo.optimization.solution;

import org.refluo.optimization.program.Program;

/**
 * A row in a solution.
 *
 * @param size the sum of its terms' magnitudes, against which a rounding error is small
 */
record RowValue(double sum, double lower, double upper, double size) {

    static RowValue of(Program program, int row, double[] values) {
        double size = program.matrix().grossDot(row, values);
        return new RowValue(program.activity(row, values), program.rowLower(row), program.rowUpper(row), size);
    }

    /** How far it lies outside its bounds; negative within them. */
    double excess() {
        return Math.max(lower - sum, sum - upper);
    }

    boolean binds() {
        return excess() >= -1e-7 * size;
    }
}
