package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;

/** A chart with two axes of values. */
final class XyPlot {
    private static final double HEIGHT = 250;
    private static final int TIERS = 2;
    private static final double TIER = 16;

    private final ChartCanvas paper;
    private final Axis across;
    private final Axis up;
    private final Box field;
    private final List<Box> labels = new ArrayList<>();

    XyPlot(ChartCanvas paper, Axis across, String acrossName, Axis up, String upName) {
        this.paper = paper;
        this.across = across;
        this.up = up;
        double left = ChartCanvas.MARGIN + 30 + up.widestLabel();
        double right = ChartCanvas.WIDTH - ChartCanvas.MARGIN - Math.max(10, across.widestLabel() / 2);
        field = new Box(left, paper.top() + 8 + TIERS * TIER, right - left, HEIGHT);
        paper.across(across, acrossName, field);
        paper.up(up, upName, field);
    }

    Point at(double x, double y) {
        return new Point(field.x() + field.width() * across.share(x), field.bottom() - field.height() * up.share(y));
    }

    void add(Shape shape) {
        paper.add(shape);
    }

    void line(List<Point> points, Colour colour) {
        if (points.size() > 1) {
            add(new Shape.Line(List.copyOf(points), Style.stroked(colour, 2)));
        }
    }

    void dot(Point point, Colour colour, String tooltip) {
        add(Shape.Group.withTooltip(
                tooltip, new Shape.Circle(point, 4.5, Style.filled(colour).withStroke(Palette.PAPER, 1))));
    }

    void cross(Point point, Colour colour, String tooltip) {
        Style style = Style.stroked(colour, 2);
        add(Shape.Group.withTooltip(
                tooltip,
                new Shape.Line(point.plus(-4, -4), point.plus(4, 4), style),
                new Shape.Line(point.plus(-4, 4), point.plus(4, -4), style)));
    }

    /** Writes above the point, or one line higher, unless both would cover an earlier label. */
    void label(String text, Point point) {
        double half = Font.SMALL.width(text) / 2;
        double x = Math.max(field.x() + half, Math.min(ChartCanvas.WIDTH - 2 - half, point.x()));
        for (int tier = 1; tier <= TIERS; tier++) {
            Point at = new Point(x, point.y() + 2 - tier * TIER);
            Shape.Text label = new Shape.Text(text, at, Shape.Anchor.MIDDLE, Font.SMALL, Palette.INK).withHalo();
            Box room = label.bounds().grown(1);
            if (labels.stream().noneMatch(room::overlaps)) {
                labels.add(room);
                add(label);
                return;
            }
        }
    }

    Scene scene() {
        return paper.scene(field);
    }
}
