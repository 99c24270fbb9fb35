package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/**
 * Measurement of alternatives and ranking according to compromise solution (Stević, Pamučar, Puška and Chatterjee,
 * Computers and Industrial Engineering 140, 2020).
 *
 * <p>With the weighted sums S of an alternative, a of the ideal and b of the anti-ideal, the paper's utility function
 * reduces to S (a + b) / (a² + ab + b²). That form also holds where b is zero.
 */
final class Marcos extends RankingMethod {
    Marcos() {
        super("marcos", "The weighted sum as a utility between an ideal and an anti-ideal alternative.");
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        double[][] values = Normalization.MAX.apply(evaluation, evaluation.defuzzifier());
        double[] best = Arrays.stream(values).mapToDouble(Vectors::max).toArray();
        double[] worst = Arrays.stream(values).mapToDouble(Vectors::min).toArray();
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                double ideal = Vectors.dot(weights, best);
                double antiIdeal = Vectors.dot(weights, worst);
                double factor = ideal == 0
                        ? 0
                        : (ideal + antiIdeal) / (ideal * ideal + ideal * antiIdeal + antiIdeal * antiIdeal);
                return Vectors.map(selection.sums(weights, values), sum -> sum * factor);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show("Normalised values", Normalization.MAX.formula(), values);
                evaluation.showWeighted(
                        "Weighted values", "Weight × normalised value. S is the row's sum.", weights, values);
                evaluation.showByCriterion(
                        "Reference points",
                        "The largest and the least weighted value. With their sums a and b, K+ = S / a and K− = S / b, and the score is (K+ + K−) / (1 + K+ / K− + K− / K+).",
                        "Point",
                        List.of("Ideal", "Anti-ideal"),
                        (row, column) -> Uncertain.of(weights[column] * (row == 0 ? best : worst)[column]));
                double[] sums = all().sums(weights, values);
                return row -> List.of(new MethodDetail.Figure("weightedSum", "Weighted sum, S", sums[row]));
            }
        };
    }
}
