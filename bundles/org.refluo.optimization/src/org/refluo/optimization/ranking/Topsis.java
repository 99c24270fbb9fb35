package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/** TOPSIS (Hwang and Yoon, 1981); with any fuzzy value or weight, {@link FuzzyTopsis}. */
final class Topsis extends RankingMethod {
    private static final Option.Choice NORMALIZE = new Option.Choice(
            "normalize",
            "How crisp criteria are put on one scale: by their length or by their range.",
            List.of("vector", "minmax"));

    Topsis() {
        super(
                "topsis",
                "Closeness to an ideal alternative and distance from the worst one; Chen's fuzzy form if any value or"
                        + " weight is fuzzy.",
                NORMALIZE,
                FuzzyTopsis.IDEAL);
    }

    @Override
    public String legend() {
        return "The score runs from 0, at the worst point, to 1, at the ideal; d+ and d− are the distances from those two.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        List<Weight> weights = evaluation.weights();
        Optional<String> fuzzy = IntStream.range(0, weights.size())
                .filter(at -> weights.get(at).value() > 0)
                .filter(at -> !weights.get(at).fuzzy().isCrisp()
                        || evaluation.columns().get(at).isFuzzy())
                .mapToObj(at -> weights.get(at).criterion().name())
                .findFirst();
        evaluation.variant(fuzzy.isPresent() ? "fuzzy" : "crisp");
        if (fuzzy.isEmpty()) {
            evaluation.warnIfGiven(
                    FuzzyTopsis.IDEAL, "nothing is fuzzy, so topsis takes its ideal from the data anyway");
            return new Crisp(evaluation);
        }
        for (Option.Choice option : List.of(NORMALIZE, Defuzzifier.OPTION)) {
            evaluation.warnIfGiven(
                    option, fuzzy.get() + " has a fuzzy value or weight, so topsis takes Chen's fuzzy form");
        }
        return new FuzzyTopsis(evaluation);
    }

    /** Scores by the distance from the worst alternative over the sum of that and the distance from the ideal one. */
    abstract static class Closeness extends Scorer {
        Closeness(RankingContext evaluation) {
            super(evaluation);
        }

        abstract double[] distances(double[] weights, ScoredAlternatives selection, boolean fromIdeal);

        abstract void show(double[] weights);

        @Override
        public final double[] scores(double[] weights, ScoredAlternatives selection) {
            double[] fromIdeal = distances(weights, selection, true);
            double[] scores = distances(weights, selection, false);
            for (int row = 0; row < scores.length; row++) {
                double both = scores[row] + fromIdeal[row];
                scores[row] = both == 0 ? 0.5 : scores[row] / both;
            }
            return scores;
        }

        @Override
        final IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
            show(weights);
            double[] fromIdeal = distances(weights, all(), true);
            double[] fromWorst = distances(weights, all(), false);
            return row -> List.of(
                    new MethodDetail.Figure("distanceToIdeal", "To ideal, d+", fromIdeal[row]),
                    new MethodDetail.Figure("distanceToWorst", "To worst, d−", fromWorst[row]));
        }
    }

    private static final class Crisp extends Closeness {
        private final RankingContext evaluation;
        private final Normalization normalization;
        private final double[][] values;
        private final double[] ideal;
        private final double[] worst;

        Crisp(RankingContext evaluation) {
            super(evaluation);
            this.evaluation = evaluation;
            normalization = Normalization.of(NORMALIZE, evaluation);
            values = normalization.apply(
                    evaluation, Defuzzifier.of(evaluation.problem().options()));
            ideal = Arrays.stream(values).mapToDouble(Vectors::max).toArray();
            worst = Arrays.stream(values).mapToDouble(Vectors::min).toArray();
        }

        @Override
        double[] distances(double[] weights, ScoredAlternatives selection, boolean fromIdeal) {
            return selection.distances(weights, values, fromIdeal ? ideal : worst);
        }

        @Override
        void show(double[] weights) {
            evaluation.show("Normalised values", normalization.formula(), values);
            evaluation.showWeighted("Weighted values", "Weight × normalised value.", weights, values);
            evaluation.showByCriterion(
                    "Reference points",
                    "The largest and the least weighted value. With the Euclidean distances d+ and d− from them, the"
                            + " score is d− / (d+ + d−).",
                    "Point",
                    List.of("Ideal", "Worst"),
                    (row, column) -> Uncertain.of(weights[column] * (row == 0 ? ideal : worst)[column]));
        }
    }
}
