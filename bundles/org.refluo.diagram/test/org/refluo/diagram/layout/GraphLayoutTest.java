package org.refluo.diagram.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.diagram.Samples;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;

class GraphLayoutTest {
    private static final Graph.Vertex BOX = new Graph.Vertex(120, 60);

    @Property(tries = 30, seed = "5")
    void automaticLayoutCoversNothing(@ForAll long seed, @ForAll Direction direction) {
        Graph graph = randomGraph(new Random(seed));
        assertTidy(graph, GraphLayout.of(graph, Map.of(), direction));
    }

    @Property(tries = 25, seed = "6")
    void routesAroundTheUsersPositionsCoverNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Graph graph = randomGraph(random);
        Map<Integer, Point> centres = new HashMap<>();
        for (int vertex = 0; vertex < graph.vertices().size(); vertex += 1 + random.nextInt(2)) {
            centres.put(
                    vertex,
                    new Point(
                            vertex % 3 * 340 + 10 * random.nextInt(6),
                            Math.floorDiv(vertex, 3) * 200 + 10 * random.nextInt(6)));
        }
        GraphLayout arrangement = GraphLayout.of(graph, centres, Direction.AUTOMATIC);

        assertTidy(graph, arrangement);
        centres.forEach((vertex, centre) ->
                assertThat(arrangement.vertices().get(vertex).centre()).isEqualTo(centre));
    }

    @Test
    void boxesInLineAreJoinedStraightWithTheLabelHalfway() {
        GraphLayout.Track track = pair(new Point(300, 0)).edges().get(0);

        assertThat(track.points()).containsExactly(new Point(60, 0), new Point(240, 0));
        assertThat(track.label().centre()).isEqualTo(new Point(150, 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 30, 120, 140, 9_000_000})
    void labelFindsRoomHoweverNearOrFarTheBoxesAre(int distance) {
        GraphLayout arrangement = pair(new Point(distance, 0));

        assertThat(arrangement.vertices()).noneMatch(arrangement.edges().get(0).label()::overlaps);
    }

    @Test
    void longChainRunsDownThePage() {
        Graph chain = new Graph(
                Collections.nCopies(7, BOX),
                IntStream.range(0, 6)
                        .mapToObj(index -> new Graph.Edge(index, index + 1, 60, 18))
                        .toList());
        Box bounds = GraphLayout.of(chain, Map.of(), Direction.AUTOMATIC).bounds();

        assertThat(bounds.height()).isGreaterThan(bounds.width());
    }

    private static GraphLayout pair(Point second) {
        Graph graph = new Graph(List.of(BOX, BOX), List.of(new Graph.Edge(0, 1, 60, 18)));
        return GraphLayout.of(graph, Map.of(0, new Point(0, 0), 1, second), Direction.AUTOMATIC);
    }

    /** With cycles, loops, parallel edges and lone vertices. */
    private static Graph randomGraph(Random random) {
        int size = 1 + random.nextInt(9);
        return new Graph(
                Stream.generate(() -> new Graph.Vertex(120 + 20 * random.nextInt(4), 60 + 20 * random.nextInt(2)))
                        .limit(size)
                        .toList(),
                Stream.generate(() -> new Graph.Edge(
                                random.nextInt(size),
                                random.nextInt(size),
                                30 + random.nextInt(90),
                                18 + 13 * random.nextInt(3)))
                        .limit(random.nextInt(2 * size))
                        .toList());
    }

    private static void assertTidy(Graph graph, GraphLayout arrangement) {
        List<Box> boxes = new ArrayList<>(arrangement.vertices());
        arrangement.edges().forEach(track -> boxes.add(track.label()));
        Samples.assertApart(boxes);
        for (int index = 0; index < graph.edges().size(); index++) {
            Graph.Edge edge = graph.edges().get(index);
            List<Point> points = arrangement.edges().get(index).points();
            assertThat(arrangement.vertices().get(edge.from()).grown(0.01).contains(points.get(0)))
                    .isTrue();
            assertThat(arrangement.vertices().get(edge.to()).grown(0.01).contains(points.get(points.size() - 1)))
                    .isTrue();
            for (int end = 1; end < points.size(); end++) {
                Box segment = Box.around(points.subList(end - 1, end + 1));
                assertThat(Math.min(segment.width(), segment.height())).isLessThan(0.01);
                assertThat(arrangement.vertices())
                        .noneMatch(box -> box.grown(-0.01).overlaps(segment));
            }
        }
    }
}
