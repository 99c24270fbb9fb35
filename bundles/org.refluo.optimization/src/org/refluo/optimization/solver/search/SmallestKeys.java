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
        // The least keys so far, with the largest of them on top. Most keys need only be compared with that.
        double[] heap = new double[count];
        Arrays.fill(heap, Double.POSITIVE_INFINITY);
        for (int column : columns) {
            if (keyByColumn[column] < heap[0]) {
                replaceTop(heap, keyByColumn[column]);
            }
        }
        double last = heap[0];
        int ties = 0;
        for (double key : heap) {
            ties += key == last ? 1 : 0;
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

    private static void replaceTop(double[] heap, double key) {
        int place = 0;
        for (int child = 1; child < heap.length; child = 2 * place + 1) {
            child += child + 1 < heap.length && heap[child + 1] > heap[child] ? 1 : 0;
            if (heap[child] <= key) {
                break;
            }
            heap[place] = heap[child];
            place = child;
        }
        heap[place] = key;
    }
}
