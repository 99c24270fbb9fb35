package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;
import org.refluo.optimization.map.MapLayer;

/** One of the user's layers, projected once, and drawn for any window in the detail that its pixels can show. */
final class ProjectedLayer {
    private static final Font FONT = new Font(10, false);
    private static final double DOT = 2.6;
    /** In pixels. A smaller shape is drawn as a speck, so that it does not vanish. */
    private static final double SMALLEST = 2.5;

    private static final double SMALL_AREA = 30;
    private static final int MOST_LABELS = 60;

    /** Its points are x and y by turns, as are those of its lines and rings. */
    private record Feature(String name, List<float[]> points, List<float[]> lines, List<float[]> rings, Box bounds) {}

    /** What a window shows of a feature. */
    private record Visible(String name, List<Shape> shapes) {}

    private final String name;
    private final Colour colour;
    private final List<Feature> features;
    private final double tint;

    ProjectedLayer(MapLayer layer) {
        name = layer.name();
        colour = Colour.of(layer.rgb());
        features = layer.features().stream().map(ProjectedLayer::projected).toList();
        // Districts leave no gaps, and a full tint would only dull the whole map.
        double covered =
                features.stream().mapToDouble(feature -> size(feature.bounds())).sum();
        tint = features.size() > 1 && covered >= size(bounds()) ? 0.04 : 0.14;
    }

    Box bounds() {
        return features.stream().map(Feature::bounds).reduce(Box::union).orElse(Box.EMPTY);
    }

    /** With a sample of the kind of shape that it has. */
    void explain(Legend legend) {
        if (features.stream().anyMatch(feature -> !feature.rings().isEmpty())) {
            legend.sample(at -> new Shape.Rect(Box.centredOn(at, 18, 11), area()), name);
        } else if (features.stream().anyMatch(feature -> !feature.lines().isEmpty())) {
            legend.line(pen(), name);
        } else {
            legend.sample(this::dot, name);
        }
    }

    Drawing in(Viewport viewport, Box window) {
        Box near = viewport.toScene(window.grown(DOT));
        Set<Point> dotted = new HashSet<>();
        List<Visible> visible = new ArrayList<>();
        for (Feature feature : features) {
            for (int turn = -1; turn <= 1; turn++) {
                if (feature.bounds().moved(turn * Mercator.TURN, 0).grown(1e-9).overlaps(near)) {
                    Viewport turned = viewport.panned(turn * Mercator.TURN * viewport.zoom(), 0);
                    List<Shape> shapes = shapes(feature, turned, window, dotted);
                    if (!shapes.isEmpty()) {
                        visible.add(new Visible(feature.name(), shapes));
                    }
                }
            }
        }
        return new Drawing(visible);
    }

    /** The layer in one window. */
    final class Drawing {
        private final List<Visible> visible;

        private Drawing(List<Visible> visible) {
            this.visible = visible;
        }

        List<Shape> shapes() {
            return visible.stream()
                    .<Shape>map(one ->
                            new Shape.Group(null, one.name().isEmpty() ? name : name + ": " + one.name(), one.shapes()))
                    .toList();
        }

        /** Inside the areas that have room for them; over or beside the other features, where those are few. */
        List<Shape> labels(OccupancyGrid room) {
            Colour ink = colour.mixed(Palette.INK, 0.35);
            List<Shape> labels = new ArrayList<>();
            Set<String> named = new HashSet<>(Set.of(""));
            for (Visible one : visible) {
                if (named.contains(one.name()) || labels.size() >= MOST_LABELS) {
                    continue;
                }
                String text = FONT.elide(one.name(), 160);
                Shape first = one.shapes().get(0);
                Optional<Shape.Text> label = first instanceof Shape.Polygon area
                        ? MapLabels.inside(area, text, FONT, ink, room)
                        : Optional.empty();
                if (label.isEmpty() && visible.size() <= MOST_LABELS / 2) {
                    // A name beside a larger area would seem to be that of its neighbour.
                    label = first instanceof Shape.Polygon area && area.bounds().longerSide() > SMALL_AREA
                            ? MapLabels.across(area, text, FONT, ink, room)
                            : MapLabels.beside(anchor(first), text, FONT, ink, room);
                }
                label.ifPresent(placed -> {
                    labels.add(placed.withHalo());
                    named.add(one.name());
                });
            }
            return labels;
        }
    }

