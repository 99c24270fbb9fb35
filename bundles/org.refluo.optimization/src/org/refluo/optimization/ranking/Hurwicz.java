package org.refluo.optimization.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;

/**
 * Hurwicz's criterion on weighted, normalised ratings, as in equation 4.7 of Ćurčić et al. (2011): a blend of each
 * alternative's weakest and strongest point.
 */
final class Hurwicz extends RankingMethod {
    private static final Option.Numeric PESSIMISM = new Option.Numeric(
            "pessimism",
            "How much an alternative's weakest point counts against its strongest: 1 is the pessimist, 0 the optimist.",
            0,
            1,
            false,
            List.of(0.5));

    Hurwicz() {
        super("hurwicz", "A blend of each alternative's weakest and strongest weighted value.", PESSIMISM);
    }

    @Override
    public String legend() {
        return "Weakest and strongest are the least and the largest of an alternative's weighted values.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        double pessimism = evaluation.number(PESSIMISM);
        Defuzzifier defuzzifier = evaluation.defuzzifier();
        double[][] values = evaluation.columns().stream()
                .map(column -> normalise(column, defuzzifier, evaluation))
                .toArray(double[][]::new);
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return Vectors.blend(
                        pessimism, selection.extremes(-1, weights, values), selection.extremes(1, weights, values));
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show(
                        "Normalised values",
                        "Numbers: x / Σx to maximize, 1 − (x − min x) / max x to minimize. Fuzzy values: (l, m, u) /"
                                + " max u to maximize, min l / (u, m, l) to minimize, then defuzzified.",
                        values);
                evaluation.showWeighted(
                        "Weighted values",
                        "Weight × normalised value. The score is pessimism × the row's least + (1 − pessimism) × its"
                                + " largest.",
                        weights,
                        values);
                double[] weakest = all().extremes(-1, weights, values);
                double[] strongest = all().extremes(1, weights, values);
                evaluation.add(new MethodDetail.Rows(
                        "winners", "Who wins at which pessimism", winners(weakest, strongest, evaluation)));
                return row -> List.of(
                        new MethodDetail.Figure("weakest", "Weakest", weakest[row]),
                        new MethodDetail.Figure("strongest", "Strongest", strongest[row]));
            }
        };
    }

    private static double[] normalise(CriterionColumn column, Defuzzifier defuzzifier, RankingContext evaluation) {
        if (column.isFuzzy()) {
            return evaluation.read(column, Normalization::fuzzy).comparable(defuzzifier);
        }
        double[] values = evaluation.crisp(column, defuzzifier);
        if (column.criterion().maximize()) {
            return Normalization.SUM.apply(values, column, evaluation);
        }
        double min = Vectors.min(values);
        double max = Vectors.max(values);
        return min < max && Normalization.hasRatios(min, max, false, column, evaluation)
                ? Vectors.map(values, value -> 1 - (value - min) / max)
                : Vectors.fromWorstToBest(values, false);
    }

    /** Each score is a line in the pessimism; this walks along the top of those lines from 0 to 1. */
    private static List<List<MethodDetail>> winners(double[] weakest, double[] strongest, RankingContext evaluation) {
        List<List<MethodDetail>> ranges = new ArrayList<>();
        int leader = IntStream.range(0, weakest.length)
                .boxed()
                .max(Comparator.comparingDouble(row -> strongest[row]))
                .orElseThrow();
        double from = 0;
        while (leader >= 0) {
            int next = -1;
            double to = 1;
            for (int row = 0; row < weakest.length; row++) {
                double gain = weakest[row] - weakest[leader];
                double lag = strongest[leader] - strongest[row];
                if (gain > RankOrder.TIE && lag / (lag + gain) < to) {
                    to = Math.max(0, lag / (lag + gain));
                    next = row;
                }
            }
            if (to - from > RankOrder.TIE) {
                int first = leader;
                List<String> names = IntStream.range(0, weakest.length)
                        .filter(row -> Math.abs(weakest[row] - weakest[first]) <= RankOrder.TIE
                                && Math.abs(strongest[row] - strongest[first]) <= RankOrder.TIE)
                        .mapToObj(evaluation::name)
                        .toList();
                ranges.add(List.of(
                        new MethodDetail.Figure("from", "From", from),
                        new MethodDetail.Figure("to", "To", to),
                        new MethodDetail.Names("alternatives", "Winner", names)));
                from = to;
            }
            leader = next;
        }
        return ranges;
    }
}
