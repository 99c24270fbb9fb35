package org.refluo.optimization.decision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.refluo.optimization.value.Uncertain;

/**
 * Makes numbers equal that differ only by binary rounding, as 0.1 + 0.2 and 0.3 do. A normalisation by the range would
 * blow such a difference up into the whole of a criterion. Numbers that have no such neighbour stay as they are.
 */
public final class RoundingNoise {
    /** The largest difference that counts as noise, as a part of the numbers that it came from. */
    public static final double RELATIVE = 1e-13;

    private RoundingNoise() {}

    /**
     * Keeps the order of the values, and returns the same array if it holds no noise.
     *
     * @param offset what has been subtracted from the values, whose rounding they still carry
     */
    public static double[] removed(double[] values, double offset) {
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

    /** The same over all corners together. */
    static Uncertain[] removed(Uncertain[] values, double offset) {
        FuzzyVector vector = FuzzyVector.of(values);
        double[] corners = Stream.of(vector.low(), vector.coreLow(), vector.coreHigh(), vector.high())
                .limit(vector.isCrisp() ? 1 : 4)
                .flatMapToDouble(Arrays::stream)
                .toArray();
        double[] clean = removed(corners, offset);
        if (clean == corners) {
            return values;
        }
        int step = vector.isCrisp() ? 0 : values.length;
        Uncertain[] cleaned = new Uncertain[values.length];
        Arrays.setAll(
                cleaned,
                row -> new Uncertain(clean[row], clean[row + step], clean[row + 2 * step], clean[row + 3 * step]));
        return cleaned;
    }
}
