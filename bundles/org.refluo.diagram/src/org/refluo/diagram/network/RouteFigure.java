package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Graph;
import org.refluo.diagram.scene.Arrow;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;

/**
 * A route with the text that it shows.
 *
 * @param load what a plan ships on it; null without a plan
 */
record RouteFigure(RouteOutline route, FlowOverlay.@Nullable Load load, List<Diagnostic> faults) {

    private static final double WIDEST_TEXT = 112;
    private static final int MOST_LINES = 4;
    private static final double LINE = 13;
    private static final double BADGE = 18;
    private static final Font AMOUNT = new Font(11, true);
    /** Every amount gets this much room, so that the layout stays still from one run or period to the next. */
    private static final double AMOUNT_WIDTH = AMOUNT.width("000,000 t");

    Graph.Edge edge(int from, int to) {
        List<String> lines = lines();
        double width = load == null ? 0 : Math.max(AMOUNT_WIDTH, AMOUNT.width(load.summary()));
        for (String line : lines) {
            width = Math.max(width, Font.SMALL.width(line));
        }
        double height = LINE * (lines.size() + (load == null ? 0 : 1));
        return new Graph.Edge(from, to, width + 8 + (faults.isEmpty() ? 0 : BADGE), height + 5);
    }

    Shape.Group line(String id, List<Point> points) {
        Style style = Style.stroked(colour(), load == null ? FlowOverlay.Load.THINNEST : load.width());
        return new Shape.Group(
                id, tooltip(), Arrow.along(Arrow.rounded(points, 9), isIdle() ? style.withDashes() : style));
    }

    Shape.Group label(String id, Box box, List<Point> points) {
        List<Shape> shapes = new ArrayList<>();
        Point nearest = box.centre().nearestOn(points);
        if (!box.grown(10).contains(nearest)) {
            shapes.add(new Shape.Line(box.centre(), nearest, Style.stroked(Palette.GREY, 0.6)));
        }
        shapes.add(new Shape.Rect(box, 3, Style.filled(Palette.PAPER)));
        Point at = new Point(box.centre().x() + (faults.isEmpty() ? 0 : BADGE / 2), box.y() + 2.5 + LINE / 2);
        Colour ink = isIdle() ? Palette.GREY : Palette.INK;
        if (load != null) {
            shapes.add(new Shape.Text(load.summary(), at, Shape.Anchor.MIDDLE, AMOUNT, ink));
            at = at.plus(0, LINE);
        }
        for (String line : lines()) {
            shapes.add(new Shape.Text(line, at, Shape.Anchor.MIDDLE, Font.SMALL, ink));
            at = at.plus(0, LINE);
        }
        shapes.addAll(ElementDiagnostics.badge(
                faults, new Point(box.x() + BADGE / 2 + 1, box.centre().y())));
        return new Shape.Group(id, tooltip(), shapes);
    }

    private boolean isIdle() {
        return load != null && load.isIdle();
    }

    private Colour colour() {
        if (faults.stream().anyMatch(Diagnostic::isError)) {
            return Palette.ERROR;
        }
        return isIdle() ? Palette.GREY.mixed(Palette.PAPER, 0.3) : load == null ? Palette.MUTED : Palette.FLOW;
    }

    private List<String> lines() {
        List<String> lines = Font.SMALL.wrap(DiagramLabels.materials(route), WIDEST_TEXT);
        List<String> cargo = lines.size() <= MOST_LINES
                ? lines
                : List.of(Phrases.count(route.materials().size(), "material"));
        return Stream.concat(cargo.stream(), route.notes().stream().map(note -> Font.SMALL.elide(note, WIDEST_TEXT)))
                .toList();
    }

    private String tooltip() {
        return DiagramLabels.ends(route)
                + (load == null || load.isIdle() ? "\n" + DiagramLabels.materials(route) : load.breakdown())
                + route.notes().stream().map(note -> "\n" + note).collect(Collectors.joining())
                + ElementDiagnostics.text(faults);
    }
}
