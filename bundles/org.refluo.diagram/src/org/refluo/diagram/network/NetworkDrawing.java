package org.refluo.diagram.network;

import java.util.List;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;

/** A network laid out. The groups of the scene have the ids of its nodes and routes. */
public record NetworkDrawing(Scene scene, List<PlacedNode> nodes, List<PlacedRoute> routes) {
    public record PlacedNode(String id, NodeOutline node, Box box) {}

    public record PlacedRoute(String id, RouteOutline route, List<Point> points, Box label) {}
}
