package org.refluo.ui.diagram.editor;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.layout.LayoutGrid;
import org.refluo.diagram.network.NetworkDiagram;
import org.refluo.diagram.network.NetworkDrawing;
import org.refluo.diagram.positions.NodePositions;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Scene;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline;

/**
 * One network as the editor shows it, with the elements of the model that its parts stand for.
 *
 * @param networks all that the file declares
 * @param diagram the chosen one; in a file without any, an empty network that the first node will declare
 */
record DisplayedNetwork(
        List<NetworkOutline> networks,
        NetworkDiagram diagram,
        Scene scene,
        Map<DiagramElement.OfNode, NetworkDrawing.PlacedNode> nodes,
        Map<DiagramElement.OfRoute, NetworkDrawing.PlacedRoute> routes) {
    static final DisplayedNetwork EMPTY = new DisplayedNetwork(
            List.of(),
            NetworkDiagram.of(new NetworkOutline("", List.of(), List.of(), Origin.NONE)),
            new Scene("", 1, 1, List.of()),
            Map.of(),
            Map.of());

    static DisplayedNetwork of(List<NetworkOutline> networks, NetworkDiagram diagram) {
        String network = diagram.network().name();
        NetworkDrawing drawing = diagram.draw();
        Map<DiagramElement.OfNode, NetworkDrawing.PlacedNode> nodes = new LinkedHashMap<>();
        drawing.nodes()
                .forEach(placed -> nodes.put(
                        new DiagramElement.OfNode(network, placed.node().name()), placed));
        Map<DiagramElement.OfRoute, NetworkDrawing.PlacedRoute> routes = new LinkedHashMap<>();
        Map<List<String>, Integer> counts = new HashMap<>();
        for (NetworkDrawing.PlacedRoute placed : drawing.routes()) {
            String from = placed.route().from();
            String to = placed.route().to();
            int ordinal = counts.merge(List.of(from, to), 1, Integer::sum) - 1;
            routes.put(new DiagramElement.OfRoute(network, from, to, ordinal), placed);
        }
        return new DisplayedNetwork(networks, diagram, drawing.scene(), nodes, routes);
    }

    NetworkOutline network() {
        return diagram.network();
    }

    /** The nodes, then the routes. */
    List<DiagramElement> elements() {
        return Stream.<DiagramElement>concat(nodes.keySet().stream(), routes.keySet().stream())
                .toList();
    }

    Optional<DiagramElement> withId(@Nullable String id) {
        return Stream.<DiagramElement>concat(
                        nodes.entrySet().stream()
                                .filter(entry -> entry.getValue().id().equals(id))
                                .map(Map.Entry::getKey),
                        routes.entrySet().stream()
                                .filter(entry -> entry.getValue().id().equals(id))
                                .map(Map.Entry::getKey))
                .findFirst();
    }

    Optional<NetworkDrawing.PlacedNode> node(@Nullable DiagramElement element) {
        return element instanceof DiagramElement.OfNode node ? Optional.ofNullable(nodes.get(node)) : Optional.empty();
    }

    Optional<NetworkDrawing.PlacedRoute> route(@Nullable DiagramElement element) {
        return element instanceof DiagramElement.OfRoute route
                ? Optional.ofNullable(routes.get(route))
                : Optional.empty();
    }

    /** A node's box or a route's label. */
    Optional<Box> boxOf(DiagramElement element) {
        return node(element)
                .map(NetworkDrawing.PlacedNode::box)
                .or(() -> route(element).map(NetworkDrawing.PlacedRoute::label));
    }

    /** Every node where it stands now, to be changed and kept. */
    Stream<NodePositions.Pin> pins() {
        return nodes.values().stream()
                .map(placed -> new NodePositions.Pin(
                        placed.node().kind(),
                        placed.node().name(),
                        LayoutGrid.snap(placed.box().centre())));
    }

    boolean isAutomatic() {
        return diagram.positions().centresIn(network()).isEmpty();
    }
}
