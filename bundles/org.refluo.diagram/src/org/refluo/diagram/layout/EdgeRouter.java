package org.refluo.diagram.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.refluo.diagram.scene.Box;

/**
 * Joins boxes that stand where the user put them. Each edge avoids the earlier ones and their labels, so the order
 * matters: a small graph is tried in several, and the cheapest wins.
 */
final class EdgeRouter {
    private static final int MOST_EDGES_TO_RETRY = 30;

    private record Attempt(GraphLayout arrangement, long cost) {}

    private EdgeRouter() {}

    static GraphLayout connect(Graph graph, List<Box> boxes) {
        Comparator<Integer> shortFirst =
                Comparator.comparingDouble(index -> span(graph.edges().get(index), boxes));
        List<Comparator<Integer>> orders = graph.edges().size() > MOST_EDGES_TO_RETRY
                ? List.of(shortFirst)
                : List.of(shortFirst, shortFirst.reversed(), Integer::compare);
        return orders.stream()
                .map(order -> attempt(graph, boxes, order))
                .min(Comparator.comparingLong(Attempt::cost))
                .orElseThrow()
                .arrangement();
    }

    private static Attempt attempt(Graph graph, List<Box> boxes, Comparator<Integer> order) {
        Map<Integer, GraphLayout.Track> tracks = new TreeMap<>();
        long cost = 0;
        for (int index :
                IntStream.range(0, graph.edges().size()).boxed().sorted(order).toList()) {
            Graph.Edge edge = graph.edges().get(index);
            GraphLayout soFar = new GraphLayout(boxes, List.copyOf(tracks.values()));
            TrackSearch.Way way = TrackSearch.between(boxes.get(edge.from()), boxes.get(edge.to()), soFar);
            LabelSpot spot = new LabelSpot(edge, way.points(), soFar);
            Box label = spot.find();
            tracks.put(index, new GraphLayout.Track(way.points(), label));
            cost += way.cost() + Math.round(spot.awkwardness(label));
        }
        return new Attempt(new GraphLayout(boxes, List.copyOf(tracks.values())), cost);
    }

    private static double span(Graph.Edge edge, List<Box> boxes) {
        return boxes.get(edge.from()).centre().distanceTo(boxes.get(edge.to()).centre());
    }
}
