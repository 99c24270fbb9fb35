package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;

/** The countries in one window of the map, cut to it and thinned to what its pixels can show. */
final class ClippedOutlines {
    private static final Style STYLE = Style.filled(Colour.of(0xF8F7F3)).withStroke(Colour.of(0xB4BCC4), 0.7);
    private static final Colour SEA = Colour.of(0xDFEAF2);
    private static final Colour NAME = Colour.of(0x98A1AA);
    private static final Font FONT = new Font(10, false);
    private static final double FINEST_DETAIL = 1.2;

    private record Region(String name, Shape.Polygon shape) {}

    private final Box window;
    private final List<Region> regions = new ArrayList<>();

    ClippedOutlines(List<CountryOutlines.Country> countries, Viewport viewport, Box window) {
        this.window = window;
        Box visible = viewport.toScene(window);
        for (CountryOutlines.Country country : countries) {
            List<List<Point>> rings = new ArrayList<>();
            for (CountryOutlines.Ring ring : country.rings()) {
                for (int turn = -1; turn <= 1; turn++) {
                    Box bounds = ring.bounds().moved(turn * Mercator.TURN, 0);
                    if (bounds.overlaps(visible) && (bounds.width() + bounds.height()) * viewport.zoom() > 3) {
                        Viewport turned = viewport.panned(turn * Mercator.TURN * viewport.zoom(), 0);
                        // Cut a little outside the window, where the cut edges do not show.
                        rings.add(PolygonClipper.inside(thinned(ring.points(), turned), window.grown(2)));
                    }
                }
            }
            rings.removeIf(ring -> ring.size() < 3);
            if (!rings.isEmpty()) {
                regions.add(new Region(country.name(), new Shape.Polygon(rings, STYLE)));
            }
        }
    }

    List<Shape> shapes() {
        List<Shape> shapes = new ArrayList<>(List.of(new Shape.Rect(window, Style.filled(SEA))));
        regions.forEach(region -> shapes.add(region.shape()));
        return shapes;
    }

    /** The names of those countries that have free room for them, as near to their middles as may be. */
    List<Shape> names(OccupancyGrid room) {
        List<Shape> names = new ArrayList<>();
        for (Region region : regions) {
            MapLabels.inside(region.shape(), region.name().toUpperCase(Locale.ROOT), FONT, NAME, room)
                    .ifPresent(names::add);
        }
        return names;
    }

    /** On the screen, without the points that lie too near to the one before. */
    static List<Point> thinned(float[] points, Viewport viewport) {
        List<Point> kept = new ArrayList<>();
        double lastX = Double.POSITIVE_INFINITY;
        double lastY = 0;
        for (int index = 0; index < points.length; index += 2) {
            double x = points[index] * viewport.zoom() + viewport.dx();
            double y = points[index + 1] * viewport.zoom() + viewport.dy();
            if (Math.abs(x - lastX) + Math.abs(y - lastY) >= FINEST_DETAIL) {
                kept.add(new Point(x, y));
                lastX = x;
                lastY = y;
            }
        }
        return kept;
    }
}
