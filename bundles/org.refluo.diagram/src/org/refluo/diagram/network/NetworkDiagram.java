package org.refluo.diagram.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.Graph;
import org.refluo.diagram.layout.GraphLayout;
import org.refluo.diagram.positions.NodePositions;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;

/** Draws a network. Start with {@link #of}, add what else is known, and ask for the {@link #figure()}. */
public record NetworkDiagram(
        NetworkOutline network,
        NodePositions positions,
        @Nullable FlowOverlay flows,
        List<Diagnostic> diagnostics) {
    private static final double MARGIN = 16;

    public static NetworkDiagram of(NetworkOutline network) {
        return new NetworkDiagram(network, NodePositions.AUTOMATIC, null, List.of());
    }

    public NetworkDiagram with(NodePositions chosen) {
        return new NetworkDiagram(network, chosen, flows, diagnostics);
    }

    public NetworkDiagram withFlows(@Nullable FlowOverlay planned) {
        return new NetworkDiagram(network, positions, planned, diagnostics);
    }

    /** Each of the model's diagnostics shows on the element in whose text it starts. */
    public NetworkDiagram withDiagnostics(List<Diagnostic> found) {
        return new NetworkDiagram(network, positions, flows, found);
    }

    /** The diagram with its key, for a page. */
    public Scene figure() {
        Scene scene = draw().scene();
        List<Shape> shapes = new ArrayList<>(scene.shapes());
        shapes.addAll(DiagramKey.below(Shape.boundsOf(shapes), network, flows));
        return Scene.around(scene.title(), shapes, MARGIN);
    }

    /** The diagram alone. Of nodes with one name it shows the first, and it leaves out routes to unknown nodes. */
    public NetworkDrawing draw() {
        Map<String, Integer> indices = new HashMap<>();
        List<NodeFigure> nodes = new ArrayList<>();
        for (NodeOutline node : network.nodes()) {
            if (indices.putIfAbsent(node.name(), nodes.size()) == null) {
                nodes.add(NodeFigure.of(node, flows, diagnostics));
            }
        }
        List<RouteFigure> routes = routeFigures(network.routes().stream()
                .filter(route -> indices.containsKey(route.from()) && indices.containsKey(route.to()))
                .toList());
        Function<String, Integer> indexOf = name -> Objects.requireNonNull(indices.get(name));
        Graph graph = new Graph(
                nodes.stream().map(NodeFigure::size).toList(),
                routes.stream()
                        .map(figure -> figure.edge(
                                indexOf.apply(figure.route().from()),
                                indexOf.apply(figure.route().to())))
                        .toList());
        Map<Integer, Point> centres = new HashMap<>();
        positions.centresIn(network).forEach((name, centre) -> centres.put(indexOf.apply(name), centre));
        return paint(nodes, routes, graph, GraphLayout.of(graph, centres, positions.direction()));
    }

    private List<RouteFigure> routeFigures(List<RouteOutline> routes) {
        List<FlowOverlay.Load> loads = flows == null ? List.of() : flows.loads(routes);
        return IntStream.range(0, routes.size())
                .mapToObj(index -> new RouteFigure(
                        routes.get(index),
                        flows == null ? null : loads.get(index),
                        ElementDiagnostics.within(routes.get(index).origin(), diagnostics)))
                .toList();
    }

    private NetworkDrawing paint(
            List<NodeFigure> nodes, List<RouteFigure> routes, Graph graph, GraphLayout arrangement) {
        List<NetworkDrawing.PlacedNode> placedNodes = new ArrayList<>();
        List<Shape> fronts = new ArrayList<>();
        for (int index = 0; index < nodes.size(); index++) {
            Box box = arrangement.vertices().get(index);
            placedNodes.add(new NetworkDrawing.PlacedNode(
                    "node " + index, nodes.get(index).node(), box));
            fronts.add(nodes.get(index).shape(placedNodes.get(index).id(), box));
        }
        List<NetworkDrawing.PlacedRoute> placedRoutes = new ArrayList<>();
        List<Shape> shapes = new ArrayList<>();
        for (int index = 0; index < routes.size(); index++) {
            Graph.Edge edge = graph.edges().get(index);
            GraphLayout.Track track = arrangement.edges().get(index);
            List<Point> points = touching(track.points(), placedNodes.get(edge.from()), placedNodes.get(edge.to()));
            String id = "route " + index;
            placedRoutes.add(
                    new NetworkDrawing.PlacedRoute(id, routes.get(index).route(), points, track.label()));
            shapes.add(routes.get(index).line(id, points));
            fronts.add(routes.get(index).label(id, track.label(), points));
        }
        shapes.addAll(fronts);
        String title = "Network " + network.name() + (flows == null ? "" : ": " + flows.caption());
        return new NetworkDrawing(Scene.around(title, shapes, MARGIN), placedNodes, placedRoutes);
    }

    /** The line, drawn out at both ends from the nodes' boxes to their shapes. */
    private static List<Point> touching(
            List<Point> line, NetworkDrawing.PlacedNode from, NetworkDrawing.PlacedNode to) {
        List<Point> points = new ArrayList<>(line);
        int last = points.size() - 1;
        points.set(0, NodeShapes.contact(from.node().kind(), from.box(), line.get(1), line.get(0)));
        points.set(last, NodeShapes.contact(to.node().kind(), to.box(), line.get(last - 1), line.get(last)));
        return points;
    }
}
