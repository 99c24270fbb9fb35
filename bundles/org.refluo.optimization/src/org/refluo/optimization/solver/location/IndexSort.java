package org.refluo.optimization.solver.location;

/** Sorts indices without boxing them, for the inner loops. */
final class IndexSort {
    private static final int[] GAPS = {8929, 3905, 1750, 701, 301, 132, 57, 23, 10, 4, 1};

    private IndexSort() {}

    /** Shell's sort of the first {@code count} indices, by rising {@code numerator / denominator}; the latter positive. */
    static void byRatio(int[] indices, int count, double[] numerator, double[] denominator) {
        for (int gap : GAPS) {
            for (int next = gap; next < count; next++) {
                int index = indices[next];
                int at = next;
                while (at >= gap
                        && numerator[indices[at - gap]] * denominator[index]
                                > numerator[index] * denominator[indices[at - gap]]) {
                    indices[at] = indices[at - gap];
                    at -= gap;
                }
                indices[at] = index;
            }
        }
    }
}
