package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.List;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.network.NodeKind;

/** The outline of a site on the map; each node has its own. */
enum MarkerShape {
    CIRCLE(20, 0, 1),
    SQUARE(4, 45, 1.25),
    DIAMOND(4, 0, 1.3),
    HEXAGON(6, 0, 1.12),
    PENTAGON(5, -90, 1.18),
    TRIANGLE_DOWN(3, 90, 1.4),
    TRIANGLE_UP(3, -90, 1.4);

    private final int corners;
    private final double firstAngle;
    private final double reach;

    /** @param reach of the corners, as a multiple of the radius of a circle that looks as large */
    MarkerShape(int corners, double firstAngle, double reach) {
        this.corners = corners;
        this.firstAngle = firstAngle;
        this.reach = reach;
    }

    /** For the node that is the given one of its kind, counted from 0. */
    static MarkerShape of(NodeKind kind, int index) {
        List<MarkerShape> symbols = switch (kind) {
            case SOURCE -> List.of(CIRCLE);
            case FACILITY -> List.of(SQUARE, DIAMOND, HEXAGON, PENTAGON);
            case SINK -> List.of(TRIANGLE_DOWN, TRIANGLE_UP);
        };
        return symbols.get(index % symbols.size());
    }

    double reach(double radius) {
        return radius * (this == SQUARE ? 0.95 : Math.min(1.25, reach));
    }

    List<Point> outline(Point centre, double radius) {
        List<Point> points = new ArrayList<>(corners);
        for (int corner = 0; corner < corners; corner++) {
            double angle = Math.toRadians(firstAngle + 360.0 * corner / corners);
            points.add(centre.plus(radius * reach * Math.cos(angle), radius * reach * Math.sin(angle)));
        }
        return points;
    }

    Shape shape(Point centre, double radius, Style style) {
        return this == CIRCLE
                ? new Shape.Circle(centre, radius, style)
                : Shape.Polygon.of(outline(centre, radius), style);
    }
}
