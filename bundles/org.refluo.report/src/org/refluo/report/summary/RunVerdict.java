package org.refluo.report.summary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.PlanMethod;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Numbers;

/** Says what one run of a plan opens, what that comes to, and what holds it back. */
record RunVerdict(PlanResult plan) {

    /**
     * A verdict before its points are put in one list.
     *
     * @param decision which sites open, and what that changes
     * @param firmness what could change it
     */
    record Parts(String headline, List<String> decision, List<String> firmness, boolean complete) {}

    Verdict of(PlanRun run) {
        Parts parts = parts(run);
        return new Verdict(
                parts.headline,
                Stream.concat(parts.decision.stream(), parts.firmness.stream()).toList(),
                parts.complete);
    }

    Parts parts(PlanRun run) {
        List<String> decision = new ArrayList<>();
        // The scenarios that have a plan say nothing of a design that fails in another.
        boolean failed = run instanceof PlanRun.Shared && run.objective() == null;
        List<LabelledSolution> solved = failed ? List.of() : LabelledSolution.of(run);
        boolean complete = !solved.isEmpty() && solved.size() == run.cases().size();
        List<String> points = new ArrayList<>();
        if (solved.isEmpty()) {
            Solution first = run.cases().get(0).solution();
            String headline = switch (first.status()) {
                case INFEASIBLE -> "There is no plan.";
                case UNBOUNDED -> "The " + goal() + " has no bound.";
                default -> "No plan was found.";
            };
            return new Parts(headline, reasons(run), List.of(), false);
        }
        String headline;
        if (run instanceof PlanRun.Interval interval) {
            headline = Phrases.capitalised(range(interval.range(), points));
            decision.addAll(OpenSitesWording.commonSites(solved));
        } else if (run instanceof PlanRun.Cuts cuts) {
            List<PlanRun.Cut> levels = cuts.cuts().stream()
                    .sorted(Comparator.comparingDouble(PlanRun.Cut::level))
                    .toList();
            headline = Phrases.capitalised(range(levels.get(0).range(), points));
            PlanRun.Cut top = levels.get(levels.size() - 1);
            if (levels.size() > 1) {
                points.add((top.level() == 1
                                ? "With the most plausible values, "
                                : "At the plausibility " + Numbers.plain(top.level()) + ", ")
                        + range(top.range(), new ArrayList<>()));
            }
            decision.addAll(OpenSitesWording.commonSites(solved));
        } else {
            Solution first = solved.get(0).solution();
            headline = OpenSitesWording.opening(
                    first.operations(),
                    outcome(run, solved.get(0).objective(), points)
                            + (first.operations().isDiscounted() && !(run instanceof PlanRun.Efficient)
                                    ? " in present value"
                                    : ""));
            decision.addAll(OpenSitesWording.sites(first.operations()));
            if (run.cases().size() == 1) {
                decision.addAll(largestCost(first));
                points.addAll(tightestLimit(first));
            } else {
                DoubleSummaryStatistics outcomes =
                        solved.stream().mapToDouble(LabelledSolution::objective).summaryStatistics();
                points.add("Depending on the scenario, " + goal() + " is from " + Numbers.amount(outcomes.getMin())
                        + " to " + amount(outcomes.getMax()) + ".");
            }
        }
        if (run instanceof PlanRun.Interval || run instanceof PlanRun.Cuts || run instanceof PlanRun.Efficient) {
            decision.addAll(discount());
        }
        decision.addAll(WhatIfWording.conditions(plan));
        decision.addAll(WhatIfWording.baseline(plan, run));
        WhatIfWording.unlikeBaseline(plan, run).ifPresent(decision::add);
        points.addAll(WhatIfWording.firmness(plan, run));
        points.addAll(doubts(solved));
        return new Parts(headline, decision, points, complete);
    }

    /** For a headline that does not say that its money is discounted. */
    List<String> discount() {
        boolean discounted = plan.runs().stream()
                .flatMap(run -> LabelledSolution.of(run).stream()
                        .map(solved -> solved.solution().operations()))
                .anyMatch(operations -> operations.isDiscounted()
                        // Of two objectives, the solution knows only the first.
                        || (plan.objectives().size() > 1
                                && operations.periods() > 1
                                && plan.options().containsKey(PlanMethod.DISCOUNT.name())));
        return discounted ? List.of("Money in the objective is a present value.") : List.of();
    }

    String goal() {
        return plan.objectives().get(0).name();
    }

    String amount(double objective) {
        return plan.objectives().get(0).amount(objective);
    }

    /** What the design comes to, as a clause; adds what the method found to the points. */
    private String outcome(PlanRun run, double objective, List<String> points) {
        if (run instanceof PlanRun.Stochastic found) {
            Optional.ofNullable(found.valueOfStochasticSolution())
                    .ifPresent(value -> points.add(
                            value < 1e-9 * Math.abs(objective)
                                    ? "The design for the mean values does as well."
                                    : "Planning for all scenarios, not for their mean, is worth " + amount(value)
                                            + "."));
            Optional.ofNullable(found.valueOfPerfectInformation())
                    .ifPresent(value ->
                            points.add("Knowing the scenario in advance would be worth " + amount(value) + "."));
            return "the expected " + goal() + " is "
                    + amount(Objects.requireNonNullElse(found.design().objective(), objective));
        } else if (run instanceof PlanRun.Regret found) {
            return "in no scenario is " + goal() + " more than "
                    + amount(Objects.requireNonNullElse(found.design().objective(), 0.0))
                    + " from the best that could be had";
        } else if (run instanceof PlanRun.Satisfaction found && found.satisfaction() != null) {
            points.add("This is a compromise: the uncertain limits and the aim are both satisfied to "
                    + Numbers.percent(found.satisfaction()) + ".");
        } else if (run instanceof PlanRun.Efficient design
                && design.objectives().size() > 1) {
            return goals(design);
        }
        return goal() + " is " + amount(objective);
    }

