package org.refluo.optimization.ranking;

import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;

/** The ratio system of MOORA (Brauers and Zavadskas, Control and Cybernetics 35, 2006), with weights. */
final class Moora extends RankingMethod {
    Moora() {
        super("moora", "The weighted values to maximize less those to minimize, each over the length of its column.");
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        double[][] values = Normalization.VECTOR.apply(evaluation, evaluation.defuzzifier());
        for (int at = 0; at < values.length; at++) {
            if (!evaluation.columns().get(at).criterion().maximize()) {
                values[at] = Vectors.map(values[at], value -> value - 1);
            }
        }
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return selection.sums(weights, values);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show("Normalised values", "x / √Σx² to maximize, −x / √Σx² to minimize.", values);
                evaluation.showWeighted(
                        "Weighted values", "Weight × normalised value. The score is the row's sum.", weights, values);
                return row -> List.of();
            }
        };
    }
}
