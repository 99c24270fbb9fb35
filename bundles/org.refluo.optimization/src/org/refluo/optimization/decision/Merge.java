package org.refluo.optimization.decision;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.optimization.value.Uncertain;

/** How the values of several judges become one. Fuzzy values are merged corner by corner. */
public enum Merge {
    /** Keeps reciprocal judgments reciprocal (Aczél and Saaty, 1983), and does not depend on each judge's scale. */
    GEOMETRIC,
    ARITHMETIC;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @param weights how much each value counts; all are above zero */
    public Uncertain mean(List<Uncertain> values, double[] weights) {
        if (values.stream().allMatch(values.get(0)::equals)) {
            return values.get(0);
        }
        double[] shares = Vectors.shares(weights);
        Uncertain mean = this == GEOMETRIC ? Uncertain.ONE : Uncertain.ZERO;
        for (int at = 0; at < shares.length; at++) {
            mean = this == GEOMETRIC
                    ? mean.times(values.get(at).pow(Uncertain.of(shares[at])))
                    : mean.plus(values.get(at).times(shares[at]));
        }
        return mean;
    }

    /** The mean over the judges who gave a value; empty if none did. */
    public Optional<Uncertain> ofGiven(List<Rating> cells, double[] weights) {
        int[] given = IntStream.range(0, weights.length)
                .filter(at -> !cells.get(at).isMissing())
                .toArray();
        return given.length == 0
                ? Optional.empty()
                : Optional.of(mean(
                        Arrays.stream(given)
                                .mapToObj(at -> cells.get(at).value())
                                .toList(),
                        Arrays.stream(given).mapToDouble(at -> weights[at]).toArray()));
    }
}
