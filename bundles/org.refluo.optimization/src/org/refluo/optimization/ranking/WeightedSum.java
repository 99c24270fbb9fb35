package org.refluo.optimization.ranking;

import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.option.Option;

/** Simple additive weighting (Fishburn, Operations Research 15, 1967). */
final class WeightedSum extends RankingMethod {
    private static final Option.Choice NORMALIZE = new Option.Choice(
            "normalize",
            "How the criteria are put on one scale: by their best value, their sum, their range or their length.",
            List.of("max", "sum", "minmax", "vector"));

    WeightedSum() {
        super("weighted_sum", "The sum of weight times normalised value.", NORMALIZE);
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        Normalization normalization = Normalization.of(NORMALIZE, evaluation);
        double[][] values = normalization.apply(evaluation, evaluation.defuzzifier());
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return selection.sums(weights, values);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show("Normalised values", normalization.formula(), values);
                evaluation.showWeighted(
                        "Weighted values", "Weight × normalised value. The score is the row's sum.", weights, values);
                return row -> List.of();
            }
        };
    }
}
