package org.refluo.diagram.layout;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

/** A graph laid out, in the order of its vertices and edges. No label lies over a vertex or another label. */
public record GraphLayout(List<Box> vertices, List<Track> edges) {
    /** @param points level and upright segments, from the side of one vertex to that of the other */
    public record Track(List<Point> points, Box label) {}

    private record Task(Graph graph, Map<Integer, Point> centres, Direction direction) {}

    /** Most keystrokes in a model change no size in its diagram, so the last layout is often the next. */
    private static final AtomicReference<Map.@Nullable Entry<Task, GraphLayout>> LAST = new AtomicReference<>();

    /**
     * Lays the graph out.
     *
     * @param centres those that the user chose, by the index of the vertex; with none, ELK chooses all
     */
    public static GraphLayout of(Graph graph, Map<Integer, Point> centres, Direction direction) {
        Task task = new Task(graph, Map.copyOf(centres), direction);
        Map.Entry<Task, GraphLayout> last = LAST.get();
        if (last != null && last.getKey().equals(task)) {
            return last.getValue();
        }
        GraphLayout arrangement = centres.isEmpty()
                ? LayeredLayout.arrange(graph, direction)
                : EdgeRouter.connect(graph, VertexPlacement.boxes(graph, centres));
        LAST.set(Map.entry(task, arrangement));
        return arrangement;
    }

    Box bounds() {
        return Box.around(Stream.concat(
                        Stream.concat(vertices.stream(), edges.stream().map(Track::label))
                                .flatMap(box -> box.corners().stream()),
                        edges.stream().flatMap(track -> track.points().stream()))
                .toList());
    }
}
