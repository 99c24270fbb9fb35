package org.refluo.report.table;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.PlanMethod;
import org.refluo.optimization.plan.WhatIfOptions;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.value.Numbers;

/** Sets the plans of one network side by side: a row for each, with the sites that it opens and what it comes to. */
public final class PlansCompared {
    private static final int MOST_SCENARIOS = 4;
    private static final int MOST_NAMED = 6;

    /** @param scenario empty unless it is the plan's only solution for a scenario */
    private record Solved(String scenario, Solution solution) {}

    private PlansCompared() {}

    /** Without rows where the network has a single plan. */
    public static ResultTable of(ModelResult result, String network) {
        List<PlanResult> all = result.plans().stream()
                .filter(plan -> plan.network().equals(network))
                .toList();
        List<PlanResult> plans = all.size() > 1 ? all : List.of();
        Map<String, PlanResult.Goal> goals = new LinkedHashMap<>();
        plans.forEach(plan -> plan.objectives().forEach(goal -> goals.putIfAbsent(goal.name(), goal)));
        TableBuilder<PlanResult> table = new TableBuilder<>("Plans compared", plans)
                .words("Plan", PlanResult::name)
                .words("Seeks", plan -> aim(plan, plans))
                .words("Opens", PlansCompared::sites)
                .ifAny()
                .words("Has no plan for", PlansCompared::failures)
                .ifAny();
        List<String> scenarios = plans.stream()
                .flatMap(plan -> solved(plan).stream())
                .map(Solved::scenario)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        for (PlanResult.Goal goal : goals.values()) {
            boolean byScenario = goals.size() == 1 && !scenarios.isEmpty() && scenarios.size() <= MOST_SCENARIOS;
            Predicate<PlanResult> listed =
                    plan -> byScenario && solved(plan).stream().noneMatch(one -> one.scenario.isEmpty());
            String heading = Phrases.capitalised(goal.heading());
            if (plans.stream()
                    .allMatch(plan -> listed.test(plan) || solved(plan).size() <= 1)) {
                table.amounts(
                        heading,
                        plan -> listed.test(plan) || solved(plan).isEmpty()
                                ? null
                                : value(plan, solved(plan).get(0).solution, goal));
            } else {
                table.words(heading, plan -> listed.test(plan) ? "" : range(plan, goal));
            }
            table.ifAny();
            for (String scenario : byScenario ? scenarios : List.<String>of()) {
                table.amounts(
                        scenario,
                        plan -> solved(plan).stream()
                                .filter(one -> one.scenario.equals(scenario))
                                .findFirst()
                                .map(one -> value(plan, one.solution, goal))
                                .orElse(null));
            }
            if (byScenario) {
                table.note("Under each scenario stands the plan's " + goal.heading() + " if that scenario comes.");
            }
        }
        return table.build(PlanResult::origin);
    }

    private static List<Solved> solved(PlanResult plan) {
        List<Solved> solved = new ArrayList<>();
        for (PlanRun run : plan.runs()) {
            for (PlanRun.Case one : run.cases()) {
                String scenario = run instanceof PlanRun.Shared
                        ? one.label()
                        : Objects.requireNonNullElse(run.setting().scenario(), "");
                if (one.solution().hasPlan()) {
                    solved.add(new Solved(run.label(one).equals(scenario) ? scenario : "", one.solution()));
                }
            }
        }
        return solved;
    }

    private static String aim(PlanResult plan, List<PlanResult> plans) {
        PlanRun run = plan.runs().get(0);
        PlanResult.Goal goal = plan.objectives().get(0);
        String best = goal.maximize() ? "most " : "least ";
        String aim;
        if (run instanceof PlanRun.Efficient) {
            aim = goal.name() + " against " + plan.objectives().get(1).name();
        } else if (run instanceof PlanRun.Shared) {
            aim = run instanceof PlanRun.Regret ? "least regret" : best + "expected " + goal.name();
        } else if (run instanceof PlanRun.Satisfaction) {
            aim = "a compromise with the limits";
        } else {
            aim = best
                    + goal.name()
                    + (run.cases().size() > 1
                            ? ", at best and at worst"
                            : plan.runs().size() == 1 || plan.whatIfs().given()
                                    ? ""
                                    : run.setting().parameters().isEmpty() ? " with foresight" : " in each run");
        }
        boolean baseline = plans.stream()
                .map(other -> other.whatIfs().baseline())
                .anyMatch(other -> other != null && other.name().equals(plan.name()));
        String sites = plan.whatIfs().given()
                ? ", with given sites"
                : plan.whatIfs().fixed().isEmpty() ? "" : ", with " + WhatIfTables.fixedSites(plan);
        String required = plan.options().get(WhatIfOptions.REQUIRE);
        String discount = plan.options().get(PlanMethod.DISCOUNT.name());
        return aim
                + (discount == null ? "" : ", discounted at " + discount)
                + sites
                + (required == null ? "" : ", where " + required)
                + (baseline ? " (baseline)" : "");
    }

    private static String sites(PlanResult plan) {
        List<Map<String, List<String>>> designs = solved(plan).stream()
                .map(one -> one.solution.operations().opened())
                .distinct()
                .toList();
        if (designs.isEmpty()) {
            return "it has no plan";
        }
        List<String> nodes = new ArrayList<>();
        for (String node : designs.get(0).keySet()) {
            List<List<String>> opened = designs.stream()
                    .map(design -> design.getOrDefault(node, List.of()))
                    .toList();
            Map<Boolean, List<String>> always = opened.stream()
                    .flatMap(List::stream)
                    .distinct()
                    .collect(
                            Collectors.partitioningBy(site -> opened.stream().allMatch(sites -> sites.contains(site))));
            String safe = Phrases.and(always.getOrDefault(true, List.of()), MOST_NAMED);
            String some = Phrases.and(always.getOrDefault(false, List.of()), MOST_NAMED);
            String sites = some.isEmpty() ? safe : (safe.isEmpty() ? "" : safe + "; ") + "sometimes " + some;
            nodes.add((designs.get(0).size() > 1 ? node + ": " : "") + (sites.isEmpty() ? "none" : sites));
        }
        return String.join(". ", nodes);
    }

    /** The runs and cases without a solution, where others have one. */
    private static String failures(PlanResult plan) {
        return solved(plan).isEmpty()
                ? ""
                : Phrases.and(
                        plan.runs().stream()
                                .flatMap(run -> run.cases().stream()
                                        .filter(one -> !one.solution().hasPlan())
                                        .map(run::label))
                                .toList(),
                        MOST_SCENARIOS);
    }

    private static String range(PlanResult plan, PlanResult.Goal goal) {
        DoubleSummaryStatistics values = solved(plan).stream()
                .flatMap(one -> Stream.ofNullable(value(plan, one.solution, goal)))
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return values.getCount() == 0
                ? ""
                : Stream.of(values.getMin(), values.getMax())
                        .map(Numbers::amount)
                        .distinct()
                        .collect(Collectors.joining(" to "));
    }

    private static @Nullable Double value(PlanResult plan, Solution solution, PlanResult.Goal goal) {
        if (plan.objectives().size() > 1 && plan.objectives().get(1).name().equals(goal.name())) {
            for (PlanRun run : plan.runs()) {
                if (run instanceof PlanRun.Efficient design
                        && design.solution() == solution
                        && design.objectives().size() > 1) {
                    return design.objectives().get(1);
                }
            }
        }
        return plan.objectives().get(0).name().equals(goal.name())
                ? solution.objective()
                : solution.indicator(goal.name()).orElse(null);
    }
}
