package org.refluo.optimization.weights;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.refluo.optimization.diagnostic.ModelException;

/** The weighting methods, and the one way to run them. */
public final class Weightings {
    /** The method of a declaration without {@code by}. */
    public static final WeightingMethod GIVEN = new DirectWeighting();

    /** The methods that may follow {@code by}. */
    public static final List<WeightingMethod> METHODS = List.of(
            new Eigenvector(),
            new ExtentAnalysis(),
            new GeometricMean(),
            new BestWorst(),
            new Swara(),
            new Fucom(),
            new RankOrderCentroid(),
            new Dematel(),
            new Entropy(),
            new Critic());

    private Weightings() {}

    public static Optional<WeightingMethod> named(String name) {
        return METHODS.stream().filter(method -> method.name().equals(name)).findFirst();
    }

    /**
     * Checks the rows and weighs the criteria; quick enough to run while the modeller types.
     *
     * @throws ModelException if the rows do not fit the method
     */
    public static WeightsResult weigh(WeightsProblem problem) {
        WeightsResult whole = apply(problem);
        if (problem.judges().size() < 2) {
            return whole;
        }
        List<WeightsResult.JudgeWeights> panel = problem.judges().stream()
                .map(judge -> new WeightsResult.JudgeWeights(judge, alone(judge, whole)))
                .toList();
        return new WeightsResult(
                problem, whole.weights(), whole.local(), panel, whole.details(), whole.worksheets(), whole.warnings());
    }

    /**
     * The same hierarchy as some of its judges weigh it. A group that would have no judge left keeps all of its own.
     *
     * @throws ModelException if their judgments do not suffice
     */
    public static WeightsResult reweigh(WeightsResult weights, Predicate<String> judges) {
        WeightsProblem problem = weights.problem();
        List<Judge> kept = problem.judges().stream()
                .filter(judge -> judges.test(judge.name()))
                .toList();
        Map<String, WeightsResult> groups = new HashMap<>();
        problem.groups().forEach((name, group) -> groups.put(name, reweigh(group, judges)));
        boolean same = kept.isEmpty() || kept.size() == problem.judges().size();
        return same && groups.isEmpty() ? weights : apply(problem.with(same ? problem.judges() : kept, groups));
    }

    private static List<Double> alone(Judge judge, WeightsResult whole) {
        try {
            Map<String, Double> shares = new HashMap<>();
            apply(whole.problem().with(List.of(judge), Map.of()))
                    .local()
                    .forEach(weight -> shares.put(weight.criterion().name(), weight.value()));
            return whole.local().stream()
                    .map(row -> shares.getOrDefault(row.criterion().name(), 0.0))
                    .toList();
        } catch (ModelException tooFewJudgments) {
            return List.of();
        }
    }

    private static WeightsResult apply(WeightsProblem problem) {
        try {
            return problem.method().weigh(new WeightingContext(problem));
        } catch (ArithmeticException overflow) {
            throw new ModelException(
                    "not-finite",
                    "The values of " + problem.name() + " are too large or too small to compute with. Rescale them.",
                    problem.origin());
        }
    }
}
