package org.refluo.report.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.summary.Recommendation;
import org.refluo.report.summary.ReportTitle;
import org.refluo.report.table.ModelTables;

/** The report: the recommendation, then the plans and rankings behind it, what they assume, and an appendix of workings. */
public final class HtmlReport {
    private static final int MOST_ROWS = 200;

    private final ModelResult result;
    private final HtmlWriter page = new HtmlWriter();

    private HtmlReport(ModelResult result) {
        this.result = result;
    }

    /** A part of the report with a line in its contents. */
    record Chapter(String title, Runnable content) {}

    /** The whole page. It has no script and loads nothing, and the same results give the same bytes. */
    public static String of(ModelResult result) {
        HtmlReport report = new HtmlReport(result);
        report.page.document(ReportTitle.of(result) + ": decision report", report::body);
        return report.page.toString();
    }

    private void body() {
        List<Recommendation> recommendations = Recommendation.allOf(result);
        NetworkFigures figures = new NetworkFigures(result, recommendations, page);
        RankingChapters rankings = new RankingChapters(result, figures, page);
        PlanChapters plans = new PlanChapters(result, recommendations, figures, page);
        Map<String, Chapter> findings =
                numbered(at -> String.valueOf(at + 1), plans.results(), rankings.results(), caveats());
        Map<String, Chapter> appendix = numbered(
                at -> "A" + (at + 1),
                figures.chapters(),
                plans.workings(),
                rankings.workings(),
                List.of(new Chapter("Record", this::provenance)));
        page.within("main", () -> {
            page.within("section id=\"decision\"", new SummaryPages(result, recommendations, page)::write);
            page.within("nav", () -> {
                contents("Contents", findings);
                contents("Appendix", appendix);
            });
            findings.forEach(this::chapter);
            page.element("p class=\"appendix\"", "Appendix: methods and workings");
            appendix.forEach(this::chapter);
        });
    }

    @SafeVarargs
    private static Map<String, Chapter> numbered(IntFunction<String> number, List<Chapter>... parts) {
        Map<String, Chapter> numbered = new LinkedHashMap<>();
        for (List<Chapter> part : parts) {
            part.forEach(chapter -> numbered.put(number.apply(numbered.size()), chapter));
        }
        return numbered;
    }

    private List<Chapter> caveats() {
        List<Chapter> chapters = new ArrayList<>();
        if (!result.assumptions().isEmpty()) {
            chapters.add(new Chapter("What is assumed", () -> page.table(ModelTables.assumptions(result), MOST_ROWS)));
        }
        if (!result.diagnostics().isEmpty()) {
            chapters.add(new Chapter("Points to check", () -> page.table(ModelTables.diagnostics(result), MOST_ROWS)));
        }
        return chapters;
    }

    private void contents(String heading, Map<String, Chapter> chapters) {
        if (!chapters.isEmpty()) {
            page.within(
                    "div",
                    () -> page.element("h2", heading)
                            .within(
                                    "ol",
                                    () -> chapters.forEach((number, chapter) -> page.within(
                                            "li",
                                            () -> page.element(
                                                    "a href=\"#part" + number + "\"",
                                                    number + ". " + chapter.title)))));
        }
    }

    private void chapter(String number, Chapter chapter) {
        page.within("section id=\"part" + number + "\"", () -> {
            page.element("h2", number + ". " + chapter.title);
            chapter.content.run();
        });
    }

    private void provenance() {
        page.element(
                "p",
                "Refluo " + ModelResult.VERSION + " made this report from the files below. To check that a file is"
                        + " the one that was used, compare its SHA-256 checksum.");
        page.within("div class=\"record\"", () -> page.table(ModelTables.inputs(result), Integer.MAX_VALUE));
    }
}
