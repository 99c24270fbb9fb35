package org.refluo.report.text;

import org.refluo.report.compare.ResultComparison;
import org.refluo.report.summary.ComparisonWording;
import org.refluo.report.summary.Verdict;
import org.refluo.report.table.ComparisonTables;

/** The comparison of two results for a terminal. */
public final class TextComparison {
    private static final int MAIN_ROWS = 20;

    private TextComparison() {}

    /** @param full whether to show every row */
    public static String of(ComparisonTables tables, boolean full) {
        ResultComparison comparison = tables.comparison();
        TextPage page = new TextPage();
        int most = full ? Integer.MAX_VALUE : MAIN_ROWS;
        Verdict verdict = ComparisonWording.of(comparison);
        page.paragraph(verdict.headline());
        verdict.points().forEach(page::point);
        page.table(tables.model(), most);
        comparison.plans().stream().filter(pair -> !tables.of(pair).isEmpty()).forEach(pair -> {
            page.heading("Plan " + pair.title(), '=');
            tables.of(pair).forEach(table -> page.table(table, most));
        });
        comparison.rankings().stream().filter(pair -> !pair.moves().isEmpty()).forEach(pair -> {
            page.heading("Ranking " + pair.title(), '=');
            page.table(tables.of(pair), most);
        });
        if (page.isShortened()) {
            page.gap();
            page.paragraph("For every row add --full.");
        }
        return page.toString();
    }
}
