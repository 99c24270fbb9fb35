package org.refluo.tables;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Lays out GeoJSON as a table: a row for each feature, with its properties, its latitude and its longitude. */
final class GeoJsonFeatures {
    private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:");

    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final List<Feature> features = new ArrayList<>();
    private long cells;

    /** @param centre longitude and latitude; empty if it has no geometry */
    private record Feature(int line, List<Cell> properties, double[] centre) {}

    private GeoJsonFeatures() {}

    static boolean isJson(String text) {
        return JSON.matcher(text).lookingAt();
    }

    static CellGrid grid(String text) throws TableException {
        GeoJsonFeatures table = new GeoJsonFeatures();
        GeoJsonReader.read(text, table::add);
        if (table.features.isEmpty()) {
            throw new TableException("This is JSON without features. Save the data as GeoJSON, CSV or XLSX.");
        }
        return table.grid();
    }

    private void add(CellPosition place, JsonObject feature) throws TableException {
        List<Cell> row = new ArrayList<>();
        JsonObject properties = feature.get("properties") instanceof JsonObject object ? object : new JsonObject();
        if (feature.has("id") && !properties.has("id")) {
            properties.add("id", feature.get("id"));
        }
        for (Map.Entry<String, JsonElement> property : properties.entrySet()) {
            String key = NameMatching.key(property.getKey());
            if (!key.equals(Axis.LATITUDE.key()) && !key.equals(Axis.LONGITUDE.key())) {
                int column = columns.computeIfAbsent(property.getKey(), unseen -> columns.size());
                value(property.getValue()).put(row, place.line(), column);
            }
        }
        double[] centre = feature.get("geometry") instanceof JsonObject shape ? Centroid.of(shape) : new double[0];
        if (centre.length > 0) {
            GeoJsonReader.requireDegrees(centre[0], centre[1], place);
        }
        features.add(new Feature(place.line(), row, centre));
        cells += columns.size() + 2;
        SizeLimits.require(cells, SizeLimits.CELLS, "cells", place);
    }

    private CellGrid grid() throws TableException {
        CellGrid grid = CellGrid.ofRecords();
        List<Cell> headings = new ArrayList<>();
        for (Map.Entry<String, Integer> column : columns.entrySet()) {
            StoredValue.text(column.getKey()).put(headings, 1, column.getValue());
        }
        int latitude = columns.size();
        StoredValue.text(Axis.LATITUDE.key()).put(headings, 1, latitude);
        StoredValue.text(Axis.LONGITUDE.key()).put(headings, 1, latitude + 1);
        grid.add(headings);
        for (Feature feature : features) {
            for (int axis = 0; axis < feature.centre().length; axis++) {
                StoredValue.number(Double.toString(feature.centre()[axis]), 0)
                        .put(feature.properties(), feature.line(), latitude + 1 - axis);
            }
            grid.add(feature.properties());
        }
        return grid;
    }

    private static StoredValue value(JsonElement value) {
        if (!value.isJsonPrimitive()) {
            return value.isJsonNull() ? StoredValue.EMPTY : StoredValue.text(value.toString());
        }
        if (value.getAsJsonPrimitive().isBoolean()) {
            return StoredValue.truth(value.getAsBoolean());
        }
        String text = value.getAsString();
        if (!value.getAsJsonPrimitive().isNumber()) {
            return StoredValue.text(text);
        }
        // A long id has more digits than a double holds.
        return text.chars().allMatch(Character::isDigit)
                ? new StoredValue(text, Cell.Kind.NUMBER)
                : StoredValue.number(text, 0);
    }
}
