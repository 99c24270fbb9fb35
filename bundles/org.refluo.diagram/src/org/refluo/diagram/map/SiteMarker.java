package org.refluo.diagram.map;

import java.util.List;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;

/**
 * How a site looks, on the map and in the legend.
 *
 * @param level how far up it is filled, from 0 to 1
 * @param text stands inside it
 */
record SiteMarker(MarkerShape symbol, double radius, Colour colour, double level, boolean closed, String text) {
    private static final Font FONT = new Font(9.5, true);

    static SiteMarker solid(MarkerShape symbol, double radius, Colour colour) {
        return new SiteMarker(symbol, radius, colour, 1, false, "");
    }

    SiteMarker filledTo(double share) {
        return new SiteMarker(symbol, radius, colour, share, closed, text);
    }

    SiteMarker faded() {
        return new SiteMarker(symbol, radius, Palette.FAINT.mixed(Palette.PAPER, 0.6), 1, closed, text);
    }

    SiteMarker shut() {
        return new SiteMarker(symbol, radius, colour, 0, true, text);
    }

    SiteMarker scaled(double factor) {
        return new SiteMarker(symbol, radius * factor, colour, level, closed, factor < 1 ? "" : text);
    }

    double reach() {
        return symbol.reach(radius);
    }

    List<Shape> at(Point centre) {
        if (closed) {
            Style pen = Style.stroked(Palette.GREY, 1);
            double arm = radius * 0.45;
            return List.of(
                    symbol.shape(centre, radius, Style.filled(Palette.PAPER).withStroke(Palette.GREY, 1)),
                    new Shape.Line(centre.plus(-arm, -arm), centre.plus(arm, arm), pen),
                    new Shape.Line(centre.plus(-arm, arm), centre.plus(arm, -arm), pen));
        }
        Colour rim = colour.mixed(Palette.INK, 0.4);
        double rimWidth = Math.min(1.1, radius / 4);
        if (level > 0.995) {
            Shape solid = symbol.shape(centre, radius, Style.filled(colour).withStroke(rim, rimWidth));
            return text.isEmpty()
                    ? List.of(solid)
                    : List.of(solid, new Shape.Text(text, centre, Shape.Anchor.MIDDLE, FONT, Palette.textOn(colour)));
        }
        Shape empty = symbol.shape(centre, radius, Style.filled(Palette.PAPER).withStroke(rim, rimWidth));
        if (level <= 0) {
            return List.of(empty);
        }
        List<Point> inside = symbol.outline(centre, radius - rimWidth / 2);
        Box box = Box.around(inside);
        double surface = box.bottom() - level * box.height();
        return List.of(
                empty,
                Shape.Polygon.of(PolygonClipper.keep(inside, point -> point.y() - surface), Style.filled(colour)));
    }
}
