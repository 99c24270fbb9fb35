package org.refluo.optimization.ranking;

import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.value.Uncertain;

/**
 * PROMETHEE II with linear preference (Brans and Vincke, Management Science 31, 1985). Sorting each criterion and
 * keeping running sums avoids comparing every pair.
 */
final class Promethee extends RankingMethod {
    Promethee() {
        super(
                "promethee",
                "PROMETHEE II: how much each alternative is preferred to the others, less how much they are to it; the"
                        + " thresholds stand on the criteria.");
    }

    @Override
    public String legend() {
        return "The score is how much an alternative is preferred to the others (the positive flow) less how much they are to it.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        Defuzzifier defuzzifier = evaluation.defuzzifier();
        List<CriterionColumn> columns = evaluation.columns();
        double[][] leaving = new double[columns.size()][];
        double[][] entering = new double[columns.size()][];
        double[][] net = new double[columns.size()][];
        for (int at = 0; at < columns.size(); at++) {
            Criterion criterion = columns.get(at).criterion();
            double[] values = evaluation.crisp(columns.get(at), defuzzifier);
            int[] order = Vectors.order(values);
            leaving[at] = meanPreference(values, order, criterion.maximize(), criterion);
            entering[at] = meanPreference(values, order, !criterion.maximize(), criterion);
            net[at] = leaving[at].clone();
            Vectors.addTimes(net[at], -1, entering[at]);
        }
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return selection.sums(weights, net);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                showThresholds(evaluation);
                evaluation.show(
                        "Net flows by criterion",
                        "The mean, over the other alternatives, of the preference for this one less that for the other.",
                        net);
                evaluation.showWeighted(
                        "Weighted net flows", "Weight × net flow. The score is the row's sum.", weights, net);
                double[] positive = all().sums(weights, leaving);
                double[] negative = all().sums(weights, entering);
                return row -> List.of(
                        new MethodDetail.Figure("positiveFlow", "Positive flow", positive[row]),
                        new MethodDetail.Figure("negativeFlow", "Negative flow", negative[row]));
            }
        };
    }

    /** A criterion with only an indifference threshold prefers outright from there on. */
    private static double preference(Criterion criterion) {
        return Math.max(criterion.indifference(), criterion.preference());
    }

    private static void showThresholds(RankingContext evaluation) {
        List<Criterion> criteria =
                evaluation.columns().stream().map(CriterionColumn::criterion).toList();

        evaluation.add(new Worksheet(
                "Thresholds",
                "A lead d gives the preference 0 up to the indifference q, 1 from the preference p on, and"
                        + " (d − q) / (p − q) between them.",
                "Threshold",
                List.of("Indifference", "Preference"),
                evaluation.criterionNames(),
                (row, column) -> Uncertain.of(
                        row == 0 ? criteria.get(column).indifference() : preference(criteria.get(column)))));
    }

    /** How much each value is preferred to the others on average; the order is that of the rising values. */
    private static double[] meanPreference(double[] values, int[] order, boolean moreIsBetter, Criterion criterion) {
        int[] rows = new int[order.length];
        double[] sorted = new double[order.length];
        for (int at = 0; at < order.length; at++) {
            rows[at] = order[moreIsBetter ? at : order.length - 1 - at];
            sorted[at] = moreIsBetter ? values[rows[at]] : -values[rows[at]];
        }
        double indifference = criterion.indifference();
        double preference = preference(criterion);
        double[] means = new double[sorted.length];
        // Those before `outright` are beaten outright; those from there up to `partly`, in part.
        int outright = 0;
        int partly = 0;
        double leads = 0;
        for (int at = 1; at < sorted.length; at++) {
            if (partly > outright) {
                leads += (partly - outright) * (sorted[at] - sorted[at - 1]);
            }
            // In binary, 1.1 - 0.1 is just over 1; such noise must not pass a threshold.
            double noise = 1e-13 * Math.abs(sorted[at]) + 1e-13 * indifference;
            while (sorted[at] - sorted[partly] > indifference + noise) {
                leads += sorted[at] - sorted[partly++] - indifference;
            }
            while (outright < partly && sorted[at] - sorted[outright] >= preference) {
                leads -= sorted[at] - sorted[outright++] - indifference;
            }
            if (partly == outright || !Double.isFinite(leads)) {
                leads = 0;
            }
            double part = partly == outright ? 0 : leads / (preference - indifference);
            means[rows[at]] = (outright + Math.max(0, Math.min(partly - outright, part))) / (sorted.length - 1);
        }
        return means;
    }
}
