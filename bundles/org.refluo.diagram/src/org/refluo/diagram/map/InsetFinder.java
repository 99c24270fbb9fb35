package org.refluo.diagram.map;

import java.util.List;
import java.util.Optional;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** Finds the part of a map that deserves a second, larger panel. */
final class InsetFinder {
    private static final int FEWEST_PLACES = 20;
    /** The share of the places that may lie beyond each side of the panel. */
    private static final double OUTSKIRTS = 0.07;
    /** Places that share a square of so many pixels hide one another. */
    private static final double SQUARE = 14;

    private static final double LEAST_HIDDEN = 0.25;
    private static final double LEAST_GAIN = 1.7;

    private InsetFinder() {}

    /** Where most places lie, if many hide one another at this zoom and a few far ones keep it from being larger. */
    static Optional<Box> among(List<Point> places, double zoom) {
        long squares = places.stream()
                .map(place -> new Point(Math.floor(place.x() * zoom / SQUARE), Math.floor(place.y() * zoom / SQUARE)))
                .distinct()
                .count();
        if (places.size() < FEWEST_PLACES || squares > (1 - LEAST_HIDDEN) * places.size()) {
            return Optional.empty();
        }
        double[] xs = places.stream().mapToDouble(Point::x).sorted().toArray();
        double[] ys = places.stream().mapToDouble(Point::y).sorted().toArray();
        int first = (int) (OUTSKIRTS * places.size());
        int last = places.size() - 1 - first;
        Box core = new Box(xs[first], ys[first], xs[last] - xs[first], ys[last] - ys[first]);
        return core.longerSide() * LEAST_GAIN < Box.around(places).longerSide()
                ? Optional.of(core.grown(0.06 * core.longerSide()))
                : Optional.empty();
    }
}
