package org.refluo.tables;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lays out GeoJSON as a table: a row for each feature, with its properties, its latitude and its longitude. */
final class GeoJsonFeatures {
    private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"[^\"]*+\"\\s*+:");
    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");
    private static final Pattern IN_DEGREES = Pattern.compile("CRS84|\\D(4326|4258|4269|4283)\\b");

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
        JsonReader json = new JsonReader(new StringReader(text));
        try {
            table.read(json);
        } catch (IOException
                | JsonParseException
                | IllegalStateException
                | UnsupportedOperationException
                | NumberFormatException
                | IndexOutOfBoundsException malformed) {
            throw new TableException(
                    "The file is not valid GeoJSON here, or in the feature that ends here. Export it again.",
                    place(json));
        }
        return table.grid();
    }

    private void read(JsonReader json) throws IOException, TableException {
        JsonObject root = new JsonObject();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("features")) {
                json.beginArray();
                while (json.hasNext()) {
                    add(place(json), JsonParser.parseReader(json).getAsJsonObject());
                }
                json.endArray();
            } else {
                root.add(name, JsonParser.parseReader(json));
            }
        }
        if (root.has("geometry")) {
            add(new CellPosition(1, 1, -1, 0), root);
        }
        if (features.isEmpty()) {
            throw new TableException("This is JSON without features. Save the data as GeoJSON, CSV or XLSX.");
        }
        JsonElement system = root.get("crs");
        if (system != null
                && !system.isJsonNull()
                && !IN_DEGREES.matcher(system.toString()).find()) {
            throw notInDegrees(CellPosition.FILE);
        }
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
        if (centre.length > 0 && !(Math.abs(centre[0]) <= 180 && Math.abs(centre[1]) <= 90)) {
            throw notInDegrees(place);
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

    /** Gson tells its place only in words. */
    private static CellPosition place(JsonReader json) {
        Matcher place = PLACE.matcher(json.toString());
        return place.find()
                ? new CellPosition(Integer.parseInt(place.group(1)), Integer.parseInt(place.group(2)), -1, 0)
                : CellPosition.FILE;
    }

    private static TableException notInDegrees(CellPosition place) {
        return new TableException(
                "The coordinates are not degrees of longitude and latitude. Export the layer in WGS 84 (EPSG:4326).",
                place);
    }
}
