package org.refluo.tables;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All cells of a data file but its comments, for a reader that finds the headings itself or needs none. As in a
 * {@link RawTable}, a cell can be at fault only once its value is asked for. Rows and columns count from 0.
 */
public final class BareTable {
    private final List<SourceRow> lines;
    private final DecimalMarks marks;
    private final boolean commaSeparated;
    private final List<TableDiagnostic> faults;

    /** @param faults those that were found in choosing the sheet */
    BareTable(CellGrid grid, @Nullable Character decimal, List<TableDiagnostic> faults) throws TableException {
        this.faults = List.copyOf(faults);
        lines = grid.lines().stream().filter(line -> !NoteRows.isComment(line)).toList();
        if (lines.isEmpty()) {
            throw new TableException("The file is empty. Add the data to it.");
        }
        SizeLimits.require(grid.cellCount(), SizeLimits.CELLS, "cells", CellPosition.FILE);
        marks = new DecimalMarks(Set.of(), lines, -1, true, decimal, grid.separator());
        commaSeparated = Character.valueOf(',').equals(grid.separator());
    }

    /** Whether a name is a word for a total or a mean, in one of many languages. */
    public static boolean isTotal(String name) {
        return TotalRows.isLabel(name);
    }

    public int rowCount() {
        return lines.size();
    }

    /** The number of columns up to the row's last cell that holds something. */
    public int width(int row) {
        List<Cell> cells = lines.get(row).cells();
        int width = cells.size();
        while (cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Whether an empty row stands above it. */
    public boolean followsGap(int row) {
        return lines.get(row).followsGap();
    }

    /** Whether a decimal comma without quotes would have split a cell in two. */
    public boolean isCommaSeparated() {
        return commaSeparated;
    }

    /** A cell in the file's own spelling; an empty one beyond the end of its row. */
    public Cell text(int row, int column) {
        return lines.get(row).cell(column);
    }

    /** Whether a cell consists of numbers, in any spelling. */
    public boolean isFigure(int row, int column) {
        return text(row, column).isFigure();
    }

    /** A cell with its numbers spelt as in a model. If it is faulty, an error is added that says why. */
    public Cell value(int row, int column, List<TableDiagnostic> found) {
        Cell cell = text(row, column);
        String fault = CellFaults.ofValue(cell);
        if (fault != null) {
            found.add(TableDiagnostic.error(cell, fault));
            return cell.asFaulty();
        }
        return marks.respelt(cell, column, found);
    }

    /** Those of the file as a whole. */
    public List<TableDiagnostic> faults() {
        return faults;
    }
}
