package org.refluo.optimization.solver.search;

import java.util.stream.IntStream;

/**
 * The outcome of a node's relaxation.
 *
 * @param bound no plan of the node costs less; infinite if it has none
 * @param objective of the working set, which may lie above the bound while columns are missing
 * @param values by choice; empty unless the state is {@code FRACTIONAL} or {@code WHOLE}
 * @param flipBounds by choice, a bound on the node's plans in which that choice leaves its value
 * @param next the working set for its children to start from
 */
record NodeSolution(
        State state, double bound, double objective, double[] values, double[] flipBounds, WorkingSet next) {
    static final double WHOLE = 1e-6;

    enum State {
        /** The bound reaches the cutoff. */
        PRUNED,
        FRACTIONAL,
        /** Every choice is whole, and the incumbent has been offered the plan. */
        WHOLE,
        /** The solve was stopped, or the simplex method failed. */
        UNSOLVED
    }

    /** For a node that has no solution to go on from. */
    NodeSolution(State state, double bound) {
        this(state, bound, bound, new double[0], new double[0], WorkingSet.EMPTY);
    }

    static boolean isFractional(double value) {
        return Math.abs(value - Math.rint(value)) > WHOLE;
    }

    IntStream fractionalChoices() {
        return IntStream.range(0, values.length).filter(choice -> isFractional(values[choice]));
    }
}
