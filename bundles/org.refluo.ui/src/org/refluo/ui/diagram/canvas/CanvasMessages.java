package org.refluo.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;

/** Messages that are painted over a canvas, so that the picture does not move when they come and go. */
public final class CanvasMessages {
    private static final double PADDING = 8;
    private static final double WIDEST_HINT = 380;

    private CanvasMessages() {}

    /** A strip along the top. */
    static List<Shape> banner(String message, Box window) {
        if (message.isEmpty()) {
            return List.of();
        }
        List<String> lines = Font.NORMAL.wrap(message, window.width() - 2 * PADDING);
        Box strip =
                new Box(window.x(), window.y(), window.width(), lines.size() * Font.NORMAL.height() + 1.5 * PADDING);
        List<Shape> shapes = new ArrayList<>();
        shapes.add(new Shape.Rect(strip, Style.filled(Palette.YELLOW.mixed(Palette.PAPER, 0.68))));
        shapes.addAll(
                lines(lines, new Point(window.x() + PADDING, strip.centre().y()), Shape.Anchor.START, Palette.INK));
        return shapes;
    }

    /** What to do about an empty canvas, in its middle. */
    public static List<Shape> hint(String message, Box window) {
        List<String> lines = Font.NORMAL.wrap(message, Math.min(WIDEST_HINT, window.width() - 2 * PADDING));
        return lines(lines, window.centre(), Shape.Anchor.MIDDLE, Palette.MUTED);
    }

    private static List<Shape> lines(List<String> lines, Point middle, Shape.Anchor anchor, Colour colour) {
        return IntStream.range(0, lines.size())
                .<Shape>mapToObj(index -> new Shape.Text(
                        lines.get(index),
                        middle.plus(0, (index - (lines.size() - 1) / 2.0) * Font.NORMAL.height()),
                        anchor,
                        Font.NORMAL,
                        colour))
                .toList();
    }
}
