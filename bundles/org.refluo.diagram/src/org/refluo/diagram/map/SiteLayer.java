package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.refluo.diagram.scene.Arrow;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;

/** The sites, flows and labels in one window of the map. Sites at one place stand side by side and share a label. */
final class SiteLayer {
    private static final int MOST_LABELS = 120;
    private static final int MOST_LABELS_IN_CROWD = 25;
    private static final int MOST_FAINT_LABELS = 45;
    private static final double THINNEST_ARROW = 2.2;
    private static final int MOST_CURVED_LINKS = 1500;
    /** Marks shrink when more places than this are in view that matter as much or more. */
    private static final double CROWD = 200;

    private static final int LONGEST_NUDGE = 14;

    /** @param sites indices, the most important first */
    record Place(Point point, List<Integer> sites) {}

    private final MapContent content;
    private final Box window;
    private final List<Place> visible = new ArrayList<>();
    private final Point[] centres;
    private final double[] scales = new double[MapContent.Emphasis.values().length];

    /** @param largestScale of the marks; below 1 in an overview */
    SiteLayer(MapContent content, List<Place> places, Viewport viewport, Box window, double largestScale) {
        this.content = content;
        this.window = window;
        Box near = window.grown(20);
        places.stream()
                .filter(place -> near.contains(viewport.toScreen(place.point())))
                .forEach(visible::add);
        for (MapContent.Emphasis emphasis : MapContent.Emphasis.values()) {
            long rivals = visible.stream()
                    .filter(place -> emphasisOf(place).compareTo(emphasis) <= 0)
                    .count();
            scales[emphasis.ordinal()] = Math.max(0.4, Math.min(largestScale, Math.sqrt(CROWD / Math.max(1, rivals))));
        }
        centres = new Point[content.sites().size()];
        for (Place place : places) {
            Point point = viewport.toScreen(place.point());
            double x = -place.sites().stream().mapToDouble(this::reach).sum();
            for (int site : place.sites()) {
                centres[site] = point.plus(x + reach(site), 0);
                x += 2 * reach(site);
            }
        }
        List<Place> prominent = visible.stream().filter(this::isProminent).toList();
        if (prominent.size() <= MOST_LABELS) {
            spread(prominent);
        }
    }

    /** @param ways gives the bends of a link that follows roads, and nothing for any other */
    List<Shape> links(OccupancyGrid room, Function<MapContent.Link, List<Point>> ways) {
        List<MapContent.Link> links = content.links().stream()
                .filter(link -> link.roads() != null
                        || Box.around(List.of(centres[link.from()], centres[link.to()]))
                                .grown(40)
                                .overlaps(window))
                .toList();
        List<Shape> shapes = new ArrayList<>();
        for (MapContent.Link link : links) {
            Point from = centres[link.from()];
            Point to = centres[link.to()];
            if (from.distanceTo(to) > reach(link.from()) + reach(link.to()) + 1) {
                List<Point> way = ways.apply(link);
                List<Shape> line = !way.isEmpty()
                        ? byRoad(link, from, way, to)
                        : links.size() > MOST_CURVED_LINKS
                                ? List.of(new Shape.Line(from, to, link.style()))
                                : arc(link, from, to);
                shapes.add(new Shape.Group(null, link.tooltip(), line));
                if (links.size() <= CROWD * 2) {
                    room.cross((Shape.Line) line.get(0));
                }
            }
        }
        return shapes;
    }

    /** Ends at the rim of its destination's mark, where its head can be seen. */
    private List<Shape> byRoad(MapContent.Link link, Point from, List<Point> way, Point to) {
        Style style = link.style();
        double clear = reach(link.to()) + 6 + 2 * style.strokeWidth();
        List<Point> line = new ArrayList<>(List.of(from));
        line.addAll(way);
        while (line.size() > 1 && line.get(line.size() - 1).distanceTo(to) <= clear) {
            line.remove(line.size() - 1);
        }
        line.add(to.towards(line.get(line.size() - 1), reach(link.to())));
        return line.size() > 2 && style.strokeWidth() > THINNEST_ARROW
                ? Arrow.along(line, style)
                : List.of(new Shape.Line(line, style));
    }

