package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Graph;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Font;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;

/** A node with the text that it shows. */
record NodeFigure(NodeOutline node, List<String> details, List<Diagnostic> faults) {
    private static final double WIDEST_TEXT = 190;
    private static final double LEAST_WIDTH = 120;
    private static final double LEAST_HEIGHT = 60;
    private static final double LINE = 14.5;
    private static final Font NAME = new Font(13, true);

    static NodeFigure of(NodeOutline node, @Nullable FlowOverlay flows, List<Diagnostic> diagnostics) {
        List<String> details = flows == null ? DiagramLabels.details(node) : results(node, flows);
        return new NodeFigure(node, details, ElementDiagnostics.within(node.origin(), diagnostics));
    }

    private static List<String> results(NodeOutline node, FlowOverlay flows) {
        List<SiteUse> sites = flows.operations().sites().stream()
                .filter(site -> site.node().equals(node.name()))
                .toList();
        List<String> lines = new ArrayList<>(DiagramLabels.details(node));
        if (node.candidate() && !sites.isEmpty()) {
            // What the plan does takes the place of what it could do.
            lines.removeAll(List.of(DiagramLabels.sites(node), DiagramLabels.sizes(node), DiagramLabels.changes(node)));
            long open = sites.stream().filter(flows::isOpen).count();
            lines.add(0, Numbers.amount(open) + " of " + Phrases.count(sites.size(), "site") + " open");
            long closed = sites.stream().filter(flows::hasClosed).count();
            if (closed > 0) {
                lines.add(1, Numbers.amount(closed) + (closed == 1 ? " closes" : " close"));
            }
            sites.stream()
                    .map(flows::size)
                    .filter(size -> !size.isEmpty())
                    .collect(Collectors.groupingBy(size -> size, TreeMap::new, Collectors.counting()))
                    .forEach((size, count) -> lines.add(Numbers.amount(count) + " × " + size));
        }
        double capacity = sites.stream().mapToDouble(flows::capacity).sum();
        if (capacity > 0) {
            lines.add(Numbers.fixed(
                            100 * sites.stream().mapToDouble(flows::throughput).sum() / capacity, 0) + "% used");
        }
        return lines;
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
