package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.RoundingNoise;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * PROMETHEE II (Brans and Vincke, Management Science 31, 1985). Sorting each criterion and keeping running sums avoids
 * comparing every pair, which only the Gaussian preference needs.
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
        evaluation.columns().forEach(column -> requireAbsolute(column.criterion(), evaluation));
        Defuzzifier defuzzifier = evaluation.defuzzifier();
        List<CriterionColumn> columns = evaluation.columns();
        double[][] leaving = new double[columns.size()][];
        double[][] entering = new double[columns.size()][];
        double[][] net = new double[columns.size()][];
        for (int at = 0; at < columns.size(); at++) {
            Criterion criterion = columns.get(at).criterion();
            double[] values = evaluation.crisp(columns.get(at), defuzzifier);
            int[] order = Vectors.order(values);
            leaving[at] = meanPreference(values, order, criterion.maximize(), criterion.thresholds());
            entering[at] = meanPreference(values, order, !criterion.maximize(), criterion.thresholds());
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

    private static void showThresholds(RankingContext evaluation) {
        List<Thresholds> all = evaluation.columns().stream()
                .map(column -> column.criterion().thresholds())
                .toList();
        String others = evaluation.columns().stream()
                .map(CriterionColumn::criterion)
                .filter(criterion -> criterion.thresholds().shape() != Thresholds.Shape.LINEAR)
                .map(criterion -> " " + criterion.name() + " has the shape "
                        + criterion.thresholds().shape().word() + " instead: " + formula(criterion.thresholds()) + ".")
                .collect(Collectors.joining());
        evaluation.showByCriterion(
                "Thresholds",
                "A lead d gives the preference " + formula(Thresholds.NONE) + "." + others,
                "Threshold",
                List.of("Indifference", "Preference"),
                (row, column) -> Uncertain.of(
                        row == 0
                                ? all.get(column).indifference()
                                : all.get(column).preference()));
    }

    private static String formula(Thresholds thresholds) {
        return switch (thresholds.shape()) {
            case LINEAR -> "0 up to the indifference q, 1 from the preference p on, and (d − q) / (p − q) between them";
            case USUAL -> "1 for any lead";
            case U_SHAPE -> "1 above q";
            case V_SHAPE -> "d / p, up to 1";
            case LEVEL -> "0.5 above q, and 1 above p";
            case GAUSSIAN -> "1 − exp(−d² / 2s²) with s = " + Numbers.plain(thresholds.inflection());
        };
    }

    /** How much each value is preferred to the others on average; the order is that of the rising values. */
    private static double[] meanPreference(double[] values, int[] order, boolean moreIsBetter, Thresholds thresholds) {
        int[] rows = new int[order.length];
        double[] sorted = new double[order.length];
        for (int at = 0; at < order.length; at++) {
            rows[at] = order[moreIsBetter ? at : order.length - 1 - at];
            sorted[at] = moreIsBetter ? values[rows[at]] : -values[rows[at]];
        }
        double indifference = thresholds.indifference();
        double preference = thresholds.preference();
        double[] byPlace = switch (thresholds.shape()) {
            case LINEAR -> linear(sorted, indifference, preference);
            case USUAL -> linear(sorted, 0, 0);
            case U_SHAPE -> linear(sorted, indifference, indifference);
            case V_SHAPE -> linear(sorted, 0, preference);
            case LEVEL ->
                Vectors.blend(0.5, linear(sorted, indifference, indifference), linear(sorted, preference, preference));
            case GAUSSIAN -> gaussian(sorted, thresholds.inflection());
        };
        double[] means = new double[rows.length];
        for (int at = 0; at < rows.length; at++) {
            means[rows[at]] = byPlace[at];
        }
        return means;
    }

    /** Equal values are taken together, so the work grows with the square of the number of different ones. */
    private static double[] gaussian(double[] sorted, double inflection) {
        int[] starts = IntStream.rangeClosed(0, sorted.length)
                .filter(at -> at == 0 || at == sorted.length || sorted[at] != sorted[at - 1])
                .toArray();
        double[] means = new double[sorted.length];
        for (int own = 1; own < starts.length - 1; own++) {
            double sum = 0;
            for (int other = 0; other < own; other++) {
                double lead = (sorted[starts[own]] - sorted[starts[other]]) / inflection;
                sum += (starts[other + 1] - starts[other]) * (1 - Math.exp(-lead * lead / 2));
            }
            Arrays.fill(means, starts[own], starts[own + 1], sum / (sorted.length - 1));
        }
        return means;
    }

    private static double[] linear(double[] sorted, double indifference, double preference) {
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
            double noise = RoundingNoise.RELATIVE * Math.abs(sorted[at]) + RoundingNoise.RELATIVE * indifference;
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
            means[at] = (outright + Math.max(0, Math.min(partly - outright, part))) / (sorted.length - 1);
        }
        return means;
    }

    private static void requireAbsolute(Criterion criterion, RankingContext evaluation) {
        if (criterion.thresholds().relative()) {
            throw new ModelException(
                    "bad-option",
                    "promethee needs the thresholds of " + criterion.name()
                            + " in that criterion's unit, and they are relative. Write them so, or rank by electre.",
                    evaluation.problem().origin());
        }
    }
}