    /** Bends to the left, so that flows there and back, and those of several materials, lie apart. */
    private List<Shape> arc(MapContent.Link link, Point from, Point to) {
        double length = from.distanceTo(to);
        double bend = 0.1 + link.lane() * Math.min(0.3, 16 / length);
        Point control = from.between(to, 0.5).plus((to.y() - from.y()) * bend, (from.x() - to.x()) * bend);
        List<Point> curve =
                Arrow.curve(from, control, to.towards(control, reach(link.to())), (int) Math.min(24, 4 + length / 20));
        Style style = link.style();
        boolean headed = length > 26 + 2 * style.strokeWidth() && style.strokeWidth() > THINNEST_ARROW;
        return headed ? Arrow.along(curve, style) : List.of(new Shape.Line(curve, style));
    }

    List<Shape> marks() {
        List<Shape> shapes = new ArrayList<>();
        for (Place place : visible) {
            for (int site : place.sites()) {
                MapContent.Spot spot = content.sites().get(site);
                shapes.add(new Shape.Group(
                        Integer.toString(site),
                        spot.tooltip(),
                        spot.mark().scaled(scale(site)).at(centres[site])));
            }
        }
        Collections.reverse(shapes);
        return shapes;
    }

    /**
     * Takes the room of the marks and of their labels. In a crowd the first few places alone get labels, which may cover the rest.
     *
     * @param bare the part of the window whose sites get no labels
     */
    List<Shape> labels(OccupancyGrid room, Box bare) {
        List<Shape> labels = new ArrayList<>();
        int kept = visible.size() > CROWD ? MOST_LABELS_IN_CROWD : visible.size();
        visible.subList(0, kept).forEach(place -> room.take(box(place)));
        for (Place place : visible.subList(0, Math.min(MOST_LABELS, kept))) {
            if ((isProminent(place) || visible.size() <= MOST_FAINT_LABELS) && !bare.contains(box(place))) {
                List<MapContent.Spot> sites =
                        place.sites().stream().map(content.sites()::get).toList();
                String notes = sites.stream()
                        .map(MapContent.Spot::note)
                        .filter(note -> !note.isEmpty())
                        .collect(Collectors.joining(", "));
                labels.addAll(
                        new SiteLabel(sites.get(0).name(), notes, sites.get(0).emphasis()).beside(box(place), room));
            }
        }
        visible.subList(kept, visible.size()).forEach(place -> room.take(box(place)));
        return labels;
    }

    private boolean isProminent(Place place) {
        return emphasisOf(place) != MapContent.Emphasis.FAINT;
    }

    private MapContent.Emphasis emphasisOf(Place place) {
        return content.sites().get(place.sites().get(0)).emphasis();
    }

    /** Moves each of these places, by a few pixels at most, off the more important ones that it would hide behind. */
    private void spread(List<Place> prominent) {
        List<Box> taken = new ArrayList<>();
        for (Place place : prominent) {
            Box box = box(place);
            Point hiding = taken.stream()
                    .filter(box.grown(-2)::overlaps)
                    .map(Box::centre)
                    .findFirst()
                    .orElse(null);
            for (int step = 0;
                    hiding != null
                            && step < LONGEST_NUDGE
                            && taken.stream().anyMatch(box(place).grown(-2)::overlaps);
                    step++) {
                Point away = box.centre().towards(hiding, -1);
                place.sites()
                        .forEach(site -> centres[site] = centres[site].plus(
                                away.x() - box.centre().x(),
                                away.y() - box.centre().y()));
            }
            taken.add(box(place));
        }
    }

    private double reach(int site) {
        return content.sites().get(site).mark().reach() * scale(site) + 0.5;
    }

    private double scale(int site) {
        return scales[content.sites().get(site).emphasis().ordinal()];
    }

    private Box box(Place place) {
        return place.sites().stream()
                .map(site -> Box.centredOn(centres[site], 2 * reach(site), 2 * reach(site)))
                .reduce(Box::union)
                .orElseThrow();
    }
}
