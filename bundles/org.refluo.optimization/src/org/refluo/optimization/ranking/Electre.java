package org.refluo.optimization.ranking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.RoundingNoise;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * ELECTRE III (Roy, Cahiers du CERO 20, 1978). It weighs how credible it is that one alternative is at least as good as
 * another, and orders them by two {@link Distillation}s. The score is the mean of an alternative's two places, which
 * agrees with the partial order in which the method ends.
 */
final class Electre extends RankingMethod {
    /** The work of a distillation grows with the cube of the number of alternatives. */
    private static final int MOST_ALTERNATIVES = 200;

    Electre() {
        super(
                "electre",
                "ELECTRE III: an alternative outranks another if most criteria agree and none vetoes; the thresholds stand on the criteria, and the lowest score wins.");
    }

    @Override
    public boolean lowestScoreWins() {
        return true;
    }

    @Override
    public String legend() {
        return "The lowest score wins. It is the mean of two places: when the best are picked first, and when the worst are. Two alternatives that those orders put the opposite way round are incomparable.";
    }

    @Override
    public int mostAlternatives() {
        return MOST_ALTERNATIVES;
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        return new Outranking(evaluation);
    }

    private static final class Outranking extends Scorer {
        private final RankingContext evaluation;
        private final List<Thresholds> thresholds;

        /** By criterion and alternative, turned so that more is better. */
        private final double[][] values;

        Outranking(RankingContext evaluation) {
            super(evaluation);
            this.evaluation = evaluation;
            Defuzzifier defuzzifier = evaluation.defuzzifier();
            thresholds = evaluation.columns().stream()
                    .map(column -> column.criterion().thresholds())
                    .toList();
            values = evaluation.columns().stream()
                    .map(column -> Vectors.map(
                            evaluation.crisp(column, defuzzifier),
                            value -> column.criterion().maximize() ? value : -value))
                    .toArray(double[][]::new);
        }

        @Override
        public double[] scores(double[] weights, ScoredAlternatives selection) {
            double[] places = meanPlaces(weights, values);
            return Arrays.stream(selection.wholeRows())
                    .mapToDouble(row -> places[row])
                    .toArray();
        }

        /** A place has no meaning outside an order, so each mixture is ranked instead of the rival, against the leader. */
        @Override
        public double[] scoresOfMixtures(double[] weights, int leader, int rival, int[][] mixtures) {
            double[][] mixed = Arrays.stream(values).map(double[]::clone).toArray(double[][]::new);
            double[] lags = new double[mixtures.length];
            for (int mixture = 0; mixture < lags.length; mixture++) {
                for (int at = 0; at < mixed.length; at++) {
                    mixed[at][rival] = values[at][mixtures[mixture][at]];
                }
                double[] places = meanPlaces(weights, mixed);
                lags[mixture] = places[rival] - places[leader];
            }
            return lags;
        }

        @Override
        public long work() {
            return evaluation.size() * (super.work() + (long) evaluation.size() * evaluation.size());
        }

        @Override
        public long workOfMixture() {
            return work();
        }

        private double[] meanPlaces(double[] weights, double[][] columns) {
            double[][] credibility = credibility(weights, columns, concordance(weights, columns));
            return Vectors.blend(0.5, Distillation.descending(credibility), Distillation.ascending(credibility));
        }

        private double[][] concordance(double[] weights, double[][] columns) {
            double[][] concordance = new double[evaluation.size()][evaluation.size()];
            for (int at = 0; at < columns.length; at++) {
                Thresholds own = thresholds.get(at);
                for (int one = 0; one < concordance.length; one++) {
                    for (int other = 0; other < concordance.length; other++) {
                        concordance[one][other] += weights[at]
                                * (1
                                        - objection(
                                                columns[at][one],
                                                columns[at][other],
                                                own.indifference(),
                                                own.preference(),
                                                own));
                    }
                }
            }
            return concordance;
        }

        private double[][] credibility(double[] weights, double[][] columns, double[][] concordance) {
            double[][] credibility =
                    Arrays.stream(concordance).map(double[]::clone).toArray(double[][]::new);
            for (int at = 0; at < columns.length; at++) {
                Thresholds own = thresholds.get(at);
                Double veto = own.veto();
                if (weights[at] == 0 || veto == null) {
                    continue;
                }
                for (int one = 0; one < credibility.length; one++) {
                    for (int other = 0; other < credibility.length; other++) {
                        double discordance =
                                objection(columns[at][one], columns[at][other], own.preference(), veto, own);
                        if (discordance > concordance[one][other]) {
                            credibility[one][other] *= (1 - discordance) / (1 - concordance[one][other]);
                        }
                    }
                }
            }
            return credibility;
        }

        /** 0 while a value falls short of another by no more than one threshold, and rising to 1 at the next. */
        private static double objection(double own, double other, double lower, double upper, Thresholds kind) {
            double from = lower * kind.unitAt(own);
            double to = upper * kind.unitAt(own);
            double shortfall = other - own;
            if (shortfall <= from + RoundingNoise.RELATIVE * Math.abs(other) + RoundingNoise.RELATIVE * from) {
                return 0;
            }
            return shortfall >= to ? 1 : (shortfall - from) / (to - from);
        }

        @Override
        IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
            double[][] concordance = concordance(weights, values);
            double[][] credibility = credibility(weights, values, concordance);
            showThresholds();
            evaluation.showPairs(
                    "Concordance",
                    "The weight of the criteria on which the row is as good as the column. One counts in full up to a shortfall of q, and not at all from p on.",
                    concordance);
            evaluation.showPairs(
                    "Credibility",
                    "The concordance C, times (1 − d) / (1 − C) for each discordance d above C. A discordance rises from 0 at a shortfall of p to 1 at the veto.",
                    credibility);
            double[] down = Distillation.descending(credibility);
            double[] up = Distillation.ascending(credibility);
            int first = order.row(0);
            evaluation.add(new MethodDetail.Names(
                    "incomparable",
                    "Incomparable with the first",
                    IntStream.range(0, down.length)
                            .map(order::row)
                            .filter(row -> (down[row] - down[first]) * (up[row] - up[first]) < 0)
                            .mapToObj(evaluation::name)
                            .toList()));
            return row -> List.of(
                    new MethodDetail.Figure("descending", "Place, best first", down[row]),
                    new MethodDetail.Figure("ascending", "Place, worst first", up[row]));
        }

        private void showThresholds() {
            List<String> relative = evaluation.columns().stream()
                    .map(CriterionColumn::criterion)
                    .filter(criterion -> criterion.thresholds().relative())
                    .map(Criterion::name)
                    .toList();
            List<String> vetoes = new ArrayList<>();
            for (CriterionColumn column : evaluation.columns()) {
                Double veto = column.criterion().thresholds().veto();
                if (veto != null) {
                    vetoes.add(column.criterion().name() + " from " + Numbers.plain(veto));
                }
            }
            evaluation.showByCriterion(
                    "Thresholds",
                    (vetoes.isEmpty() ? "No criterion has a veto." : "Vetoes: " + String.join(", ", vetoes) + ".")
                            + (relative.isEmpty()
                                    ? ""
                                    : " Those of " + Phrases.and(relative)
                                            + " are parts of the value that falls short."),
                    "Threshold",
                    List.of("Indifference, q", "Preference, p"),
                    (row, column) -> Uncertain.of(
                            row == 0
                                    ? thresholds.get(column).indifference()
                                    : thresholds.get(column).preference()));
        }
    }
}
