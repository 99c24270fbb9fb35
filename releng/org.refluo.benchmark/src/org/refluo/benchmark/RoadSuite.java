package org.refluo.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.RoadShapes.Leg;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;
import org.refluo.roads.GraphCache;
import org.refluo.roads.RoadException;
import org.refluo.roads.RoadMatrix;
import org.refluo.roads.RoadMonitor;
import org.refluo.roads.RoadNetwork;

/**
 * Times the import of an extract, and the ways between 500 and 100 sites on its main roads: by Refluo's one search for
 * each site of the smaller side, and pair by pair with GraphHopper's own search, of which a sample is scaled up.
 */
final class RoadSuite {
    private static final int ORIGINS = 500;
    private static final int DESTINATIONS = 100;
    private static final int SAMPLED_PAIRS = 100;

    /** The constructed networks are squares with so many junctions on a side. */
    private static final List<Integer> SIDES = List.of(100, 250, 500);

    /** In degrees, about 550 m. */
    private static final double BLOCK = 0.005;

    private final Settings settings;
    private final GraphCache cache;

    private RoadSuite(Settings settings) {
        this.settings = settings;
        cache = new GraphCache(settings.folder().resolve("roads"));
    }

    /** @param extract is measured in place of the constructed networks */
    static void run(Settings settings, @Nullable Path extract) throws IOException {
        RoadSuite suite = new RoadSuite(settings);
        // Warms the compiler up.
        suite.measure("", suite.grid(50));
        MarkdownTable table = new MarkdownTable(
                settings.out(),
                "Ways by road between " + ORIGINS + " and " + DESTINATIONS + " sites",
                "Network",
                "Import (s)",
                "Heap (MB)",
                "Cache (MB)",
                "Refluo (s)",
                "Pair by pair (s)",
                "Ratio",
                "Largest difference");
        if (extract != null) {
            table.row(suite.measure(String.valueOf(extract.getFileName()), extract));
        }
        for (int side : extract == null ? SIDES : List.<Integer>of()) {
            table.row(suite.measure(Numbers.fixed(side * side, 0) + " junctions", suite.grid(side)));
        }
    }

    private String[] measure(String name, Path extract) throws IOException {
        HeapSampler heap = new HeapSampler();
        Timed<RoadNetwork> imported = Timed.of(() -> network(extract, heap));
        RoadNetwork roads = imported.result();

        Random random = new Random(1);
        List<List<Coordinates>> stretches =
                roads.mainRoads(new Coordinates(-90, -180), new Coordinates(90, 180), 1_000_000);
        List<Coordinates> sites = random.ints(ORIGINS + DESTINATIONS, 0, stretches.size())
                .mapToObj(stretches::get)
                .map(bends -> bends.get(random.nextInt(bends.size())))
                .toList();
        List<Coordinates> origins = sites.subList(0, ORIGINS);
        List<Coordinates> destinations = sites.subList(ORIGINS, sites.size());
        Timed<RoadMatrix> matrix = Timed.of(() -> roads.matrix(origins, destinations, RoadMonitor.NONE));

        int[] pairs = random.ints(SAMPLED_PAIRS, 0, ORIGINS * DESTINATIONS).toArray();
        List<Leg> legs = new ArrayList<>();
        for (int pair : pairs) {
            legs.add(new Leg(origins.get(pair / DESTINATIONS), destinations.get(pair % DESTINATIONS)));
        }
        // Opening the graph is paid once for all pairs, so it is not scaled up with the sample.
        double opening = Timed.of(() -> roads.legByLeg(legs.subList(0, 1))).seconds();
        Timed<List<double[]>> single = Timed.of(() -> roads.legByLeg(legs));
        double oneByOne = (single.seconds() - opening) * ORIGINS * DESTINATIONS / (SAMPLED_PAIRS - 1);
        double difference = 0;
        for (int index = 0; index < pairs.length; index++) {
            double own = matrix.result().hours()[pairs[index] / DESTINATIONS][pairs[index] % DESTINATIONS];
            double reference = single.result().get(index)[1];
            if (!Double.isNaN(own) || !Double.isNaN(reference)) {
                difference = Math.max(difference, Math.abs(own - reference));
            }
        }
        return new String[] {
            name,
            Numbers.fixed(imported.seconds() - heap.seconds(), 1),
            Numbers.fixed(heap.megabytes(), 0),
            Numbers.fixed(bytesIn(roads.graph()) / 1e6, 0),
            Numbers.fixed(matrix.seconds(), 2),
            Numbers.fixed(oneByOne, 0),
            "1/" + Numbers.fixed(oneByOne / matrix.seconds(), 0),
            Numbers.fixed(3600 * difference, 1) + " s"
        };
    }

    private RoadNetwork network(Path extract, HeapSampler heap) {
        try {
            return cache.network(extract, new RoadMonitor(step -> {}, () -> {
                heap.sample();
                return false;
            }));
        } catch (RoadException unusable) {
            throw new UncheckedIOException(new IOException(unusable.getMessage()));
        }
    }

    private static long bytesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).sum();
        }
    }

    /** Streets along the rows and columns of a shaken grid. Every fifth is a secondary road, every 25th a primary one. */
    private Path grid(int side) throws IOException {
        Path file = settings.folder().resolve("grid-" + side + ".osm");
        Random random = new Random(side);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n");
            for (int node = 0; node < side * side; node++) {
                out.write("<node id='" + (node + 1) + "' lat='"
                        + (float) (45 + BLOCK * (node / side + 0.6 * random.nextDouble())) + "' lon='"
                        + (float) (20 + BLOCK * (node % side + 0.6 * random.nextDouble())) + "'/>\n");
            }
            for (int way = 0; way < 2 * side; way++) {
                int line = way / 2;
                out.write("<way id='" + (way + 1) + "'>");
                for (int step = 0; step < side; step++) {
                    out.write("<nd ref='" + (1 + (way % 2 == 0 ? line * side + step : step * side + line)) + "'/>");
                }
                String kind = line % 25 == 0 ? "primary" : line % 5 == 0 ? "secondary" : "residential";
                out.write("<tag k='highway' v='" + kind + "'/></way>\n");
            }
            out.write("</osm>\n");
        }
        return file;
    }
}
