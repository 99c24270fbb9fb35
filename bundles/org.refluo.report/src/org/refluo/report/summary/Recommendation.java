package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.WhatIfOptions;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.comparison.Consumables;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;
import org.refluo.report.table.ColumnFormat;

/**
 * What the first pages say about one network: one run of one of its plans.
 *
 * @param basis which plan and run it is, and why that one; empty where there is no other
 * @param shown the solution that the map shows; null without a plan
 */
public record Recommendation(
        PlanResult plan,
        PlanRun run,
        PlanRun.@Nullable Case shown,
        String headline,
        String basis,
        List<KeyFigure> figures,
        List<String> decision,
        List<String> firmness) {
    /** Such as {@code Cost per t} and {@code 59.56 EUR}. */
    public record KeyFigure(String label, String value) {}

    /** One for each network that has a plan, in the order of the plans. */
    public static List<Recommendation> allOf(ModelResult result) {
        return result.plans().stream()
                .collect(Collectors.groupingBy(PlanResult::network, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(plans -> of(plans, result.units()))
                .toList();
    }

    private static Recommendation of(List<PlanResult> plans, Units units) {
        PlanResult plan = leading(plans);
        PlanRun run = plan.runs().stream()
                .filter(Recommendation::hasPlan)
                .findFirst()
                .orElse(plan.runs().get(0));
        RunVerdict.Parts parts = new RunVerdict(plan).parts(run);
        List<String> firmness = new ArrayList<>();
        if (plan.runs().size() > 1 && hasPlan(run)) {
            Verdict overall = Verdict.of(plan);
            firmness.add(overall.headline());
            firmness.addAll(overall.points());
        }
        parts.firmness().stream()
                .filter(point -> !firmness.contains(point))
                .toList()
                .forEach(firmness::add);
        if (hasPlan(run)) {
            firmness.addAll(limitsOfTheStudy(plan, run));
            firmness.addAll(trials(plan, run, plans));
        }
        return new Recommendation(
                plan,
                run,
                likeliest(run),
                parts.headline(),
                basis(plan, run, plans),
                figures(plan, run, units),
                parts.decision(),
                firmness);
    }

    /** A plan that proposes something goes before one that describes; one design goes before many; then the first. */
    private static PlanResult leading(List<PlanResult> plans) {
        Set<String> baselines = plans.stream()
                .flatMap(plan -> Stream.ofNullable(plan.whatIfs().baseline()))
                .map(PlanResult::name)
                .collect(Collectors.toSet());
        return Collections.min(
                plans,
                Comparator.comparing((PlanResult plan) -> plan.runs().stream().noneMatch(Recommendation::hasPlan))
                        .thenComparing(plan -> baselines.contains(plan.name()))
                        .thenComparing(plan -> plan.whatIfs().given())
                        .thenComparing(plan -> plan.whatIfs().baseline() == null)
                        .thenComparing(plan -> !(plan.runs().get(0) instanceof PlanRun.Shared))
                        .thenComparing(plan ->
                                plan.runs().size() > 1 || plan.runs().get(0).objective() == null));
    }

    private static boolean hasPlan(PlanRun run) {
        return !LabelledSolution.of(run).isEmpty();
    }

    private static PlanRun.@Nullable Case likeliest(PlanRun run) {
        List<PlanRun.Case> cases = run.cases();
        ToDoubleFunction<Integer> probability = at -> run instanceof PlanRun.Shared shared
                ? Objects.requireNonNullElse(shared.design().scenarios().get(at).probability(), 0.0)
                : 0;
        return IntStream.range(0, cases.size())
                .boxed()
                .filter(at -> cases.get(at).solution().hasPlan())
                .max(Comparator.comparingDouble(probability))
                .map(cases::get)
                .orElse(null);
    }

    private static String basis(PlanResult plan, PlanRun run, List<PlanResult> plans) {
        String which = "";
        if (run instanceof PlanRun.Efficient design) {
            which = ", in its design " + design.number() + " of " + plan.runs().size();
        } else if (plan.runs().size() > 1) {
            which = ", " + SettingWording.of(run.setting());
        }
        if (plans.size() == 1) {
            return which.isEmpty() ? "" : "This is the plan " + plan.name() + which + ".";
        }
        return "This is the plan " + plan.name() + which
                + (run instanceof PlanRun.Stochastic
                        ? ", whose one design does best on average over the scenarios"
                        : run instanceof PlanRun.Regret ? ", whose one design is never far from the best" : "")
                + ". The table “Plans compared” has all " + plans.size() + ".";
    }

    private static List<String> limitsOfTheStudy(PlanResult plan, PlanRun run) {
        List<String> points = new ArrayList<>();
        List<Solution> solutions =
                run.cases().stream().map(PlanRun.Case::solution).toList();
        if (plan.whatIfs().given()) {
            points.add("The sites were given, not chosen.");
        } else if (run instanceof PlanRun.Nominal && solutions.get(0).status() == SolveStatus.OPTIMAL) {
            double gap = Objects.requireNonNullElse(solutions.get(0).gap(), 0.0);
            points.add("On the model's assumptions, no plan"
                    + (WhatIfWording.conditions(plan).isEmpty() ? "" : " that does as this one was told") + " is better"
                    + (gap < 1e-6
                            ? "."
                            : " by more than " + new ColumnFormat(2, true).text(Math.max(gap, 1e-4)) + "."));
        }
        return points;
    }

    /** How its sites fare in the plans that take them over; or else that a single run has been tried against nothing. */
    private static List<String> trials(PlanResult plan, PlanRun run, List<PlanResult> plans) {
        List<String> points = new ArrayList<>();
        for (PlanResult other : plans) {
            if (plan.name().equals(other.options().get(WhatIfOptions.DESIGN.name())) && hasSeveralSolutions(other)) {
                points.add("The plan " + other.name() + " tries these sites under other assumptions. "
                        + Verdict.of(other).headline());
            }
        }
        if (points.isEmpty() && !hasSeveralSolutions(plan) && run instanceof PlanRun.Nominal) {
            List<String> varied = plans.stream()
                    .filter(other ->
                            hasSeveralSolutions(other) && !(other.runs().get(0) instanceof PlanRun.Efficient))
                    .map(PlanResult::name)
                    .toList();
            points.add("This plan rests on one set of assumptions"
                    + (varied.isEmpty()
                            ? ", and was not tried against others."
                            : ". " + Phrases.and(varied) + (varied.size() == 1 ? " plans" : " plan")
                                    + " anew for others."));
        }
        return points;
    }

    private static boolean hasSeveralSolutions(PlanResult plan) {
        return plan.runs().size() > 1 || plan.runs().get(0).cases().size() > 1;
    }

    private static List<KeyFigure> figures(PlanResult plan, PlanRun run, Units units) {
        List<LabelledSolution> solved = LabelledSolution.of(run);
        if (solved.isEmpty()) {
            return List.of();
        }
        PlanResult.Goal goal = plan.objectives().get(0);
        boolean expected = run instanceof PlanRun.Stochastic
                && solved.size() == run.cases().size();
        List<KeyFigure> figures = new ArrayList<>();
        figures.add(new KeyFigure(
                Phrases.capitalised((expected ? "expected " : "") + goal.name()),
                expected
                        ? goal.amount(Objects.requireNonNull(run.objective()))
                        : span(solved.stream().mapToDouble(LabelledSolution::objective), goal.unit())));
        saving(plan, run).ifPresent(figures::add);
        unitCost(run, solved, expected, units).ifPresent(figures::add);
        List<CandidateState> candidates =
                CandidateState.allOf(solved.get(0).solution().operations());
        if (!candidates.isEmpty()) {
            figures.add(new KeyFigure(
                    "Sites open",
                    span(
                            solved.stream()
                                    .mapToDouble(one -> CandidateState.names(
                                                    CandidateState.allOf(
                                                            one.solution().operations()),
                                                    true)
                                            .size()),
                            "of " + Numbers.amount(candidates.size()))));
        }
        return figures;
    }

    /**
     * Over what the sources must get rid of. What they merely offer counts only where none supplies anything, and a
     * reagent never; likewise pieces count only where there is no mass.
     */
    private static Optional<KeyFigure> unitCost(
            PlanRun run, List<LabelledSolution> solved, boolean expected, Units units) {
        List<Operations> operations =
                solved.stream().map(one -> one.solution().operations()).toList();
        for (String activity : List.of("supplies", "offers")) {
            for (boolean pieces : List.of(false, true)) {
                double[] amounts = operations.stream()
                        .mapToDouble(one -> amount(one, activity, pieces))
                        .toArray();
                if (DoubleStream.of(amounts).anyMatch(amount -> amount > 0)) {
                    double[] costs =
                            operations.stream().mapToDouble(Operations::cost).toArray();
                    DoubleStream rates = expected
                            ? DoubleStream.of(mean(run, costs) / mean(run, amounts))
                            : IntStream.range(0, costs.length)
                                    .filter(at -> amounts[at] > 0)
                                    .mapToDouble(at -> costs[at] / amounts[at]);
                    String label =
                            "Cost per " + (pieces ? "piece" : units.mass().isEmpty() ? "unit" : units.mass())
                                    + (activity.equals("supplies") ? " collected" : " taken in");
                    return Optional.of(new KeyFigure(label, span(rates, units.money())))
                            .filter(figure -> DoubleStream.of(costs).anyMatch(cost -> cost != 0));
                }
            }
        }
        return Optional.empty();
    }

    private static double amount(Operations operations, String activity, boolean pieces) {
        Set<String> consumables = Consumables.of(operations);
        return operations.handled().stream()
                .filter(one -> !consumables.contains(one.material()))
                .filter(one ->
                        one.activity().equals(activity) && operations.counted().contains(one.material()) == pieces)
                .mapToDouble(Handling::amount)
                .sum();
    }

    private static Optional<KeyFigure> saving(PlanResult plan, PlanRun run) {
        List<BaselineDifference> all = BaselineDifference.of(plan, run);
        PlanResult.Goal goal = plan.objectives().get(0);
        double[] gains = all.stream()
                .limit(all.size() > run.cases().size() ? 1 : all.size())
                .flatMap(found ->
                        Stream.ofNullable(found.difference().objective().amount()))
                .mapToDouble(amount -> (goal.maximize() ? amount : -amount) + 0.0)
                .toArray();
        if (gains.length == 0) {
            return Optional.empty();
        }
        boolean worse = DoubleStream.of(gains).allMatch(gain -> gain < 0);
        String word = goal.maximize() ? worse ? "Loss" : "Gain" : worse ? "Extra " + goal.name() : "Saving";
        return Optional.of(new KeyFigure(
                word + " against "
                        + Objects.requireNonNull(plan.whatIfs().baseline()).name(),
                span(DoubleStream.of(gains).map(gain -> worse ? -gain : gain), goal.unit())));
    }

    private static double mean(PlanRun run, double[] values) {
        List<SharedDesign.Scenario> scenarios = ((PlanRun.Shared) run).design().scenarios();
        return IntStream.range(0, values.length)
                .mapToDouble(at ->
                        values[at] * Objects.requireNonNull(scenarios.get(at).probability()))
                .sum();
    }

    private static String span(DoubleStream values, String unit) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        return (Stream.of(range.getMin(), range.getMax())
                                .map(Numbers::amount)
                                .distinct()
                                .collect(Collectors.joining(" to "))
                        + " " + unit)
                .strip();
    }
}
