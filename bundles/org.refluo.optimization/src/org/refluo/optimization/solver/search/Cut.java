package org.refluo.optimization.solver.search;

/**
 * An inequality {@code coefficients · columns <= limit} that every plan keeps, and that is shown to the simplex method
 * only where it is needed. The first column is the one that it bounds.
 */
record Cut(int[] columns, double[] coefficients, double limit) {
    /**
     * The variable upper bound {@code flow <= ceiling × gate}. A capacity row does not imply it: that lets a site that is a
     * tenth open take all of a small source.
     */
    static Cut variableUpperBound(int flow, double ceiling, int gate) {
        return new Cut(new int[] {flow, gate}, new double[] {1, -ceiling}, 0);
    }

    int bounded() {
        return columns[0];
    }

    /** Of a {@link #variableUpperBound}. */
    int gate() {
        return columns[1];
    }

    /** Negative where the values keep it with room to spare. */
    double violation(double[] values) {
        double sum = -limit;
        for (int term = 0; term < columns.length; term++) {
            sum += coefficients[term] * values[columns[term]];
        }
        return sum;
    }
}
