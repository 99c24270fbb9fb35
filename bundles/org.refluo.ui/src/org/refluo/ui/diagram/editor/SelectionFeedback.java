package org.refluo.ui.diagram.editor;

import java.util.ArrayList;
import java.util.List;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.network.NetworkDrawing;
import org.refluo.diagram.network.NodeShapes;
import org.refluo.diagram.scene.Arrow;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.diagram.scene.Viewport;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.optimization.network.NodeKind;

/** What the editor paints over the diagram, in screen pixels: selection, handles and the outlines of what is to come. */
record SelectionFeedback(DisplayedNetwork picture, Viewport viewport) {
    static final Colour ACCENT = Colour.of(0x1A73E8);
    static final double HANDLE_REACH = 9;

    private static final Box NEW_NODE = new Box(-60, -30, 120, 60);

    List<Shape> selected(DiagramElement element, boolean alone) {
        List<Shape> shapes = new ArrayList<>();
        picture.node(element).ifPresent(node -> shapes.add(rim(node, ACCENT)));
        picture.route(element).ifPresent(route -> {
            List<Point> line = route.points().stream().map(viewport::toScreen).toList();
            shapes.add(new Shape.Line(
                    Arrow.rounded(line, 9 * viewport.zoom()), Style.stroked(ACCENT.withOpacity(0.25), 7)));
            shapes.add(new Shape.Rect(viewport.toScreen(route.label()), 3, Style.stroked(ACCENT, 1.2)));
            if (alone) {
                Style grip = Style.filled(Palette.PAPER).withStroke(ACCENT, 2);
                shapes.add(new Shape.Circle(line.get(0), 4.5, grip));
                shapes.add(new Shape.Circle(line.get(line.size() - 1), 4.5, grip));
            }
        });
        return shapes;
    }

    Shape rim(NetworkDrawing.PlacedNode node, Colour colour) {
        List<Point> outline = NodeShapes.outline(node.node().kind(), node.box().grown(3 / viewport.zoom()));
        return Shape.Polygon.of(outline.stream().map(viewport::toScreen).toList(), Style.stroked(colour, 2));
    }

    /** Where the handle that starts a route stands. */
    Point connectorOf(NetworkDrawing.PlacedNode node) {
        Box box = viewport.toScreen(node.box());
        return new Point(box.right() + 11, box.centre().y());
    }

    List<Shape> connector(NetworkDrawing.PlacedNode node) {
        Point at = connectorOf(node);
        Style pen = Style.stroked(Palette.PAPER, 1.7);
        return List.of(
                new Shape.Circle(at, 8, Style.filled(ACCENT).withStroke(Palette.PAPER, 1)),
                new Shape.Line(at.plus(-4.5, 0), at.plus(3.5, 0), pen),
                new Shape.Line(List.of(at.plus(0.5, -3.5), at.plus(4, 0), at.plus(0.5, 3.5)), pen));
    }

    Shape ghost(NodeKind kind, Box box) {
        return Shape.Polygon.of(
                NodeShapes.outline(kind, box).stream().map(viewport::toScreen).toList(),
                Style.filled(NodeShapes.fill(kind).withOpacity(0.7))
                        .withStroke(ACCENT, 1.2)
                        .withDashes());
    }

    List<Shape> newNode(NodeKind kind, Point centre) {
        Point snapped = LayoutGrid.snap(centre);
        List<Shape> shapes = new ArrayList<>(guides(snapped, List.of()));
        shapes.add(ghost(kind, NEW_NODE.moved(snapped.x(), snapped.y())));
        return shapes;
    }

    /** Lines to the nodes that stand in one row or column with the centre. */
    List<Shape> guides(Point centre, List<DiagramElement.OfNode> except) {
        return picture.nodes().entrySet().stream()
                .filter(entry -> !except.contains(entry.getKey()))
                .map(entry -> LayoutGrid.snap(entry.getValue().box().centre()))
                .filter(other -> other.x() == centre.x() || other.y() == centre.y())
                .<Shape>map(other -> new Shape.Line(
                        viewport.toScreen(centre),
                        viewport.toScreen(other),
                        Style.stroked(Palette.PURPLE, 1).withDashes()))
                .toList();
    }

    List<Shape> arrow(Point from, Point to) {
        Point start = viewport.toScreen(from);
        Point end = viewport.toScreen(to);
        return start.distanceTo(end) < 10
                ? List.of()
                : Arrow.along(List.of(start, end), Style.stroked(ACCENT, 1.8).withDashes());
    }

    Shape marquee(Box box) {
        return new Shape.Rect(
                viewport.toScreen(box), Style.filled(ACCENT.withOpacity(0.08)).withStroke(ACCENT, 1));
    }
}