    String goals(PlanRun.Efficient design) {
        PlanResult.Goal second = plan.objectives().get(1);
        return goal() + " is " + amount(design.objectives().get(0)) + " and " + second.name() + " is "
                + second.amount(design.objectives().get(1));
    }

    private String range(Range range, List<String> points) {
        Double best = range.best().objective();
        Double worst = range.worst().objective();
        if (best == null || worst == null) {
            points.addAll(reasons(best == null ? range.best() : range.worst()));
            return best == null
                    ? "the best case " + lack(range.best())
                    : "at best, " + goal() + " is " + amount(best) + "; the worst case " + lack(range.worst());
        }
        if (!range.exact()) {
            points.add("The worst case was found by a search, so a worse one may exist.");
        }
        return amount(best).equals(amount(worst))
                ? "the " + goal() + " is " + amount(best) + "."
                : "the " + goal() + " lies between " + amount(worst) + " at worst and " + amount(best) + " at best.";
    }

    private static String lack(Solution solution) {
        return switch (solution.status()) {
            case INFEASIBLE -> "has no plan.";
            case UNBOUNDED -> "has no bound.";
            default -> "was not solved.";
        };
    }

    private static List<String> largestCost(Solution solution) {
        List<String> points = new ArrayList<>();
        Map<Payment.Kind, Double> costs = solution.operations().costs();
        if (costs.size() > 1 && costs.values().stream().allMatch(cost -> cost > 0)) {
            Map.Entry<Payment.Kind, Double> largest = Collections.max(costs.entrySet(), Map.Entry.comparingByValue());
            points.add(Phrases.capitalised(largest.getKey().word()) + " costs are the largest, at "
                    + Numbers.fixed(
                            100 * largest.getValue() / solution.operations().cost(), 0) + "% of the total.");
        }
        return points;
    }

    private List<String> tightestLimit(Solution solution) {
        List<String> points = new ArrayList<>();
        // An equality is a rule of the network, and no limit that anyone could raise.
        solution.limits().stream()
                .filter(limit ->
                        !limit.kind().equals("require") || limit.description().matches("(?s).*[<>]=.*"))
                .findFirst()
                .ifPresent(limit -> {
                    Double price = limit.shadowPrice();
                    if (price != null && price != 0) {
                        points.add("The limit that matters most is "
                                + (limit.kind().equals("require")
                                        ? Phrases.quoted(limit.description())
                                        : limit.description())
                                + ": raising it by 1 "
                                + (limit.per().equals("point") ? "percentage point" : limit.per())
                                + " would " + (price > 0 ? "raise " : "lower ") + goal() + " by "
                                + amount(Math.abs(price))
                                + ".");
                    }
                });
        return points;
    }

    static List<String> doubts(List<LabelledSolution> solved) {
        List<Solution> unproven = solved.stream()
                .map(LabelledSolution::solution)
                .filter(solution -> solution.status() == SolveStatus.FEASIBLE)
                .toList();
        if (unproven.isEmpty()) {
            return List.of();
        }
        double gap = unproven.stream()
                .mapToDouble(solution -> Objects.requireNonNullElse(solution.gap(), Double.POSITIVE_INFINITY))
                .max()
                .orElseThrow();
        // A plan has an explanation only where nothing stopped its solve.
        boolean stopped = unproven.stream().anyMatch(solution -> solution.explanation() == null);
        return List.of((stopped ? "The solver stopped early" : "The solver's precision fell short of a proof")
                + ", so a better plan may exist"
                + (Double.isFinite(gap) ? ", by at most " + Numbers.percent(gap) : "") + ".");
    }

    /** Why a run, or the first of its cases that has none, has no plan. */
    static List<String> reasons(PlanRun run) {
        Explanation shared = run instanceof PlanRun.Shared one ? one.design().explanation() : null;
        return shared != null
                ? sentences(shared)
                : run.cases().stream()
                        .map(PlanRun.Case::solution)
                        .filter(solution -> !solution.hasPlan())
                        .findFirst()
                        .map(RunVerdict::reasons)
                        .orElse(List.of());
    }

    private static List<String> reasons(Solution solution) {
        Explanation explanation = solution.explanation();
        if (explanation != null) {
            return sentences(explanation);
        }
        return List.of(
                switch (solution.status()) {
                    case INFEASIBLE -> "Its limits cannot all be met.";
                    case UNBOUNDED -> "Nothing limits the objective.";
                    default -> "The solver was stopped before it found one.";
                });
    }

    /** Its lines, with the first item of a list joined to the line that announces it. */
    private static List<String> sentences(Explanation explanation) {
        return explanation
                .text()
                .replaceAll("(?m)^\\s*- ", "")
                .replace(":\n", ": ")
                .lines()
                .map(String::strip)
                .toList();
    }
}
