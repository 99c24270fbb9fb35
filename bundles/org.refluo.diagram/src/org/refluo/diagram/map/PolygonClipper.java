package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** Cuts closed rings along straight lines, by Sutherland and Hodgman (1974). */
final class PolygonClipper {
    private PolygonClipper() {}

    static List<Point> inside(List<Point> ring, Box box) {
        List<Point> upright = keep(keep(ring, point -> point.x() - box.x()), point -> box.right() - point.x());
        return keep(keep(upright, point -> point.y() - box.y()), point -> box.bottom() - point.y());
    }

    /** The part of the ring where a linear function is not negative. */
    static List<Point> keep(List<Point> ring, ToDoubleFunction<Point> depth) {
        List<Point> kept = new ArrayList<>();
        for (int index = 0; index < ring.size(); index++) {
            Point from = ring.get(index);
            Point to = ring.get((index + 1) % ring.size());
            double start = depth.applyAsDouble(from);
            double end = depth.applyAsDouble(to);
            if (start >= 0) {
                kept.add(from);
            }
            if ((start >= 0) != (end >= 0)) {
                kept.add(from.between(to, start / (start - end)));
            }
        }
        return kept;
    }
}
