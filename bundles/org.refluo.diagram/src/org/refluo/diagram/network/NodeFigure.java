package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Graph;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NodeKind;

/** A node with the text that it shows. */
record NodeFigure(NodeOutline node, List<String> details, List<Diagnostic> faults) {
    private static final double WIDEST_TEXT = 190;
    private static final double LEAST_WIDTH = 120;
    private static final double LEAST_HEIGHT = 60;
    private static final double LINE = 14.5;
    private static final Font NAME = new Font(13, true);

    static NodeFigure of(NodeOutline node, @Nullable FlowOverlay flows, List<Diagnostic> diagnostics) {
        List<String> details = flows == null ? DiagramLabels.details(node) : DiagramLabels.details(node, flows);
        return new NodeFigure(node, details, ElementDiagnostics.within(node.origin(), diagnostics));
    }

    Graph.Vertex size() {
        double text = NAME.width(name());
        for (String line : details) {
            text = Math.max(text, Math.min(WIDEST_TEXT, Font.SMALL.width(line)));
        }
        double padding = node.kind() == NodeKind.FACILITY ? 16 : 34;
        return new Graph.Vertex(
                LayoutGrid.side(Math.max(LEAST_WIDTH, text + padding)),
                LayoutGrid.side(Math.max(LEAST_HEIGHT, LINE * (details.size() + 1) + 10)));
    }

    Shape.Group shape(String id, Box box) {
        List<Shape> shapes = new ArrayList<>(List.of(NodeShapes.of(node.kind(), box, node.candidate())));
        Point at = box.centre().plus(0, -LINE * details.size() / 2);
        shapes.add(new Shape.Text(name(), at, Shape.Anchor.MIDDLE, NAME, Palette.INK));
        for (String line : details) {
            at = at.plus(0, LINE);
            String shown = Font.SMALL.elide(line, WIDEST_TEXT);
            shapes.add(new Shape.Text(
                    shown, at.plus(0, 1), Shape.Anchor.MIDDLE, Font.SMALL, Palette.INK.mixed(Palette.MUTED, 0.6)));
        }
        shapes.addAll(ElementDiagnostics.badge(faults, new Point(box.right() - 6, box.y() + 3)));
        return new Shape.Group(id, DiagramLabels.description(node) + ElementDiagnostics.text(faults), shapes);
    }

    private String name() {
        return NAME.elide(node.name(), WIDEST_TEXT);
    }
}
