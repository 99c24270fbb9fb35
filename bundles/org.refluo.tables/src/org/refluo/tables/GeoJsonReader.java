package org.refluo.tables;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Goes through the features of a GeoJSON text (RFC 7946) one by one, so that a large file is never held as a tree. */
final class GeoJsonReader {
    private static final Pattern PLACE = Pattern.compile("line (\\d+) column (\\d+)");
    private static final Pattern IN_DEGREES = Pattern.compile("CRS84|\\D(4326|4258|4269|4283)\\b");

    /** May throw whatever Gson does for an element of the wrong type. */
    interface Receiver {
        void add(CellPosition place, JsonObject feature) throws TableException;
    }

    private GeoJsonReader() {}

    static void read(String text, Receiver receiver) throws TableException {
        JsonReader json = new JsonReader(new StringReader(text));
        try {
            read(json, receiver);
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
    }

    static void requireDegrees(double longitude, double latitude, CellPosition place) throws TableException {
        if (!(Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90)) {
            throw notInDegrees(place);
        }
    }

    private static void read(JsonReader json, Receiver receiver) throws IOException, TableException {
        JsonObject root = new JsonObject();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("features")) {
                json.beginArray();
                while (json.hasNext()) {
                    receiver.add(place(json), JsonParser.parseReader(json).getAsJsonObject());
                }
                json.endArray();
            } else {
                root.add(name, JsonParser.parseReader(json));
            }
        }
        CellPosition start = new CellPosition(1, 1, -1, 0);
        if (root.has("geometry")) {
            receiver.add(start, root);
        } else if (root.has("coordinates") || root.has("geometries")) {
            JsonObject feature = new JsonObject();
            feature.add("geometry", root);
            receiver.add(start, feature);
        }
        JsonElement system = root.get("crs");
        if (system != null
                && !system.isJsonNull()
                && !IN_DEGREES.matcher(system.toString()).find()) {
            throw notInDegrees(CellPosition.FILE);
        }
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
