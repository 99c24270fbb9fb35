package org.refluo.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.diagram.chart.Charts;
import org.refluo.diagram.map.SiteMap;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.report.summary.Recommendation;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.PlanTables;
import org.refluo.report.table.ResultTable;
import org.refluo.report.table.SolutionTables;

/** The chapters on plans. */
record PlanChapters(ModelResult result, List<Recommendation> recommendations, NetworkFigures figures, HtmlWriter page) {
    private static final int MOST_ROWS = 100;
    private static final int SOURCE_ROWS = 40;
    private static final int MAIN_ROWS = 15;

    /** The recommended plans first. */
    List<HtmlReport.Chapter> results() {
        return result.plans().stream()
                .sorted(Comparator.comparing(plan -> !isRecommended(plan)))
                .map(plan -> new HtmlReport.Chapter("Plan " + plan.name(), () -> plan(plan)))
                .toList();
    }

    List<HtmlReport.Chapter> workings() {
        return result.plans().isEmpty()
                ? List.of()
                : List.of(new HtmlReport.Chapter(
                        "Methods of the plans", () -> result.plans().forEach(this::method)));
    }

    private boolean isRecommended(PlanResult plan) {
        return recommendations.stream().anyMatch(advice -> advice.plan() == plan);
    }

    private void plan(PlanResult plan) {
        PlanTables tables = new PlanTables(plan, result.units());
        if (!isRecommended(plan)) {
            page.verdict(Verdict.of(plan));
        }
        figures.map(plan);
        Charts.of(plan).forEach(page::figure);
        if (tables.runs().size() > 1) {
            page.table(tables.runs(), MOST_ROWS);
        }
        Predicate<PlanRun> failed =
                run -> run.cases().stream().anyMatch(one -> !one.solution().hasPlan());
        RunSections.write(page, "run", plan.runs(), run -> plan.name() + " (" + run.label() + ")", failed, run -> {
            if (plan.runs().size() > 1
                    && (run.cases().size() > 1 || run.cases().get(0).solution().hasPlan())) {
                page.verdict(Verdict.of(plan, run));
            }
            tables.findings(run).forEach(table -> page.table(table, 2 * MAIN_ROWS));
            BaselineDifference.of(plan, run).stream()
                    .filter(found -> found.difference().differs())
                    .limit(1)
                    .flatMap(found ->
                            SiteMap.of("From " + found.baseline() + " to " + plan.name(), found.difference()).stream())
                    .filter(map -> run == plan.runs().get(0))
                    .forEach(map -> page.picture(map.over(result.layers()).figure()));
            RunSections.write(
                    page,
                    "case",
                    run.cases(),
                    one -> "Case: " + one.label(),
                    one -> run.cases().size() == 2 || !one.solution().hasPlan(),
                    one -> solution(tables.of(one.solution())));
        });
    }

    private void solution(SolutionTables tables) {
        Solution solution = tables.solution();
        if (!solution.hasPlan()) {
            Explanation why = solution.explanation();
            page.element(
                    "p class=\"caution\"",
                    why == null ? "Status: " + PlanTables.status(solution.status()) + "." : why.text());
            page.table(tables.relaxations(), MAIN_ROWS);
            return;
        }
        int opened = solution.operations().opened().values().stream()
                .mapToInt(List::size)
                .sum();
        page.table(tables.mainSites(), Math.max(MAIN_ROWS, Math.min(MOST_ROWS, opened)));
        List<ResultTable> main = Stream.concat(
                        tables.service().all().stream(),
                        Stream.of(
                                tables.overTime().changes(),
                                tables.costs(),
                                tables.overTime().cashFlows(),
                                tables.indicators()))
                .toList();
        main.forEach(table -> page.table(table, SOURCE_ROWS));
        Charts.of(solution, result.units()).forEach(page::figure);
        // The activities and capacities are for the workbook: the mass balance and the timeline show them.
        Set<String> left = Stream.concat(
                        main.stream(),
                        Stream.of(
                                tables.sites(),
                                tables.handled(),
                                tables.overTime().capacities()))
                .map(ResultTable::title)
                .collect(Collectors.toSet());
        tables.all().stream()
                .filter(table -> !left.contains(table.title()))
                .forEach(table -> page.table(table, MAIN_ROWS));
    }

    private void method(PlanResult plan) {
        page.element("h3", plan.name());
        List<String> facts = new ArrayList<>();
        facts.add("Method: " + plan.method() + "."
                + Plans.method(plan.method())
                        .map(method -> " " + method.meaning())
                        .orElse(""));
        facts.add("Aim: "
                + Phrases.and(plan.objectives().stream()
                        .map(goal -> (goal.maximize() ? "maximize " : "minimize ") + goal.name())
                        .toList())
                + " in the network " + plan.network() + ".");
        if (!plan.options().isEmpty()) {
            facts.add("Options in force: "
                    + plan.options().entrySet().stream()
                            .map(option -> option.getKey() + ": " + option.getValue())
                            .collect(Collectors.joining("; "))
                    + ".");
        }
        List<Solution> solutions = plan.runs().stream()
                .flatMap(run -> run.cases().stream())
                .map(PlanRun.Case::solution)
                .toList();
        List<String> solvers = solutions.stream()
                .map(Solution::solver)
                .filter(solver -> !solver.isEmpty())
                .distinct()
                .toList();
        facts.add((solvers.isEmpty() ? "" : "Solver: " + Phrases.and(solvers) + ". ") + "Solutions proven optimal: "
                + solutions.stream()
                        .filter(solution -> solution.status() == SolveStatus.OPTIMAL)
                        .count() + " of " + solutions.size() + ".");
        page.list(facts);
    }
}
