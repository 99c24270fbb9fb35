package org.refluo.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refluo.diagram.chart.Charts;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.sensitivity.RankReversals;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.report.summary.SettingWording;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.DetailTables;
import org.refluo.report.table.RankingTables;
import org.refluo.report.table.ResultTable;
import org.refluo.report.table.RobustnessTables;
import org.refluo.report.table.SensitivityTables;
import org.refluo.report.table.WeightTables;

/** The chapters on weights and rankings. */
record RankingChapters(ModelResult result, NetworkFigures figures, HtmlWriter page) {
    private static final int MOST_ROWS = 100;
    private static final int MOST_CONTENDERS = 12;

    List<HtmlReport.Chapter> results() {
        List<HtmlReport.Chapter> chapters = new ArrayList<>();
        result.rankings()
                .forEach(ranking ->
                        chapters.add(new HtmlReport.Chapter("Ranking " + ranking.name(), () -> ranking(ranking))));
        if (!result.sensitivities().agreements().isEmpty()) {
            chapters.add(new HtmlReport.Chapter(
                    "How far the rankings agree", () -> tables(RobustnessTables.comparisons(result.sensitivities()))));
        }
        result.allWeights()
                .forEach(weights -> chapters.add(new HtmlReport.Chapter("Weights " + weights.name(), () -> {
                    page.figure(Charts.of(weights));
                    tables(WeightTables.of(weights));
                })));
        return chapters;
    }

    List<HtmlReport.Chapter> workings() {
        List<HtmlReport.Chapter> chapters = new ArrayList<>();
        result.allWeights()
                .forEach(weights -> chapters.add(new HtmlReport.Chapter("Workings of " + weights.name(), () -> {
                    page.element(
                            "p",
                            "Method: " + weights.method().name() + ". "
                                    + weights.method().meaning());
                    tables(WeightTables.worksheets(weights));
                })));
        result.rankings()
                .forEach(ranking -> chapters.add(new HtmlReport.Chapter("Workings of " + ranking.name(), () -> {
                    page.element(
                            "p",
                            "Method: " + ranking.method().name() + ". "
                                    + ranking.method().meaning());
                    if (ranking.runs().size() > 1) {
                        page.table(RankingTables.runs(ranking), MOST_ROWS);
                    }
                    RunSections.write(page, "run", ranking.runs(), RankingRun::title, run -> false, this::workings);
                })));
        return chapters;
    }

    private void ranking(RankingResult ranking) {
        page.verdict(Verdict.of(ranking, result.sensitivities()));
        figures.map(ranking);
        if (ranking.runs().size() > 1) {
            page.note(SettingWording.legend(ranking));
        }
        RunSections.write(
                page,
                "run",
                ranking.runs(),
                run -> ranking.name() + " " + SettingWording.of(run, ranking.runs()),
                run -> false,
                run -> {
                    if (ranking.runs().size() > 1) {
                        page.verdict(Verdict.of(run, result.sensitivities()));
                    }
                    page.figure(Charts.of(run));
                    tables(RankingTables.of(run));
                    result.sensitivities()
                            .of(run)
                            .filter(sensitivity -> sensitivity.lead() != null)
                            .ifPresent(this::sensitivity);
                });
    }

    private void sensitivity(Sensitivity sensitivity) {
        page.element("h3", "Why " + sensitivity.winner().name() + " is first, and whether it would stay so");
        List<Scene> charts = Charts.of(sensitivity);
        // The charts come in the order of the tables that they show.
        List<ResultTable> tables = SensitivityTables.of(sensitivity);
        for (int at = 0; at < charts.size(); at++) {
            page.figure(charts.get(at));
            page.table(tables.get(at), at == charts.size() - 1 ? MOST_CONTENDERS : MOST_ROWS);
        }
        dominated(sensitivity);
        RobustnessTables.of(sensitivity).forEach(table -> page.table(table, MOST_CONTENDERS));
        RankReversals reversals = sensitivity.reversals();
        if (reversals.tried() > 0 && reversals.found().isEmpty()) {
            page.note("No rank reversal: " + Phrases.count(reversals.tried(), "alternative")
                    + " were removed in turn, and the others kept their order.");
        }
    }

    private void dominated(Sensitivity sensitivity) {
        Map<String, List<String>> beaten = new LinkedHashMap<>();
        sensitivity
                .dominated()
                .forEach(one -> beaten.computeIfAbsent(one.by().name(), name -> new ArrayList<>())
                        .add(one.alternative().name()));
        page.within("div class=\"table short\"", () -> {
            ResultTable table = SensitivityTables.dominated(sensitivity);
            page.element("h4", table.title()).note(table.note());
            page.element(
                    "p",
                    (beaten.isEmpty() ? "None" : Numbers.amount(table.size())) + " of the "
                            + Numbers.amount(sensitivity.run().alternatives().size())
                            + (table.size() > 1 ? " are" : " is") + " dominated.");
            page.list(beaten.entrySet().stream()
                    .limit(MOST_CONTENDERS)
                    .map(better -> better.getKey() + " dominates " + Phrases.and(better.getValue()) + ".")
                    .toList());
        });
    }

    private void workings(RankingRun run) {
        WeightsResult weights = run.problem().weights();
        page.element(
                "p",
                "Options in force: "
                        + run.options().stream()
                                .map(option -> option.label() + ": " + DetailTables.text(option))
                                .collect(Collectors.joining("; "))
                        + ". Weights: " + weights.name() + ".");
        if (result.allWeights().stream().noneMatch(shown -> shown.weights().equals(weights.weights()))) {
            page.table(WeightTables.weights(weights), MOST_ROWS);
        }
        tables(RankingTables.worksheets(run));
    }

    private void tables(List<ResultTable> tables) {
        tables.forEach(table -> page.table(table, MOST_ROWS));
    }
}
