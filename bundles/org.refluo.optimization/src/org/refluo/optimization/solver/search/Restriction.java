package org.refluo.optimization.solver.search;

import org.jspecify.annotations.Nullable;

/**
 * The bounds that a node of the tree puts on one choice, linked to those that it had before. Null stands for the root.
 *
 * @param choice a place in {@link SearchProblem#integers}
 */
record Restriction(
        int choice, double lower, double upper, @Nullable Restriction earlier) {
    static Restriction fix(int choice, double value, @Nullable Restriction earlier) {
        return new Restriction(choice, value, value, earlier);
    }

    /** Fixes the first choices at these values. */
    static @Nullable Restriction fixAll(double[] values) {
        Restriction all = null;
        for (int choice = 0; choice < values.length; choice++) {
            all = fix(choice, values[choice], all);
        }
        return all;
    }
}
