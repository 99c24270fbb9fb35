package org.refluo.optimization.plan.comparison;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;

/**
 * How a solution of a plan differs from its counterpart in the plan's baseline. Both objectives are the plan's own.
 *
 * @param label that of the run's case, or {@link #EXPECTED}
 * @param baseline names the baseline's plan, and its run and case where it has several
 */
public record BaselineDifference(String label, String baseline, SolutionDifference difference) {
    /** Labels the mean over the scenarios of a stochastic plan. */
    public static final String EXPECTED = "on average";

    /** A solution, with all that tells it from its plan's others. */
    private record Labelled(Set<String> marks, String label, Solution solution) {}

    /**
     * One for each case that has a counterpart, after the expected difference where the run has probabilities. The
     * counterpart is the baseline's solution whose scenario, swept values and case the run's case has too.
     */
    public static List<BaselineDifference> of(PlanResult plan, PlanRun run) {
        PlanResult baseline = plan.whatIfs().baseline();
        if (baseline == null) {
            return List.of();
        }
        List<Labelled> counterparts = baseline.runs().stream()
                .flatMap(other -> other.cases().stream()
                        .map(one -> new Labelled(marks(other, one), other.label(one), one.solution())))
                .toList();
        List<BaselineDifference> found = new ArrayList<>();
        for (PlanRun.Case one : run.cases()) {
            Set<String> marks = marks(run, one);
            counterparts.stream()
                    .filter(other -> marks.containsAll(other.marks))
                    .findFirst()
                    .ifPresent(other -> found.add(new BaselineDifference(
                            one.label(),
                            baseline.name() + (other.label.isEmpty() ? "" : " (" + other.label + ")"),
                            new SolutionDifference(
                                    inTermsOf(plan, one.solution(), baseline, other.solution),
                                    SolutionDigest.of(one.solution())))));
        }
        if (run instanceof PlanRun.Stochastic stochastic
                && found.size() == run.cases().size()
                && found.stream().allMatch(one -> one.difference.hasPlans())) {
            List<Double> probabilities = stochastic.design().scenarios().stream()
                    .map(scenario -> Objects.requireNonNull(scenario.probability()))
                    .toList();
            found.add(
                    0,
                    new BaselineDifference(
                            EXPECTED,
                            baseline.name(),
                            new SolutionDifference(
                                    SolutionDigest.expected(
                                            found.stream()
                                                    .map(one -> one.difference.before())
                                                    .toList(),
                                            probabilities),
                                    SolutionDigest.expected(
                                            found.stream()
                                                    .map(one -> one.difference.after())
                                                    .toList(),
                                            probabilities))));
        }
        return found;
    }

    private static Set<String> marks(PlanRun run, PlanRun.Case one) {
        Set<String> marks = new HashSet<>();
        run.setting().parameters().forEach((name, value) -> marks.add(name + " = " + value));
        String scenario = run instanceof PlanRun.Shared
                ? one.label()
                : Objects.requireNonNullElse(run.setting().scenario(), "");
        if (!scenario.isEmpty()) {
            marks.add("scenario " + scenario);
        }
        if (run instanceof PlanRun.Efficient design) {
            marks.add("design " + design.number());
        } else if (!(run instanceof PlanRun.Shared) && !one.label().isEmpty()) {
            marks.add("case " + one.label());
        }
        return marks;
    }

    /** A baseline with another objective is measured by the plan's, if that is undiscounted money or one of its indicators. */
    private static SolutionDigest inTermsOf(PlanResult plan, Solution own, PlanResult baseline, Solution solution) {
        String goal = plan.objectives().get(0).name();
        SolutionDigest digest = SolutionDigest.of(solution);
        if (goal.equals(baseline.objectives().get(0).name())
                && (!own.hasPlan() || discount(own) == discount(solution))) {
            return digest;
        }
        return digest.withObjective(
                discount(own) == 0 ? solution.indicator(goal).orElse(null) : null);
    }

    /** Each run has its own, since a sweep or a scenario may set it. */
    private static double discount(Solution solution) {
        return solution.hasPlan() && solution.operations().isDiscounted()
                ? solution.operations().discount()
                : 0;
    }
}
