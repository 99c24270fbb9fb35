package org.refluo.dsl.ide.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refluo.dsl.ide.grid.DelimitedGrid;
import org.refluo.dsl.ide.grid.TextGrid;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.LocationRows;
import org.refluo.tables.TableException;

/** Writes in a CSV or TSV file, with its separator and its decimal mark. */
final class DelimitedRowEditor implements RowEditor {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[^.]*\\d,\\d[^.]*");

    private final LocationRows read;
    private final DelimitedGrid grid;

    DelimitedRowEditor(LocationRows read, Path file, String text) throws TableException {
        this.read = read;
        grid = new DelimitedGrid(file, text, heading -> List.of());
    }

    @Override
    public List<TextEdit> place(List<Integer> rows, Map<Integer, String> degrees) throws RefusedEditException {
        List<TextGrid.CellValue> cells = new ArrayList<>();
        Map<Integer, String> spelt = spelt(degrees);
        for (int row : rows) {
            int inGrid = inGrid(row);
            spelt.forEach((column, text) -> cells.add(new TextGrid.CellValue(inGrid, column, text)));
        }
        return grid.set(cells).edits(grid.file());
    }

    @Override
    public List<TextEdit> insertAfter(int row, List<Map<Integer, String>> rows, Map<Integer, String> degrees)
            throws RefusedEditException {
        Map<Integer, String> spelt = spelt(degrees);
        List<Map<Integer, String>> whole = new ArrayList<>();
        for (Map<Integer, String> cells : rows) {
            Map<Integer, String> placed = new HashMap<>(cells);
            placed.putAll(spelt);
            whole.add(placed);
        }
        return grid.insertAfter(inGrid(row), whole).edits(grid.file());
    }

    @Override
    public List<TextEdit> remove(List<Integer> rows) throws RefusedEditException {
        SortedSet<Integer> removed = new TreeSet<>();
        for (int row : rows) {
            removed.add(inGrid(row));
        }
        return grid.deleteRows(removed).edits(grid.file());
    }

    private Map<Integer, String> spelt(Map<Integer, String> degrees) {
        boolean comma = degrees.keySet().stream()
                .flatMap(column -> IntStream.range(0, grid.rowCount()).mapToObj(row -> grid.text(row, column)))
                .anyMatch(cell -> DECIMAL_COMMA.matcher(cell).matches());
        Map<Integer, String> spelt = new HashMap<>(degrees);
        spelt.replaceAll((column, text) -> comma ? text.replace('.', ',') : text);
        return spelt;
    }

    /** The grid also has the rows that the model takes for notes, so the two are matched by where the name stands. */
    private int inGrid(int row) throws RefusedEditException {
        int offset = read.file().text(row, read.nameColumn()).offset();
        return IntStream.range(0, grid.rowCount())
                .filter(other -> grid.span(other, read.nameColumn())
                        .filter(cell -> cell.touches(offset))
                        .isPresent())
                .findFirst()
                .orElseThrow(() -> new RefusedEditException("The map cannot tell the cells of "
                        + grid.file().getFileName() + " apart. Make this change in the file itself."));
    }
}
