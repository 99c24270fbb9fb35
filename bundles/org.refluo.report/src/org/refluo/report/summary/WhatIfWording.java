package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.WhatIfOptions;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.comparison.SolutionDifference;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SiteReversal;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.plan.result.WhatIfs;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Numbers;
import org.refluo.report.table.ColumnFormat;
import org.refluo.report.table.WhatIfTables;

/** Says how solutions differ: from a baseline, from an earlier run, or once a site is decided the other way. */
public final class WhatIfWording {
    private WhatIfWording() {}

    /** Such as {@code cost falls by 1,200 EUR (3%); Plant Bor opens and Plant Ub closes}. */
    public static String change(SolutionDifference difference, PlanResult.Goal goal) {
        if (!difference.hasPlans()) {
            return difference.after().hasPlan()
                    ? "there is a plan where there was none"
                    : difference.before().hasPlan() ? "there is no longer a plan" : "neither has a plan";
        }
        if (!difference.differs()) {
            return "nothing changes";
        }
        List<SolutionDifference.SiteChange> sites = difference.sites();
        List<String> decisions = new ArrayList<>(decisions(
                names(sites, SolutionDifference.SiteChange::opens),
                names(sites, SolutionDifference.SiteChange::closes)));
        clause(
                        names(sites, site -> site.isDecidedAnew() && !site.opens() && !site.closes()),
                        "changes in size or timing",
                        "change in size or timing")
                .ifPresent(decisions::add);
        boolean anyOpen = sites.stream().anyMatch(site -> site.after().open());
        return movement(goal.name(), difference.objective(), goal, false)
                + (decisions.isEmpty() ? anyOpen ? ", with the same sites" : "" : "; " + joined(decisions));
    }

    /** Answers “why not here?” for a closed site, and “why here?” for an open one. */
    public static String reversal(PlanResult plan, PlanRun run, SiteReversal value) {
        CandidateState site = value.decision();
        String premise = (site.open() ? "Without " : "With ")
                + site.name()
                + (site.open() ? ", " : openToTheEnd(run, site) + ", ");
        if (value.objective() == null) {
            return premise
                    + switch (value.status()) {
                        case INFEASIBLE -> "there is no plan.";
                        case UNBOUNDED -> "the objective has no bound.";
                        default -> "no plan was found before the solver stopped.";
                    };
        }
        List<String> others =
                decisions(CandidateState.names(value.instead(), true), CandidateState.names(value.instead(), false));
        return premise
                + movement(
                        WhatIfTables.measure(plan, run),
                        new SolutionDifference.Change<>("", run.objective(), value.objective()),
                        plan.objectives().get(0),
                        true)
                + (value.status() == SolveStatus.OPTIMAL ? "" : " in the best plan found")
                + "; " + (others.isEmpty() ? "no other site changes" : joined(others)) + "."
                + (beatsWithinGap(plan, run, value)
                        ? " The solver had stopped short of that plan; with 'gap: 0' and no time limit it finds the best."
                        : "");
    }

    /** A site that must open may wait until the last period, and usually does. One that exists has to stay till then. */
    private static String openToTheEnd(PlanRun run, CandidateState site) {
        Solution first = run.cases().get(0).solution();
        if (first.hasPlan()
                && first.operations().sites().stream()
                        .anyMatch(
                                use -> use.existing() && CandidateState.of(use).equals(site))) {
            return " kept open";
        }
        return first.hasPlan() && first.operations().periods() > 1
                ? " open by "
                        + first.operations().horizon().name(first.operations().periods())
                : " open";
    }

    /** Whether a site that the plan was free to choose does better reversed, as the run's gap allows. */
    private static boolean beatsWithinGap(PlanResult plan, PlanRun run, SiteReversal value) {
        Double change = new SolutionDifference.Change<>("", run.objective(), value.objective()).amount();
        boolean maximizes = plan.objectives().get(0).maximize() && !(run instanceof PlanRun.Regret);
        return change != null
                && (maximizes ? change > 0 : change < 0)
                && !plan.whatIfs().fixed().contains(value.decision());
    }

    /** Which sites were not the plan's to choose, and what else it alone had to meet. */
    static List<String> conditions(PlanResult plan) {
        List<String> points = new ArrayList<>();
        if (!plan.whatIfs().given() && !plan.whatIfs().fixed().isEmpty()) {
            points.add("The plan was told to keep " + WhatIfTables.fixedSites(plan) + ".");
        }
        Optional.ofNullable(plan.options().get(WhatIfOptions.REQUIRE))
                .ifPresent(text -> points.add("The plan was told to meet " + Phrases.quoted(text) + "."));
        return points;
    }

    private static String joined(List<String> clauses) {
        return String.join(clauses.size() > 2 ? "; " : ", and ", clauses);
    }

