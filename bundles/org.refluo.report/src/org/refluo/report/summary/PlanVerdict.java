package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.value.Numbers;
import org.refluo.report.table.WhatIfTables;

/** Says what the runs of a plan have in common, and how they differ. */
final class PlanVerdict {
    private static final int MOST_REASONS = 3;

    private final PlanResult plan;
    private final RunVerdict one;
    private final List<LabelledSolution> solved;

    private PlanVerdict(PlanResult plan) {
        this.plan = plan;
        one = new RunVerdict(plan);
        solved = plan.runs().stream()
                .flatMap(run -> LabelledSolution.of(run).stream())
                .toList();
    }

    static Verdict of(PlanResult plan) {
        return plan.runs().size() == 1 ? new RunVerdict(plan).of(plan.runs().get(0)) : new PlanVerdict(plan).verdict();
    }

    private Verdict verdict() {
        List<String> points = new ArrayList<>();
        String headline;
        if (solved.isEmpty()) {
            headline = "None of the " + Phrases.count(plan.runs().size(), "run") + " has a plan.";
        } else {
            headline = plan.runs().get(0) instanceof PlanRun.Efficient ? front() : spread(points);
        }
        points.addAll(OpenSitesWording.commonSites(solved));
        points.addAll(one.discount());
        points.addAll(failures());
        points.addAll(RunVerdict.doubts(solved));
        return new Verdict(headline, points, plan.isSolved());
    }

    /** The range of the objective; adds where its ends lie to the points. */
    private String spread(List<String> points) {
        List<LabelledSolution> figures =
                plan.runs().stream().flatMap(PlanVerdict::figures).toList();
        if (figures.isEmpty()) {
            return "No design has a plan for every scenario.";
        }
        LabelledSolution least = Collections.min(figures, Comparator.comparingDouble(LabelledSolution::objective));
        LabelledSolution most = Collections.max(figures, Comparator.comparingDouble(LabelledSolution::objective));
        boolean same = one.amount(least.objective()).equals(one.amount(most.objective()));
        PlanRun first = plan.runs().get(0);
        if (first instanceof PlanRun.Interval) {
            Stream.of("best", "worst").flatMap(this::mostFavourable).forEach(points::add);
        } else if (!same) {
            points.add("It is least " + where(least) + " and greatest " + where(most) + ".");
        }
        String measure = (first instanceof PlanRun.Shared ? "the " : "") + WhatIfTables.measure(plan, first);
        long planned = plan.runs().stream()
                .filter(run -> figures(run).findAny().isPresent())
                .count();
        String runs = Phrases.count(plan.runs().size(), "run");
        return (planned == plan.runs().size()
                        ? "Over " + runs
                        : "In the " + (planned == 1 ? "one" : Numbers.amount(planned)) + " of " + runs + " that "
                                + (planned == 1 ? "has" : "have") + " a plan")
                + ", " + measure
                + (same
                        ? planned == 1 ? " is " : " stays at "
                        : " ranges from " + Numbers.amount(least.objective()) + " to ")
                + one.amount(most.objective()) + ".";
    }

    private String where(LabelledSolution solved) {
        return plan.runs().stream()
                .filter(run -> run.label().equals(solved.label()))
                .findFirst()
                .map(run -> SettingWording.of(run.setting()))
                .orElse("under " + Phrases.quoted(solved.label()));
    }

    /** A shared design counts with its own objective, not with those of its scenarios. */
    private static Stream<LabelledSolution> figures(PlanRun run) {
        if (run instanceof PlanRun.Shared shared) {
            return Stream.ofNullable(shared.design().objective())
                    .map(objective ->
                            new LabelledSolution(run.label(), run.cases().get(0).solution(), objective));
        }
        return LabelledSolution.of(run).stream();
    }

    /** Which runs do best in the best, or in the worst, case. */
    private Stream<String> mostFavourable(String which) {
        int sign = plan.objectives().get(0).maximize() ? -1 : 1;
        List<LabelledSolution> cases = plan.runs().stream()
                .flatMap(run -> run.cases().stream()
                        .filter(each ->
                                each.label().equals(which) && each.solution().hasPlan())
                        .map(each -> new LabelledSolution(
                                Phrases.quoted(run.label()),
                                each.solution(),
                                Objects.requireNonNull(each.solution().objective()))))
                .toList();
        return cases.stream().min(Comparator.comparingDouble(each -> sign * each.objective())).stream()
                .map(top -> one.amount(top.objective()))
                .map(top -> "The most favourable " + which + " case is " + top + ", under "
                        + Phrases.and(cases.stream()
                                .filter(each -> one.amount(each.objective()).equals(top))
                                .map(LabelledSolution::label)
                                .toList())
                        + ".");
    }

    private String front() {
        List<PlanRun.Efficient> designs = plan.runs().stream()
                .map(PlanRun.Efficient.class::cast)
                .filter(design -> design.objectives().size() > 1)
                .toList();
        if (designs.size() < 2
                || designs.stream().map(PlanRun::setting).distinct().count() > 1) {
            return Phrases.count(designs.size(), "efficient design") + " trade " + one.goal() + " against "
                    + plan.objectives().get(1).name() + ".";
        }
        return designs.size() + " designs are efficient: in the first, " + one.goals(designs.get(0)) + "; in the last, "
                + one.goals(designs.get(designs.size() - 1)) + ".";
    }

    private List<String> failures() {
        List<PlanRun> failed = plan.runs().stream()
                .filter(run -> LabelledSolution.of(run).size() < run.cases().size())
                .toList();
        if (failed.isEmpty()) {
            return List.of();
        }
        List<String> labels = failed.stream()
                .flatMap(run -> LabelledSolution.of(run).isEmpty()
                        ? Stream.of(run.label())
                        : run.cases().stream()
                                .filter(each -> !each.solution().hasPlan())
                                .map(run::label))
                .map(Phrases::quoted)
                .toList();
        List<String> reasons = RunVerdict.reasons(failed.get(0));
        return List.of("No plan was found for " + Phrases.and(labels) + (labels.size() > 1 ? ". For the first: " : ". ")
                + String.join(" ", reasons.subList(0, Math.min(MOST_REASONS, reasons.size())))
                + (reasons.size() > MOST_REASONS ? " …" : ""));
    }
}
