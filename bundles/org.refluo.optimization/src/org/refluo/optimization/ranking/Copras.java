package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/**
 * Complex proportional assessment (Zavadskas, Kaklauskas and Šarka, Technological and Economic Development of Economy 1,
 * 1994).
 */
final class Copras extends RankingMethod {
    Copras() {
        super(
                "copras",
                "The weighted shares of the benefits, plus a part that falls with those of the costs; the best scores 1.");
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        Defuzzifier defuzzifier = evaluation.defuzzifier();
        List<CriterionColumn> columns = evaluation.columns();
        double[][] raw = columns.stream()
                .map(column -> evaluation.crisp(column, defuzzifier))
                .toArray(double[][]::new);
        boolean free = hasFreeAlternative(raw, evaluation);
        double[][] benefits = new double[raw.length][evaluation.size()];
        double[][] costs = new double[raw.length][evaluation.size()];
        for (int at = 0; at < raw.length; at++) {
            boolean maximize = columns.get(at).criterion().maximize();
            double min = Vectors.min(raw[at]);
            boolean inverted =
                    !maximize && (free || evaluation.weights().get(at).value() == 0);
            if (Normalization.hasRatios(min, Vectors.max(raw[at]), inverted, columns.get(at), evaluation)) {
                (maximize ? benefits : costs)[at] = Vectors.shares(raw[at]);
            } else {
                benefits[at] = Vectors.shares(Vectors.fromWorstToBest(raw[at], maximize));
            }
        }
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                double[] all = significance(weights, all());
                double best = Vectors.max(all);
                return Vectors.map(selection.isAll() ? all : significance(weights, selection), value -> value / best);
            }

            private double[] significance(double[] weights, ScoredAlternatives selection) {
                double[] losses = all().sums(weights, costs);
                double[] significance = selection.sums(weights, benefits);
                double total = Vectors.sum(losses);
                if (total > 0) {
                    double inverses = Vectors.sum(Vectors.map(losses, Copras::inverse));
                    // A mixture of two alternatives' ratings may be free of cost where no real one is.
                    double least = Vectors.min(losses);
                    double[] own = selection.isAll() ? losses : selection.sums(weights, costs);
                    Vectors.addTimes(
                            significance,
                            total / inverses,
                            Vectors.map(own, loss -> inverse(loss == 0 ? least : loss)));
                }
                return significance;
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show(
                        "Normalised values",
                        "x / Σx.",
                        (row, column) -> Uncertain.of(benefits[column][row] + costs[column][row]));
                evaluation.show(
                        "Weighted values",
                        "Weight × normalised value. S+ sums the cells to maximize and S− those to minimize. Q = S+ + ΣS− / (S− × Σ(1 / S−)), and the score is Q / max Q.",
                        (row, column) -> Uncertain.of(weights[column] * (benefits[column][row] + costs[column][row])));
                double[] gains = all().sums(weights, benefits);
                double[] losses = all().sums(weights, costs);
                double[] significance = significance(weights, all());
                return row -> List.of(
                        new MethodDetail.Figure("benefits", "Benefits, S+", gains[row]),
                        new MethodDetail.Figure("costs", "Costs, S−", losses[row]),
                        new MethodDetail.Figure("significance", "Significance, Q", significance[row]));
            }
        };
    }

    private static double inverse(double loss) {
        return 1 / Math.max(loss, 1e-200);
    }

    /** Whether some alternative has nothing to divide by: no value above zero on a criterion to minimize. */
    private static boolean hasFreeAlternative(double[][] raw, RankingContext evaluation) {
        int[] costs = IntStream.range(0, raw.length)
                .filter(at -> !evaluation.columns().get(at).criterion().maximize()
                        && evaluation.weights().get(at).value() > 0
                        && Vectors.min(raw[at]) >= 0
                        && Vectors.max(raw[at]) > 0)
                .toArray();
        return IntStream.range(0, evaluation.size())
                .anyMatch(row -> Arrays.stream(costs).allMatch(at -> raw[at][row] == 0));
    }
}
