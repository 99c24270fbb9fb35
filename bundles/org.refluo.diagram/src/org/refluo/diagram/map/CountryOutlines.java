package org.refluo.diagram.map;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** Natural Earth's 1:10m countries, projected. They are read from TopoJSON when a map first needs them. */
final class CountryOutlines {
    private static final String RESOURCE = "countries-10m.json";
    /** The countries whose names have changed since the data was published. */
    private static final Map<String, String> RENAMED =
            Map.of("Macedonia", "North Macedonia", "eSwatini", "Eswatini", "Turkey", "Türkiye");

    private static @Nullable List<Country> countries;

    record Country(String name, List<Ring> rings) {}

    /** A coast or border, or a hole in a country; the points are x and y by turns. */
    @SuppressWarnings("ArrayRecordComponent")
    record Ring(float[] points, Box bounds) {}

    private final List<int[]> arcs = new ArrayList<>();
    private final JsonObject header = new JsonObject();

    private CountryOutlines() {}

    /** None in a build without the outlines. */
    static synchronized List<Country> countries() {
        if (countries == null) {
            try (InputStream in = CountryOutlines.class.getResourceAsStream(RESOURCE)) {
                countries = in == null
                        ? List.of()
                        : new CountryOutlines().read(new JsonReader(new InputStreamReader(in, StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return countries;
    }

    private List<Country> read(JsonReader json) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            if (key.equals("arcs")) {
                readArcs(json);
            } else {
                header.add(key, JsonParser.parseReader(json));
            }
        }
        List<Country> all = new ArrayList<>();
        for (JsonElement element :
                header.getAsJsonObject("objects").getAsJsonObject("countries").getAsJsonArray("geometries")) {
            JsonObject geometry = element.getAsJsonObject();
            String name = geometry.getAsJsonObject("properties").get("name").getAsString();
            List<Ring> rings = new ArrayList<>();
            collectRings(geometry.getAsJsonArray("arcs"), rings);
            all.add(new Country(RENAMED.getOrDefault(name, name), rings));
        }
        return all;
    }

    /** Each position of an arc is given as the step from the one before. */
    private void readArcs(JsonReader json) throws IOException {
        json.beginArray();
        while (json.hasNext()) {
            IntStream.Builder arc = IntStream.builder();
            int x = 0;
            int y = 0;
            json.beginArray();
            while (json.hasNext()) {
                json.beginArray();
                x += json.nextInt();
                y += json.nextInt();
                arc.add(x).add(y);
                json.endArray();
            }
            json.endArray();
            arcs.add(arc.build().toArray());
        }
        json.endArray();
    }

    private void collectRings(JsonArray nested, List<Ring> rings) {
        if (!nested.isEmpty() && nested.get(0).isJsonPrimitive()) {
            rings.add(ring(
                    nested.asList().stream().mapToInt(JsonElement::getAsInt).toArray()));
        } else {
            nested.forEach(inner -> collectRings(inner.getAsJsonArray(), rings));
        }
    }

    /** A ring that crosses the date line runs on beyond it; one that circles the globe is closed over the South Pole. */
    private Ring ring(int[] indices) {
        JsonObject transform = header.getAsJsonObject("transform");
        double[] scale = pair(transform.getAsJsonArray("scale"));
        double[] shift = pair(transform.getAsJsonArray("translate"));
        List<Point> points = new ArrayList<>();
        for (int index : indices) {
            int[] arc = arcs.get(index < 0 ? ~index : index);
            for (int step = 0; step < arc.length; step += 2) {
                int at = index < 0 ? arc.length - 2 - step : step;
                double x = arc[at] * scale[0] + shift[0];
                double last =
                        points.isEmpty() ? x : points.get(points.size() - 1).x();
                x += Mercator.TURN * Math.round((last - x) / Mercator.TURN);
                points.add(new Point(x, Mercator.y(arc[at + 1] * scale[1] + shift[1])));
            }
        }
        double start = points.get(0).x();
        double end = points.get(points.size() - 1).x();
        if (Math.abs(end - start) > Mercator.TURN / 2) {
            points.add(new Point(end, Mercator.y(-90)));
            points.add(new Point(start, Mercator.y(-90)));
        }
        float[] packed = new float[2 * points.size()];
        for (int index = 0; index < points.size(); index++) {
            packed[2 * index] = (float) points.get(index).x();
            packed[2 * index + 1] = (float) points.get(index).y();
        }
        return new Ring(packed, Box.around(points));
    }

    private static double[] pair(JsonArray array) {
        return new double[] {array.get(0).getAsDouble(), array.get(1).getAsDouble()};
    }
}
