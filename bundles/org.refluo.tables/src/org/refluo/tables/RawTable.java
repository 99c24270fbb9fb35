package org.refluo.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.tables.Table.Row;

/**
 * The headings of a data file and the rows under them, without its titles and notes. A cell is interpreted, and can be
 * at fault, only once it is asked for: so rows that a model filters out may hold anything. Rows and columns count from
 * 0. Not for several threads.
 */
public final class RawTable {
    private static final int MOST_FAULTS = 100;

    private final Header header;
    private final List<SourceRow> lines;
    private final DecimalMarks marks;
    private final boolean delimited;
    private final boolean isMatrix;
    private final @Nullable CodePage codePage;
    private final String missingColumnHint;
    private final Set<TableDiagnostic> faults = new LinkedHashSet<>();
    private final Map<Integer, Axis> axes = new HashMap<>();
    private boolean tooManyFaults;
    private boolean flagReported;

    /**
     * What is known of a file beyond its cells.
     *
     * @param faults those that were found in choosing the sheet and the header
     */
    record Source(
            CellGrid grid,
            @Nullable Character decimal,
            @Nullable CodePage codePage,
            String missingColumnHint,
            List<TableDiagnostic> faults) {}

    RawTable(Header header, boolean isMatrix, Source source) throws TableException {
        this.header = header;
        this.isMatrix = isMatrix;
        int names = isMatrix ? header.matrixNameColumn() : header.nameColumn(List.of());
        lines = source.grid().holdsRecords() ? header.body() : NoteRows.dataRows(header, names, source.faults());
        faults.addAll(source.faults());
        for (int column : isMatrix ? List.<Integer>of() : header.headedColumns()) {
            Axis axis = Axis.headed(header.line().cell(column).text());
            if (axis != null) {
                axes.put(column, axis);
            }
        }
        Character separator = source.grid().separator();
        marks = new DecimalMarks(axes.keySet(), lines, names, isMatrix, source.decimal(), separator);
        delimited = separator != null;
        codePage = source.codePage();
        missingColumnHint = source.missingColumnHint();
    }

    /** One for each column; empty where a column has no heading. */
    public List<Cell> headings() {
        return header.headings();
    }

    /** What a model calls a column by: its heading, or its letter if it has none. */
    public String nameOf(int column) {
        return column < headings().size() && !headings().get(column).isEmpty()
                ? headings().get(column).text()
                : Header.letter(column);
    }

    public int rowCount() {
        return lines.size();
    }

    /**
     * The column with this heading, in any spelling that {@link Header#columnsHeaded} knows.
     *
     * @throws TableException if several have it
     */
    public OptionalInt find(String heading) throws TableException {
        List<Integer> found = header.columnsHeaded(heading);
        if (found.size() > 1) {
            throw new TableException(
                    header.ambiguity(heading, found),
                    headings().get(found.get(1)).position());
        }
        return found.isEmpty() ? OptionalInt.empty() : OptionalInt.of(found.get(0));
    }

    /**
     * The column of each heading. A heading that several columns have is a fault.
     *
     * @throws TableException naming all that no column has
     */
    public List<Integer> columns(List<String> wanted) throws TableException {
        List<Integer> columns = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (String name : wanted) {
            List<Integer> found = header.columnsHeaded(name);
            if (found.isEmpty()) {
                missing.add(NameMatching.quoted(name));
            } else {
                columns.add(found.get(0));
            }
            if (found.size() > 1) {
                report(TableDiagnostic.error(headings().get(found.get(1)), header.ambiguity(name, found)));
            }
        }
        if (!missing.isEmpty()) {
            throw new TableException(
                    "No column is headed " + String.join(" or ", missing) + ". The headings are " + header.listing()
                            + ". " + missingColumnHint,
                    header.line().firstFilled().position());
        }
        return columns;
    }

    /** The first column of the table, not counting a margin or exported row numbers. */
    public int firstColumn() {
        return header.firstColumn();
    }

    /** The column that names the rows if the model names none. It is a warning if that also holds values. */
    public int nameColumn(List<Integer> valueColumns) {
        int names = header.nameColumn(valueColumns);
        if (valueColumns.contains(names) && header.columnsHeaded("name").isEmpty()) {
            Cell heading = headings().get(names);
            report(TableDiagnostic.warning(
                    heading,
                    "The first column, " + heading.quoted() + ", is read both as values and as the locations' names."
                            + " Put the names first, or head their column 'name'."));
        } else if (header.hidesIds(names, valueColumns)) {
            Cell heading = headings().get(names + 1);
            report(TableDiagnostic.warning(
                    heading,
                    "The numbers in the first column name the locations, but may only count the rows. If "
                            + heading.quoted() + " names them, " + ReadOptions.advice("names", heading.text())
                            + "; if not, names \"" + Header.letter(names) + "\"."));
        }
        return names;
    }

    /** Says that a column holds a coordinate, whatever its heading, so that degrees, minutes and seconds are read. */
    public void readAsCoordinate(int column, Axis axis) {
        axes.put(column, axis);
    }

    /** A name or other text, in the file's own spelling. */
    public Cell text(int row, int column) {
        SourceRow line = lines.get(row);
        reportShift(line);
        Cell cell = header.cell(line, column);
        return checked(cell, CellFaults.ofAny(cell));
    }

    /** A value, with its numbers spelt as in a model; other text is as it was typed. */
    public Cell value(int row, int column) {
        SourceRow line = lines.get(row);
        Cell cell = header.cell(line, column);
        if (reportShift(line)) {
            return cell.asFaulty();
        }
        List<TableDiagnostic> found = new ArrayList<>(0);
        Cell value = interpreted(cell, column, found);
        if (!flagReported && !value.isFaulty() && StatisticalFlags.marks(cell) && !axes.containsKey(column)) {
            flagReported = true;
            found.add(StatisticalFlags.warning(cell, value));
        }
        if (!found.isEmpty()) {
            marks.reported(found).forEach(this::report);
        }
        return value;
    }

