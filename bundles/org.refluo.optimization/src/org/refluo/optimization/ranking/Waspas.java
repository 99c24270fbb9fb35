package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Uncertain;

/**
 * Weighted aggregated sum product assessment (Zavadskas, Turskis, Antucheviciene and Zakarevicius, Elektronika ir
 * Elektrotechnika 122, 2012).
 */
final class Waspas extends RankingMethod {
    private static final Option.Numeric LAMBDA = new Option.Numeric(
            "lambda",
            "How much the weighted sum counts against the weighted product: 1 is the sum alone, 0 the product.",
            0,
            1,
            false,
            List.of(0.5));

    Waspas() {
        super(
                "waspas",
                "A blend of the weighted sum and the weighted product, in which one poor value counts for more.",
                LAMBDA);
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        double lambda = evaluation.number(LAMBDA);
        double[][] values = Normalization.MAX.apply(evaluation, evaluation.defuzzifier());
        double[][] logarithms = Arrays.stream(values)
                .map(column -> Vectors.map(column, Math::log))
                .toArray(double[][]::new);
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return Vectors.blend(lambda, selection.sums(weights, values), products(weights, logarithms, selection));
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show("Normalised values", Normalization.MAX.formula(), values);
                evaluation.showWeighted(
                        "Weighted values", "Weight × normalised value. The sum is the row's sum.", weights, values);
                evaluation.show(
                        "Powers",
                        "Normalised value ^ weight. The product is the row's product, and the score is lambda × sum + (1 − lambda) × product.",
                        (row, column) -> Uncertain.of(Math.pow(values[column][row], weights[column])));
                double[] sums = all().sums(weights, values);
                double[] products = products(weights, logarithms, all());
                return row -> List.of(
                        new MethodDetail.Figure("weightedSum", "Weighted sum", sums[row]),
                        new MethodDetail.Figure("weightedProduct", "Weighted product", products[row]));
            }
        };
    }

    private static double[] products(double[] weights, double[][] logarithms, ScoredAlternatives selection) {
        double[] sums = new double[selection.size()];
        for (int at = 0; at < weights.length; at++) {
            // The logarithm of zero is infinite, and must not meet a weight of zero.
            if (weights[at] > 0) {
                Vectors.addTimes(sums, weights[at], selection.pick(at, logarithms[at]));
            }
        }
        return Vectors.map(sums, Math::exp);
    }
}
