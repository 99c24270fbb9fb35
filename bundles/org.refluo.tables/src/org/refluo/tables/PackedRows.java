package org.refluo.tables;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a long text file, of which only the places of the cells are kept. A row is made, and a cell parsed, each
 * time that it is asked for: a million rows as objects would keep the garbage collector busier than that.
 */
final class PackedRows extends AbstractList<SourceRow> implements RandomAccess {
    /** Of each row: its first index in {@link #starts}, its line, where that begins, and its width, negated after a gap. */
    private static final int FIELDS = 4;

    private final CellParser parser;

    /** The rows that are kept whole, by their places. */
    private final List<@Nullable SourceRow> whole = new ArrayList<>();

    private int[] rows = new int[FIELDS];
    private int[] starts = new int[1];
    private int cells;

    /** Reads a cell again. */
    interface CellParser {
        Cell cellAt(int line, int lineStart, int start);
    }

    PackedRows(CellParser parser) {
        this.parser = parser;
    }

    /** Keeps a row as it is. */
    @Override
    public boolean add(SourceRow row) {
        append(row, 0, 0, 0);
        return true;
    }

    /** Keeps the places of a row's cells, which must stand on one line. */
    void pack(List<Cell> row, int kept, boolean followsGap) {
        Cell first = row.get(0);
        append(null, first.line(), first.offset() - first.column() + 1, followsGap ? -row.size() : row.size());
        if (cells + kept > starts.length) {
            starts = Arrays.copyOf(starts, 2 * (cells + kept));
        }
        for (int column = 0; column < kept; column++) {
            starts[cells++] = row.get(column).offset();
        }
    }

    @Override
    public SourceRow get(int index) {
        SourceRow row = whole.get(index);
        int width = rows[FIELDS * index + 3];
        return row != null ? row : new SourceRow(new Cells(index), Math.abs(width), width < 0);
    }

    @Override
    public int size() {
        return whole.size();
    }

    private void append(@Nullable SourceRow row, int line, int lineStart, int width) {
        int at = FIELDS * size();
        if (at == rows.length) {
            rows = Arrays.copyOf(rows, 2 * at);
        }
        rows[at] = cells;
        rows[at + 1] = line;
        rows[at + 2] = lineStart;
        rows[at + 3] = width;
        whole.add(row);
    }

    /** Those of one row. */
    private final class Cells extends AbstractList<Cell> {
        private final int at;
        private final int count;

        Cells(int row) {
            at = FIELDS * row;
            count = (row + 1 == whole.size() ? cells : rows[at + FIELDS]) - rows[at];
        }

        @Override
        public Cell get(int column) {
            return parser.cellAt(rows[at + 1], rows[at + 2], starts[rows[at] + Objects.checkIndex(column, count)]);
        }

        @Override
        public int size() {
            return count;
        }
    }
}
