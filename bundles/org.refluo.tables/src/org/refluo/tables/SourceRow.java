package org.refluo.tables;

import java.util.List;

/**
 * A row of a file that holds something.
 *
 * @param cells from the first column on; a long run of empty ones at the end is cut short
 * @param width how many cells it has in the file
 * @param followsGap whether an empty row stands above it
 */
record SourceRow(List<Cell> cells, int width, boolean followsGap) {
    /** The cell of a column; past the row's end, an empty one there. */
    Cell cell(int column) {
        if (column < cells.size()) {
            return cells.get(column);
        }
        Cell last = cells.get(cells.size() - 1);
        return last.offset() < 0
                ? new Cell("", Cell.Kind.TEXT, last.line(), column + 1, -1, 0)
                : new Cell(
                        "",
                        Cell.Kind.TEXT,
                        last.line(),
                        last.column() + last.length(),
                        last.offset() + last.length(),
                        0);
    }

    int filled() {
        int filled = 0;
        for (Cell cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }

    Cell firstFilled() {
        for (Cell cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        throw new IllegalStateException("A grid keeps no empty rows");
    }
}