    /** A sentence for the run's case, or for the expected one, or for each of a few. */
    static List<String> baseline(PlanResult plan, PlanRun run) {
        List<BaselineDifference> all = BaselineDifference.of(plan, run);
        boolean expected =
                run instanceof PlanRun.Stochastic && all.size() > run.cases().size();
        PlanResult.Goal goal = plan.objectives().get(0);
        return all.stream()
                .limit(expected ? 1 : 3)
                .map(found -> "Against " + found.baseline()
                        + (expected || run.cases().size() == 1 ? "" : ", in the case " + Phrases.quoted(found.label()))
                        + ", "
                        + change(
                                found.difference(),
                                expected
                                        ? new PlanResult.Goal(
                                                "the expected " + goal.name(), goal.maximize(), goal.unit())
                                        : goal)
                        + ".")
                .toList();
    }

    /** A warning to the reader where the run varies what its baseline does not, so that like is not compared with like. */
    static Optional<String> unlikeBaseline(PlanResult plan, PlanRun run) {
        return Optional.ofNullable(plan.whatIfs().baseline())
                .filter(baseline -> varies(run) && baseline.runs().stream().noneMatch(WhatIfWording::varies))
                .map(
                        baseline -> baseline.name()
                                + " was solved for the model's own values alone, so the difference is also that of the assumptions.");
    }

    private static boolean varies(PlanRun run) {
        return run.cases().size() > 1
                || run.setting().scenario() != null
                || !run.setting().parameters().isEmpty();
    }

    /** What the alternatives and the site values say about how firm the design is. */
    static List<String> firmness(PlanResult plan, PlanRun run) {
        WhatIfs.Analysis analysis = plan.whatIfs().of(run);
        List<String> points = new ArrayList<>();
        if (analysis.tolerance() != null) {
            String within = " within " + Numbers.percent(analysis.tolerance()) + " of this one";
            String atTheEnd = WhatIfTables.hasPassingSites(plan, run) ? " at the end" : "";
            Set<CandidateState> reversed = analysis.alternatives().stream()
                    .flatMap(other -> CandidateState.changed(run, other).stream())
                    .map(CandidateState::reversed)
                    .collect(Collectors.toSet());
            List<String> kept = CandidateState.names(
                    CandidateState.allOf(run.cases().get(0).solution().operations()).stream()
                            .filter(state -> !reversed.contains(state))
                            .toList(),
                    true);
            points.add(
                    analysis.alternatives().isEmpty()
                            ? "No other choice of sites was found" + within + "."
                            : Phrases.count(analysis.alternatives().size(), "other design was", "other designs were")
                                    + " found" + within
                                    + (kept.isEmpty()
                                            ? ", and no site is open" + atTheEnd + " in all."
                                            : ". Open" + atTheEnd + " in all of them: " + Phrases.and(kept) + "."));
        }
        analysis.siteValues().stream()
                .filter(value -> plan.whatIfs().fixed().contains(value.decision()) && value.objective() != null)
                .limit(1)
                .forEach(told -> points.add(
                        told.decision().name() + " was not the plan's choice. " + reversal(plan, run, told)));
        analysis.siteValues().stream()
                .filter(value -> !plan.whatIfs().fixed().contains(value.decision()) && value.objective() != null)
                .findFirst()
                .ifPresent(closest -> points.add(
                        "The closest call is " + closest.decision().name() + ". " + reversal(plan, run, closest)));
        List<String> needed = analysis.siteValues().stream()
                .filter(value -> value.decision().open() && value.status() == SolveStatus.INFEASIBLE)
                .map(value -> value.decision().name())
                .toList();
        if (!needed.isEmpty()) {
            points.add("There is no plan without " + (needed.size() > 1 ? "each of " : "") + Phrases.and(needed) + ".");
        }
        return points;
    }

    private static String movement(
            String measure, SolutionDifference.Change<String> change, PlanResult.Goal goal, boolean wouldBe) {
        Double amount = change.amount();
        Double share = change.share();
        if (amount == null) {
            return measure + " cannot be compared";
        }
        if (amount == 0) {
            return measure + (wouldBe ? " would stay" : " stays") + " at "
                    + goal.amount(Objects.requireNonNull(change.after()));
        }
        String verb = amount > 0 ? "rise" : "fall";
        return measure + (wouldBe ? " would " + verb : " " + verb + "s") + " by " + goal.amount(Math.abs(amount))
                + (share == null ? "" : " (" + ColumnFormat.SHARE.text(Math.abs(share)) + ")");
    }

    private static List<String> decisions(List<String> opening, List<String> closing) {
        return Stream.concat(clause(opening, "opens", "open").stream(), clause(closing, "closes", "close").stream())
                .toList();
    }

    private static Optional<String> clause(List<String> names, String one, String several) {
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(Phrases.and(names) + " " + (names.size() == 1 ? one : several));
    }

    private static List<String> names(
            List<SolutionDifference.SiteChange> sites, Predicate<SolutionDifference.SiteChange> which) {
        return CandidateState.names(
                sites.stream()
                        .filter(which)
                        .map(site -> new CandidateState(
                                site.after().node(), site.after().site(), true))
                        .toList(),
                true);
    }
}
