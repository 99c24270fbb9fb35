package org.refluo.diagram.map;

import java.util.Collection;
import java.util.function.Function;
import org.refluo.diagram.scene.Point;
import org.refluo.optimization.value.Coordinates;

/**
 * The spherical Mercator projection, whose unit is a degree of longitude. It keeps shapes true at every zoom; its scale
 * grows with the latitude.
 */
final class Mercator {
    static final double TURN = 360;

    private static final double LAST_LATITUDE = 85;
    private static final double KILOMETRES_PER_DEGREE = new Coordinates(0, 0).distanceTo(new Coordinates(0, 1));

    private Mercator() {}

    static double y(double latitude) {
        double shown = Math.max(-LAST_LATITUDE, Math.min(LAST_LATITUDE, latitude));
        return -Math.toDegrees(Math.log(Math.tan(Math.PI / 4 + Math.toRadians(shown) / 2)));
    }

    static double kilometresPerUnit(double y) {
        return KILOMETRES_PER_DEGREE / Math.cosh(Math.toRadians(y));
    }

    /** The place at a point of the projection, which repeats itself to the east and the west. */
    static Coordinates place(Point point) {
        return new Coordinates(
                Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(-point.y())))), Math.IEEEremainder(point.x(), TURN));
    }

    /** Projects these places, and all around them, so that they lie together, also on both sides of the date line. */
    static Function<Coordinates, Point> around(Collection<Coordinates> places) {
        double[] longitudes =
                places.stream().mapToDouble(Coordinates::longitude).sorted().toArray();
        double middle = longitudes.length == 0 ? 0 : middle(longitudes);
        return place -> new Point(
                place.longitude() + TURN * Math.rint((middle - place.longitude()) / TURN), y(place.latitude()));
    }

    /** Opposite the widest gap between longitudes that ascend. */
    private static double middle(double[] longitudes) {
        double west = longitudes[0];
        double widestGap = longitudes[0] + TURN - longitudes[longitudes.length - 1];
        for (int index = 1; index < longitudes.length; index++) {
            if (longitudes[index] - longitudes[index - 1] > widestGap) {
                widestGap = longitudes[index] - longitudes[index - 1];
                west = longitudes[index];
            }
        }
        return west + (TURN - widestGap) / 2;
    }
}
