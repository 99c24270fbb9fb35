package org.refluo.optimization.solver.search;

import java.util.Arrays;

/** Picks the columns with the least keys. */
final class SmallestKeys {
    private SmallestKeys() {}

    /** No more than {@code count}, in the order given. */
    static int[] of(int[] columns, int count, double[] keyByColumn) {
        if (columns.length <= count) {
            return columns;
        }
        double[] keys = new double[columns.length];
        Arrays.setAll(keys, index -> keyByColumn[columns[index]]);
        Arrays.sort(keys);
        double last = keys[count - 1];
        int ties = 1;
        while (ties < count && keys[count - 1 - ties] == last) {
            ties++;
        }
        int[] least = new int[count];
        int found = 0;
        for (int column : columns) {
            if (keyByColumn[column] < last || (keyByColumn[column] == last && ties-- > 0)) {
                least[found++] = column;
            }
        }
        return least;
    }
}
