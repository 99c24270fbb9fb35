package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The row of headings, below whatever titles and notes a file begins with, and the rows under it. */
record Header(SourceRow line, List<SourceRow> body) {
    static final int SEARCHED_ROWS = 64;

    private static final Set<String> COORDINATES = Set.of("latitude", "longitude");
    private static final int LISTED_HEADINGS = 20;

    /** The first row with the most of the expected headings; if none has any, the first of a table's width. */
    static Header find(CellGrid grid, Set<String> expectedKeys) throws TableException {
        List<SourceRow> lines = grid.lines();
        if (lines.isEmpty()) {
            throw new TableException("The file is empty. It needs a row of headings, and the data under it.");
        }
        List<SourceRow> searched = lines.subList(0, Math.min(lines.size(), SEARCHED_ROWS));
        int usualWidth = searched.stream()
                .mapToInt(SourceRow::filled)
                .sorted()
                .skip(searched.size() * 3L / 4)
                .findFirst()
                .orElseThrow();
        int best = 0;
        long bestScore = -1;
        for (int index = 0; index < searched.size(); index++) {
            SourceRow line = searched.get(index);
            long score = 2 * matches(line, expectedKeys) + (isWide(line, usualWidth) ? 1 : 0);
            if (score > bestScore) {
                best = index;
                bestScore = score;
            }
        }
        SourceRow found = lines.get(best);
        SizeLimits.require(
                (long) found.cells().size() * lines.size(),
                SizeLimits.SPANNED_CELLS,
                "cells under its headings, empty ones included",
                found.firstFilled().position());
        return new Header(found, lines.subList(best + 1, lines.size()));
    }

    static long matches(SourceRow line, Set<String> expectedKeys) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> expectedKeys.contains(NameMatching.key(cell.text()))
                        ? cell.text()
                        : NameMatching.withoutUnit(cell.text()))
                .map(NameMatching::key)
                .filter(expectedKeys::contains)
                .distinct()
                .count();
    }

    static boolean isCoordinate(Cell heading) {
        return COORDINATES.contains(NameMatching.key(NameMatching.withoutUnit(heading.text())));
    }

    /** The columns with this heading; failing that, those that add a unit to it. */
    List<Integer> columnsHeaded(String name) {
        String key = NameMatching.key(name);
        List<Integer> exact = new ArrayList<>();
        List<Integer> withUnit = new ArrayList<>();
        for (int column : headedColumns()) {
            String heading = line.cell(column).text();
            if (NameMatching.key(heading).equals(key)) {
                exact.add(column);
            } else if (NameMatching.key(NameMatching.withoutUnit(heading)).equals(key)) {
                withUnit.add(column);
            }
        }
        return exact.isEmpty() ? withUnit : exact;
    }

    List<Integer> headedColumns() {
        return IntStream.range(0, line.cells().size())
                .filter(column -> !line.cell(column).isEmpty())
                .boxed()
                .toList();
    }

    /** The column headed {@code name}, else the first; where that holds values, the only other that could be names. */
    int nameColumn(List<Integer> valueColumns) {
        List<Integer> named = columnsHeaded("name");
        if (!named.isEmpty()) {
            return named.get(0);
        }
        int first = firstColumn();
        if (!valueColumns.contains(first)) {
            return first;
        }
        List<Integer> others = headedColumns().stream()
                .filter(column -> !valueColumns.contains(column) && holdsWords(column))
                .toList();
        return others.size() == 1 ? others.get(0) : first;
    }

    /** The first column of the table, not counting a margin or the row numbers that data frames export. */
    int firstColumn() {
        int firstHeaded = headedColumns().get(0);
        for (int column = 0; column < firstHeaded; column++) {
            int candidate = column;
            long filled =
                    body.stream().filter(row -> !row.cell(candidate).isEmpty()).count();
            if (2 * filled > body.size() && !(numbersTheRows(column) && holdsWords(column + 1))) {
                return column;
            }
        }
        return firstHeaded;
    }

    String listing() {
        List<Integer> columns = headedColumns();
        return columns.stream()
                        .limit(LISTED_HEADINGS)
                        .map(column -> line.cell(column).quoted())
                        .collect(Collectors.joining(", "))
                + (columns.size() > LISTED_HEADINGS ? " and more" : "");
    }

    private static boolean isWide(SourceRow line, int usualWidth) {
        boolean emptyCorner = line.cell(0).isEmpty() && line.filled() == usualWidth - 1;
        return !NoteRows.isComment(line) && (2 * line.filled() > usualWidth || emptyCorner);
    }

    private boolean numbersTheRows(int column) {
        int first = body.get(0).cell(column).text().equals("0") ? 0 : 1;
        return IntStream.range(0, body.size())
                .allMatch(row -> body.get(row).cell(column).text().equals(Integer.toString(first + row)));
    }

    /** Different words in every row, as names are. */
    private boolean holdsWords(int column) {
        return body.stream()
                        .map(row -> row.cell(column).text())
                        .filter(text -> text.codePoints().anyMatch(Character::isLetter))
                        .distinct()
                        .count()
                == body.size();
    }
}
