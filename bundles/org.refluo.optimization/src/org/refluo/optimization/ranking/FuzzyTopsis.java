package org.refluo.optimization.ranking;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/**
 * Fuzzy TOPSIS (Chen, Fuzzy Sets and Systems 114, 2000), with the ideal 1 and the worst 0 on every criterion, or with
 * both taken from the data (Chen, Lin and Huang, International Journal of Production Economics 102, 2006).
 *
 * <p>The vertex distance runs over three corners. If any value or weight is a trapezoid, it runs over four for all, so
 * that all distances of a ranking are of one kind. Weights that reach above 1 would carry good values past a fixed
 * ideal, so they are divided by their largest upper end.
 */
final class FuzzyTopsis extends Topsis.Closeness {
    static final Option.Choice IDEAL = new Option.Choice(
            "ideal",
            "The ideal and the worst point of fuzzy TOPSIS: 1 and 0, or the extremes of the weighted data.",
            List.of("fixed", "data"));

    private final RankingContext evaluation;
    private final FuzzyVector[] values;
    private final FuzzyWeights shapes;
    private final boolean fromData;
    private final boolean fourCorners;

    /** The sum of the centroids of the weights as written. */
    private final double total;

    /** Of the corners of each value times its weight's shape. With them, a distance takes one square root. */
    private final double[][] means;

    private final double[][] variances;

    /** The largest and the least corner of each criterion's values times its weight's shape. */
    private final double[] highest;

    private final double[] lowest;

    FuzzyTopsis(RankingContext evaluation) {
        super(evaluation);
        this.evaluation = evaluation;
        List<Weight> stated = evaluation.weights();
        fromData = evaluation.word(IDEAL).equals("data");
        values = evaluation.columns().stream()
                .map(column -> evaluation.read(column, Normalization::fuzzy))
                .toArray(FuzzyVector[]::new);
        total = stated.stream().mapToDouble(weight -> weight.fuzzy().centroid()).sum();
        shapes = new FuzzyWeights(stated);
        fourCorners = IntStream.range(0, values.length)
                .filter(at -> stated.get(at).value() > 0)
                .anyMatch(at -> isTrapezoid(stated.get(at).fuzzy())
                        || evaluation.columns().get(at).ratings().stream()
                                .anyMatch(rating -> isTrapezoid(rating.value())));
        means = new double[values.length][evaluation.size()];
        variances = new double[values.length][evaluation.size()];
        highest = new double[values.length];
        lowest = new double[values.length];
        for (int at = 0; at < values.length; at++) {
            measure(values[at], shapes.shape(at), means[at], variances[at]);
            highest[at] = Vectors.max(values[at].high()) * shapes.shape(at).high();
            lowest[at] = Vectors.min(values[at].low()) * shapes.shape(at).low();
        }
    }

    /** An interval is none: it has the same distances over three corners as over four. */
    private static boolean isTrapezoid(Uncertain value) {
        return value.coreLow() < value.coreHigh() && !value.isInterval();
    }

    private void measure(FuzzyVector column, Uncertain weight, double[] rowMeans, double[] rowVariances) {
        // Over three corners, the two ends of the core count as one.
        double core = fourCorners ? 1 : 0.5;
        double corners = 2 + 2 * core;
        for (int row = 0; row < rowMeans.length; row++) {
            double low = column.low()[row] * weight.low();
            double coreLow = column.coreLow()[row] * weight.coreLow();
            double coreHigh = column.coreHigh()[row] * weight.coreHigh();
            double high = column.high()[row] * weight.high();
            double mean = (low + (coreLow + coreHigh) * core + high) / corners;
            rowMeans[row] = mean;
            rowVariances[row] = (square(low - mean)
                            + (square(coreLow - mean) + square(coreHigh - mean)) * core
                            + square(high - mean))
                    / corners;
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
                        point(at, stretches[at], fromIdeal));
            }
        }
        return sums;
    }

    private double point(int criterion, double stretch, boolean ideal) {
        if (fromData) {
            return stretch * (ideal ? highest : lowest)[criterion];
        }
        return ideal ? 1 : 0;
    }

    private static void addDistances(double[] sums, double stretch, double[] means, double[] variances, double point) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += Math.sqrt(square(stretch * means[row] - point) + stretch * stretch * variances[row]);
        }
    }

    /** By how much each weight's shape must be stretched to have its share, with none reaching above 1. */
    private double[] stretches(double[] shares) {
        double[] stretches = shapes.stretches(shares);
        double factor = Math.min(total, 1 / Vectors.max(stretches));
        return Vectors.map(stretches, stretch -> stretch * factor);
    }

    @Override
    void show(double[] weights) {
        evaluation.weights().stream()
                .filter(weight -> !fromData && weight.fuzzy().high() > 1)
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
                "Fuzzy weight × normalised value. Its distance from a point p is "
                        + (fourCorners
                                ? "√(((a − p)² + (b − p)² + (c − p)² + (d − p)²) / 4)"
                                : "√(((l − p)² + (m − p)² + (u − p)²) / 3)")
                        + ". Summed over the row, that is d+ for " + (fromData ? "the ideal" : "p = 1") + " and d− for "
                        + (fromData ? "the worst point" : "p = 0") + ". The score is d− / (d+ + d−).",
                (row, column) ->
                        values[column].at(row).times(shapes.shape(column).times(stretches[column])));
        if (fromData) {
            evaluation.showByCriterion(
                    "Reference points",
                    "The largest upper end and the least lower end of the weighted values.",
                    "Point",
                    List.of("Ideal", "Worst"),
                    (row, column) -> Uncertain.of(point(column, stretches[column], row == 0)));
        }
    }
}
