package org.refluo.optimization.ranking;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/** The ranking methods, and the one way to run them. */
public final class Rankings {
    public static final List<RankingMethod> METHODS = List.of(
            new Pareto(),
            new Hurwicz(),
            new WeightedSum(),
            new Topsis(),
            new Vikor(),
            new Promethee(),
            new Electre(),
            new Waspas(),
            new Edas(),
            new Marcos(),
            new Copras(),
            new Aras(),
            new Moora(),
            new Codas());

    private Rankings() {}

    public static Optional<RankingMethod> named(String name) {
        return METHODS.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    /**
     * Ranks n alternatives on m criteria in O(m n log n). Only {@link Electre} and a Gaussian preference in {@link
     * Promethee} compare every pair.
     *
     * @throws ModelException if there is nothing to rank, a value is too wide, or an option makes no sense
     */
    public static RankingRun rank(RankingProblem problem) {
        List<Alternative> alternatives = problem.matrix().alternatives();
        if (alternatives.isEmpty()) {
            throw new ModelException(
                    "missing-cell",
                    problem.name() + " has nothing to rank: " + problem.matrix().name() + " is empty.",
                    problem.origin());
        }
        int most = problem.method().mostAlternatives();
        if (alternatives.size() > most) {
            throw new ModelException(
                    "too-large",
                    problem.method().name() + " ranks at most " + most + " alternatives, and " + problem.name()
                            + " has " + Numbers.amount(alternatives.size())
                            + ". Exclude some with 'where', or rank them by promethee.",
                    problem.origin());
        }
        SamplingOptions.requireAffordable(problem);
        alternatives.forEach(alternative -> checkWidths(alternative, problem));
        RankingContext evaluation = new RankingContext(problem, weight -> weight.value() > 0);
        double[] weights =
                evaluation.weights().stream().mapToDouble(Weight::value).toArray();
        Scorer scorer = problem.method().prepare(evaluation);
        RankOrder order = new RankOrder(scorer.scores(weights), problem.method().lowestScoreWins());
        warnIfAlike(evaluation, order);
        evaluation.columns().forEach(column -> warnIfOffScale(column, evaluation));
        showDistances(evaluation);
        IntFunction<List<MethodDetail>> details = scorer.explain(weights, order);
        return evaluation.result(IntStream.range(0, alternatives.size())
                .map(order::row)
                .mapToObj(row -> new RankedAlternative(
                        alternatives.get(row), row, order.rank(row), order.score(row), details.apply(row)))
                .toList());
    }

    /** Scores a problem under other weights, one for each criterion of its matrix. */
    public static Scorer scorer(RankingProblem problem) {
        return problem.method().prepare(new RankingContext(problem, weight -> true));
    }

    private static void checkWidths(Alternative alternative, RankingProblem problem) {
        for (int at = 0; at < alternative.ratings().size(); at++) {
            Rating rating = alternative.ratings().get(at);
            if (!Double.isFinite(rating.value().centroid())) {
                throw new ModelException(
                        "not-finite",
                        alternative.name() + " has " + rating.value() + " for "
                                + problem.matrix().criteria().get(at).name()
                                + ", which is too wide to compute with. Narrow it, or use a larger unit.",
                        rating.origin().isKnown() ? rating.origin() : problem.origin());
            }
        }
    }

    private static void showDistances(RankingContext evaluation) {
        List<CriterionColumn> aimed = evaluation.columns().stream()
                .filter(column -> column.criterion().target() != null)
                .toList();
        if (!aimed.isEmpty()) {
            evaluation.add(new Worksheet(
                    "Distances from the targets",
                    "|x − target|, which takes the place of x and is minimized.",
                    "Alternative",
                    evaluation.problem().matrix().alternativeNames(),
                    aimed.stream().map(column -> column.criterion().name()).toList(),
                    (row, column) -> aimed.get(column).value(row)));
        }
    }

    /** Numbers alone may be in any unit, but among terms they must be in that of the scale. */
    private static void warnIfOffScale(CriterionColumn column, RankingContext evaluation) {
        Scale scale = column.criterion().scale();
        if (scale == null || column.ratings().stream().allMatch(rating -> rating.term() == null)) {
            return;
        }
        Uncertain span = Uncertain.interval(scale.lowerEnd(), scale.upperEnd());
        IntStream.range(0, column.size())
                .filter(row -> span.membership(column.value(row).mode()) == 0)
                .findFirst()
                .ifPresent(row -> evaluation.warn(
                        "out-of-range",
                        evaluation.name(row) + " has " + column.value(row) + " for "
                                + column.criterion().name()
                                + ", but others have terms of " + scale.name() + ", which spans " + span
                                + ". Write a term, or a number in that range.",
                        column.ratings().get(row).origin()));
    }

    private static void warnIfAlike(RankingContext evaluation, RankOrder order) {
        String ranking = evaluation.problem().name();
        String criteria = Phrases.and(evaluation.criterionNames());
        if (evaluation.size() == 1) {
            evaluation.warn(
                    "one-alternative",
                    ranking + " has only one alternative, " + evaluation.name(0) + ", which comes first whatever its "
                            + criteria + ". Add others to compare it with.");
            return;
        }
        for (CriterionColumn column : evaluation.columns()) {
            if (column.isConstant()) {
                evaluation.warn(
                        "constant-criterion",
                        "Every alternative of " + ranking + " has "
                                + (column.criterion().target() == null
                                        ? column.ratings().get(0).text()
                                        : "the same distance from the target")
                                + " for "
                                + column.criterion().name()
                                + ", so it tells none apart. Check the data, or leave it out of the weights.");
            }
        }
        if (order.rank(order.row(evaluation.size() - 1)) == 1) {
            evaluation.warn(
                    "all-tied",
                    "All alternatives of " + ranking + " are tied: with these weights, "
                            + evaluation.problem().method().name() + " finds none better on " + criteria
                            + ". Add a criterion, or try other weights or another method.");
        }
    }
}
