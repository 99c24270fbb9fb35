package org.refluo.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The heading of one column.
 *
 * @param cell with the shortest text that tells the column from the others
 * @param spellings the {@link NameMatching#key keys} by which the column is found, the closest first
 */
record Heading(Cell cell, List<String> spellings) {
    /** Eurostat's workbooks head the years in one row, and the countries in the next. */
    private static final Pattern DIMENSION = Pattern.compile(".+ \\((?:Labels|Codes)\\)");

    static List<Heading> ofRow(SourceRow line) {
        return line.cells().stream().map(cell -> of(cell, cell.text())).toList();
    }

    /**
     * The headings of two rows, of which the upper has one that spans several of the lower; null if they are not so.
     * A CSV file does not say which cells were merged, so a heading spans the empty cells on its right.
     */
    static @Nullable List<Heading> ofTwoRows(SourceRow upper, SourceRow lower) {
        if (lower.followsGap() || !arePaired(upper, lower)) {
            return null;
        }
        Map<String, Integer> uses = new HashMap<>();
        upper.cells().forEach(cell -> uses.merge(NameMatching.key(cell.text()), 1, Integer::sum));
        lower.cells().forEach(cell -> uses.merge(NameMatching.key(cell.text()), 1, Integer::sum));
        List<Heading> headings = new ArrayList<>();
        String above = "";
        for (int column = 0;
                column < Math.max(upper.cells().size(), lower.cells().size());
                column++) {
            Cell top = upper.cell(column);
            Cell own = lower.cell(column);
            above = top.isEmpty() && !own.isEmpty() ? above : top.text();
            if (own.isEmpty()
                    || above.isEmpty()
                    || DIMENSION.matcher(own.text()).matches()) {
                headings.add(own.isEmpty() ? of(top, top.text()) : of(own, own.text(), above));
            } else {
                String both = above + " " + own.text();
                boolean enough = uses.getOrDefault(NameMatching.key(own.text()), 0) == 1;
                String bare = NameMatching.withoutUnit(above) + " " + own.text();
                headings.add(of(enough ? own : own.withText(both), both, bare, own.text(), above));
            }
        }
        return headings;
    }

    /** @param texts by which it is found: each as it is, without its unit, and by a coordinate's full name */
    static Heading of(Cell cell, String... texts) {
        List<String> spellings = new ArrayList<>();
        for (String text : texts) {
            if (!text.isEmpty()) {
                Axis axis = Axis.headed(text);
                String bare = NameMatching.key(NameMatching.withoutUnit(text));
                spellings.addAll(List.of(NameMatching.key(text), bare, axis == null ? bare : axis.key()));
            }
        }
        return new Heading(cell, spellings);
    }

    private static boolean arePaired(SourceRow upper, SourceRow lower) {
        if (lower.cells().stream()
                .allMatch(
                        cell -> cell.isEmpty() || DIMENSION.matcher(cell.text()).matches())) {
            return upper.firstFilled().text().startsWith("TIME");
        }
        int first = 0;
        while (upper.cell(first).isEmpty() && lower.cell(first).isEmpty()) {
            first++;
        }
        boolean spans = false;
        for (int column = first + 2; column < lower.cells().size(); column++) {
            spans |= upper.cell(column).isEmpty()
                    && !upper.cell(column - 1).isEmpty()
                    && !lower.cell(column).isEmpty()
                    && !lower.cell(column - 1).isEmpty();
        }
        return spans
                && (upper.cell(first).isEmpty() || lower.cell(first).isEmpty())
                && lower.cells().stream().noneMatch(Cell::isAmount);
    }
}
