package org.refluo.ui.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.refluo.diagram.chart.Charts;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Units;
import org.refluo.optimization.weights.Weight;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.DetailTables;
import org.refluo.report.table.PlanTables;
import org.refluo.report.table.RankingTables;
import org.refluo.report.table.ResultTable;
import org.refluo.report.table.RobustnessTables;
import org.refluo.report.table.SensitivityTables;
import org.refluo.report.table.WeightTables;
import org.refluo.ui.run.ResultSelection;

/** Gathers the pages for a choice: the decision in words, then tables, charts, and the method's working. */
final class ResultPages {
    private final List<ResultPage> all = new ArrayList<>();

    private ResultPages() {}

    /** Lays charts out: call it in a job. */
    static List<ResultPage> of(ResultSelection choice) {
        ResultPages sections = new ResultPages();
        if (choice instanceof ResultSelection.OfWeights weights) {
            sections.add(weights.weights());
        } else if (choice instanceof ResultSelection.OfRanking ranking) {
            sections.add(ranking);
        } else if (choice instanceof ResultSelection.OfPlan plan) {
            sections.add(plan);
        }
        return sections.all;
    }

    private void add(WeightsResult weights) {
        Weight most = Collections.max(weights.weights(), Comparator.comparingDouble(Weight::value));
        List<String> points = Stream.concat(
                        weights.details().stream()
                                .filter(detail -> !(detail instanceof MethodDetail.Rows))
                                .map(detail -> Phrases.capitalised(detail.label()) + ": " + DetailTables.text(detail)),
                        weights.warnings().stream().map(Diagnostic::message))
                .toList();
        String headline = "The greatest weight, " + Numbers.percent(most.value()) + ", goes to "
                + most.criterion().name() + ".";
        all.add(new ResultPage.Summary(new Verdict(headline, points, true), Charts.of(weights)));
        tables(WeightTables.of(weights));
        charts(List.of(Charts.of(weights)));
        tables(WeightTables.worksheets(weights));
    }

    private void add(ResultSelection.OfRanking choice) {
        RankingRun run = choice.run();
        Sensitivities sensitivities = choice.result().sensitivities();
        Scene scores = Charts.of(run);
        all.add(new ResultPage.Summary(Verdict.of(run, sensitivities), scores));
        tables(RankingTables.of(run));
        if (choice.ranking().runs().size() > 1) {
            tables(List.of(RankingTables.runs(choice.ranking())));
        }
        charts(List.of(scores));
        sensitivities.of(run).ifPresent(sensitivity -> {
            tables(SensitivityTables.of(sensitivity));
            charts(Charts.of(sensitivity));
        });
        tables(RobustnessTables.comparisons(sensitivities));
        tables(RankingTables.worksheets(run));
    }

    private void add(ResultSelection.OfPlan choice) {
        PlanResult plan = choice.plan();
        Units units = choice.result().units();
        Solution solution = choice.chosen().solution();
        PlanTables tables = new PlanTables(plan, units);
        List<Scene> charts = new ArrayList<>(Charts.of(plan));
        charts.addAll(Charts.of(solution, units));
        Verdict run = Verdict.of(plan, choice.run());
        List<String> points = new ArrayList<>(run.points());
        if (plan.runs().size() > 1) {
            points.add(Verdict.of(plan).headline());
        }
        all.add(new ResultPage.Summary(
                new Verdict(run.headline(), points, run.complete()), charts.isEmpty() ? null : charts.get(0)));
        if (plan.runs().size() > 1 || choice.run().cases().size() > 1) {
            tables(List.of(tables.runs()));
        }
        tables(tables.findings(choice.run()));
        tables(tables.of(solution).all());
        charts(charts);
    }

    private void tables(List<ResultTable> tables) {
        tables.stream().filter(table -> !table.isEmpty()).forEach(table -> all.add(new ResultPage.OfTable(table)));
    }

    private void charts(List<Scene> charts) {
        charts.forEach(chart -> all.add(new ResultPage.OfChart(chart)));
    }
}
