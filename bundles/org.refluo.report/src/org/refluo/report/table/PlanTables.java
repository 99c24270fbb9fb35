package org.refluo.report.table;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.plan.result.IndicatorValue;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Units;

/** The tables that set a plan's runs side by side, and those of what its method found. */
public record PlanTables(PlanResult plan, Units units) {

    /** Where a run opens more sites of a node, they are counted. */
    private static final int MOST_NAMED = 5;

    private record Row(PlanRun run, String label, Solution solution) {}

    /** One row for each solution of each run. */
    public ResultTable runs() {
        List<Row> rows = plan.runs().stream()
                .flatMap(run -> run.cases().stream().map(one -> new Row(run, one.label(), one.solution())))
                .toList();
        TableBuilder<Row> table = new TableBuilder<>("Runs", rows)
                .words("Run", row -> row.run.label())
                .ifAny()
                .words("Case", Row::label)
                .ifAny()
                .words("Status", row -> status(row.solution.status()))
                .amounts(objective(0), row -> row.solution.objective());
        if (plan.objectives().size() > 1) {
            table.amounts(
                    objective(1),
                    row -> row.run instanceof PlanRun.Efficient design
                                    && design.objectives().size() > 1
                            ? design.objectives().get(1)
                            : null);
        }
        if (plan.whatIfs().baseline() != null) {
            Map<PlanRun, List<BaselineDifference>> differences = new IdentityHashMap<>();
            table.amounts(
                    "Against " + plan.whatIfs().baseline().name(),
                    row -> differences.computeIfAbsent(row.run, run -> BaselineDifference.of(plan, run)).stream()
                            .filter(found -> found.label().equals(row.label))
                            .reduce((expected, own) -> own)
                            .map(found -> found.difference().objective().amount())
                            .orElse(null));
        }
        table.figures("Gap", new ColumnFormat(2, true), row -> row.solution.gap())
                .onlyIf(rows.stream().anyMatch(row -> row.solution.status() == SolveStatus.FEASIBLE));
        rows.stream()
                .flatMap(row -> row.solution.operations().opened().keySet().stream())
                .distinct()
                .forEach(node -> {
                    if (rows.stream().allMatch(row -> opened(row, node).size() <= MOST_NAMED)) {
                        table.words(
                                node + " sites",
                                row -> row.solution.hasPlan()
                                                && opened(row, node).isEmpty()
                                        ? "none"
                                        : String.join(", ", opened(row, node)));
                    } else {
                        table.figures(
                                node + " sites",
                                ColumnFormat.WHOLE,
                                row -> row.solution.hasPlan()
                                        ? Integer.valueOf(opened(row, node).size())
                                        : null);
                    }
                });
        rows.stream()
                .flatMap(row -> row.solution.indicators().stream().map(IndicatorValue::name))
                .distinct()
                .filter(name ->
                        plan.objectives().stream().noneMatch(goal -> goal.name().equals(name)))
                .forEach(name ->
                        table.amounts(name, row -> row.solution.indicator(name).orElse(null)));
        return table.build(row -> plan.origin());
    }

    /** A status in the words of a planner. */
    public static String status(SolveStatus status) {
        return switch (status) {
            case OPTIMAL -> "optimal";
            case FEASIBLE -> "best found";
            case INFEASIBLE -> "infeasible";
            case UNBOUNDED -> "unbounded";
            case UNKNOWN -> "none found";
        };
    }

    /** What the method found in a run besides its solutions, and what the run is compared with. */
    public List<ResultTable> findings(PlanRun run) {
        Stream<ResultTable> tables = Stream.of();
        if (run instanceof PlanRun.Interval interval) {
            tables = Stream.of(
                    assumptions("Values of the worst case", interval.range().worstValues()));
        } else if (run instanceof PlanRun.Cuts cuts) {
            tables = Stream.of(cuts(cuts));
        } else if (run instanceof PlanRun.Satisfaction found) {
            tables = Stream.of(compromise(found), assumptions("Values taken as nominal", found.nominalValues()));
        } else if (run instanceof PlanRun.Stochastic found) {
            tables = Stream.of(scenarios(found.design()), worth(found));
        } else if (run instanceof PlanRun.Regret found) {
            tables = Stream.of(scenarios(found.design()));
        }
        return ResultTable.filled(Stream.concat(tables, new WhatIfTables(plan, run, units).all().stream()));
    }

