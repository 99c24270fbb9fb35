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

/** The paper of a chart: a legend at the top, a field with grid lines below it, and the marks on that. */
final class ChartCanvas {
    static final double WIDTH = 720;
    static final double MARGIN = 10;

    private static final Style GRID = Style.stroked(Palette.FAINT, 1);
    private static final double LEGEND_LINE = 20;
    private static final double SWATCH = 11;

    private final String title;
    private final List<Shape> shapes = new ArrayList<>();
    private double top = MARGIN;

    /** An entry of the legend. */
    record Key(String name, Colour colour) {}

    ChartCanvas(String title, List<Key> legend) {
        this.title = title;
        double x = MARGIN;
        for (Key key : legend) {
            String name = Font.SMALL.elide(key.name, WIDTH / 2);
            double width = SWATCH + 5 + Font.SMALL.width(name);
            if (x + width > WIDTH - MARGIN) {
                x = MARGIN;
                top += LEGEND_LINE;
            }
            add(new Shape.Rect(new Box(x, top, SWATCH, SWATCH), 2, Style.filled(key.colour)));
            add(new Shape.Text(
                    name, new Point(x + SWATCH + 5, top + SWATCH / 2), Shape.Anchor.START, Font.SMALL, Palette.INK));
            x += width + 16;
        }
        top += legend.isEmpty() ? 0 : LEGEND_LINE + 2;
    }

    /** Where the room below the legend begins. */
    double top() {
        return top;
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    void small(String text, Point at, Shape.Anchor anchor) {
        add(new Shape.Text(text, at, anchor, Font.SMALL, Palette.MUTED));
    }

    /** Upright grid lines, with their labels and the axis's title below the field. */
    void across(Axis axis, String name, Box field) {
        int every = (int) Math.ceil((axis.widestLabel() + 8) * axis.steps() / field.width());
        for (int tick = 0; tick <= axis.steps(); tick++) {
            double x = field.x() + field.width() * tick / axis.steps();
            add(new Shape.Line(new Point(x, field.y()), new Point(x, field.bottom()), grid(axis, tick)));
            if (tick % every == 0) {
                small(axis.label(tick), new Point(x, field.bottom() + 14), Shape.Anchor.MIDDLE);
            }
        }
        small(
                Font.SMALL.elide(name, field.width()),
                new Point(field.centre().x(), field.bottom() + 31),
                Shape.Anchor.MIDDLE);
    }

    /** Level grid lines, with their labels and the axis's title left of the field. */
    void up(Axis axis, String name, Box field) {
        for (int tick = 0; tick <= axis.steps(); tick++) {
            double y = field.bottom() - field.height() * tick / axis.steps();
            add(new Shape.Line(new Point(field.x(), y), new Point(field.right(), y), grid(axis, tick)));
            small(axis.label(tick), new Point(field.x() - 8, y), Shape.Anchor.END);
        }
        Point at = new Point(MARGIN + 7, field.centre().y());
        add(new Shape.Text(Font.SMALL.elide(name, field.height()), at, Shape.Anchor.MIDDLE, Font.SMALL, Palette.MUTED)
                .rotated(-90));
    }

    private static Style grid(Axis axis, int tick) {
        return axis.tick(tick) == 0 ? Style.stroked(Palette.GREY, 1) : GRID;
    }

    Scene scene(Box field) {
        return new Scene(title, WIDTH, field.bottom() + 39 + MARGIN / 2, shapes);
    }

    /** For a picture without axes: the paper ends a margin beyond its marks. */
    Scene sceneAround() {
        return Scene.around(title, shapes, MARGIN);
    }
}
