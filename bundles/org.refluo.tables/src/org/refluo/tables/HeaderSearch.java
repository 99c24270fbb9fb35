package org.refluo.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the headings below whatever titles and notes a file begins with. */
final class HeaderSearch {
    private final List<SourceRow> lines;
    private final Set<String> expectedKeys;
    private final boolean isMatrix;
    private final int usualWidth;

    /**
     * One or two rows that may be the header.
     *
     * @param last the index of the lower one
     * @param matches how many of the expected headings it has
     * @param headsAmounts whether numbers stand under one of those
     */
    record Candidate(int last, List<Heading> headings, int matches, boolean headsAmounts, boolean isWide) {
        private long score() {
            return 4L * matches + (isWide ? 2 : 0) + (headsAmounts ? 1 : 0);
        }
    }

    private HeaderSearch(List<SourceRow> all, Set<String> expectedKeys, boolean isMatrix) {
        lines = all.subList(0, Math.min(all.size(), Header.SEARCHED_ROWS));
        this.expectedKeys = expectedKeys;
        this.isMatrix = isMatrix;
        usualWidth = lines.stream()
                .mapToInt(SourceRow::filled)
                .sorted()
                .skip(lines.size() * 3L / 4)
                .findFirst()
                .orElseThrow();
    }

    /** The first row with the most of the expected headings; if none has any, the first of a table's width. */
    static Candidate best(List<SourceRow> lines, Set<String> expectedKeys, boolean isMatrix) {
        return new HeaderSearch(lines, expectedKeys, isMatrix).best();
    }

    /**
     * How well a sheet fits; -1 if it is empty. A list of contents names the headings too, but has no amounts under
     * them.
     */
    static long fit(List<SourceRow> lines, Set<String> expectedKeys) {
        if (lines.isEmpty()) {
            return -1;
        }
        Candidate best = best(lines, expectedKeys, false);
        return 2L * best.matches() + (best.headsAmounts() ? 1 : 0);
    }

    private Candidate best() {
        Candidate best = candidate(0, false);
        boolean underHeader = false;
        for (int index = 1; index < lines.size(); index++) {
            underHeader |= best.last() == index - 1
                    && best.matches() > 0
                    && best.isWide()
                    && (isMatrix || best.headsAmounts());
            underHeader &= !lines.get(index).followsGap();
            Candidate candidate = candidate(index, underHeader);
            if (index > best.last() && (candidate.score() > best.score() || headsGroups(best, index))) {
                best = candidate;
            }
        }
        return best;
    }

    /** @param underHeader whether it continues a table, so that its numbers are values even if sites are numbered */
    private Candidate candidate(int index, boolean underHeader) {
        SourceRow line = lines.get(index);
        List<Heading> paired =
                isMatrix || index + 1 == lines.size() ? null : Heading.ofTwoRows(line, lines.get(index + 1));
        List<Heading> headings = paired == null ? Heading.ofRow(line) : paired;
        int last = paired == null ? index : index + 1;
        Set<String> found = new HashSet<>();
        boolean headsAmounts = false;
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            String key = heading.spellings().stream()
                    .filter(expectedKeys::contains)
                    .findFirst()
                    .orElse(null);
            if (key != null && !(underHeader && Numeral.of(heading.cell().text()) != null) && found.add(key)) {
                headsAmounts = headsAmounts || !isMatrix && hasAmounts(column, last + 1);
            }
        }
        return new Candidate(last, headings, found.size(), headsAmounts, isWide(line) || isWide(lines.get(last)));
    }

    /** Whether a row that has none of the expected headings only groups the fuller row of headings under it. */
    private boolean headsGroups(Candidate upper, int next) {
        SourceRow groups = lines.get(upper.last());
        SourceRow own = lines.get(next);
        return !isMatrix
                && upper.matches() == 0
                && next == upper.last() + 1
                && own.filled() > groups.filled()
                && differentTexts(groups) < groups.filled()
                && differentTexts(own) == own.filled()
                && own.cells().stream().noneMatch(Cell::isAmount);
    }

    private static long differentTexts(SourceRow line) {
        return line.cells().stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .count();
    }

    private boolean hasAmounts(int column, int from) {
        return lines.subList(from, lines.size()).stream()
                .anyMatch(line -> line.cell(column).isAmount());
    }

    private boolean isWide(SourceRow line) {
        boolean emptyCorner = line.cell(0).isEmpty() && line.filled() == usualWidth - 1;
        return !NoteRows.isComment(line) && (2 * line.filled() > usualWidth || emptyCorner);
    }
}