    public SolutionTables of(Solution solution) {
        return new SolutionTables(solution, units, plan.origin());
    }

    private static List<String> opened(Row row, String node) {
        return row.solution.operations().opened().getOrDefault(node, List.of());
    }

    private String objective(int place) {
        return plan.objectives().get(place).heading();
    }

    private ResultTable assumptions(String title, List<Assumption> assumptions) {
        return new TableBuilder<>(title, assumptions)
                .words("Uncertain value", one -> Phrases.capitalised(one.subject()))
                .fuzzy("Range", ColumnFormat.FREE, Assumption::range)
                .figures("Taken", ColumnFormat.FREE, Assumption::value)
                .build(Assumption::origin);
    }

    private ResultTable cuts(PlanRun.Cuts run) {
        return new TableBuilder<>("Cuts", run.cuts())
                .note("The best and the worst optimum over the values that are at least as plausible as the level.")
                .amounts("Level", PlanRun.Cut::level)
                .amounts("Best", cut -> cut.range().best().objective())
                .amounts("Worst", cut -> cut.range().worst().objective())
                .words(
                        "Worst is proven",
                        cut -> DetailTables.yesOrNo(cut.range().exact()))
                .build(cut -> plan.origin());
    }

    private record Finding(String name, @Nullable Double value) {}

    private ResultTable findings(String title, String note, Finding... findings) {
        return new TableBuilder<>(
                        title,
                        Stream.of(findings).filter(one -> one.value != null).toList())
                .note(note)
                .words("Finding", Finding::name)
                .figures("Value", ColumnFormat.FREE, Finding::value)
                .build(one -> plan.origin());
    }

    private ResultTable compromise(PlanRun.Satisfaction run) {
        Double level = run.tightLevel();
        return findings(
                "Compromise",
                "Satisfaction runs from 0, with every uncertain limit at its loose end, to 1, at its tight end.",
                new Finding("Satisfaction", run.satisfaction()),
                new Finding(objective(0) + " with tight limits", run.tightObjective()),
                new Finding(objective(0) + " at the compromise", run.solution().objective()),
                new Finding(objective(0) + " with loose limits", run.looseObjective()),
                new Finding("Tightest level that has a plan", level != null && level < 1 ? level : null));
    }

    private ResultTable worth(PlanRun.Stochastic run) {
        return findings(
                "What the uncertainty costs",
                "Each figure is an expected value over the scenarios.",
                new Finding(objective(0) + " of this design", run.design().objective()),
                new Finding(objective(0) + " of the design for the mean values", run.meanValueDesign()),
                new Finding(objective(0) + " if the scenario were known in advance", run.waitAndSee()),
                new Finding("Value of the stochastic solution", run.valueOfStochasticSolution()),
                new Finding("Value of perfect information", run.valueOfPerfectInformation()));
    }

    private ResultTable scenarios(SharedDesign design) {
        return new TableBuilder<>("Scenarios", design.scenarios())
                .note(
                        "The regret is how much worse the shared design does than the best design for that scenario alone.")
                .words("Scenario", SharedDesign.Scenario::name)
                .figures("Probability", ColumnFormat.SHARE, SharedDesign.Scenario::probability)
                .ifAny()
                .amounts(objective(0), one -> one.solution().objective())
                .amounts("With its own design", SharedDesign.Scenario::ownOptimum)
                .amounts("Regret", SharedDesign.Scenario::regret)
                .build(one -> plan.origin());
    }
}
