package org.refluo.dsl.ide.places;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.CoordinateCells;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Coordinates;

/** Locations whose rows stand in the model. A row lacks its coordinates if it is two values short. */
final class WrittenCoordinates implements CoordinateTable {
    private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}(\\.\\d+)?");

    private final LocationsDeclaration table;
    private final SourceFile source;
    private final boolean declared;

    /** Of a whole row: how many values it has, and which of them are the latitude and the longitude. */
    private final int width;

    private final List<Integer> axes;
    private final Map<String, Coordinates> placed = new LinkedHashMap<>();
    private final Map<String, List<Origin>> unplaced = new LinkedHashMap<>();

    private WrittenCoordinates(LocationsDeclaration table, boolean declared, int width, List<Integer> axes) {
        this.table = table;
        this.declared = declared;
        this.width = width;
        this.axes = axes;
        source = SourceFile.of(table);
        table.getRows().forEach(this::sort);
    }

    static Optional<CoordinateTable> of(LocationsDeclaration table) {
        List<ColumnDeclaration> written = ColumnScopes.writtenColumns(table);
        List<Integer> axes =
                CoordinateCells.declared(table).stream().map(written::indexOf).toList();
        int count = written.size();
        if (axes.isEmpty()) {
            return Optional.of(new WrittenCoordinates(table, false, count + 2, List.of(count, count + 1)));
        }
        return axes.size() == 2 && !axes.contains(-1)
                ? Optional.of(new WrittenCoordinates(table, true, count, axes))
                : Optional.empty();
    }

    /** The edit that declares the two columns after all others. */
    static TextEdit declaration(LocationsDeclaration table) {
        List<ColumnDeclaration> columns = table.getColumns();
        if (!columns.isEmpty()) {
            return TextEdit.insert(Spans.of(columns.get(columns.size() - 1)).end(), ", latitude, longitude");
        }
        return Spans.keyword(table, "(")
                .map(bracket -> TextEdit.insert(bracket.end(), "latitude, longitude"))
                .orElseGet(() -> TextEdit.insert(Spans.of(table, "name").get(0).end(), " (latitude, longitude)"));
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
        return declared;
    }

    @Override
    public List<FileChange> fill(Map<String, Coordinates> chosen) {
        List<TextEdit> edits = new ArrayList<>(declared ? List.of() : List.of(declaration(table)));
        LineIndex lines = new LineIndex(source.text());
        String margin = lines.lineEnd() + lines.indentAt(Spans.of(table).offset());
        int previous = Spans.keyword(table, "{").orElseThrow().end();
        for (LocationRow row : table.getRows()) {
            breakLine(Span.between(previous, Spans.of(row).offset()), margin + "  ", edits);
            Coordinates place = chosen.get(row.getName());
            if (place != null && unplaced.containsKey(row.getName())) {
                fill(row, CoordinateTable.written(place), edits);
            }
            previous = Spans.of(row).end();
        }
        breakLine(Span.between(previous, Spans.of(table).end() - 1), margin, edits);
        return List.of(new FileChange(source.path(), source.text(), edits));
    }

    /** Bare names may share a line, but rows with coordinates are hard to read there. */
    private void breakLine(Span gap, String lineStart, List<TextEdit> edits) {
        if (table.getRows().size() > 1 && gap.in(source.text()).matches("[ \t]*")) {
            edits.add(TextEdit.replace(gap, lineStart));
        }
    }

    private void sort(LocationRow row) {
        List<String> values = row.getValues().stream().map(SourceFile::textOf).toList();
        List<String> pair = axes.stream()
                .map(axis -> axis < values.size() ? values.get(axis) : "")
                .toList();
        boolean numbers = pair.stream().allMatch(DEGREES.asMatchPredicate());
        // Two decimals in the coordinates' places show that it is other values which a short row lacks.
        boolean decimals = numbers && pair.stream().allMatch(value -> value.contains("."));
        if (values.size() == width && numbers) {
            placed.put(
                    row.getName(), new Coordinates(Double.parseDouble(pair.get(0)), Double.parseDouble(pair.get(1))));
        } else if (values.size() == width && pair.stream().allMatch(MissingCoordinates.PLACEHOLDER::equals)) {
            unplaced.put(
                    row.getName(),
                    axes.stream()
                            .map(axis -> SourceFile.originOf(row.getValues().get(axis)))
                            .toList());
        } else if (values.size() == width - 2 && !decimals) {
            unplaced.put(row.getName(), List.of(SourceFile.originOf(row)));
        }
    }

    private void fill(LocationRow row, List<String> degrees, List<TextEdit> edits) {
        List<Span> values = Spans.of(row, "values");
        int first = axes.get(0) < axes.get(1) ? 0 : 1;
        if (values.isEmpty()) {
            edits.add(TextEdit.replace(
                    Spans.keyword(row, ",")
                            .orElseGet(() -> new Span(Spans.of(row).end(), 0)),
                    ": " + degrees.get(first) + ", " + degrees.get(1 - first)));
            return;
        }
        Stream.of(first, 1 - first).forEach(axis -> {
            // The second coordinate has the first among the values before it.
            int before = axes.get(axis) - (axis == first ? 0 : 1);
            if (values.size() == width) {
                edits.add(TextEdit.replace(values.get(axes.get(axis)), degrees.get(axis)));
            } else if (before < values.size()) {
                edits.add(TextEdit.insert(values.get(before).offset(), degrees.get(axis) + ", "));
            } else {
                edits.add(TextEdit.insert(values.get(values.size() - 1).end(), ", " + degrees.get(axis)));
            }
        });
    }
}
