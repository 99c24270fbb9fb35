package org.refluo.diagram.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** A chart with one named row for each item, its marks along a level axis, and its figure at the right. */
final class RowChart<T> {
    /** More rows than this would not fit on a page. */
    private static final int MOST_ROWS = 40;

    private static final double HEIGHT = 20;
    private static final double BAR = 13;
    private static final double WIDEST_LABEL = 220;

    private final String title;
    private final List<T> items;
    private final List<ChartCanvas.Key> legend = new ArrayList<>();

    /** Shows the first items, and says so in its title if that is not all. */
    RowChart(String title, List<T> all) {
        this(title, all, MOST_ROWS);
    }

    RowChart(String title, List<T> all, int most) {
        items = all.subList(0, Math.min(Math.min(most, MOST_ROWS), all.size()));
        this.title = items.size() == all.size()
                ? title
                : title + " (the first " + items.size() + " of " + Numbers.amount(all.size()) + ")";
    }

    /** One row of the field, in which marks are placed by value. */
    record Lane(Axis axis, Box field, double y) {

        double x(double value) {
            return field.x() + field.width() * axis.share(value);
        }

        Shape bar(double from, double to, Colour colour) {
            double left = Math.min(x(from), x(to));
            return new Shape.Rect(new Box(left, y - BAR / 2, Math.abs(x(to) - x(from)), BAR), Style.filled(colour));
        }

        Shape dot(double value, Colour colour) {
            return new Shape.Circle(
                    new Point(x(value), y), 4.5, Style.filled(colour).withStroke(Palette.PAPER, 1));
        }

        Shape tick(double value) {
            return new Shape.Line(
                    new Point(x(value), y - BAR / 2 - 2),
                    new Point(x(value), y + BAR / 2 + 2),
                    Style.stroked(Palette.INK, 1.5));
        }

        /** A fuzzy number's membership function, as high as the row. */
        Shape outline(Uncertain value, Colour colour) {
            double top = y - BAR / 2 - 1;
            double bottom = y + BAR / 2 + 1;
            return Shape.Polygon.of(
                    List.of(
                            new Point(x(value.low()), bottom),
                            new Point(x(value.coreLow()), top),
                            new Point(x(value.coreHigh()), top),
                            new Point(x(value.high()), bottom)),
                    Style.filled(colour.withOpacity(0.55)).withStroke(colour, 1));
        }
    }

    /** Those that are shown. */
    List<T> items() {
        return items;
    }

    RowChart<T> key(String name, Colour colour) {
        legend.add(new ChartCanvas.Key(name, colour));
        return this;
    }

    Scene draw(
            Axis axis,
            String axisName,
            Function<T, String> label,
            Function<T, String> figure,
            BiFunction<T, Lane, List<Shape>> marks) {
        ChartCanvas paper = new ChartCanvas(title, legend);
        double overhang = axis.widestLabel() / 2;
        double left = ChartCanvas.MARGIN + Math.max(overhang, widest(label) + 10);
        double right = ChartCanvas.WIDTH - ChartCanvas.MARGIN - Math.max(overhang, widest(figure) + 12);
        Box field = new Box(left, paper.top(), right - left, items.size() * HEIGHT + 4);
        paper.across(axis, axisName, field);
        for (int row = 0; row < items.size(); row++) {
            T item = items.get(row);
            double y = field.y() + 2 + (row + 0.5) * HEIGHT;
            List<Shape> shapes = new ArrayList<>(marks.apply(item, new Lane(axis, field, y)));
            shapes.add(text(label.apply(item), new Point(left - 10, y), Palette.INK));
            shapes.add(text(figure.apply(item), new Point(ChartCanvas.WIDTH - ChartCanvas.MARGIN, y), Palette.MUTED));
            paper.add(new Shape.Group(null, label.apply(item) + ": " + figure.apply(item), shapes));
        }
        return paper.scene(field);
    }

    private static Shape text(String text, Point end, Colour colour) {
        return new Shape.Text(Font.NORMAL.elide(text, WIDEST_LABEL), end, Shape.Anchor.END, Font.NORMAL, colour);
    }

    private double widest(Function<T, String> text) {
        return Math.min(
                WIDEST_LABEL,
                items.stream().map(text).mapToDouble(Font.NORMAL::width).max().orElse(0));
    }
}
