package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.value.Uncertain;

/** Fuzzy weighted scores, split into classes by their cumulative share (Pavlović et al., 2011). */
final class Pareto extends RankingMethod {
    private static final int MOST_CLASSES = 26;
    private static final Option.Numeric CLASSES = new Option.Numeric(
            "classes",
            "The cumulative shares of the total score at which the classes A, B, ... end.",
            0,
            1,
            true,
            List.of(0.8, 0.95));

    Pareto() {
        super(
                "pareto",
                "Fuzzy weighted scores, split into the classes A, B and C by their cumulative share of the total.",
                CLASSES);
    }

    @Override
    public List<String> classes(Options given) {
        return IntStream.range(0, Math.min(MOST_CLASSES, given.numbers(CLASSES).size() + 1))
                .mapToObj(at -> Character.toString('A' + at))
                .toList();
    }

    @Override
    public String legend() {
        return "The fuzzy score runs from its least to its greatest possible value, by way of the most plausible. The share is of the sum of all scores. The belief is how possible it is, from 0 to 1, that an alternative is as good as the last of class A.";
    }

    @Override
    Scorer prepare(RankingContext evaluation) {
        Defuzzifier defuzzifier = evaluation.defuzzifier();
        List<Double> limits = limits(evaluation);
        FuzzyVector[] values = evaluation.columns().stream()
                .map(column -> evaluation.read(column, TermNormalization::apply))
                .toArray(FuzzyVector[]::new);
        return new Scorer(evaluation) {
            @Override
            public double[] scores(double[] weights, ScoredAlternatives selection) {
                return sums(weights, values, selection).crisp(defuzzifier);
            }

            @Override
            IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
                evaluation.show(
                        "Normalised values", TermNormalization.FORMULA, (row, column) -> values[column].at(row));
                evaluation.show(
                        "Weighted values",
                        "Weight × normalised value. The fuzzy score is the row's sum, and the score is that sum"
                                + " defuzzified. The belief is the possibility that the fuzzy score is at least that of"
                                + " the last in class A.",
                        (row, column) -> values[column].at(row).times(weights[column]));
                Uncertain[] sums = new Uncertain[evaluation.size()];
                Arrays.setAll(sums, sums(weights, values, all())::at);
                return classify(
                        sums, order, limits, classes(evaluation.problem().options()));
            }
        };
    }

    private static List<Double> limits(RankingContext evaluation) {
        List<Double> limits = evaluation.shares(CLASSES);
        boolean ascending = IntStream.range(1, limits.size()).allMatch(at -> limits.get(at - 1) < limits.get(at));
        if (!ascending || limits.isEmpty() || limits.size() >= MOST_CLASSES) {
            RankingProblem problem = evaluation.problem();
            throw new ModelException(
                    "bad-option",
                    "'classes' takes up to 25 cumulative shares in rising order, such as 80%, 95%.",
                    problem.options().origin(CLASSES, problem.origin()));
        }
        return limits;
    }

    private static FuzzyVector sums(double[] weights, FuzzyVector[] values, ScoredAlternatives selection) {
        boolean crisp = true;
        double[][][] corners = new double[4][values.length][];
        for (int at = 0; at < values.length; at++) {
            crisp &= values[at].isCrisp();
            corners[0][at] = values[at].low();
            corners[1][at] = values[at].coreLow();
            corners[2][at] = values[at].coreHigh();
            corners[3][at] = values[at].high();
        }
        double[] low = selection.sums(weights, corners[0]);
        return crisp
                ? FuzzyVector.of(low)
                : new FuzzyVector(
                        low,
                        selection.sums(weights, corners[1]),
                        selection.sums(weights, corners[2]),
                        selection.sums(weights, corners[3]));
    }

    private static IntFunction<List<MethodDetail>> classify(
            Uncertain[] sums, RankOrder order, List<Double> limits, List<String> classes) {
        double[] shares = Vectors.shares(
                IntStream.range(0, sums.length).mapToDouble(order::score).toArray());
        double[] cumulativeByRank = new double[sums.length + 1];
        double running = 0;
        for (int place = 0; place < sums.length; place++) {
            running += shares[order.row(place)];
            cumulativeByRank[order.rank(order.row(place))] = Math.min(1, running);
        }
        int[] lastRows = limits.stream()
                .mapToInt(limit -> lastOfClass(limit, order, cumulativeByRank))
                .toArray();
        Uncertain lastOfA = sums[lastRows[0]];
        return row -> {
            int above = 0;
            while (above < lastRows.length && order.rank(lastRows[above]) < order.rank(row)) {
                above++;
            }
            // Tied crisp scores may differ in their last digit.
            double belief = sums[row].coreHigh() >= lastOfA.coreLow() - RankOrder.TIE
                    ? 1
                    : sums[row].possibilityAtLeast(lastOfA);
            return List.of(
                    new MethodDetail.Fuzzy(RankedAlternative.FUZZY_SCORE, "Fuzzy score", sums[row]),
                    new MethodDetail.Share("share", "Share", shares[row]),
                    new MethodDetail.Share("cumulative", "Cumulative", cumulativeByRank[order.rank(row)]),
                    new MethodDetail.Word(RankedAlternative.CLASS, "Class", classes.get(above)),
                    new MethodDetail.Figure("belief", "Belief", belief));
        };
    }

    /** The row that ends the rank whose cumulative share is nearest to the limit; of two as near, the better. */
    private static int lastOfClass(double limit, RankOrder order, double[] cumulativeByRank) {
        int last = 0;
        double nearest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < cumulativeByRank.length - 1; place++) {
            double distance = Math.abs(cumulativeByRank[order.rank(order.row(place))] - limit);
            if (order.endsRank(place) && distance < nearest - 1e-12) {
                nearest = distance;
                last = order.row(place);
            }
        }
        return last;
    }
}
