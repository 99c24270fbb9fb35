package org.refluo.report.html;

import java.util.List;
import org.refluo.diagram.map.SiteMap;
import org.refluo.optimization.decision.Phrases;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.summary.ComparisonWording;
import org.refluo.report.table.ComparisonTables;

/** The comparison of two results as one page, with a map of what changes in each plan. */
public final class HtmlComparison {
    private static final int MOST_ROWS = 100;
    private static final int MOST_MAPS = 12;

    private HtmlComparison() {}

    public static String of(ComparisonTables tables) {
        ResultComparison comparison = tables.comparison();
        HtmlWriter page = new HtmlWriter("'refluo compare --full' prints them all");
        String title = tables.after() + " against " + tables.before();
        List<ResultComparison.Plans> plans = comparison.plans().stream()
                .filter(pair -> !tables.of(pair).isEmpty())
                .toList();
        page.document(title, () -> {
            page.within(
                    "header",
                    () -> page.element("p class=\"kind\"", "Comparison").element("h1", title));
            page.verdict(ComparisonWording.of(comparison));
            page.table(tables.model(), MOST_ROWS);
            for (int at = 0; at < plans.size(); at++) {
                ResultComparison.Plans pair = plans.get(at);
                page.element("h2", "Plan " + pair.title())
                        .element("p", Phrases.capitalised(ComparisonWording.clause(pair)) + ".");
                if (at < MOST_MAPS) {
                    SiteMap.of(pair.title(), pair.difference()).ifPresent(map -> page.picture(map.figure()));
                }
                tables.of(pair).forEach(table -> page.table(table, MOST_ROWS));
            }
            comparison.rankings().stream()
                    .filter(pair -> !pair.moves().isEmpty())
                    .forEach(pair ->
                            page.element("h2", "Ranking " + pair.title()).table(tables.of(pair), MOST_ROWS));
        });
        return page.toString();
    }
}
