package org.refluo.diagram.map;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.optimization.gazetteer.Town;
import org.refluo.optimization.value.Coordinates;

/** The largest towns in one window of the map, for orientation. They take only the room that all else has left. */
final class TownLayer {
    /** In pixels to a degree. On a smaller scale the countries' names tell where one is. */
    private static final double SMALLEST_ZOOM = 14;
    /** In square pixels. */
    private static final double ROOM_PER_TOWN = 16_000;
    /** In pixels, so that the suburbs of one city do not use up all the names. */
    private static final double LEAST_DISTANCE = 48;

    private static final int CANDIDATES_PER_TOWN = 12;
    private static final int LARGE = 250_000;
    private static final Colour COLOUR = Colour.of(0x7A838C);

    /** As {@link Gazetteer#largestIn}. */
    interface Source {
        Source BUNDLED =
                (south, west, north, east, limit) -> Gazetteer.bundled().largestIn(south, west, north, east, limit);

        List<Town> largestIn(double south, double west, double north, double east, int limit);
    }

    private TownLayer() {}

    /** @param named what is labelled already; a town that such a label names is left out */
    static List<Shape> shapes(Source source, Viewport viewport, Box window, OccupancyGrid room, List<Shape> named) {
        if (viewport.zoom() < SMALLEST_ZOOM) {
            return List.of();
        }
        Box part = viewport.toScene(window);
        Coordinates northWest = Mercator.place(part.topLeft());
        double south = Mercator.place(new Point(part.x(), part.bottom())).latitude();
        int most = (int) Math.ceil(window.width() * window.height() / ROOM_PER_TOWN);
        List<Point> placed = new ArrayList<>();
        List<Shape> shapes = new ArrayList<>();
        for (Town town : source.largestIn(
                south,
                northWest.longitude(),
                northWest.latitude(),
                northWest.longitude() + part.width(),
                most * CANDIDATES_PER_TOWN)) {
            double longitude = town.coordinates().longitude();
            Point at = viewport.toScreen(new Point(
                    longitude + Mercator.TURN * Math.rint((part.centre().x() - longitude) / Mercator.TURN),
                    Mercator.y(town.coordinates().latitude())));
            if (placed.size() < most
                    && placed.stream().allMatch(other -> other.distanceTo(at) >= LEAST_DISTANCE)
                    && (isNamed(town, at, named) || add(town, at, room, shapes))) {
                placed.add(at);
            }
        }
        return shapes;
    }

    private static boolean add(Town town, Point at, OccupancyGrid room, List<Shape> shapes) {
        boolean large = town.population() >= LARGE;
        Box dot = Box.centredOn(at, large ? 4.4 : 3.2, large ? 4.4 : 3.2);
        Optional<Shape.Text> label = room.isFree(dot)
                ? MapLabels.beside(dot, town.name(), new Font(large ? 10 : 9, false), COLOUR, room)
                : Optional.empty();
        label.ifPresent(text -> {
            room.take(dot);
            shapes.add(new Shape.Circle(
                    at, dot.width() / 2, Style.filled(Palette.PAPER).withStroke(COLOUR, 0.9)));
            shapes.add(text.withHalo());
        });
        return label.isPresent();
    }

    private static boolean isNamed(Town town, Point at, List<Shape> labels) {
        return labels.stream()
                .anyMatch(label -> label instanceof Shape.Text text
                        && text.bounds().nearestTo(at).distanceTo(at) < 2 * LEAST_DISTANCE
                        && plain(text.text()).startsWith(plain(town.name())));
    }

    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFD)
                .replaceAll("\\P{L}", "")
                .toLowerCase(Locale.ROOT);
    }
}
