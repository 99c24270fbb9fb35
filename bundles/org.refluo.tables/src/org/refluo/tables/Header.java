package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The row of headings, below whatever titles and notes a file begins with, and the rows under it. */
record Header(SourceRow line, List<SourceRow> body, List<Cell> headings) {
    static final int SEARCHED_ROWS = 64;

    /** Eurostat packs several columns into the first, under a heading such as {@code unit,geo\time}. */
    private static final Pattern PACKED = Pattern.compile("\\w+(?:,\\w+)*\\\\\\w+");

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
        return new Header(found, lines.subList(best + 1, lines.size()), withUnpacked(found));
    }

    /** The cells of a header, and after them the headings that its first packs. */
    private static List<Cell> withUnpacked(SourceRow line) {
        List<Cell> headings = new ArrayList<>(line.cells());
        Cell first = line.cell(0);
        if (PACKED.matcher(first.text()).matches()) {
            for (String part :
                    first.text().substring(0, first.text().indexOf('\\')).split(",")) {
                headings.add(first.withText(part));
            }
        }
        return List.copyOf(headings);
    }

    /** A row's cell under one of the {@link #headings}. */
    Cell cell(SourceRow row, int column) {
        int part = column - line.cells().size();
        if (part < 0 || column >= headings.size()) {
            return row.cell(column);
        }
        String[] parts = row.cell(0).text().split(",");
        return row.cell(0).withText(part < parts.length ? parts[part].strip() : "");
    }

    static long matches(SourceRow line, Set<String> expectedKeys) {
        return line.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .flatMap(cell ->
                        spellings(cell.text()).filter(expectedKeys::contains).limit(1))
                .distinct()
                .count();
    }

    /** The keys by which a heading is found, the closest first: itself, without its unit, and a coordinate's name. */
    private static Stream<String> spellings(String heading) {
        Axis axis = Axis.headed(heading);
        String bare = NameMatching.key(NameMatching.withoutUnit(heading));
        return Stream.of(NameMatching.key(heading), bare, axis == null ? bare : axis.key());
    }

    /** The columns whose headings come closest to this name. One without a heading goes by its letter. */
    List<Integer> columnsHeaded(String name) {
        String key = NameMatching.key(name);
        List<Integer> closest = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (int column = 0; column < headings.size(); column++) {
            Cell heading = headings.get(column);
            int distance = heading.isEmpty()
                    ? (name.equals(letter(column)) && holdsData(column) ? SEARCHED_ROWS : -1)
                    : spellings(heading.text()).toList().indexOf(key);
            if (distance >= 0 && distance < least) {
                closest.clear();
                least = distance;
            }
            if (distance == least) {
                closest.add(column);
            }
        }
        return closest;
    }

    /** Says that a name fits several columns, and what to do. */
    String ambiguity(String name, List<Integer> columns) {
        List<String> full = columns.stream()
                .map(column -> headings.get(column).text())
                .distinct()
                .toList();
        return full.stream().map(NameMatching::key).distinct().count() < columns.size()
                ? "Two columns have the heading " + NameMatching.quoted(name) + ". Rename or delete one of them."
                : NameMatching.quoted(name) + " fits several columns. Name one in full: \""
                        + String.join("\" or \"", full) + "\".";
    }

    /** A column's name in a spreadsheet: A to Z, then AA. */
    static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private boolean holdsData(int column) {
        return 2 * body.stream().filter(row -> !row.cell(column).isEmpty()).count() > body.size();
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
            if (holdsData(column) && !(numbersTheRows(column) && holdsWords(column + 1))) {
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
