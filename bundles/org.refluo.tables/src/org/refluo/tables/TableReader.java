package org.refluo.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.tables.Table.Row;

/** Takes the names and values out of the rows under a header. */
final class TableReader {
    private static final int MOST_FAULTS = 100;

    private final Header header;
    private final ColumnMapping layout;
    private final List<TableDiagnostic> faults;
    private final List<SourceRow> lines;
    private final DecimalMarks marks;
    private final boolean delimited;

    TableReader(
            CellGrid grid,
            Header header,
            ColumnMapping layout,
            @Nullable Character decimal,
            List<TableDiagnostic> faults) {
        this.header = header;
        this.layout = layout;
        this.faults = faults;
        lines = NoteRows.dataRows(header, layout.nameColumn(), faults);
        marks = new DecimalMarks(header, lines, layout, decimal, grid.separator());
        delimited = grid.separator() != null;
    }

    Table read(@Nullable CodePage codePage) throws TableException {
        Cell first = header.line().firstFilled();
        if (lines.isEmpty()) {
            throw new TableException("There are no rows under the headings. Add the data there.", first.position());
        }
        SizeLimits.require(
                (long) lines.size() * layout.valueColumns().size(), SizeLimits.CELLS, "cells", first.position());
        List<Cell> headings = new ArrayList<>();
        for (int column : layout.valueColumns()) {
            Cell heading = header.line().cell(column);
            headings.add(layout.isMatrix() ? checked(heading, CellFaults.ofAny(heading)) : heading);
        }
        List<Row> rows = new ArrayList<>();
        for (SourceRow line : lines) {
            Row row = row(line);
            boolean blank = row.name().isEmpty() && row.values().stream().allMatch(Cell::isEmpty);
            if (!blank && !row.name().isFaulty()) {
                rows.add(row);
            }
            if (faults.size() > MOST_FAULTS) {
                faults.subList(MOST_FAULTS, faults.size()).clear();
                faults.add(TableDiagnostic.error(
                        row.name(), "Reading stops at this row, after " + MOST_FAULTS + " faults."));
                break;
            }
        }
        List<Row> data = TotalRows.without(rows, headings, layout, faults);
        if (codePage != null) {
            codePage.reportDoubt(headings, data, faults);
        }
        faults.sort(Comparator.comparingInt(
                        (TableDiagnostic fault) -> fault.position().line())
                .thenComparingInt(fault -> fault.position().column()));
        return new Table(List.copyOf(headings), List.copyOf(data), List.copyOf(faults));
    }

    private Row row(SourceRow line) {
        Cell name = line.cell(layout.nameColumn());
        boolean shifted = isShifted(line);
        List<Cell> values = new ArrayList<>(layout.valueColumns().size());
        for (int column : layout.valueColumns()) {
            Cell cell = line.cell(column);
            values.add(
                    shifted ? cell.asFaulty() : marks.respelt(checked(cell, CellFaults.ofValue(cell)), column, faults));
        }
        return new Row(checked(name, CellFaults.ofAny(name)), List.copyOf(values));
    }

    /** A separator inside a cell moves every later value of its row under the wrong heading. */
    private boolean isShifted(SourceRow line) {
        int width = header.line().width();
        int last = line.cells().size() - 1;
        while (line.cell(last).isEmpty()) {
            last--;
        }
        // Rows that all end in a separator keep that empty cell when their values are pushed along.
        boolean pushed = line.width() > width && header.line().cell(last).isEmpty();
        if (!pushed || !(delimited || layout.isMatrix())) {
            return false;
        }
        Cell surplus = line.cell(last);
        faults.add(TableDiagnostic.error(
                surplus,
                surplus.quoted() + " stands beyond the last heading. "
                        + (delimited
                                ? "If a name or a number in this row contains the separator, put it in double quotes;"
                                        + " otherwise add a heading."
                                : "Name the column, or delete it.")));
        return true;
    }

    private Cell checked(Cell cell, @Nullable String fault) {
        if (fault == null) {
            return cell;
        }
        faults.add(TableDiagnostic.error(cell, fault));
        return cell.asFaulty();
    }
}
