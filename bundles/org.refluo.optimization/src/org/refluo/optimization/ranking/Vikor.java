package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.value.Numbers;

/** VIKOR (Opricovic and Tzeng, European Journal of Operational Research 156, 2004), or {@link FuzzyVikor}. */
final class Vikor extends RankingMethod {
    private static final Option.Numeric CONSENSUS = new Option.Numeric(
            "consensus",
            "How much the total shortfall counts against the largest one: 1 is the majority's view, 0 a veto.",
            0,
            1,
            false,
            List.of(0.5));

    private static final Option.Choice VARIANT = new Option.Choice(
            "variant",
            "Whether fuzzy values and weights become plain numbers first, or only the final score does.",
            List.of("crisp", "fuzzy"));

    Vikor() {
        super(
                "vikor",
                "A compromise between the total shortfall from the best values and the largest one; the lowest score"
                        + " wins.",
                CONSENSUS,
                VARIANT);
    }

    @Override
    public boolean lowestScoreWins() {
        return true;
    }

    @Override
    public String legend() {
        return "The lowest score wins. S sums an alternative's weighted shortfalls from the best values, and R is the largest of them.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        if (evaluation.problem().options().word(VARIANT).equals("fuzzy")) {
            evaluation.warnIfGiven(Defuzzifier.OPTION, "fuzzy vikor takes the mean of a fuzzy score's corners");
            evaluation.variant("fuzzy");
            return new FuzzyVikor(evaluation, evaluation.number(CONSENSUS));
        }
        return new Compromise(evaluation);
    }

    /** Reports the compromise set and the two conditions that decide it. */
    static void addCompromise(RankingContext evaluation, RankOrder order, double[] totals, double[] regrets) {
        int first = order.row(0);
        boolean stable = totals[first] <= Vectors.min(totals) + RankOrder.TIE
                || regrets[first] <= Vectors.min(regrets) + RankOrder.TIE;
        double near = order.score(first) + 1.0 / Math.max(1, totals.length - 1) - RankOrder.TIE;
        boolean ahead = totals.length == 1 || order.score(order.row(1)) >= near;
        evaluation.add(new MethodDetail.Names(
                "compromise",
                "Compromise set",
                IntStream.range(0, totals.length)
                        .map(order::row)
                        .filter(row -> order.score(row) < near || (!stable && ahead && order.rank(row) == 2))
                        .mapToObj(evaluation::name)
                        .toList()));
        evaluation.add(new MethodDetail.Flag("acceptableAdvantage", "The first leads by 1 / (n − 1) or more", ahead));
        evaluation.add(new MethodDetail.Flag("acceptableStability", "The first is also best by S or R", stable));
    }

    private record Range(double least, double most) {
        static Range of(double[] values) {
            return new Range(Vectors.min(values), Vectors.max(values));
        }

        boolean isPoint() {
            return most - least <= RankOrder.TIE;
        }

        double[] positions(double[] values) {
            double[] positions = new double[values.length];
            for (int row = 0; row < values.length && !isPoint(); row++) {
                positions[row] = (values[row] - least) / (most - least);
            }
            return positions;
        }
    }

    private static final class Compromise extends Scorer {
        private final RankingContext evaluation;
        private final double consensus;
        private final double[][] shortfalls;

        Compromise(RankingContext evaluation) {
            super(evaluation);
            this.evaluation = evaluation;
            consensus = evaluation.number(CONSENSUS);
            shortfalls = Arrays.stream(Normalization.MINMAX.apply(evaluation, evaluation.defuzzifier()))
                    .map(column -> Vectors.map(column, value -> 1 - value))
                    .toArray(double[][]::new);
        }

        @Override
        public double[] scores(double[] weights, ScoredAlternatives selection) {
            double[] totals = all().sums(weights, shortfalls);
            double[] regrets = all().extremes(1, weights, shortfalls);
            return Vectors.blend(
                    consensus,
                    Range.of(totals).positions(selection.isAll() ? totals : selection.sums(weights, shortfalls)),
                    Range.of(regrets)
                            .positions(selection.isAll() ? regrets : selection.extremes(1, weights, shortfalls)));
        }

        @Override
        IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
            double[] totals = all().sums(weights, shortfalls);
            double[] regrets = all().extremes(1, weights, shortfalls);
            evaluation.show("Shortfalls", "(best − x) / (best − worst); 0 where all are equal.", shortfalls);
            evaluation.showWeighted(
                    "Weighted shortfalls",
                    "Weight × shortfall. S is the row's sum and R its largest cell. The score is Q = consensus ×"
                            + " (S − min S) / (max S − min S) + (1 − consensus) × (R − min R) / (max R − min R).",
                    weights,
                    shortfalls);
            warnOfEqualMeasures(weights, Range.of(totals), Range.of(regrets));
            addCompromise(evaluation, order, totals, regrets);
            return row -> List.of(
                    new MethodDetail.Figure("S", "Total shortfall, S", totals[row]),
                    new MethodDetail.Figure("R", "Largest regret, R", regrets[row]));
        }

        private void warnOfEqualMeasures(double[] weights, Range totals, Range regrets) {
            if (regrets.most() == 0) {
                return;
            }
            List<String> names = evaluation.criterionNames();
            String ranking = evaluation.problem().name();
            if (regrets.isPoint()) {
                List<String> causes = IntStream.range(0, weights.length)
                        .filter(at -> weights[at] * Vectors.max(shortfalls[at]) >= regrets.least() - RankOrder.TIE)
                        .mapToObj(names::get)
                        .toList();
                evaluation.warn(
                        "equal-regrets",
                        "Every alternative of " + ranking + " has the same largest regret, "
                                + Numbers.plain(regrets.most()) + " (on " + Phrases.and(causes)
                                + "), so R adds nothing to the score, which rests on S alone.");
            }
            if (totals.isPoint()) {
                evaluation.warn(
                        "equal-regrets",
                        "Every alternative of " + ranking + " has the same total shortfall over " + Phrases.and(names)
                                + ", so S adds nothing to the score, which rests on R alone.");
            }
        }
    }
}
