package org.refluo.report.html;

import java.util.List;
import java.util.Optional;
import org.refluo.diagram.chart.Charts;
import org.refluo.diagram.map.SiteMap;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.value.Units;
import org.refluo.report.summary.Recommendation;
import org.refluo.report.summary.ReportTitle;
import org.refluo.report.summary.SettingWording;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.ModelTables;
import org.refluo.report.table.PlansCompared;
import org.refluo.report.table.ResultTable;
import org.refluo.report.table.WhatIfTables;

/** The first two pages, which stand alone: what to do, what it comes to, how firm that is, and what else there is. */
record SummaryPages(ModelResult result, List<Recommendation> recommendations, HtmlWriter page) {
    private static final int RUNNERS_UP = 4;
    private static final int MOST_ROWS = 12;

    void write() {
        // On paper the picture takes what room the rest of the first page leaves.
        page.within("div class=\"front\"", () -> {
            page.within(
                    "header",
                    () -> page.element("p class=\"kind\"", "Decision report").element("h1", ReportTitle.of(result)));
            if (!result.description().isEmpty()) {
                page.element("p class=\"about\"", result.description());
            }
            cautions();
            if (!recommendations.isEmpty()) {
                decision(recommendations.get(0));
            } else if (!result.rankings().isEmpty()) {
                decision(result.rankings().get(0));
            } else {
                page.element("p", "No ranking or plan was run, so there is no decision to report.");
            }
        });
        for (Recommendation advice : recommendations) {
            if (advice != recommendations.get(0)) {
                decision(advice);
            }
            otherChoices(advice);
        }
        result.rankings().stream().findFirst().ifPresent(this::otherChoices);
    }

    /** The solution on a recommendation's map. */
    static Optional<FlowOverlay> flows(Recommendation advice, Units units) {
        return Optional.ofNullable(advice.shown())
                .map(shown -> FlowOverlay.of(advice.plan(), advice.run(), shown, units));
    }

    private void decision(Recommendation advice) {
        page.element(
                "h2",
                "The recommendation"
                        + (recommendations.size() > 1 ? " for " + advice.plan().network() : ""));
        page.within(advice.shown() == null ? "article class=\"open\"" : "article", () -> {
            page.element("h3", advice.headline()).list(advice.decision());
            page.note(advice.basis());
        });
        page.within(
                "dl class=\"figures\"",
                () -> advice.figures()
                        .forEach(figure -> page.within(
                                "div", () -> page.element("dt", figure.label()).element("dd", figure.value()))));
        flows(advice, result.units())
                .ifPresent(flows -> SiteMap.of(flows)
                        .map(map -> map.over(result.layers()).figure())
                        .ifPresentOrElse(
                                page::picture,
                                () -> Charts.massBalance(flows.operations(), result.units())
                                        .ifPresent(page::figure)));
    }

    private void otherChoices(Recommendation advice) {
        if (!advice.firmness().isEmpty()) {
            page.element("h3", "How firm it is").list(advice.firmness());
        }
        ResultTable runnersUp = new WhatIfTables(advice.plan(), advice.run(), result.units()).runnersUp();
        ResultTable others = PlansCompared.of(result, advice.plan().network());
        page.table(runnersUp.first(RUNNERS_UP), RUNNERS_UP);
        page.table(others, MOST_ROWS);
        PlanRun.Case shown = advice.shown();
        if (runnersUp.isEmpty()
                && !advice.plan().whatIfs().given()
                && advice.plan().runs().size() == 1
                && advice.run().objective() != null
                && advice.plan().whatIfs().analyses().isEmpty()
                && shown != null
                && !shown.solution().operations().opened().isEmpty()) {
            page.note(
                    "No runners-up were sought. The modeller can ask for them with the plan's option “alternatives” or “explain: sites”.");
        }
    }

    /** Without plans, the first ranking is the recommendation. */
    private void decision(RankingResult first) {
        Verdict verdict = Verdict.of(first, result.sensitivities());
        RankingRun run = first.runs().get(0);
        page.element("h2", "The recommendation").within("article", () -> {
            page.element("h3", verdict.headline()).list(verdict.points());
            page.note(SettingWording.legend(first));
            page.note(
                    result.rankings().size() > 1
                            ? "This is the ranking " + first.name() + ". All "
                                    + result.rankings().size() + " rankings are compared below."
                            : "");
        });
        SiteMap.of(run).map(map -> map.over(result.layers()).figure()).ifPresent(page::picture);
    }

    private void otherChoices(RankingResult first) {
        if (recommendations.isEmpty()) {
            RankingRun run = first.runs().get(0);
            page.table(ModelTables.leaders(run, SettingWording.of(run, first.runs()), RUNNERS_UP + 1), MOST_ROWS);
        } else if (result.rankings().size() == 1) {
            page.element("h3", "The ranking " + first.name())
                    .element("p", Verdict.of(first, result.sensitivities()).headline());
        }
        page.table(ModelTables.rankings(result), MOST_ROWS);
    }

    private void cautions() {
        long errors = result.diagnostics().stream().filter(Diagnostic::isError).count();
        long warnings = result.diagnostics().size() - errors;
        if (errors > 0) {
            page.element(
                    "p class=\"caution\"",
                    "This report is incomplete: the run met " + Phrases.count(errors, "error")
                            + ", listed under “Points to check”.");
        } else if (warnings > 0) {
            page.element(
                    "p class=\"caution\"",
                    "The model has " + Phrases.count(warnings, "warning")
                            + ". Read “Points to check” before relying on these results.");
        }
    }
}
