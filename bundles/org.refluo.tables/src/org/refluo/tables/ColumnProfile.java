package org.refluo.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column holds, to judge by a table's first rows.
 *
 * @param heading what a model calls it by: its heading, or its letter if it has none
 * @param texts its cells in those rows, as they are spelt
 * @param holdsNumbers in most of its cells with data, so that a stray word or error does not hide the column
 * @param hasGaps whether a cell is empty or marked as missing
 */
public record ColumnProfile(int index, String heading, List<String> texts, boolean holdsNumbers, boolean hasGaps) {
    private static final Pattern YEAR_HEADING =
            Pattern.compile("(?iu).*(?:year|period|time|jahr|année|anno|año|godina|rok|yıl).*");

    /** Of those that have a heading or data. Rows of totals do not count. */
    static List<ColumnProfile> of(RawTable table, int[] chosen) {
        int first = table.firstColumn();
        int[] rows = Arrays.stream(chosen)
                .filter(row -> !TotalRows.isLabel(table.raw(row, first).text()))
                .toArray();
        List<ColumnProfile> profiles = new ArrayList<>();
        for (int column = 0; column < table.headings().size(); column++) {
            List<String> texts = new ArrayList<>(rows.length);
            int present = 0;
            int numbers = 0;
            for (int row : rows) {
                Cell cell = table.raw(row, column);
                texts.add(cell.text());
                present += cell.isMissing() ? 0 : 1;
                numbers += cell.isFigure() ? 1 : 0;
            }
            String heading = table.headings().get(column).text();
            if (!heading.isEmpty() || table.header().holdsData(column)) {
                boolean numeric = 2 * numbers > present || Axis.headed(heading) != null;
                profiles.add(new ColumnProfile(column, table.nameOf(column), texts, numeric, present < rows.length));
            }
        }
        return profiles;
    }

    /** Its different texts, in the order of the file. */
    public List<String> distinct() {
        return texts.stream().distinct().toList();
    }

    /** Whether it says which year a row is of. */
    public boolean holdsYears() {
        return YEAR_HEADING.matcher(heading).matches()
                && !texts.isEmpty()
                && texts.stream().allMatch(text -> YearLabels.yearOf(text).isPresent());
    }

    /** Whether it holds numbers that are neither codes, years nor coordinates. */
    public boolean holdsAmounts() {
        boolean dated = YEAR_HEADING.matcher(heading).matches()
                && texts.stream()
                        .allMatch(text ->
                                text.isEmpty() || YearLabels.yearOf(text).isPresent());
        return holdsNumbers && !dated && !Header.isIdentifier(heading) && axis() == null;
    }

    /** The coordinate that its heading names, if any. */
    public @Nullable Axis axis() {
        return Axis.headed(heading);
    }

    /** Whether each row differs from all others in it. */
    boolean isKey() {
        return isKeyWith(this);
    }

    /** Likewise in the two together. */
    boolean isKeyWith(ColumnProfile other) {
        Set<List<String>> seen = new HashSet<>();
        for (int row = 0; row < texts.size(); row++) {
            if (!seen.add(List.of(texts.get(row), other.texts.get(row)))) {
                return false;
            }
        }
        return true;
    }
}