    private static Box anchor(Shape shape) {
        return shape instanceof Shape.Line line
                ? Box.centredOn(line.points().get(line.points().size() / 2), 4, 4)
                : shape.bounds();
    }

    /** @param dotted the spots that have a dot already, where another would not be seen */
    private List<Shape> shapes(Feature feature, Viewport viewport, Box window, Set<Point> dotted) {
        List<Shape> shapes = new ArrayList<>();
        Box whole = viewport.toScreen(feature.bounds());
        if (feature.points().isEmpty() && whole.longerSide() < SMALLEST) {
            return dotted.add(cell(whole.centre()))
                    ? List.of(new Shape.Circle(whole.centre(), SMALLEST / 2, Style.filled(colour.withOpacity(0.7))))
                    : List.of();
        }
        List<List<Point>> rings = feature.rings().stream()
                .map(ring -> PolygonClipper.inside(ClippedOutlines.thinned(ring, viewport), window.grown(2)))
                .filter(ring -> ring.size() > 2)
                .toList();
        if (!rings.isEmpty()) {
            shapes.add(new Shape.Polygon(rings, area()));
        }
        feature.lines().forEach(line -> addStretches(ClippedOutlines.thinned(line, viewport), window.grown(2), shapes));
        for (float[] points : feature.points()) {
            ClippedOutlines.thinned(points, viewport).stream()
                    .filter(point -> window.grown(DOT).contains(point) && dotted.add(cell(point)))
                    .forEach(point -> shapes.add(dot(point)));
        }
        return shapes;
    }

    /** Those parts of a line that come near the window. */
    private void addStretches(List<Point> line, Box window, List<Shape> shapes) {
        int start = 0;
        for (int end = 1; end <= line.size(); end++) {
            if (end == line.size()
                    || !Box.around(line.subList(end - 1, end + 1)).grown(1).overlaps(window)) {
                if (end - start > 1) {
                    shapes.add(new Shape.Line(List.copyOf(line.subList(start, end)), pen()));
                }
                start = end;
            }
        }
    }

    private static double size(Box box) {
        return box.width() * box.height();
    }

    private static Point cell(Point point) {
        return new Point(Math.floor(point.x() / SMALLEST), Math.floor(point.y() / SMALLEST));
    }

    private Style area() {
        return Style.filled(colour.withOpacity(tint)).withStroke(colour.withOpacity(0.75), 0.9);
    }

    private Style pen() {
        return Style.stroked(colour.withOpacity(0.8), 1.3);
    }

    private Shape dot(Point centre) {
        return new Shape.Circle(centre, DOT, Style.filled(colour).withStroke(Palette.PAPER, 0.6));
    }

    private static Feature projected(MapLayer.Feature feature) {
        List<float[]> points = projected(feature.points());
        List<float[]> lines = projected(feature.lines());
        List<float[]> rings = projected(feature.rings());
        Box bounds = Stream.of(points, lines, rings)
                .flatMap(List::stream)
                .map(ProjectedLayer::bounds)
                .reduce(Box::union)
                .orElse(Box.EMPTY);
        return new Feature(feature.name(), points, lines, rings, bounds);
    }

    private static List<float[]> projected(List<double[]> paths) {
        List<float[]> all = new ArrayList<>();
        for (double[] path : paths) {
            float[] points = new float[path.length];
            for (int at = 0; at < path.length; at += 2) {
                points[at] = (float) path[at];
                points[at + 1] = (float) Mercator.y(path[at + 1]);
            }
            all.add(points);
        }
        return all;
    }

    private static Box bounds(float[] path) {
        return Box.around(IntStream.range(0, path.length / 2)
                .mapToObj(at -> new Point(path[2 * at], path[2 * at + 1]))
                .toList());
    }
}
