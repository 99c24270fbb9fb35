package org.refluo.dsl.ide.places;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.refluo.dsl.ide.grid.DelimitedGrid;
import org.refluo.dsl.ide.grid.TextGrid.CellValue;
import org.refluo.dsl.ide.names.FileContents;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.lowering.CoordinateCells.Location;
import org.refluo.dsl.lowering.DataRows;
import org.refluo.dsl.model.FileOption;
import org.refluo.optimization.value.Coordinates;
import org.refluo.tables.Cell;
import org.refluo.tables.TableException;

/** Writes coordinates into a CSV or TSV file, with its separator, its decimal mark and its line ends. */
final class DelimitedCoordinates {
    /** Numbers whose last mark cannot be one between thousands. */
    private static final Pattern WITH_COMMA =
            Pattern.compile("-?(?:[\\d. ]+,(?:\\d{1,2}|\\d{4,})|0,\\d+|\\d+\\.[\\d.]+,\\d+)");

    private static final Pattern WITH_POINT =
            Pattern.compile("-?(?:[\\d, ]+\\.(?:\\d{1,2}|\\d{4,})|0\\.\\d+|\\d+,[\\d,]+\\.\\d+)");

    private final CoordinateCells cells;
    private final String text;
    private final DelimitedGrid grid;

    /** The grid's rows, by the offset of the name in each. */
    private final Map<Integer, Integer> gridRows = new HashMap<>();

    private DelimitedCoordinates(CoordinateCells cells, Path file, String text) throws TableException {
        this.cells = cells;
        this.text = text;
        grid = new DelimitedGrid(file, text, heading -> List.of());
        for (int row = 0; row < grid.rowCount(); row++) {
            int number = row;
            grid.span(row, cells.nameColumn()).ifPresent(name -> gridRows.put(name.offset(), number));
        }
    }

    /** Empty unless coordinates are missing, and an editor sees the same headings and names in the file's text as the model does. */
    static Optional<DelimitedCoordinates> of(CoordinateCells cells, FileContents texts) {
        DataRows file = cells.file();
        Path path = file.origin(file.headings().get(0)).file();
        Optional<String> text =
                cells.locations().stream().anyMatch(Location::isMissing) ? texts.read(path) : Optional.empty();
        try {
            return text.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new DelimitedCoordinates(cells, path, text.get()))
                            .filter(DelimitedCoordinates::agreesWithModel);
        } catch (TableException notDelimited) {
            return Optional.empty();
        }
    }

    FileChange fill(Map<String, Coordinates> chosen) {
        try {
            List<TextEdit> edits = List.of();
            List<Integer> columns = new ArrayList<>(cells.columns());
            DelimitedGrid current = grid;
            for (String heading : columns.isEmpty() ? List.of("latitude", "longitude") : List.<String>of()) {
                int column = current.headings().size();
                columns.add(column);
                edits = TextEdit.compose(
                        text, edits, current.setHeading(column, heading).edits(grid.file()));
                current = new DelimitedGrid(grid.file(), TextEdit.apply(text, edits), any -> List.of());
            }
            return new FileChange(
                    grid.file(),
                    text,
                    TextEdit.compose(
                            text, edits, current.set(values(chosen, columns)).edits(grid.file())));
        } catch (TableException | RefusedEditException impossible) {
            throw new IllegalStateException("A grid that could be read refuses two more columns.", impossible);
        }
    }

    private List<CellValue> values(Map<String, Coordinates> chosen, List<Integer> columns) {
        char mark = decimalMark();
        List<CellValue> values = new ArrayList<>();
        int added = grid.rowCount();
        for (Location location : cells.locations()) {
            Coordinates place = chosen.get(location.name());
            if (place == null) {
                continue;
            }
            List<Integer> rows = new ArrayList<>(
                    location.rows().stream().map(row -> gridRow(name(row))).toList());
            if (rows.isEmpty()) {
                values.add(new CellValue(added, cells.nameColumn(), location.name()));
                rows.add(added++);
            }
            List<String> degrees = CoordinateTable.written(place);
            for (int row : rows) {
                values.add(new CellValue(row, columns.get(0), degrees.get(0).replace('.', mark)));
                values.add(new CellValue(row, columns.get(1), degrees.get(1).replace('.', mark)));
            }
        }
        return values;
    }

    /** The mark that the model states, else that of the other coordinates, else that of the other numbers. */
    private char decimalMark() {
        for (FileOption option : cells.file().source().getOptions()) {
            if (option.getKeyword().equals("decimal")) {
                return ",".equals(option.getValue()) ? ',' : '.';
            }
        }
        int commas = commasOverPoints(cells.columns());
        if (commas == 0) {
            commas = commasOverPoints(
                    IntStream.range(0, grid.headings().size()).boxed().toList());
        }
        // Spreadsheet programs separate cells by semicolons where the comma is the decimal mark.
        return commas > 0 || (commas == 0 && grid.separator().equals(";")) ? ',' : '.';
    }

    private int commasOverPoints(List<Integer> columns) {
        int lead = 0;
        for (int row = 0; row < grid.rowCount(); row++) {
            for (int column : columns) {
                String cell = column == cells.nameColumn() ? "" : grid.text(row, column);
                lead += WITH_COMMA.matcher(cell).matches()
                        ? 1
                        : WITH_POINT.matcher(cell).matches() ? -1 : 0;
            }
        }
        return lead;
    }

    private boolean agreesWithModel() {
        List<String> headings = cells.file().headings().stream().map(Cell::text).toList();
        List<String> seen = grid.headings();
        return seen.size() >= headings.size()
                && seen.subList(0, headings.size()).equals(headings)
                && cells.locations().stream()
                        .flatMap(location -> location.rows().stream())
                        .allMatch(row -> gridRow(name(row)) >= 0);
    }

    private Cell name(int row) {
        return cells.file().text(row, cells.nameColumn());
    }

    private int gridRow(Cell name) {
        return gridRows.getOrDefault(name.offset(), -1);
    }
}
