package org.refluo.report.text;

import java.util.List;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.weights.WeightsResult;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.PlanTables;
import org.refluo.report.table.RankingTables;
import org.refluo.report.table.ResultTable;
import org.refluo.report.table.RobustnessTables;
import org.refluo.report.table.SensitivityTables;
import org.refluo.report.table.SolutionTables;
import org.refluo.report.table.WeightTables;

/**
 * The results of a model for a planner at a terminal: each decision in a few sentences, then its tables. The short
 * form sums up several runs in one table and cuts long tables; the full form has every run and row.
 */
public final class TextReport {
    private static final int MOST_ROWS = 40;
    private static final int MAIN_ROWS = 12;

    private final ModelResult result;
    private final boolean full;
    private final TextPage page = new TextPage();

    private TextReport(ModelResult result, boolean full) {
        this.result = result;
        this.full = full;
    }

    public static String of(ModelResult result, boolean full) {
        return new TextReport(result, full).write();
    }

    private String write() {
        result.weights().forEach(this::weights);
        result.rankings().forEach(this::ranking);
        RobustnessTables.comparisons(result.sensitivities()).forEach(this::table);
        result.plans().forEach(this::plan);
        if (page.isShortened()) {
            page.gap();
            page.paragraph("For every run and row add --full, or write the report with --out DIR.");
        }
        return page.toString();
    }

    private void weights(WeightsResult weights) {
        page.heading("Weights " + weights.name() + " (" + weights.method().name() + ")", '=');
        WeightTables.of(weights).forEach(this::table);
    }

    private void ranking(RankingResult ranking) {
        page.heading("Ranking " + ranking.name() + " (" + ranking.method().name() + ")", '=');
        verdict(Verdict.of(ranking, result.sensitivities()));
        boolean several = ranking.runs().size() > 1;
        if (several) {
            table(RankingTables.runs(ranking));
        }
        if (several && !full) {
            page.leaveOut();
            return;
        }
        for (RankingRun run : ranking.runs()) {
            if (several) {
                page.heading(run.title(), '-');
            }
            RankingTables.of(run).forEach(this::table);
            if (full) {
                result.sensitivities()
                        .of(run)
                        .map(SensitivityTables::of)
                        .orElse(List.of())
                        .forEach(this::table);
            }
        }
    }

    private void plan(PlanResult plan) {
        page.heading("Plan " + plan.name() + " of " + plan.network() + " (" + plan.method() + ")", '=');
        verdict(Verdict.of(plan));
        PlanTables tables = new PlanTables(plan, result.units());
        ResultTable runs = tables.runs();
        if (runs.size() > 1) {
            table(runs);
        }
        boolean several = plan.runs().size() > 1;
        for (PlanRun run : plan.runs()) {
            Verdict verdict = Verdict.of(plan, run);
            if (several && (full || !verdict.complete())) {
                page.heading(plan.name() + ", " + run.label(), '-');
                verdict(verdict);
            }
            if (full || !several) {
                tables.findings(run).forEach(this::table);
            }
            if (full || runs.size() == 1) {
                cases(run, tables);
            } else {
                page.leaveOut();
            }
        }
    }

    private void cases(PlanRun run, PlanTables tables) {
        for (PlanRun.Case one : run.cases()) {
            if (run.cases().size() > 1) {
                page.heading(run.label(one), '.');
            }
            SolutionTables of = tables.of(one.solution());
            if (full) {
                of.all().forEach(this::table);
            } else {
                table(of.relaxations());
                ResultTable decided = of.mainSites();
                table(decided.isEmpty() ? of.sites() : decided);
                table(of.overTime().changes());
                table(of.costs());
                table(of.overTime().cashFlows());
                table(of.indicators());
                page.table(of.flows(), MAIN_ROWS);
                page.table(of.overTime().trips(), MAIN_ROWS);
                page.table(of.stocks(), MAIN_ROWS);
                page.table(of.overTime().underWay(), MAIN_ROWS);
                page.table(of.limits(), MAIN_ROWS);
            }
        }
    }

    private void verdict(Verdict verdict) {
        page.paragraph(verdict.headline());
        verdict.points().forEach(page::point);
    }

    private void table(ResultTable table) {
        page.table(table, full ? Integer.MAX_VALUE : MOST_ROWS);
    }
}
