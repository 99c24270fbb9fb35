package org.refluo.tables;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;

/**
 * The centre of mass of a GeoJSON geometry, with degrees taken for a plane: that of its areas less their holes, else
 * that of its lines, else that of its points.
 */
final class Centroid {
    /** Seven decimals of a degree are a centimetre. */
    private static final double PRECISION = 1e7;

    private final Mass areas = new Mass();
    private final Mass lines = new Mass();
    private final Mass points = new Mass();

    /** Positions count from the first, which keeps small shapes exact and joins those that cross 180°. */
    private double[] origin = {};

    private Centroid() {}

    /** Longitude and latitude; nothing for an empty geometry. */
    static double[] of(JsonObject geometry) {
        Centroid centroid = new Centroid();
        centroid.add(geometry);
        Mass mass = centroid.areas.weight > 0
                ? centroid.areas
                : centroid.lines.weight > 0 ? centroid.lines : centroid.points;
        if (mass.weight == 0 || centroid.points.weight == 1 || Math.abs(centroid.origin[0]) > 360) {
            return centroid.origin;
        }
        double longitude = Math.IEEEremainder(centroid.origin[0] + mass.x / mass.weight, 360);
        double latitude = centroid.origin[1] + mass.y / mass.weight;
        return new double[] {Math.rint(longitude * PRECISION) / PRECISION, Math.rint(latitude * PRECISION) / PRECISION};
    }

    private void add(JsonObject geometry) {
        if (geometry.get("geometries") instanceof JsonArray parts) {
            parts.forEach(part -> add(part.getAsJsonObject()));
            return;
        }
        JsonElement type = geometry.get("type");
        if (type == null || !(geometry.get("coordinates") instanceof JsonArray coordinates)) {
            throw new JsonParseException("a geometry without type or coordinates");
        }
        if (coordinates.isEmpty()) {
            return;
        }
        switch (type.getAsString()) {
            case "Point" -> position(coordinates);
            case "MultiPoint" -> coordinates.forEach(this::position);
            case "LineString" -> path(coordinates, 0);
            case "MultiLineString" -> coordinates.forEach(line -> path(line, 0));
            case "Polygon" -> polygon(coordinates);
            case "MultiPolygon" -> coordinates.forEach(this::polygon);
            default -> throw new JsonParseException("an unknown geometry");
        }
    }

    private void polygon(JsonElement rings) {
        int sign = 1;
        for (JsonElement ring : rings.getAsJsonArray()) {
            path(ring, sign);
            sign = -1;
        }
    }

    /** @param sign 1 for an outline, -1 for a hole, 0 for an open line */
    private void path(JsonElement positions, int sign) {
        double[][] path =
                positions.getAsJsonArray().asList().stream().map(this::position).toArray(double[][]::new);
        Mass enclosed = new Mass();
        for (int at = 0; at < path.length; at++) {
            double[] from = path[at];
            double[] to = path[(at + 1) % path.length];
            double x = from[0] + to[0];
            double y = from[1] + to[1];
            enclosed.add(x / 3, y / 3, from[0] * to[1] - to[0] * from[1]);
            if (at + 1 < path.length) {
                lines.add(x / 2, y / 2, Math.hypot(to[0] - from[0], to[1] - from[1]));
            }
        }
        if (enclosed.weight != 0) {
            areas.add(enclosed.x / enclosed.weight, enclosed.y / enclosed.weight, sign * Math.abs(enclosed.weight));
        }
    }

    private double[] position(JsonElement position) {
        double longitude = position.getAsJsonArray().get(0).getAsDouble();
        double latitude = position.getAsJsonArray().get(1).getAsDouble();
        if (origin.length == 0) {
            origin = new double[] {longitude, latitude};
        }
        double[] relative = {Math.IEEEremainder(longitude - origin[0], 360), latitude - origin[1]};
        points.add(relative[0], relative[1], 1);
        return relative;
    }

    /** A weight and its moments. */
    private static final class Mass {
        private double x;
        private double y;
        private double weight;

        void add(double atX, double atY, double more) {
            x += atX * more;
            y += atY * more;
            weight += more;
        }
    }
}
