package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/**
 * Fuzzy TOPSIS (Chen, Fuzzy Sets and Systems 114, 2000), with the ideal 1 and the worst 0 on every criterion.
 *
 * <p>The two ends of a trapezoid's core share the third that a triangle's peak has in the vertex distance. Weights that
 * reach above 1 would carry good values past the ideal, so they are divided by their largest upper end.
 */
final class FuzzyTopsis extends Topsis.Closeness {
    private final RankingContext evaluation;
    private final FuzzyVector[] values;
    /** The model's weights over their upper ends, which shares stretch; one that is zero counts as crisp. */
    private final Uncertain[] shapes;
    /** The sum of the centroids of the weights as written. */
    private final double total;
    /** Of the corners of each value times its weight's shape. With them, a distance takes one square root. */
    private final double[][] means;

    private final double[][] variances;

    FuzzyTopsis(RankingContext evaluation) {
        super(evaluation);
        this.evaluation = evaluation;
        List<Weight> stated = evaluation.weights();
        values = evaluation.columns().stream()
                .map(column -> evaluation.read(column, Normalization::fuzzy))
                .toArray(FuzzyVector[]::new);
        total = stated.stream().mapToDouble(weight -> weight.fuzzy().centroid()).sum();
        shapes = stated.stream()
                .map(weight -> weight.value() == 0
                        ? Uncertain.ONE
                        : weight.fuzzy().dividedBy(Uncertain.of(weight.fuzzy().high())))
                .toArray(Uncertain[]::new);
        means = new double[values.length][evaluation.size()];
        variances = new double[values.length][evaluation.size()];
        for (int at = 0; at < values.length; at++) {
            measure(values[at], shapes[at], means[at], variances[at]);
        }
    }

    private static void measure(FuzzyVector values, Uncertain weight, double[] means, double[] variances) {
        for (int row = 0; row < means.length; row++) {
            double low = values.low()[row] * weight.low();
            double coreLow = values.coreLow()[row] * weight.coreLow();
            double coreHigh = values.coreHigh()[row] * weight.coreHigh();
            double high = values.high()[row] * weight.high();
            double mean = (low + (coreLow + coreHigh) / 2 + high) / 3;
            means[row] = mean;
            variances[row] =
                    (square(low - mean) + (square(coreLow - mean) + square(coreHigh - mean)) / 2 + square(high - mean))
                            / 3;
        }
    }

    private static double square(double value) {
        return value * value;
    }

    @Override
    double[] distances(double[] weights, ScoredAlternatives selection, boolean fromIdeal) {
        double[] stretches = stretches(weights);
        double[] sums = new double[selection.size()];
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0) {
                addDistances(
                        sums,
                        stretches[at],
                        selection.pick(at, means[at]),
                        selection.pick(at, variances[at]),
                        fromIdeal ? 1 : 0);
            }
        }
        return sums;
    }

    private static void addDistances(double[] sums, double stretch, double[] means, double[] variances, double point) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += Math.sqrt(square(stretch * means[row] - point) + stretch * stretch * variances[row]);
        }
    }

    /** By how much each weight's shape must be stretched to have its share, with none reaching above 1. */
    private double[] stretches(double[] shares) {
        double[] stretches = new double[shares.length];
        Arrays.setAll(stretches, at -> shares[at] / shapes[at].centroid());
        double factor = Math.min(total, 1 / Vectors.max(stretches));
        return Vectors.map(stretches, stretch -> stretch * factor);
    }

    @Override
    void show(double[] weights) {
        evaluation.weights().stream()
                .filter(weight -> weight.fuzzy().high() > 1)
                .max(Comparator.comparingDouble(weight -> weight.fuzzy().high()))
                .ifPresent(weight -> evaluation.warn(
                        "weights-above-one",
                        "The weight of " + weight.criterion().name() + " is " + weight.fuzzy()
                                + ", but the ideal of fuzzy TOPSIS is 1, so all weights are divided by "
                                + Numbers.plain(weight.fuzzy().high()) + ". Write them between 0 and 1."));
        double[] stretches = stretches(weights);
        evaluation.show(
                "Normalised values",
                "(l, m, u) / max u to maximize, min l / (u, m, l) to minimize.",
                (row, column) -> values[column].at(row));
        evaluation.show(
                "Weighted values",
                "Fuzzy weight × normalised value. Its distance from a point p is √(((l − p)² + (m − p)² + (u − p)²) /"
                        + " 3). Summed over the row, that is d+ for p = 1 and d− for p = 0. The score is"
                        + " d− / (d+ + d−).",
                (row, column) -> values[column].at(row).times(shapes[column].times(stretches[column])));
    }
}