    /** The same as {@link #value}, but only a fault of its whole row is reported. */
    public Cell peek(int row, int column) {
        reportShift(lines.get(row));
        return interpreted(header.cell(lines.get(row), column), column, new ArrayList<>(0));
    }

    /** Whether a cell is empty or marked as missing, which takes no reading of numbers to tell. */
    public boolean isMissing(int row, int column) {
        SourceRow line = lines.get(row);
        reportShift(line);
        return header.cell(line, column).isMissing();
    }

    public boolean isEmpty(int row, int column) {
        return raw(row, column).isEmpty();
    }

    /** The faults of the file's layout and of the cells that were asked for so far, in the order of the file. */
    public List<TableDiagnostic> faults() {
        return faults.stream()
                .sorted(Comparator.comparingInt(
                                (TableDiagnostic fault) -> fault.position().line())
                        .thenComparingInt(fault -> fault.position().column()))
                .toList();
    }

    /**
     * Some rows as a table of named rows, without those that are totals of the others.
     *
     * @param textColumns those of the columns that keep their spelling
     */
    public Table select(int nameColumn, List<Integer> columns, Set<Integer> textColumns, int[] rows)
            throws TableException {
        return select(new ColumnMapping(nameColumn, columns, false, Set.of()), textColumns, rows);
    }

    Table selectAll(ColumnMapping layout) throws TableException {
        return select(layout, Set.of(), IntStream.range(0, lines.size()).toArray());
    }

    /** A cell as it stands, unchecked. */
    public Cell raw(int row, int column) {
        return header.cell(lines.get(row), column);
    }

    Header header() {
        return header;
    }

    private Table select(ColumnMapping layout, Set<Integer> textColumns, int[] selected) throws TableException {
        CellPosition first = header.line().firstFilled().position();
        if (lines.isEmpty()) {
            throw new TableException("There are no rows under the headings. Add the data there.", first);
        }
        List<Integer> columns = layout.valueColumns();
        SizeLimits.require((long) selected.length * columns.size(), SizeLimits.CELLS, "cells to read", first);
        List<Cell> headings = new ArrayList<>();
        for (int column : columns) {
            Cell heading = headings().get(column);
            headings.add(isMatrix ? checked(heading, CellFaults.ofAny(heading)) : heading);
        }
        List<Row> rows = new ArrayList<>();
        for (int at = 0; at < selected.length && !tooManyFaults; at++) {
            int row = selected[at];
            List<Cell> values = new ArrayList<>(columns.size());
            for (int column : columns) {
                values.add(textColumns.contains(column) ? text(row, column) : value(row, column));
            }
            Cell name = text(row, layout.nameColumn());
            if (!name.isFaulty() && !(name.isEmpty() && values.stream().allMatch(Cell::isEmpty))) {
                rows.add(new Row(row, name, List.copyOf(values)));
            }
        }
        List<TableDiagnostic> found = new ArrayList<>();
        List<Row> data = TotalRows.without(rows, headings, layout, found);
        if (!isMatrix) {
            List<Integer> amounts = IntStream.range(0, columns.size())
                    .filter(at -> !textColumns.contains(columns.get(at)) && !axes.containsKey(columns.get(at)))
                    .boxed()
                    .toList();
            found.addAll(Subtotals.warnings(data, amounts));
            List<@Nullable Axis> held =
                    columns.stream().<@Nullable Axis>map(axes::get).collect(Collectors.toList());
            if (held.contains(Axis.LATITUDE) && held.contains(Axis.LONGITUDE)) {
                found.addAll(CoordinateCheck.warnings(data, held.indexOf(Axis.LATITUDE), held.indexOf(Axis.LONGITUDE)));
            }
        }
        if (codePage != null) {
            codePage.reportDoubt(headings, data, found);
        }
        faults.addAll(found);
        return new Table(List.copyOf(headings), List.copyOf(data), faults());
    }

    private Cell interpreted(Cell cell, int column, List<TableDiagnostic> found) {
        Axis axis = axes.get(column);
        Cell degrees = axis == null ? null : Sexagesimal.read(cell, axis, found);
        if (degrees != null) {
            return degrees;
        }
        String fault = CellFaults.ofValue(cell);
        if (fault != null) {
            found.add(TableDiagnostic.error(cell, fault));
            return cell.asFaulty();
        }
        String figure = StatisticalFlags.figure(cell);
        return marks.respelt(figure == null ? cell : cell.withText(figure), column, found);
    }

    /** A separator inside a cell moves every later value of its row under the wrong heading; true if so. */
    private boolean reportShift(SourceRow line) {
        // Rows that all end in a separator keep that empty cell when their values are pushed along.
        if (line.width() <= header.line().width() || !(delimited || isMatrix)) {
            return false;
        }
        int last = line.cells().size() - 1;
        while (line.cell(last).isEmpty()) {
            last--;
        }
        if (!header.line().cell(last).isEmpty()) {
            return false;
        }
        Cell surplus = line.cell(last);
        report(TableDiagnostic.error(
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
        report(TableDiagnostic.error(cell, fault));
        return cell.asFaulty();
    }

    void report(TableDiagnostic fault) {
        if (faults.size() < MOST_FAULTS) {
            faults.add(fault);
        } else if (!tooManyFaults && !faults.contains(fault)) {
            tooManyFaults = true;
            faults.add(new TableDiagnostic(
                    "Reading stops at this row, after " + MOST_FAULTS + " faults.", fault.position(), true));
        }
    }
}
