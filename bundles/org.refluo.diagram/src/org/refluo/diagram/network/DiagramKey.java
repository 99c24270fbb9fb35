package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NodeKind;

/** Says under a diagram what its shapes mean, and whose flows it shows. */
final class DiagramKey {
    private static final double LEAST_WIDTH = 360;
    private static final double ROW = 20;

    private DiagramKey() {}

    static List<Shape> below(Box diagram, NetworkOutline network, @Nullable FlowOverlay flows) {
        List<Shape> shapes = new ArrayList<>();
        Point at = new Point(diagram.x(), diagram.bottom() + 1.6 * ROW);
        if (network.nodes().isEmpty()) {
            return List.of(text("Network " + network.name() + " has no nodes.", at));
        }
        for (NodeKind kind : NodeKind.values()) {
            if (network.nodes().stream().anyMatch(node -> node.kind() == kind)) {
                at = entry(shapes, NodeShapes.of(kind, swatch(at), false), kind.word(), at);
            }
        }
        if (network.nodes().stream().anyMatch(NetworkOutline.NodeOutline::candidate)) {
            Shape dashed =
                    new Shape.Rect(swatch(at), Style.stroked(Palette.MUTED, 1.2).withDashes());
            entry(shapes, dashed, "candidate sites", at);
        }
        if (flows != null) {
            String note = "Plan " + flows.caption() + ". The width of a route shows its flow.";
            for (String line : Font.SMALL.wrap(note, Math.max(LEAST_WIDTH, diagram.width()))) {
                at = new Point(diagram.x(), at.y() + ROW);
                shapes.add(text(line, at));
            }
        }
        return shapes;
    }

    private static Box swatch(Point at) {
        return new Box(at.x(), at.y() - 6.5, 24, 13);
    }

    /** Adds one entry, and tells where the next one starts. */
    private static Point entry(List<Shape> shapes, Shape swatch, String meaning, Point at) {
        Shape text = text(meaning, at.plus(30, 0));
        shapes.add(swatch);
        shapes.add(text);
        return new Point(text.bounds().right() + 16, at.y());
    }

    private static Shape text(String text, Point at) {
        return new Shape.Text(text, at, Shape.Anchor.START, Font.SMALL, Palette.MUTED);
    }
}
