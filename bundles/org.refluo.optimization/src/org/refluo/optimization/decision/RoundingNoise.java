package org.refluo.optimization.decision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.refluo.optimization.value.Uncertain;

/**
 * Makes numbers equal that differ only by binary rounding, as 0.1 + 0.2 and 0.3 do. A normalisation by the range would
 * blow such a difference up into the whole of a criterion. Numbers that have no such neighbour stay as they are.
 */
public final class RoundingNoise {
    /** The largest difference that counts as noise, as a part of the numbers that it came from. */
    public static final double RELATIVE = 1e-13;

    /** Without so many of their last bits, two numbers that only noise sets apart are equal or next to each other. */
    private static final int NOISY_BITS = 12;

    private RoundingNoise() {}

    /**
     * Keeps the order of the values, and returns the same array if it holds no noise.
     *
     * @param offset what has been subtracted from the values, whose rounding they still carry
     */
    public static double[] removed(double[] values, double offset) {
        if (!mayHoldNoise(values, offset)) {
            return values;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        Map<Double, Double> replacements = new HashMap<>();
        int first = 0;
        for (int at = 1; at < sorted.length; at++) {
            if (sorted[at] - sorted[first] > RELATIVE * Math.abs(sorted[at]) + RELATIVE * Math.abs(offset)) {
                first = at;
            } else if (sorted[at] != sorted[first]) {
                replacements.put(sorted[at], sorted[first]);
            }
        }
        return replacements.isEmpty() ? values : Vectors.map(values, value -> replacements.getOrDefault(value, value));
    }

    /** Spares most columns the sorting: it files each value in a hash table by its leading bits, and looks next door. */
    private static boolean mayHoldNoise(double[] values, double offset) {
        long[] keys = new long[4 * Integer.highestOneBit(values.length + 1)];
        double[] filed = new double[keys.length];
        for (double value : values) {
            // Keys start at 2, since 0 marks a free slot.
            long key = 2 + (Double.doubleToLongBits(Math.abs(value) + Math.abs(offset)) >>> NOISY_BITS);
            int slot = slotOf(key, keys);
            if (keys[slot] == key
                    ? filed[slot] != value
                    : keys[slotOf(key - 1, keys)] != 0 || keys[slotOf(key + 1, keys)] != 0) {
                return true;
            }
            keys[slot] = key;
            filed[slot] = value;
        }
        return false;
    }

    /** The slot that holds a key, or else the free one that would. */
    private static int slotOf(long key, long[] keys) {
        int slot = (int) (key * 0x9E3779B97F4A7C15L >>> Long.numberOfLeadingZeros(keys.length - 1));
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    /** The same over all corners together. */
    static Uncertain[] removed(Uncertain[] values, double offset) {
        FuzzyVector vector = FuzzyVector.of(values);
        int step = vector.isCrisp() ? 0 : values.length;
        double[] corners = Arrays.copyOf(vector.low(), values.length + 3 * step);
        System.arraycopy(vector.coreLow(), 0, corners, step, step);
        System.arraycopy(vector.coreHigh(), 0, corners, 2 * step, step);
        System.arraycopy(vector.high(), 0, corners, 3 * step, step);
        double[] clean = removed(corners, offset);
        if (clean == corners) {
            return values;
        }
        Uncertain[] cleaned = new Uncertain[values.length];
        Arrays.setAll(
                cleaned,
                row -> new Uncertain(clean[row], clean[row + step], clean[row + 2 * step], clean[row + 3 * step]));
        return cleaned;
    }
}
