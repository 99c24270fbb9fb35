package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.refluo.tables.Table.Row;

/** Warns of coordinates that are valid but hardly meant: 0, 0 and a swapped pair. */
final class CoordinateCheck {
    /** In degrees. Nearer to the others than this, a site is not remarkable. */
    private static final double FAR = 3;

    /** How many times nearer the swapped pair must be, and how much further than the usual site it may be. */
    private static final double FACTOR = 4;

    private static final int MOST_WARNINGS = 10;

    private record Point(Row row, double latitude, double longitude) {
        double degreesTo(double otherLatitude, double otherLongitude) {
            return Math.hypot(latitude - otherLatitude, Math.IEEEremainder(longitude - otherLongitude, 360));
        }
    }

    private CoordinateCheck() {}

    /** The two numbers say which of each row's values are its coordinates. */
    static List<TableDiagnostic> warnings(List<Row> rows, int latitudeAt, int longitudeAt) {
        List<TableDiagnostic> warnings = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        List<Row> zeros = new ArrayList<>();
        for (Row row : rows) {
            Point point = new Point(
                    row,
                    row.values().get(latitudeAt).number(),
                    row.values().get(longitudeAt).number());
            if (point.latitude() == 0 && point.longitude() == 0) {
                zeros.add(row);
            } else if (!Double.isNaN(point.latitude() + point.longitude())) {
                points.add(point);
            }
        }
        if (points.isEmpty()) {
            return warnings;
        }
        double latitude = median(points, Point::latitude);
        double longitude = median(points, Point::longitude);
        double near = Math.max(1, FACTOR * median(points, point -> point.degreesTo(latitude, longitude)));
        // Constructed sites often lie around the origin.
        for (Row row : Math.hypot(latitude, longitude) > Math.max(FAR, near / FACTOR) ? zeros : List.<Row>of()) {
            warnings.add(TableDiagnostic.warning(
                    row.values().get(latitudeAt),
                    row.name().quoted() + " lies at 0, 0, in the Gulf of Guinea, which is what a failed look-up of an"
                            + " address gives. Fill in its coordinates, or leave it out with 'where'."));
        }
        for (Point point : points) {
            double asWritten = point.degreesTo(latitude, longitude);
            double swapped = point.degreesTo(longitude, latitude);
            if (asWritten > Math.max(FAR, near) && swapped < near && FACTOR * swapped < asWritten) {
                warnings.add(TableDiagnostic.warning(
                        point.row().values().get(latitudeAt),
                        point.row().name().quoted() + " lies far from the other locations, but among them if its"
                                + " latitude and longitude are swapped. Check their order."));
            }
        }
        return warnings.subList(0, Math.min(warnings.size(), MOST_WARNINGS));
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> measure) {
        return points.stream().mapToDouble(measure).sorted().toArray()[(points.size() - 1) / 2];
    }
}
