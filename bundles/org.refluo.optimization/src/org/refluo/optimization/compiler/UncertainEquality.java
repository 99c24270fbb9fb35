package org.refluo.optimization.compiler;

import org.refluo.optimization.value.Uncertain;

/**
 * An uncertain value in an equality, which has no unfavourable end of its own.
 *
 * @param range the cut in force
 * @param value the end that this program takes
 * @param raisedRow the row whose right side rises as the corner goes from low to high, if there is one
 * @param loweredRow the one whose right side falls by as much, or {@link VariableIndex#NONE}
 */
public record UncertainEquality(
        ConstraintSubject subject, Uncertain range, double value, int raisedRow, int loweredRow) {

    /** Has the sign of the objective's change as the corner goes from low to high. */
    public double slope(double[] duals) {
        return dual(duals, raisedRow) - dual(duals, loweredRow);
    }

    private static double dual(double[] duals, int row) {
        return row == VariableIndex.NONE ? 0 : duals[row];
    }
}
