package org.refluo.dsl.ide.map;

import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.DataRows;

/** Writes in a GeoJSON file, whose rows are its features. */
final class GeoJsonRowEditor implements RowEditor {
    private static final Pattern NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

    private final DataRows read;
    private final Path file;
    private final JsonSpans json;
    private final List<Span> features;

    GeoJsonRowEditor(DataRows read, Path file, String text) throws RefusedEditException {
        this.read = read;
        this.file = file;
        json = new JsonSpans(text);
        features = json.member(json.root(), "features").map(json::parts).orElse(List.of());
        if (features.size() != read.size()) {
            throw inGis("is no plain list of features");
        }
    }

    @Override
    public List<TextEdit> place(List<Integer> rows, Map<Integer, String> degrees) throws RefusedEditException {
        List<String> position = position(degrees);
        List<TextEdit> edits = new ArrayList<>();
        for (int row : rows) {
            List<Span> written = json.parts(point(row));
            edits.add(TextEdit.replace(written.get(0), position.get(0)));
            edits.add(TextEdit.replace(written.get(1), position.get(1)));
        }
        return edits;
    }

    @Override
    public List<TextEdit> insertAfter(int row, List<Map<Integer, String>> rows, Map<Integer, String> degrees)
            throws RefusedEditException {
        point(row);
        String geometry = degrees.isEmpty()
                ? "null"
                : "{ \"type\": \"Point\", \"coordinates\": [ " + String.join(", ", position(degrees)) + " ] }";
        Span last = features.get(row);
        LineIndex lines = new LineIndex(json.text());
        String gap = lines.isFirstOnLine(last.offset()) ? lines.lineEnd() + lines.indentAt(last.offset()) : " ";
        String added = rows.stream()
                .map(cells -> "," + gap + "{ \"type\": \"Feature\", \"properties\": " + properties(cells, last)
                        + ", \"geometry\": " + geometry + " }")
                .collect(Collectors.joining());
        return List.of(TextEdit.insert(last.end(), added));
    }

    /** A feature goes with the comma before it, or with the one after it if no feature stays before it. */
    @Override
    public List<TextEdit> remove(List<Integer> rows) {
        List<TextEdit> edits = new ArrayList<>();
        for (int row : rows) {
            boolean leading = row == edits.size() && row + 1 < features.size();
            edits.add(TextEdit.delete(
                    leading
                            ? Span.between(
                                    features.get(row).offset(),
                                    features.get(row + 1).offset())
                            : Span.between(
                                    features.get(row - 1).end(),
                                    features.get(row).end())));
        }
        return edits;
    }

    /** A property is a text where that of its neighbour is one, so that a code keeps its zeros. */
    private String properties(Map<Integer, String> cells, Span neighbour) {
        return new TreeMap<>(cells)
                .entrySet().stream()
                        .map(cell -> {
                            String heading = read.headings().get(cell.getKey()).text();
                            boolean text = json.member(neighbour, "properties")
                                    .flatMap(properties -> json.member(properties, heading))
                                    .filter(value -> json.text().charAt(value.offset()) == '"')
                                    .isPresent();
                            String value = cell.getValue();
                            return new JsonPrimitive(heading) + ": "
                                    + (!text && NUMBER.matcher(value).matches() ? value : new JsonPrimitive(value));
                        })
                        .collect(Collectors.joining(", ", "{ ", " }"));
    }

    /** The longitude and then the latitude. The geometry gives the last two columns, in the other order. */
    private List<String> position(Map<Integer, String> degrees) throws RefusedEditException {
        int last = read.headings().size() - 1;
        String longitude = degrees.get(last);
        String latitude = degrees.get(last - 1);
        if (longitude == null || latitude == null) {
            throw inGis("has the coordinates among its properties");
        }
        return List.of(longitude, latitude);
    }

    private Span point(int row) throws RefusedEditException {
        return json.member(features.get(row), "geometry")
                .filter(geometry -> json.member(geometry, "type")
                        .filter(type -> type.in(json.text()).equals("\"Point\""))
                        .isPresent())
                .flatMap(geometry -> json.member(geometry, "coordinates"))
                .orElseThrow(() -> inGis("holds areas or lines, whose centres are the locations"));
    }

    private RefusedEditException inGis(String cause) {
        return new RefusedEditException(file.getFileName() + " " + cause + ". Make this change in a GIS.");
    }
}
