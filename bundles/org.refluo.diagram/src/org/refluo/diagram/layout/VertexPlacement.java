package org.refluo.diagram.layout;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** Puts the user's vertices where they were left, and each new one on the nearest free spot beside a neighbour. */
final class VertexPlacement {
    private static final double ACROSS = 260;
    private static final double DOWN = 140;
    private static final double CLEARANCE = 50;

    private final Graph graph;
    private final Map<Integer, Box> boxes = new TreeMap<>();

    private VertexPlacement(Graph graph) {
        this.graph = graph;
    }

    static List<Box> boxes(Graph graph, Map<Integer, Point> centres) {
        VertexPlacement placement = new VertexPlacement(graph);
        centres.forEach((vertex, centre) -> placement.boxes.put(vertex, placement.boxAt(vertex, centre)));
        Point onward = placement.onward();
        for (int vertex = 0; vertex < graph.vertices().size(); vertex++) {
            if (!centres.containsKey(vertex)) {
                placement.boxes.put(vertex, placement.freeNear(vertex, placement.wish(vertex, onward), onward));
            }
        }
        return List.copyOf(placement.boxes.values());
    }

    private Box boxAt(int vertex, Point centre) {
        Graph.Vertex size = graph.vertices().get(vertex);
        return Box.centredOn(LayoutGrid.snap(centre), size.width(), size.height());
    }

    /** One step in the direction that the user's edges mostly take. */
    private Point onward() {
        double across = 0;
        double down = 0;
        for (Graph.Edge edge : graph.edges()) {
            Box from = boxes.get(edge.from());
            Box to = boxes.get(edge.to());
            if (from != null && to != null) {
                across += to.centre().x() - from.centre().x();
                down += to.centre().y() - from.centre().y();
            }
        }
        return down > across ? new Point(0, DOWN) : new Point(ACROSS, 0);
    }

    private Point wish(int vertex, Point onward) {
        for (Graph.Edge edge : graph.edges()) {
            Box from = boxes.get(edge.from());
            Box to = boxes.get(edge.to());
            if (edge.to() == vertex && from != null) {
                return from.centre().plus(onward.x(), onward.y());
            }
            if (edge.from() == vertex && to != null) {
                return to.centre().plus(-onward.x(), -onward.y());
            }
        }
        Box all = boxes.values().stream().reduce(Box::union).orElse(Box.EMPTY);
        return new Point(all.x() + graph.vertices().get(vertex).width() / 2, all.bottom() + DOWN / 2 + LayoutGrid.STEP);
    }

    private Box freeNear(int vertex, Point wish, Point onward) {
        for (int attempt = 0; ; attempt++) {
            double aside = 2 * LayoutGrid.STEP * (attempt % 2 == 0 ? -attempt / 2 : attempt / 2 + 1);
            Box box = boxAt(vertex, onward.x() == 0 ? wish.plus(aside, 0) : wish.plus(0, aside));
            if (boxes.values().stream().noneMatch(box.grown(CLEARANCE)::overlaps)) {
                return box;
            }
        }
    }
}
