package org.refluo.ui.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.map.SiteMap;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.summary.ComparisonWording;
import org.refluo.report.table.ComparisonTables;
import org.refluo.report.table.ResultTable;

/** Gathers the pages of a comparison. Call it, and its suppliers, in a job. */
record ComparisonPages(ComparisonTables tables) {
    /** One run of a plan or ranking, which both sides have. */
    record Subject(String name, boolean differs, Supplier<List<ResultPage>> pages) {
        String title() {
            return name + (differs ? "" : ": the same");
        }
    }

    /** Those that differ first; never none. */
    List<Subject> subjects() {
        ResultComparison comparison = tables.comparison();
        List<Subject> subjects = Stream.concat(
                        comparison.plans().stream()
                                .map(pair -> new Subject(
                                        "Plan " + pair.title(),
                                        pair.difference().differs(),
                                        () -> pages(pair))),
                        comparison.rankings().stream()
                                .map(pair -> new Subject(
                                        "Ranking " + pair.title(),
                                        !pair.moves().isEmpty(),
                                        () -> pages(List.of(tables.of(pair)), null))))
                .sorted(Comparator.comparing(subject -> !subject.differs))
                .toList();
        return subjects.isEmpty() ? List.of(new Subject("", false, () -> pages(List.of(), null))) : subjects;
    }

    private List<ResultPage> pages(ResultComparison.Plans pair) {
        List<ResultTable> changes = tables.of(pair);
        return pages(
                changes,
                changes.isEmpty()
                        ? null
                        : SiteMap.of("Changes on the map", pair.difference())
                                .map(SiteMap::withOutlinesRead)
                                .orElse(null));
    }

    private List<ResultPage> pages(List<ResultTable> changes, @Nullable SiteMap map) {
        List<ResultPage> pages = new ArrayList<>();
        pages.add(new ResultPage.Summary(ComparisonWording.of(tables.comparison()), null));
        Stream.concat(Stream.of(tables.model()), changes.stream())
                .filter(table -> !table.isEmpty())
                .forEach(table -> pages.add(new ResultPage.OfTable(table)));
        if (map != null) {
            pages.add(new ResultPage.OfMap(map));
        }
        return pages;
    }
}
