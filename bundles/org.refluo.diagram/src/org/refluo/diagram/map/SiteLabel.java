package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;

/** The name of a place, with the utilisation of its sites after it or under it. */
record SiteLabel(String name, String note, MapContent.Emphasis emphasis) {
    private static final Font STRONG = new Font(11, true);
    private static final Font FAINT = new Font(10, false);
    private static final double WIDEST_NAME = 150;
    private static final double NEAR = 2;
    /** Right, left, above, below, and then the corners. */
    private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

    /** Takes the nearest free room around the marks that covers least of the flows; a strong label may stand off, on a leader. None if there is no room. */
    List<Shape> beside(Box marks, OccupancyGrid room) {
        String shown = font().elide(name, WIDEST_NAME);
        List<List<String>> forms = note.isEmpty()
                ? List.of(List.of(shown))
                : List.of(List.of(shown + " (" + note + ")"), List.of(shown, "(" + note + ")"));
        for (double gap : emphasis == MapContent.Emphasis.STRONG ? List.of(NEAR, 10.0, 20.0, 32.0) : List.of(NEAR)) {
            for (List<String> lines : forms) {
                double width = lines.stream().mapToDouble(font()::width).max().orElse(0);
                double height = lines.size() * font().size() + 2;
                Optional<Box> clearest = Stream.of(SIDES)
                        .map(side -> Box.centredOn(
                                marks.centre()
                                        .plus(
                                                side[0] * ((marks.width() + width) / 2 + gap - (side[1] == 0 ? 0 : 4)),
                                                side[1] * ((marks.height() + height) / 2 + gap - 1)),
                                width,
                                height))
                        .filter(box -> room.isFree(box.grown(0.9)))
                        .min(Comparator.comparingDouble(room::inkIn));
                if (clearest.isPresent()) {
                    room.take(clearest.get().grown(0.9));
                    return shapes(lines, clearest.get(), gap > NEAR ? marks : null);
                }
            }
        }
        return List.of();
    }

    private List<Shape> shapes(List<String> lines, Box box, @Nullable Box ledTo) {
        List<Shape> shapes = new ArrayList<>();
        if (ledTo != null) {
            Point start = box.nearestTo(ledTo.centre());
            shapes.add(new Shape.Line(start, ledTo.grown(-2).nearestTo(start), Style.stroked(Palette.INK, 0.7)));
        }
        Colour colour = emphasis == MapContent.Emphasis.FAINT ? Palette.MUTED : Palette.INK;
        for (int index = 0; index < lines.size(); index++) {
            Point at = box.centre().plus(0, (index - (lines.size() - 1) / 2.0) * font().size());
            shapes.add(new Shape.Text(lines.get(index), at, Shape.Anchor.MIDDLE, font(), colour).withHalo());
        }
        return shapes;
    }

    private Font font() {
        return switch (emphasis) {
            case STRONG -> STRONG;
            case PLAIN -> Font.SMALL;
            case FAINT -> FAINT;
        };
    }
}
