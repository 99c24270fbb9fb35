package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;

/** Evaluation based on distance from average solution (Keshavarz Ghorabaee et al., Informatica 26, 2015). */
final class Edas extends RankingMethod {
    Edas() {
        super("edas", "How far each alternative lies above the average one, and how little below it.");
    }

    @Override
    public String legend() {
        return "SP and SN are the weighted distances by which an alternative is better and worse than the average.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        Defuzzifier defuzzifier = evaluation.defuzzifier();
        double[][] leads = evaluation.columns().stream()
                .map(column -> leads(evaluation.crisp(column, defuzzifier), column, evaluation))
                .toArray(double[][]::new);
        double[][] above = positiveParts(leads, 1);
        double[][] below = positiveParts(leads, -1);
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return Vectors.blend(
                        0.5,
                        ofLargest(weights, above, selection),
                        Vectors.map(ofLargest(weights, below, selection), part -> 1 - part));
            }

            private double[] ofLargest(double[] weights, double[][] distances, ScoredAlternatives selection) {
                double[] sums = all().sums(weights, distances);
                double largest = Vectors.max(sums);
                return Vectors.map(
                        selection.isAll() ? sums : selection.sums(weights, distances),
                        sum -> largest == 0 ? 0 : sum / largest);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show(
                        "Distances from the average",
                        "(x − mean) / mean to maximize, (mean − x) / mean to minimize.",
                        leads);
                evaluation.showWeighted(
                        "Weighted distances",
                        "Weight × distance. SP sums the row's positive cells and SN its negative ones, without their sign. The score is (SP / max SP + 1 − SN / max SN) / 2.",
                        weights,
                        leads);
                double[] positive = all().sums(weights, above);
                double[] negative = all().sums(weights, below);
                return row -> List.of(
                        new MethodDetail.Figure("SP", "Above average, SP", positive[row]),
                        new MethodDetail.Figure("SN", "Below average, SN", negative[row]));
            }
        };
    }

    /** How much better than the mean each value is, as a part of the mean. */
    private static double[] leads(double[] values, CriterionColumn column, RankingContext evaluation) {
        double min = Vectors.min(values);
        double max = Vectors.max(values);
        if (min == max) {
            return new double[values.length];
        }
        boolean maximize = column.criterion().maximize();
        boolean ratios = Normalization.hasRatios(min, max, false, column, evaluation);
        double[] shares = Vectors.shares(ratios ? values : Vectors.fromWorstToBest(values, maximize));
        int sign = maximize || !ratios ? 1 : -1;
        return Vectors.map(shares, share -> sign * (share * values.length - 1));
    }

    private static double[][] positiveParts(double[][] columns, int sign) {
        return Arrays.stream(columns)
                .map(column -> Vectors.map(column, value -> Math.max(0, sign * value)))
                .toArray(double[][]::new);
    }
}
