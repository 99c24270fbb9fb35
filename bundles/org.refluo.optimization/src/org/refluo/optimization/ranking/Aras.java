package org.refluo.optimization.ranking;

import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/** Additive ratio assessment (Zavadskas and Turskis, Technological and Economic Development of Economy 16, 2010). */
final class Aras extends RankingMethod {
    Aras() {
        super(
                "aras",
                "The weighted sum of shares, as a part of that of an alternative with the best value on every criterion.");
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        double[][] ratios = Normalization.MAX.apply(evaluation, evaluation.defuzzifier());
        double[][] values = new double[ratios.length][];
        double[] optimal = new double[ratios.length];
        for (int at = 0; at < ratios.length; at++) {
            // The optimal alternative is one more row of the column.
            double best = Vectors.max(ratios[at]);
            double total = best == 0 ? 1 : Vectors.sum(ratios[at]) + best;
            values[at] = Vectors.map(ratios[at], ratio -> ratio / total);
            optimal[at] = best / total;
        }
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                double best = Vectors.dot(weights, optimal);
                return Vectors.map(selection.sums(weights, values), sum -> best == 0 ? 0 : sum / best);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show(
                        "Normalised values",
                        Normalization.SUM.formula() + " The sums include the optimal alternative.",
                        values);
                evaluation.showWeighted(
                        "Weighted values", "Weight × normalised value. S is the row's sum.", weights, values);
                evaluation.showByCriterion(
                        "Reference point",
                        "The best weighted value. The score is S over the sum of this row.",
                        "Point",
                        List.of("Optimal"),
                        (row, column) -> Uncertain.of(weights[column] * optimal[column]));
                double[] sums = all().sums(weights, values);
                return row -> List.of(new MethodDetail.Figure("weightedSum", "Weighted sum, S", sums[row]));
            }
        };
    }
}
