package org.refluo.diagram.map;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;

/** Finds room for the names in a map's background, which give way to the sites, their labels and the flows. */
final class MapLabels {
    private static final int SPOTS = 9;

    private MapLabels() {}

    /** As near to the middle of an area as may be. It takes the room that it finds. */
    static Optional<Shape.Text> inside(Shape.Polygon area, String name, Font font, Colour colour, OccupancyGrid room) {
        Box bounds = area.bounds();
        if (bounds.width() <= font.width(name) * 1.2) {
            return Optional.empty();
        }
        return take(
                spots(bounds)
                        .map(at -> new Shape.Text(name, at, Shape.Anchor.MIDDLE, font, colour))
                        .filter(text ->
                                isClear(text, 4, room) && lies(text.bounds().grown(4), area)),
                room);
    }

    /** Over an area that is too small to hold it, with its middle inside. It takes the room that it finds. */
    static Optional<Shape.Text> across(Shape.Polygon area, String name, Font font, Colour colour, OccupancyGrid room) {
        return take(
                spots(area.bounds())
                        .limit(SPOTS * 2)
                        .map(at -> new Shape.Text(name, at, Shape.Anchor.MIDDLE, font, colour))
                        .filter(text -> isClear(text, 1, room) && area.touches(text.at(), 0)),
                room);
    }

    /** To the right of a mark, or else to its left, above it or below it. It takes the room that it finds. */
    static Optional<Shape.Text> beside(Box mark, String name, Font font, Colour colour, OccupancyGrid room) {
        double across = (mark.width() + font.width(name)) / 2 + 3;
        double down = (mark.height() + font.height()) / 2 + 1;
        return take(
                Stream.of(new Point(across, 0), new Point(-across, 0), new Point(0, -down), new Point(0, down))
                        .map(side -> new Shape.Text(
                                name, mark.centre().plus(side.x(), side.y()), Shape.Anchor.MIDDLE, font, colour))
                        .filter(text -> isClear(text, 0.5, room)),
                room);
    }

    private static boolean isClear(Shape.Text text, double margin, OccupancyGrid room) {
        return room.isFree(text.bounds().grown(margin)) && room.inkIn(text.bounds()) == 0;
    }

    private static Optional<Shape.Text> take(Stream<Shape.Text> choices, OccupancyGrid room) {
        Optional<Shape.Text> first = choices.findFirst();
        first.ifPresent(text -> room.take(text.bounds()));
        return first;
    }

    private static Stream<Point> spots(Box box) {
        return IntStream.range(0, SPOTS * SPOTS)
                .mapToObj(index -> box.topLeft()
                        .plus(
                                box.width() * (index % SPOTS + 0.5) / SPOTS,
                                box.height() * (Math.floorDiv(index, SPOTS) + 0.5) / SPOTS))
                .sorted(Comparator.comparingDouble(box.centre()::distanceTo));
    }

    private static boolean lies(Box box, Shape.Polygon area) {
        return area.touches(box.centre(), 0) && box.corners().stream().allMatch(corner -> area.touches(corner, 0));
    }
}
