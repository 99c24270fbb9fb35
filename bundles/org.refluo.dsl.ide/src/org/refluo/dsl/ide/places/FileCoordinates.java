package org.refluo.dsl.ide.places;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.ide.text.CsvCells;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.lowering.CoordinateCells.Location;
import org.refluo.dsl.lowering.DataRows;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Coordinates;

/**
 * Locations that are read from data files. A CSV or TSV file takes their coordinates itself. A workbook is never
 * changed: a new CSV file beside the model holds them, and is joined to it by name.
 */
final class FileCoordinates implements CoordinateTable {
    /** Tells the new file's headings from those of a workbook that has some of the coordinates. */
    private static final String FOUND = "found_";

    private static final int SHORT_DECLARATION = 60;

    private final LocationsDeclaration table;
    private final CoordinateCells cells;
    private final List<ColumnDeclaration> declared;
    private final Optional<DelimitedCoordinates> inPlace;
    private final Map<String, Coordinates> placed = new LinkedHashMap<>();
    private final Map<String, List<Origin>> unplaced = new LinkedHashMap<>();

    /** @param inPlace the file, if it can take the coordinates itself */
    FileCoordinates(LocationsDeclaration table, CoordinateCells cells, Optional<DelimitedCoordinates> inPlace) {
        this.table = table;
        this.cells = cells;
        declared = CoordinateCells.declared(table);
        this.inPlace = inPlace;
        for (Location location : cells.locations()) {
            Coordinates place = location.coordinates();
            if (place != null) {
                placed.put(location.name(), place);
            } else if (location.isMissing() && canFill(location)) {
                unplaced.put(location.name(), origins(location));
            }
        }
    }

    @Override
    public Map<String, Coordinates> placed() {
        return placed;
    }

    @Override
    public Map<String, List<Origin>> unplaced() {
        return unplaced;
    }

    @Override
    public boolean hasColumns() {
        return !declared.isEmpty() && !cells.columns().isEmpty() && inPlace.isPresent();
    }

    @Override
    public List<Origin> columnOrigins() {
        DataRows file = cells.file();
        return !cells.columns().isEmpty() || declared.isEmpty()
                ? List.of()
                : Stream.concat(
                                declared.stream().map(SourceFile::nameOriginOf),
                                file.headings().stream().map(file::origin))
                        .toList();
    }

    @Override
    public List<FileChange> fill(Map<String, Coordinates> chosen) {
        SourceFile source = SourceFile.of(table);
        List<TextEdit> edits = new ArrayList<>();
        List<FileChange> changes = new ArrayList<>();
        boolean joined = inPlace.isEmpty() && !unplaced.isEmpty();
        String prefix = joined && !cells.columns().isEmpty() ? FOUND : "";
        if (declared.isEmpty()) {
            TextEdit plain = WrittenCoordinates.declaration(table);
            edits.add(
                    prefix.isEmpty()
                            ? plain
                            : TextEdit.insert(
                                    plain.offset(),
                                    plain.replacement().replaceAll("\\w+", "$0 default " + FOUND + "$0")));
        } else if (!prefix.isEmpty()) {
            edits.add(TextEdit.insert(Spans.of(declared.get(0)).end(), " default " + FOUND + "latitude"));
            edits.add(TextEdit.insert(Spans.of(declared.get(1)).end(), " default " + FOUND + "longitude"));
        }
        if (joined) {
            Path file = newFile(source.path());
            edits.add(join(file, new LineIndex(source.text())));
            changes.add(FileChange.creating(file, csv(prefix, chosen)));
        }
        inPlace.ifPresent(file -> changes.add(file.fill(chosen)));
        edits.sort(Comparator.comparingInt(TextEdit::offset));
        changes.add(new FileChange(source.path(), source.text(), edits));
        return changes;
    }

    /** Another file can stand in only for an empty cell, and only where no default does so already. */
    private boolean canFill(Location location) {
        return inPlace.isPresent()
                ? !location.rows().isEmpty() || cells.file().source().getFilter() == null
                : declared.stream().allMatch(axis -> axis.getFallback() == null)
                        && location.rows().stream()
                                .allMatch(row -> cells.columns().stream()
                                        .allMatch(column ->
                                                cells.file().peek(row, column).isMissing()));
    }

    private List<Origin> origins(Location location) {
        DataRows file = cells.file();
        return location.rows().isEmpty()
                ? List.of(location.origin())
                : location.rows().stream()
                        .flatMap(row -> cells.columns().stream().map(column -> file.origin(file.peek(row, column))))
                        .toList();
    }

    /** On a line of its own, unless the declaration is short. */
    private TextEdit join(Path file, LineIndex lines) {
        Span whole = Spans.of(table);
        String gap =
                whole.length() <= SHORT_DECLARATION ? " " : lines.lineEnd() + lines.indentAt(whole.offset()) + "  ";
        return TextEdit.insert(whole.end(), gap + "from " + Spelling.quoted(String.valueOf(file.getFileName())));
    }

    private Path newFile(Path model) {
        String stem = table.getName().replaceAll("[^\\p{L}\\p{N}]+", "-") + "-coordinates";
        Path file = model.resolveSibling(stem + ".csv");
        for (int number = 2; Files.exists(file); number++) {
            file = model.resolveSibling(stem + "-" + number + ".csv");
        }
        return file;
    }

    /** Has a row for every unplaced location, so that the rest can be filled in there. */
    private String csv(String prefix, Map<String, Coordinates> chosen) {
        StringBuilder text = new StringBuilder("name," + prefix + "latitude," + prefix + "longitude\n");
        for (String name : unplaced.keySet()) {
            Coordinates place = chosen.get(name);
            text.append(CsvCells.name(name))
                    .append(',')
                    .append(place == null ? "," : String.join(",", CoordinateTable.written(place)))
                    .append('\n');
        }
        return text.toString();
    }
}
