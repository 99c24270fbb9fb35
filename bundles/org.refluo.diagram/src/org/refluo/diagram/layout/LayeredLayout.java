package org.refluo.diagram.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** The automatic layout, by ELK Layered. Each label takes room of its own on its edge, so it covers nothing. */
final class LayeredLayout {
    /** Beyond this width, the text of a figure is too small to read when it is printed across a page. */
    private static final double PAGE_WIDTH = 900;

    private static final double PORT_SPACING = 16;
    /** The placement that gives the straightest edges is too slow for more. */
    private static final int MOST_EDGES_FOR_SIMPLEX = 120;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private LayeredLayout() {}

    static GraphLayout arrange(Graph graph, Direction direction) {
        if (direction != Direction.AUTOMATIC) {
            return layOut(graph, direction == Direction.DOWN);
        }
        GraphLayout across = layOut(graph, false);
        if (across.bounds().width() <= PAGE_WIDTH) {
            return across;
        }
        GraphLayout down = layOut(graph, true);
        return down.bounds().width() < across.bounds().width() ? down : across;
    }

    private static GraphLayout layOut(Graph graph, boolean down) {
        ElkNode root = configuredRoot(graph, down);
        List<ElkNode> nodes = graph.vertices().stream()
                .map(vertex -> ElkGraphUtil.createNode(root))
                .toList();
        List<ElkEdge> edges = new ArrayList<>();
        for (Graph.Edge edge : graph.edges()) {
            ElkEdge elkEdge = ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to()));
            ElkLabel label = ElkGraphUtil.createLabel("label", elkEdge);
            label.setDimensions(edge.labelWidth(), edge.labelHeight());
            label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, edge.from() != edge.to());
            edges.add(elkEdge);
        }
        for (int index = 0; index < nodes.size(); index++) {
            ElkNode node = nodes.get(index);
            Graph.Vertex vertex = graph.vertices().get(index);
            int ports = Math.max(
                    node.getIncomingEdges().size(), node.getOutgoingEdges().size());
            double side = LayoutGrid.side(PORT_SPACING * (ports + 0.5));
            node.setDimensions(Math.max(vertex.width(), down ? side : 0), Math.max(vertex.height(), down ? 0 : side));
        }
        new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
        return new GraphLayout(
                nodes.stream().map(LayeredLayout::box).toList(),
                edges.stream().map(LayeredLayout::track).toList());
    }

    private static ElkNode configuredRoot(Graph graph, boolean down) {
        ElkNode root = ElkGraphUtil.createGraph();
        root.setProperty(
                LayeredOptions.DIRECTION,
                down ? org.eclipse.elk.core.options.Direction.DOWN : org.eclipse.elk.core.options.Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        if (graph.edges().size() <= MOST_EDGES_FOR_SIMPLEX) {
            root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
            root.setProperty(LayeredOptions.THOROUGHNESS, 30);
        }
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 40.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 20.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, PORT_SPACING);
        root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 6.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 26.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 20.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 14.0);
        return root;
    }

    private static Box box(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }

    private static GraphLayout.Track track(ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Point> points = new ArrayList<>();
        points.add(new Point(section.getStartX(), section.getStartY()));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return new GraphLayout.Track(points, box(edge.getLabels().get(0)));
    }
}
