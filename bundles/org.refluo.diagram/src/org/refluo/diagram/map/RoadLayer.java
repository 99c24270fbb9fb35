package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.network.RoadShapes;
import org.refluo.optimization.value.Coordinates;

/** The ways of a map's flows, and the main roads around them, projected once. */
final class RoadLayer {
    static final String CREDIT = "Roads © OpenStreetMap contributors.";

    private static final int MOST_STRETCHES = 6_000;

    /** In pixels. Nearer bends are left out, which keeps a report small. */
    private static final double FINEST = 1.5;

    /** In degrees, around the sites and besides half their span. */
    private static final double RIM = 0.05;

    private final Map<MapContent.Link, List<Point>> ways = new HashMap<>();
    private final List<List<Point>> mainRoads = new ArrayList<>();

    RoadLayer(MapContent content, Function<Coordinates, Point> projection) {
        Map<RoadShapes, List<MapContent.Link>> byExtract = new LinkedHashMap<>();
        for (MapContent.Link link : content.links()) {
            if (link.roads() != null) {
                byExtract
                        .computeIfAbsent(link.roads(), first -> new ArrayList<>())
                        .add(link);
            }
        }
        List<Coordinates> places =
                content.sites().stream().map(MapContent.Spot::coordinates).toList();
        byExtract.forEach((roads, links) -> {
            List<List<Coordinates>> found = roads.ways(links.stream()
                    .map(link -> new RoadShapes.Leg(places.get(link.from()), places.get(link.to())))
                    .toList());
            for (int index = 0; index < links.size(); index++) {
                ways.put(
                        links.get(index),
                        found.get(index).stream().map(projection).toList());
            }
            around(roads, places)
                    .forEach(road -> mainRoads.add(road.stream().map(projection).toList()));
        });
    }

    boolean isEmpty() {
        return ways.isEmpty();
    }

    /** The bends of all the ways, which may swing out beyond the sites. */
    List<Point> bends() {
        return ways.values().stream().flatMap(List::stream).toList();
    }

    /** On the screen; nothing for a flow that does not go by road. */
    List<Point> way(MapContent.Link link, Viewport viewport) {
        return onScreen(ways.getOrDefault(link, List.of()), viewport);
    }

    List<Shape> background(Viewport viewport, Box window) {
        Style pen = Style.stroked(Palette.GREY, 1);
        List<Shape> shapes = new ArrayList<>();
        for (List<Point> road : mainRoads) {
            List<Point> line = onScreen(road, viewport);
            if (line.size() > 1 && Box.around(line).grown(1).overlaps(window)) {
                shapes.add(new Shape.Line(line, pen));
            }
        }
        return shapes;
    }

    private static List<Point> onScreen(List<Point> line, Viewport viewport) {
        List<Point> kept = new ArrayList<>();
        for (int index = 0; index < line.size(); index++) {
            Point point = viewport.toScreen(line.get(index));
            if (index == 0 || index == line.size() - 1 || point.distanceTo(kept.get(kept.size() - 1)) >= FINEST) {
                kept.add(point);
            }
        }
        return kept;
    }

    private static List<List<Coordinates>> around(RoadShapes roads, List<Coordinates> places) {
        DoubleSummaryStatistics latitudes =
                places.stream().mapToDouble(Coordinates::latitude).summaryStatistics();
        DoubleSummaryStatistics longitudes =
                places.stream().mapToDouble(Coordinates::longitude).summaryStatistics();
        double rim =
                RIM + Math.max(latitudes.getMax() - latitudes.getMin(), longitudes.getMax() - longitudes.getMin()) / 2;
        return roads.mainRoads(
                new Coordinates(Math.max(-90, latitudes.getMin() - rim), Math.max(-180, longitudes.getMin() - rim)),
                new Coordinates(Math.min(90, latitudes.getMax() + rim), Math.min(180, longitudes.getMax() + rim)),
                MOST_STRETCHES);
    }
}
