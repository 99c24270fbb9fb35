package org.refluo.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The headings of a table, and the rows under them. */
final class Header {
    static final int SEARCHED_ROWS = 64;

    /** Eurostat packs several columns into the first, under a heading such as {@code unit,geo\time}. */
    private static final Pattern PACKED = Pattern.compile("\\w++(?:,\\w++)*+\\\\\\w++");

    private static final Pattern IDENTIFIER = Pattern.compile(
            "(?i)(?:.*[ ._-])?(?:id|code|key|no|nr|number|zip|postcode|fips)\\.?|(?-i:.*[a-z]I[Dd])|geoid");
    private static final int LISTED_HEADINGS = 20;

    private final List<Heading> headings;
    private final List<Cell> cells;
    private final SourceRow line;
    private final List<SourceRow> body;

    private Header(List<Heading> inFile, int width, List<SourceRow> body) {
        line = new SourceRow(inFile.stream().map(Heading::cell).toList(), Math.max(width, inFile.size()), false);
        this.body = body;
        headings = new ArrayList<>(inFile);
        Cell first = line.cell(0);
        if (PACKED.matcher(first.text()).matches()) {
            for (String part :
                    first.text().substring(0, first.text().indexOf('\\')).split(",")) {
                headings.add(Heading.of(first.withText(part), part));
            }
        }
        cells = headings.stream().map(Heading::cell).toList();
    }

    static Header find(CellGrid grid, Set<String> expectedKeys, boolean isMatrix) throws TableException {
        List<SourceRow> lines = grid.lines();
        if (lines.isEmpty()) {
            throw new TableException("The file is empty. It needs a row of headings, and the data under it.");
        }
        HeaderSearch.Candidate found =
                HeaderSearch.best(grid.holdsRecords() ? lines.subList(0, 1) : lines, expectedKeys, isMatrix);
        SourceRow last = lines.get(found.last());
        SizeLimits.require(
                (long) found.headings().size() * lines.size(),
                SizeLimits.SPANNED_CELLS,
                "cells under its headings, empty ones included",
                last.firstFilled().position());
        List<SourceRow> body = lines.subList(found.last() + 1, lines.size());
        List<Heading> headings = new ArrayList<>(found.headings());
        for (CellGrid.Range merged : isMatrix
                ? List.<CellGrid.Range>of()
                : grid.mergedIn(last.cell(0).line())) {
            spread(headings, merged, body.subList(0, Math.min(body.size(), SEARCHED_ROWS)));
        }
        return new Header(headings, last.width(), body);
    }

    /** A heading that is merged over several columns of amounts belongs to each, so that none is silently preferred. */
    private static void spread(List<Heading> headings, CellGrid.Range merged, List<SourceRow> rows) {
        int last = Math.min(merged.lastColumn(), headings.size() + SEARCHED_ROWS);
        for (int column = merged.firstColumn() + 1;
                column <= last && merged.firstColumn() < headings.size();
                column++) {
            int under = column;
            if (rows.stream().anyMatch(row -> row.cell(under).isAmount())) {
                Heading heading = headings.get(merged.firstColumn());
                while (headings.size() <= column) {
                    headings.add(Heading.of(heading.cell().withText("")));
                }
                headings.set(column, heading);
            }
        }
    }

    /** The headings of the file's own columns, as one row. */
    SourceRow line() {
        return line;
    }

    List<SourceRow> body() {
        return body;
    }

    /** Those of the {@link #line}, and after them the ones that its first packs. */
    List<Cell> headings() {
        return cells;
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

    /** The columns whose headings come closest to this name. One without a heading goes by its letter. */
    List<Integer> columnsHeaded(String name) {
        String key = NameMatching.key(name);
        List<Integer> closest = new ArrayList<>();
        int least = Integer.MAX_VALUE;
        for (int column = 0; column < headings.size(); column++) {
            List<String> spellings = headings.get(column).spellings();
            int distance = spellings.isEmpty() && name.equals(letter(column)) && holdsData(column)
                    ? Integer.MAX_VALUE
                    : spellings.indexOf(key);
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
        List<String> full =
                columns.stream().map(column -> cells.get(column).text()).toList();
        return full.stream().map(NameMatching::key).distinct().count() < columns.size()
                ? "Two columns have the heading " + NameMatching.quoted(name) + ". Rename or delete one of them."
                : NameMatching.quoted(name) + " fits several columns. Name the one that you mean: \""
                        + String.join("\" or \"", full) + "\".";
    }

    /** Whether it heads codes rather than amounts. */
    static boolean isIdentifier(String heading) {
        return IDENTIFIER.matcher(heading).matches();
    }

    /** A column's name in a spreadsheet: A to Z, then AA. */
    static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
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
        if (hidesIds(first, valueColumns) && isIdentifier(line.cell(first + 1).text())) {
            return first + 1;
        }
        if (!valueColumns.contains(first)) {
            return first;
        }
        List<Integer> others = headedColumns().stream()
                .filter(column -> !valueColumns.contains(column) && holdsWords(column))
                .toList();
        return others.size() == 1 ? others.get(0) : first;
    }

    /** Whether a column may be the row numbers that R and pandas export, before a column of numeric ids. */
    boolean hidesIds(int column, List<Integer> valueColumns) {
        Predicate<String> whole = text -> !text.isEmpty() && text.chars().allMatch(Character::isDigit);
        return line.cell(column).isEmpty()
                && !valueColumns.contains(column + 1)
                && allDiffer(column, whole)
                && allDiffer(column + 1, whole);
    }

    /** The first column of a matrix. An id that R and pandas export after their row numbers counts instead of those. */
    int matrixNameColumn() {
        int first = firstColumn();
        return line.cell(first).isEmpty()
                        && isIdentifier(line.cell(first + 1).text())
                        && hidesIds(first, List.of())
                        && line.cell(first + 1).text().chars().noneMatch(Character::isDigit)
                ? first + 1
                : first;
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

    boolean holdsData(int column) {
        return 2 * body.stream().filter(row -> !row.cell(column).isEmpty()).count() > body.size();
    }

    String listing() {
        List<Cell> headed = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return headed.stream().limit(LISTED_HEADINGS).map(Cell::quoted).collect(Collectors.joining(", "))
                + (headed.size() > LISTED_HEADINGS ? " and more" : "");
    }

    private boolean numbersTheRows(int column) {
        int first = body.get(0).cell(column).text().equals("0") ? 0 : 1;
        return IntStream.range(0, body.size())
                .allMatch(row -> body.get(row).cell(column).text().equals(Integer.toString(first + row)));
    }

    /** Different words in every row, as names are. */
    private boolean holdsWords(int column) {
        return allDiffer(column, text -> text.codePoints().anyMatch(Character::isLetter));
    }

    private boolean allDiffer(int column, Predicate<String> kind) {
        Set<String> seen = new HashSet<>();
        return body.stream().map(row -> row.cell(column).text()).allMatch(text -> kind.test(text) && seen.add(text));
    }
}
