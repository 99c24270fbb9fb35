package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet or text file that hold something, gathered within the {@link SizeLimits}. */
final class CellGrid {
    /** A sheet that is formatted to its right edge is saved with thousands of separators at the end of each row. */
    private static final int KEPT_EMPTY_CELLS = 16;

    private final List<SourceRow> lines = new ArrayList<>();
    private final @Nullable Character separator;
    private boolean gap;
    private long cells;
    private long characters;

    /** @param separator of a text file's cells; null for a workbook */
    CellGrid(@Nullable Character separator) {
        this.separator = separator;
    }

    void add(List<Cell> row) throws TableException {
        add(row, kept -> List.copyOf(row.subList(0, kept)));
    }

    /** @param stored gives so many of the row's first cells, in the form in which they are kept */
    void add(List<Cell> row, IntFunction<List<Cell>> stored) throws TableException {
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
        lines.add(new SourceRow(stored.apply(kept), row.size(), gap));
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
