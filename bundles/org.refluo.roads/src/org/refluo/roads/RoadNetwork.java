package org.refluo.roads;

import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import com.graphhopper.util.shapes.BBox;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.optimization.network.RoadShapes;
import org.refluo.optimization.value.Coordinates;

/**
 * The imported roads of one extract. Each question maps the graph's files into memory and lets go of them again, so
 * this holds nothing open, and any thread may use it.
 */
public record RoadNetwork(Path graph, Path extract) implements RoadShapes {
    private static final List<RoadClass> MAIN_ROADS =
            List.of(RoadClass.MOTORWAY, RoadClass.TRUNK, RoadClass.PRIMARY, RoadClass.SECONDARY, RoadClass.TERTIARY);

    /** With one search for each origin, or for each destination if those are fewer. None is made twice. */
    public RoadMatrix matrix(List<Coordinates> origins, List<Coordinates> destinations, RoadMonitor monitor) {
        return opened(hopper -> {
            Weighting weighting = hopper.weighting();
            SnappedPlaces places = new SnappedPlaces(
                    hopper,
                    weighting,
                    Stream.concat(origins.stream(), destinations.stream()).toList(),
                    monitor);
            int[] from = origins.stream().mapToInt(places::node).toArray();
            int[] to = destinations.stream().mapToInt(places::node).toArray();
            RoadMatrix matrix = new RoadMatrix(
                    origins.stream().map(places::access).toList(),
                    destinations.stream().map(places::access).toList(),
                    unknown(from.length, to.length),
                    unknown(from.length, to.length));
            KeptMatrix kept = new KeptMatrix(graph, origins, destinations);
            if (!kept.readInto(matrix)) {
                fill(matrix, from, to, new FastestWays(places.graph(), weighting, monitor), monitor);
                kept.keep(matrix);
            }
            return matrix;
        });
    }

    @Override
    public List<List<Coordinates>> ways(List<Leg> legs) {
        Map<Leg, List<Coordinates>> found = new HashMap<>();
        Map<Coordinates, List<Leg>> byOrigin = legs.stream().collect(Collectors.groupingBy(Leg::from));
        if (isDeleted()) {
            return legs.stream().map(leg -> List.<Coordinates>of()).toList();
        }
        return opened(hopper -> {
            Weighting weighting = hopper.weighting();
            SnappedPlaces places = new SnappedPlaces(
                    hopper,
                    weighting,
                    legs.stream()
                            .flatMap(leg -> Stream.of(leg.from(), leg.to()))
                            .toList(),
                    RoadMonitor.NONE);
            FastestWays ways = new FastestWays(places.graph(), weighting, RoadMonitor.NONE);
            byOrigin.forEach((origin, own) -> {
                List<Leg> joined = own.stream()
                        .filter(leg -> places.node(origin) >= 0 && places.node(leg.to()) >= 0)
                        .toList();
                if (!joined.isEmpty()) {
                    ways.search(
                            places.node(origin),
                            asSet(joined.stream()
                                    .mapToInt(leg -> places.node(leg.to()))
                                    .toArray()),
                            false);
                    joined.forEach(leg -> found.put(leg, bends(ways.edgesFrom(places.node(leg.to())))));
                }
            });
            return legs.stream().map(leg -> found.getOrDefault(leg, List.of())).toList();
        });
    }

    @Override
    public List<List<Coordinates>> mainRoads(Coordinates southWest, Coordinates northEast, int mostStretches) {
        BBox box = new BBox(southWest.longitude(), northEast.longitude(), southWest.latitude(), northEast.latitude());
        if (isDeleted()) {
            return List.of();
        }
        return opened(hopper -> {
            EnumEncodedValue<RoadClass> classes =
                    hopper.getEncodingManager().getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
            List<BitSet> byClass = MAIN_ROADS.stream().map(any -> new BitSet()).toList();
            hopper.getLocationIndex().query(box, edge -> {
                int rank = MAIN_ROADS.indexOf(stretch(hopper, edge).get(classes));
                if (rank >= 0) {
                    byClass.get(rank).set(edge);
                }
            });
            BitSet drawn = new BitSet();
            for (BitSet edges : byClass) {
                if (drawn.cardinality() + edges.cardinality() > mostStretches) {
                    break;
                }
                drawn.or(edges);
            }
            return drawn.stream()
                    .mapToObj(edge -> bends(List.of(stretch(hopper, edge))))
                    .toList();
        });
    }

    /**
     * Routes each leg on its own, by GraphHopper's bidirectional A*. This is the reference for {@link #matrix}.
     *
     * @return the kilometres and the hours of each leg
     */
    public List<double[]> legByLeg(List<Leg> legs) {
        return opened(hopper -> legs.stream().map(hopper::route).toList());
    }

    /** A user may clear the cache while a result is still on the screen. Its map then does without the roads. */
    private boolean isDeleted() {
        return !Files.isDirectory(graph);
    }

    private <T> T opened(Function<LorryHopper, T> question) {
        LorryHopper hopper = LorryHopper.loaded(graph, extract);
        try {
            return question.apply(hopper);
        } finally {
            hopper.close();
        }
    }

    private static void fill(RoadMatrix matrix, int[] from, int[] to, FastestWays ways, RoadMonitor monitor) {
        boolean backwards = to.length < from.length;
        int[] roots = backwards ? to : from;
        int[] leaves = backwards ? from : to;
        BitSet targets = asSet(leaves);
        for (int root = 0; root < roots.length; root++) {
            monitor.progress().accept("Finding ways by road: " + (root + 1) + " of " + roots.length);
            if (roots[root] >= 0) {
                ways.search(roots[root], targets, backwards);
            }
            for (int leaf = 0; roots[root] >= 0 && leaf < leaves.length; leaf++) {
                int origin = backwards ? leaf : root;
                int destination = backwards ? root : leaf;
                if (leaves[leaf] >= 0) {
                    matrix.kilometres()[origin][destination] = ways.kilometres(leaves[leaf]);
                    matrix.hours()[origin][destination] = ways.hours(leaves[leaf]);
                }
            }
        }
    }

    private static EdgeIteratorState stretch(LorryHopper hopper, int edge) {
        return hopper.getBaseGraph().getEdgeIteratorState(edge, Integer.MIN_VALUE);
    }

    /** @param lastFirst the edges of a way, from its end back to its start */
    private static List<Coordinates> bends(List<EdgeIteratorState> lastFirst) {
        List<Coordinates> bends = new ArrayList<>();
        for (int at = lastFirst.size() - 1; at >= 0; at--) {
            PointList points =
                    lastFirst.get(at).fetchWayGeometry(bends.isEmpty() ? FetchMode.ALL : FetchMode.PILLAR_AND_ADJ);
            for (int point = 0; point < points.size(); point++) {
                bends.add(new Coordinates(points.getLat(point), points.getLon(point)));
            }
        }
        return bends;
    }

    private static BitSet asSet(int[] nodes) {
        BitSet set = new BitSet();
        Arrays.stream(nodes).filter(node -> node >= 0).forEach(set::set);
        return set;
    }

    private static double[][] unknown(int rows, int columns) {
        double[][] cells = new double[rows][columns];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
        return cells;
    }
}
