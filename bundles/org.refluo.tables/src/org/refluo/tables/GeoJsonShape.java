package org.refluo.tables;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A feature of a GeoJSON file with its whole geometry. Each array holds longitudes and latitudes by turns.
 *
 * @param properties those that are a text, a number or a truth value, in the order of the file
 * @param rings those of all its polygons, the holes among them
 */
public record GeoJsonShape(
        Map<String, String> properties, List<double[]> points, List<double[]> lines, List<double[]> rings) {
    /** Rounding puts the date line of many published files a hair beyond 180 degrees. */
    private static final double ROUNDING = 1.000001;

    /** Those features of a file that have a geometry. */
    public static List<GeoJsonShape> allIn(DataFile file) throws TableException {
        if (!GeoJsonFeatures.isJson(file.text())) {
            throw new TableException("This is not GeoJSON. In a GIS, export the layer as GeoJSON in WGS 84.");
        }
        List<GeoJsonShape> shapes = new ArrayList<>();
        GeoJsonReader.read(file.text(), (place, feature) -> {
            GeoJsonShape shape =
                    new GeoJsonShape(properties(feature), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            shape.add(feature.get("geometry"), place);
            if (shape.points.size() + shape.lines.size() + shape.rings.size() > 0) {
                shapes.add(shape);
            }
        });
        if (shapes.isEmpty()) {
            throw new TableException("This JSON has no features with a geometry. Export the layer as GeoJSON.");
        }
        return shapes;
    }

    private static Map<String, String> properties(JsonObject feature) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (feature.get("properties") instanceof JsonObject properties) {
            properties.asMap().forEach((key, value) -> {
                if (value.isJsonPrimitive()) {
                    texts.put(key, value.getAsString());
                }
            });
        }
        return texts;
    }

    private void add(@Nullable JsonElement element, CellPosition place) throws TableException {
        if (!(element instanceof JsonObject geometry)) {
            return;
        }
        String type = member(geometry, "type").getAsString();
        switch (type) {
            case "Point" -> add(points, geometry, 0, place);
            case "MultiPoint" -> add(points, geometry, 1, place);
            case "LineString" -> add(lines, geometry, 1, place);
            case "MultiLineString" -> add(lines, geometry, 2, place);
            case "Polygon" -> add(rings, geometry, 2, place);
            case "MultiPolygon" -> add(rings, geometry, 3, place);
            case "GeometryCollection" -> {
                for (JsonElement part : member(geometry, "geometries").getAsJsonArray()) {
                    add(part, place);
                }
            }
            default ->
                throw new TableException(
                        "GeoJSON has no geometry " + NameMatching.quoted(type) + ". Export the layer again.", place);
        }
    }

    /** @param depth how many lists lie around a position */
    private static void add(List<double[]> paths, JsonObject geometry, int depth, CellPosition place)
            throws TableException {
        List<JsonElement> lists = List.of(member(geometry, "coordinates"));
        for (int level = depth; level > 1; level--) {
            lists = lists.stream()
                    .flatMap(list -> list.getAsJsonArray().asList().stream())
                    .toList();
        }
        for (JsonElement list : lists) {
            if (!list.getAsJsonArray().isEmpty()) {
                paths.add(
                        path(depth == 0 ? List.of(list) : list.getAsJsonArray().asList(), place));
            }
        }
    }

    private static double[] path(List<JsonElement> positions, CellPosition place) throws TableException {
        double[] path = new double[2 * positions.size()];
        for (int at = 0; at < path.length; at += 2) {
            JsonArray position = positions.get(at / 2).getAsJsonArray();
            path[at] = position.get(0).getAsDouble();
            path[at + 1] = position.get(1).getAsDouble();
            GeoJsonReader.requireDegrees(path[at] / ROUNDING, path[at + 1] / ROUNDING, place);
        }
        return path;
    }

    private static JsonElement member(JsonObject geometry, String name) {
        JsonElement member = geometry.get(name);
        if (member == null) {
            throw new JsonParseException("no " + name);
        }
        return member;
    }
}
