package org.refluo.dsl.ide.grid;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.tables.Cell;
import org.refluo.tables.DelimitedCells;
import org.refluo.tables.TableException;
import org.refluo.tables.write.CellValue;

/** A CSV or TSV file as a grid. Its separator, quotes and line ends stay, and so does any title above its headings. */
public final class DelimitedGrid implements TextGrid {
    /** The headings are looked for among so many rows. */
    private static final int FIRST_ROWS = 30;

    private final Path file;
    private final LineIndex lines;
    private final String separator;
    private final List<Cell> header;
    private final List<List<Cell>> rows;
    private final int width;
    private final Function<String, List<String>> terms;

    /** @param terms those of the column with a heading */
    public DelimitedGrid(Path file, String text, Function<String, List<String>> terms) throws TableException {
        this(file, text, terms, true);
    }

    /** @param headed if not, every line is a row */
    DelimitedGrid(Path file, String text, Function<String, List<String>> terms, boolean headed) throws TableException {
        this.file = file;
        this.terms = terms;
        lines = new LineIndex(text);
        DelimitedCells cells = DelimitedCells.of(text);
        separator = String.valueOf(cells.separator());
        List<List<Cell>> all = cells.rows();
        int first = headed ? headerRow(all) : -1;
        header = all.isEmpty() || !headed ? List.of() : all.get(first);
        rows = all.isEmpty() ? all : all.subList(first + 1, all.size());
        width = Math.max(header.size(), rows.stream().mapToInt(List::size).max().orElse(0));
    }

    /** The row that begins on a line of the file, or -1. */
    int rowOn(int line) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stream().anyMatch(cell -> !cell.isEmpty() && cell.line() == line))
                .findFirst()
                .orElse(-1);
    }

    @Override
    public Path file() {
        return file;
    }

    public String separator() {
        return separator;
    }

    @Override
    public List<String> headings() {
        return IntStream.range(0, width)
                .mapToObj(column -> text(header, column))
                .toList();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public String text(int row, int column) {
        return text(rows.get(row), column);
    }

    @Override
    public Optional<Span> span(int row, int column) {
        List<Cell> cells = rows.get(row);
        return column < cells.size() ? Optional.of(span(cells.get(column))) : Optional.empty();
    }

    @Override
    public List<String> choices(int column) {
        return column == 0 ? List.of() : terms.apply(text(header, column));
    }

    @Override
    public Change set(List<CellValue> values) throws RefusedEditException {
        List<TextEdit> edits = new ArrayList<>();
        StringBuilder added = new StringBuilder();
        for (Map.Entry<Integer, SortedMap<Integer, String>> row :
                CellValues.byRow(values, width).entrySet()) {
            if (row.getKey() < rows.size()) {
                edit(rows.get(row.getKey()), row.getValue(), edits);
            } else if (row.getValue().values().stream().anyMatch(text -> !text.isEmpty())) {
                List<String> cells = new ArrayList<>(Collections.nCopies(width, ""));
                row.getValue().forEach((column, text) -> cells.set(column, written(text, false)));
                added.append(lines.lineEnd()).append(String.join(separator, cells));
            }
        }
        if (!added.isEmpty()) {
            edits.add(TextEdit.insert(end(rows.isEmpty() ? header : rows.get(rows.size() - 1)), added.toString()));
        }
        return Change.of(CellValues.label(values), file, lines.text(), edits);
    }

    /** Adds rows after one, so that totals and notes stay below them. Each maps columns to their texts. */
    public Change insertAfter(int row, List<Map<Integer, String>> added) {
        String text = added.stream()
                .map(cells -> IntStream.range(0, width)
                        .mapToObj(column -> written(cells.getOrDefault(column, ""), false))
                        .collect(Collectors.joining(separator, lines.lineEnd(), "")))
                .collect(Collectors.joining());
        return Change.of("Add rows", file, lines.text(), List.of(TextEdit.insert(end(rows.get(row)), text)));
    }

    /** Renames a column, or with the number of columns adds one. */
    public Change setHeading(int column, String heading) {
        List<TextEdit> edits = new ArrayList<>();
        if (header.isEmpty()) {
            edits.add(TextEdit.insert(lines.text().length(), written(heading, false)));
        } else {
            edit(header, new TreeMap<>(Map.of(column, heading)), edits);
        }
        if (column >= width) {
            rows.forEach(row -> extend(row, new TreeMap<>(Map.of(column, "")), edits));
        }
        return Change.of(column < width ? "Rename column" : "Add column", file, lines.text(), edits);
    }

    /** A row goes with the line end before it, so that the file ends as it did. */
    @Override
    public Change deleteRows(SortedSet<Integer> removed) {
        List<TextEdit> edits = removed.stream()
                .map(rows::get)
                .map(row -> TextEdit.delete(Span.between(
                        lines.span(lines.lineAt(row.get(0).offset()) - 1).end(), end(row))))
                .toList();
        return Change.of("Delete rows", file, lines.text(), edits);
    }

    private void edit(List<Cell> row, SortedMap<Integer, String> values, List<TextEdit> edits) {
        values.headMap(row.size()).forEach((column, text) -> {
            Cell cell = row.get(column);
            if (!text.equals(cell.text())) {
                edits.add(TextEdit.replace(
                        span(cell), written(text, lines.text().startsWith("\"", cell.offset()))));
            }
        });
        if (values.tailMap(row.size()).values().stream().anyMatch(text -> !text.isEmpty())) {
            extend(row, values.tailMap(row.size()), edits);
        }
    }

    /** Fills cells among the empty ones that end a row, or after them. */
    private void extend(List<Cell> row, SortedMap<Integer, String> values, List<TextEdit> edits) {
        int last = row.size() - 1;
        Span tail = Span.between(span(row.get(last)).end(), end(row));
        List<String> cells = new ArrayList<>(Arrays.asList(tail.in(lines.text()).split(Pattern.quote(separator), -1)));
        cells.addAll(Collections.nCopies(Math.max(0, values.lastKey() - last + 1 - cells.size()), ""));
        values.forEach((column, text) -> cells.set(column - last, written(text, false)));
        edits.add(TextEdit.replace(tail, String.join(separator, cells)));
    }

    /** A sign that could be another file's separator gets quotes too, but for a decimal comma. */
    private String written(String text, boolean quoted) {
        boolean needed = text.contains(separator) || text.chars().anyMatch(sign -> "\"\r\n\t;|".indexOf(sign) >= 0);
        return quoted || needed ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    private int end(List<Cell> row) {
        return lines.spanAt(span(row.get(row.size() - 1)).end()).end();
    }

    private static Span span(Cell cell) {
        return new Span(cell.offset(), cell.length());
    }

    private static String text(List<Cell> row, int column) {
        return column < row.size() ? row.get(column).text() : "";
    }

    /** The first row that is at least half as full as the fullest; a title has fewer cells. */
    private static int headerRow(List<List<Cell>> rows) {
        long[] filled = rows.stream()
                .limit(FIRST_ROWS)
                .mapToLong(row -> row.stream().filter(cell -> !cell.isEmpty()).count())
                .toArray();
        long most = Arrays.stream(filled).max().orElse(0);
        return IntStream.range(0, filled.length)
                .filter(row -> 2 * filled[row] > most)
                .findFirst()
                .orElse(0);
    }
}
