package org.refluo.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet or text file that hold something, gathered within the {@link SizeLimits}. */
final class CellGrid {
    /** A sheet that is formatted to its right edge is saved with thousands of separators at the end of each row. */
    private static final int KEPT_EMPTY_CELLS = 16;

    private final List<SourceRow> lines;
    private final @Nullable Character separator;
    private final List<Range> merged = new ArrayList<>();
    private boolean records;
    private boolean gap;
    private long cells;
    private long characters;

    /** Adds so many of a row's first cells to the lines. */
    interface Store {
        void add(List<Cell> row, int kept, boolean followsGap);
    }

    /** Cells that a workbook merges. Lines count from 1, and columns from 0. */
    record Range(int firstLine, int firstColumn, int lastLine, int lastColumn) {}

    /** @param separator of a text file's cells; null for a workbook */
    CellGrid(@Nullable Character separator) {
        this(separator, new ArrayList<>());
    }

    /** @param lines empty; it takes the rows */
    CellGrid(@Nullable Character separator, List<SourceRow> lines) {
        this.separator = separator;
        this.lines = lines;
    }

    /** For a format whose first row is known to be the headings, and all others to be data. */
    static CellGrid ofRecords() {
        CellGrid grid = new CellGrid(null);
        grid.records = true;
        return grid;
    }

    boolean holdsRecords() {
        return records;
    }

    long cellCount() {
        return cells;
    }

    void merge(Range range) throws TableException {
        merged.add(range);
        SizeLimits.require(merged.size(), SizeLimits.CELLS, "merged cells", CellPosition.FILE);
    }

    List<Range> mergedIn(int line) {
        return merged.stream()
                .filter(range -> range.firstLine() == line && range.firstColumn() >= 0)
                .limit(SizeLimits.COLUMNS)
                .toList();
    }

    /**
     * Repeats a text that is merged down beside amounts, such as a region's name, in each of its rows. A merged amount
     * is not repeated, since it would then count several times.
     */
    void fillMergedRows() throws TableException {
        int[] numbers = lines.stream().mapToInt(line -> line.cell(0).line()).toArray();
        for (Range range : merged) {
            int first = Arrays.binarySearch(numbers, range.firstLine());
            int column = range.firstColumn();
            Cell text = first < 0 || column < 0 ? null : lines.get(first).cell(column);
            if (text == null || text.isEmpty() || text.isAmount() || range.lastLine() == range.firstLine()) {
                continue;
            }
            for (int row = first + 1; row < numbers.length && numbers[row] <= range.lastLine(); row++) {
                SourceRow line = lines.get(row);
                cells += Math.max(1, column + 1 - line.cells().size());
                SizeLimits.require(cells, SizeLimits.CELLS, "cells", text.position());
                if (line.cell(column).isEmpty() && line.cells().stream().anyMatch(Cell::isAmount)) {
                    List<Cell> filled = new ArrayList<>(line.cells());
                    new StoredValue(text.text(), text.kind()).put(filled, numbers[row], column);
                    lines.set(row, new SourceRow(filled, Math.max(line.width(), filled.size()), line.followsGap()));
                }
            }
        }
    }

    void add(List<Cell> row) throws TableException {
        add(
                row,
                (all, kept, followsGap) ->
                        lines.add(new SourceRow(List.copyOf(all.subList(0, kept)), all.size(), followsGap)));
    }

    void add(List<Cell> row, Store store) throws TableException {
        long length = 0;
        for (Cell cell : row) {
            length += cell.text().length();
        }
        if (length == 0) {
            addGap();
            return;
        }
        int filledEnd = row.size();
        while (row.get(filledEnd - 1).isEmpty()) {
            filledEnd--;
        }
        int kept = Math.min(row.size(), filledEnd + KEPT_EMPTY_CELLS);
        store.add(row, kept, gap);
        gap = false;
        cells += kept;
        characters += length;
        CellPosition position = row.get(0).position();
        SizeLimits.require(lines.size(), SizeLimits.ROWS, "rows", position);
        SizeLimits.require(cells, separator == null ? SizeLimits.CELLS : SizeLimits.SPANNED_CELLS, "cells", position);
        SizeLimits.require(characters, SizeLimits.CHARACTERS, "characters", position);
    }

    void addGap() {
        gap = true;
    }

    List<SourceRow> lines() {
        return lines;
    }

    @Nullable
    Character separator() {
        return separator;
    }
}
