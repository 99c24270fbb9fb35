package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.RoundingNoise;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Uncertain;

/**
 * Combinative distance-based assessment (Keshavarz Ghorabaee, Zavadskas, Turskis and Antucheviciene, Economic Computation
 * and Economic Cybernetics Studies and Research 50, 2016). Running sums over the sorted distances avoid comparing every
 * pair.
 */
final class Codas extends RankingMethod {
    private static final Option.Numeric THRESHOLD = new Option.Numeric(
            "threshold",
            "The difference in the Euclidean distance from which the taxicab distance counts too.",
            0,
            1,
            false,
            List.of(0.02));

    private record Distances(double[] euclidean, double[] taxicab) {}

    Codas() {
        super(
                "codas",
                "How much further each alternative lies from the worst point than the others do, by two kinds of distance.",
                THRESHOLD);
    }

    @Override
    public String legend() {
        return "E and T are an alternative's distances from the worst point. The score sums its leads over the others.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        double threshold = evaluation.number(THRESHOLD);
        double[][] values = Normalization.MAX.apply(evaluation, evaluation.defuzzifier());
        double[] worst = Arrays.stream(values).mapToDouble(Vectors::min).toArray();
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                Distances all = distances(weights, all());
                return assess(selection.isAll() ? all : distances(weights, selection), all, threshold);
            }

            private Distances distances(double[] weights, ScoredAlternatives selection) {
                double floor = Vectors.dot(weights, worst);
                return new Distances(
                        selection.distances(weights, values, worst),
                        Vectors.map(selection.sums(weights, values), sum -> sum - floor));
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show("Normalised values", Normalization.MAX.formula(), values);
                evaluation.showWeighted("Weighted values", "Weight × normalised value.", weights, values);
                evaluation.showByCriterion(
                        "Reference point",
                        "The least weighted value, from which E is the Euclidean distance and T the sum of the differences. The score sums, over the other alternatives, the lead in E, and also the lead in T wherever the two differ in E by the threshold or more.",
                        "Point",
                        List.of("Worst"),
                        (row, column) -> Uncertain.of(weights[column] * worst[column]));
                Distances all = distances(weights, all());
                return row -> List.of(
                        new MethodDetail.Figure("euclidean", "Euclidean, E", all.euclidean[row]),
                        new MethodDetail.Figure("taxicab", "Taxicab, T", all.taxicab[row]));
            }
        };
    }

    private static double[] assess(Distances own, Distances all, double threshold) {
        int[] order = Vectors.order(all.euclidean);
        int size = order.length;
        double[] taxicabBefore = new double[size + 1];
        for (int place = 0; place < size; place++) {
            taxicabBefore[place + 1] = taxicabBefore[place] + all.taxicab[order[place]];
        }
        double euclideanSum = Vectors.sum(all.euclidean);
        double reach = threshold - RoundingNoise.RELATIVE;
        double[] scores = new double[own.euclidean.length];
        // The alternatives from `first` up to `end` are nearer in E than the threshold, so their T does not count.
        int first = 0;
        int end = 0;
        for (int row : own == all ? order : Vectors.order(own.euclidean)) {
            while (first < size && own.euclidean[row] - all.euclidean[order[first]] >= reach) {
                first++;
            }
            end = Math.max(end, first);
            while (end < size && all.euclidean[order[end]] - own.euclidean[row] < reach) {
                end++;
            }
            double farTaxicab = taxicabBefore[size] - (taxicabBefore[end] - taxicabBefore[first]);
            scores[row] =
                    size * own.euclidean[row] - euclideanSum + (size - (end - first)) * own.taxicab[row] - farTaxicab;
        }
        return scores;
    }
}
