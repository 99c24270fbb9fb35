package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Uncertain;

/**
 * Ways to put a column on a common scale, on which more is better.
 *
 * <p>A ratio means nothing for negative values, nor an inverse for zero. Such a column is measured from its worst to its
 * best value instead, with a warning. A column of zeros is 0 to maximize and 1 to minimize.
 */
enum Normalization {
    MAX("x / max x to maximize, min x / x to minimize."),
    SUM("x / Σx to maximize, (1/x) / Σ(1/x) to minimize."),
    MINMAX("(x − worst) / (best − worst); 1 where all are equal."),
    VECTOR("x / √Σx² to maximize, 1 − x / √Σx² to minimize.");

    private final String formula;

    Normalization(String formula) {
        this.formula = formula;
    }

    static Normalization of(Option.Choice option, RankingContext evaluation) {
        return valueOf(evaluation.word(option).toUpperCase(Locale.ROOT));
    }

    String formula() {
        return formula;
    }

    /** Every column, defuzzified and then normalised. */
    double[][] apply(RankingContext evaluation, Defuzzifier defuzzifier) {
        return evaluation.columns().stream()
                .map(column -> apply(evaluation.crisp(column, defuzzifier), column, evaluation))
                .toArray(double[][]::new);
    }

    double[] apply(double[] values, CriterionColumn column, RankingContext evaluation) {
        boolean maximize = column.criterion().maximize();
        double min = Vectors.min(values);
        double max = Vectors.max(values);
        if (this == MINMAX) {
            return Vectors.fromWorstToBest(values, maximize);
        }
        if (min == 0 && max == 0) {
            return Vectors.map(values, value -> maximize ? 0 : 1);
        }
        if (this == VECTOR) {
            if (min < 0 && min < max) {
                evaluation.warn(
                        "not-a-ratio",
                        column.criterion().name() + " has negative values, so its zero is arbitrary, yet the vector"
                                + " normalisation depends on it. The values are used as they are; 'normalize: minmax'"
                                + " in topsis or weighted_sum does not depend on the zero.");
            }
            double[] small = Vectors.map(values, value -> value / Math.max(-min, max));
            double length = Math.sqrt(Vectors.sum(Vectors.map(small, value -> value * value)));
            return Vectors.map(small, value -> maximize ? value / length : 1 - value / length);
        }
        double[] ratios = hasRatios(min, max, !maximize, column, evaluation)
                ? Vectors.map(values, value -> maximize ? value / max : min / value)
                : Vectors.fromWorstToBest(values, maximize);
        return this == SUM ? Vectors.shares(ratios) : ratios;
    }

    /** (l, m, u) / max u to maximize and min l / (u, m, l) to minimize (Chen, Fuzzy Sets and Systems 114, 2000). */
    static Uncertain[] fuzzy(Uncertain[] values, CriterionColumn column, RankingContext evaluation) {
        boolean maximize = column.criterion().maximize();
        double min = Arrays.stream(values).mapToDouble(Uncertain::low).min().orElse(1);
        double max = Arrays.stream(values).mapToDouble(Uncertain::high).max().orElse(1);
        DoubleUnaryOperator operation;
        if (min == max) {
            operation = value -> maximize && max == 0 ? 0 : 1;
        } else if (hasRatios(min, max, !maximize, column, evaluation)) {
            operation = value -> maximize ? value / max : min / value;
        } else {
            operation = value -> Vectors.fromWorstToBest(value, min, max, maximize);
        }
        Uncertain[] normalised = new Uncertain[values.length];
        Arrays.setAll(normalised, row -> map(values[row], operation, maximize));
        return normalised;
    }

    static Uncertain[] fuzzy(CriterionColumn column, RankingContext evaluation) {
        return fuzzy(column.values(), column, evaluation);
    }

    /** The image of a fuzzy number under a function that rises, or else falls. */
    static Uncertain map(Uncertain value, DoubleUnaryOperator operation, boolean rising) {
        double low = operation.applyAsDouble(value.low());
        double coreLow = operation.applyAsDouble(value.coreLow());
        double coreHigh = operation.applyAsDouble(value.coreHigh());
        double high = operation.applyAsDouble(value.high());
        return rising ? new Uncertain(low, coreLow, coreHigh, high) : new Uncertain(high, coreHigh, coreLow, low);
    }

    /** Whether ratios of the values mean something; warns where they do not and the values differ. */
    static boolean hasRatios(
            double min, double max, boolean inverted, CriterionColumn column, RankingContext evaluation) {
        if (min > 0 || (min == 0 && !inverted)) {
            return true;
        }
        // A value that meets its target is no fault of the data.
        if (min < max && column.criterion().target() == null) {
            int row = IntStream.range(0, column.size())
                    .boxed()
                    .min(Comparator.comparingDouble(at -> column.value(at).low()))
                    .orElseThrow();
            Rating least = column.ratings().get(row);
            String name = column.criterion().name();
            evaluation.warn(
                    "not-a-ratio",
                    evaluation.name(row) + " has " + least.value() + " for " + name + ", and "
                            + evaluation.problem().method().name()
                            + (min < 0 ? " cannot form ratios of negative values" : " cannot divide by zero") + ". "
                            + evaluation.problem().name() + " measures " + name
                            + " from its worst value (0) to its best (1) instead.",
                    least.origin().isKnown()
                            ? least.origin()
                            : evaluation.problem().origin());
        }
        return false;
    }
}
