package org.refluo.ui.grid;

import java.text.Collator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Point;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.grid.TextGrid.CellValue;

/**
 * What a grid shows: the cells in the order that the user has sorted them into, with their faults, and below them an
 * empty row to add another. A row here is one on the screen; sorting never changes the text.
 */
final class GridCells {
    private final NavigableMap<Integer, CellMark> marks = new TreeMap<>();

    /** Values on their way to the text, by row and column there. */
    private final Map<List<Integer>, String> sent = new HashMap<>();

    private @Nullable TextGrid grid;
    private List<String> headings = List.of();
    private int[] order = {};
    private int sortedBy = -1;
    private boolean descending;

    /** An edit leaves the rows where they are, and new ones stay at the end. */
    void show(TextGrid shown, boolean settled) {
        grid = shown;
        headings = shown.headings();
        if (settled) {
            sent.clear();
        }
        if (shown.rowCount() >= order.length) {
            order = IntStream.concat(IntStream.of(order), IntStream.range(order.length, shown.rowCount()))
                    .toArray();
        } else {
            sort();
        }
    }

    void mark(List<CellMark> all) {
        marks.clear();
        all.forEach(mark -> marks.merge(mark.offset(), mark, (one, other) -> one.error() ? one : other));
    }

    Optional<TextGrid> grid() {
        return Optional.ofNullable(grid);
    }

    /** Whether rows can be added, removed and sorted. */
    boolean hasFreeRows() {
        return grid != null && grid.rowHeadings().isEmpty();
    }

    int rowCount() {
        return order.length + (hasFreeRows() ? 1 : 0);
    }

    int columnCount() {
        return headings.size();
    }

    /** Its place in the text; rows from the empty one on follow the last there. */
    int rowInText(int row) {
        return row < order.length ? order[row] : row;
    }

    boolean isWritten(int row) {
        return row >= 0 && row < order.length;
    }

    String heading(int column) {
        return headings.get(column) + (column != sortedBy ? "" : descending ? " ▼" : " ▲");
    }

    String rowHeading(int row) {
        if (grid == null || !isWritten(row)) {
            return "+";
        }
        return hasFreeRows()
                ? String.valueOf(order[row] + 1)
                : grid.rowHeadings().get(row);
    }

    String text(int row, int column) {
        String typed = sent.get(List.of(rowInText(row), column));
        if (typed != null) {
            return typed;
        }
        return grid != null && isWritten(row) ? grid.text(order[row], column) : "";
    }

    boolean isDerived(int row, int column) {
        return grid != null && isWritten(row) && grid.isDerived(order[row], column);
    }

    Optional<CellMark> markAt(int row, int column) {
        if (grid == null || marks.isEmpty() || !isWritten(row) || column < 0 || column >= columnCount()) {
            return Optional.empty();
        }
        return grid.span(order[row], column)
                .flatMap(cell -> marks.subMap(cell.offset(), true, cell.end(), true).values().stream()
                        .findFirst());
    }

    /** Its column and row. */
    Optional<Point> cellAt(int offset) {
        for (int row = 0; grid != null && row < order.length; row++) {
            for (int column = 0; column < columnCount(); column++) {
                if (grid.span(order[row], column)
                        .filter(cell -> cell.touches(offset))
                        .isPresent()) {
                    return Optional.of(new Point(column, row));
                }
            }
        }
        return Optional.empty();
    }

    void showEarly(List<CellValue> values) {
        values.forEach(value -> sent.put(List.of(value.row(), value.column()), value.text()));
    }

    void takeBack(List<CellValue> values) {
        values.forEach(value -> sent.remove(List.of(value.row(), value.column())));
    }

    /** Ascending, then descending, then as in the text again. */
    void sortBy(int column) {
        boolean again = column == sortedBy;
        sortedBy = again && descending ? -1 : column;
        descending = again && !descending;
        sort();
    }

    private void sort() {
        TextGrid sorted = grid;
        if (sorted == null) {
            return;
        }
        order = IntStream.range(0, sorted.rowCount()).toArray();
        if (sortedBy >= 0 && sortedBy < columnCount()) {
            List<String> texts = IntStream.of(order)
                    .mapToObj(row -> sorted.text(row, sortedBy))
                    .toList();
            double[] numbers = texts.stream().mapToDouble(GridCells::number).toArray();
            Comparator<Integer> rising = Comparator.<Integer>comparingDouble(row -> numbers[row])
                    .thenComparing(texts::get, Collator.getInstance());
            order = IntStream.of(order)
                    .boxed()
                    .sorted(Comparator.<Integer, Boolean>comparing(
                                    row -> texts.get(row).isEmpty())
                            .thenComparing(descending ? rising.reversed() : rising))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
    }

    /**
     * For sorting and alignment alone. Of a point and a comma the last is the decimal mark; a text that is no number
     * gives NaN, which sorts after all numbers.
     */
    static double number(String text) {
        String digits = text.replaceAll("[\\s\\h'%]", "");
        boolean comma =
                digits.lastIndexOf(',') > digits.lastIndexOf('.') && !digits.matches("-?[1-9]\\d{0,2}(,\\d{3})+");
        String plain = comma ? digits.replace(".", "").replace(',', '.') : digits.replace(",", "");
        return plain.matches("-?\\d*\\.?\\d+([eE][-+]?\\d+)?") ? Double.parseDouble(plain) : Double.NaN;
    }
}
