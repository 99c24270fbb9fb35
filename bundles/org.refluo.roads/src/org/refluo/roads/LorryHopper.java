package org.refluo.roads;

import com.graphhopper.GHRequest;
import com.graphhopper.GHResponse;
import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.Profile;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.Subnetwork;
import com.graphhopper.routing.util.DefaultSnapFilter;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.PMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.refluo.optimization.network.RoadShapes.Leg;

/** GraphHopper with its own lorry profile, reporting its import and stopping when asked. */
final class LorryHopper extends GraphHopper {
    /** Part of the name of a cached graph. Change it with the library or with anything that is configured here. */
    static final String FORMAT = "1";

    private static final String PROFILE = "truck";

    private static final int WAYS_PER_REPORT = 100_000;

    private final RoadMonitor monitor;
    private long ways;

    private LorryHopper(Path graph, Path extract, boolean importing, RoadMonitor monitor) {
        this.monitor = monitor;
        init(new GraphHopperConfig()
                .putObject("graph.location", graph.toString())
                .putObject("datareader.file", extract.toString())
                .putObject("datareader.instructions", false)
                .putObject("graph.dataaccess.default_type", importing ? "MMAP" : "MMAP_RO")
                .putObject("import.osm.ignored_highways", "footway,construction,cycleway,path,pedestrian,steps")
                .putObject("index.max_region_search", 64)
                .putObject(
                        "graph.encoded_values",
                        "road_class, road_access, car_access, hgv, max_width, max_height, car_average_speed,"
                                + " max_weight, max_weight_except")
                .setProfiles(List.of(
                        new Profile(PROFILE).setCustomModel(GHUtility.loadCustomModelFromJar(PROFILE + ".json")))));
        setAllowWrites(importing);
    }

    /** Writes the graph of an extract into a folder. */
    static void importInto(Path graph, Path extract, RoadMonitor monitor) {
        withOwnClasses(() -> {
            LorryHopper hopper = new LorryHopper(graph, extract, true, monitor);
            try {
                return hopper.importOrLoad();
            } finally {
                hopper.close();
            }
        });
    }

    /** @throws RuntimeException of whatever kind, if the folder holds no whole graph */
    static LorryHopper loaded(Path graph, Path extract) {
        return withOwnClasses(() -> {
            LorryHopper hopper = new LorryHopper(graph, extract, false, RoadMonitor.NONE);
            try {
                if (!hopper.load()) {
                    throw new IllegalStateException("There is no graph in " + graph);
                }
                return hopper;
            } catch (RuntimeException broken) {
                hopper.close();
                throw broken;
            }
        });
    }

    Weighting weighting() {
        return withOwnClasses(() -> createWeighting(getProfile(PROFILE), new PMap()));
    }

    /** The kilometres and the hours; NaN if there is no way. */
    double[] route(Leg leg) {
        GHRequest request = new GHRequest(
                        leg.from().latitude(),
                        leg.from().longitude(),
                        leg.to().latitude(),
                        leg.to().longitude())
                .setProfile(PROFILE)
                .putHint("instructions", false)
                .putHint("calc_points", false);
        GHResponse response = withOwnClasses(() -> route(request));
        return response.hasErrors()
                ? new double[] {Double.NaN, Double.NaN}
                : new double[] {
                    response.getBest().getDistance() / 1000, response.getBest().getTime() / 3.6e6
                };
    }

    /** The roads that a lorry may use, without the scraps that are connected to nothing. */
    EdgeFilter usableRoads(Weighting weighting) {
        return new DefaultSnapFilter(weighting, getEncodingManager().getBooleanEncodedValue(Subnetwork.key(PROFILE)));
    }

    /** Both passes over the extract ask the parsers about each way. */
    @Override
    protected OSMParsers buildOSMParsers(
            Map<String, PMap> values,
            Map<String, ImportUnit> units,
            Map<String, List<String>> restrictions,
            List<String> ignored) {
        OSMParsers plain = super.buildOSMParsers(values, units, restrictions, ignored);
        return new OSMParsers(
                plain.getIgnoredHighways(),
                plain.getWayTagParsers(),
                plain.getRelationTagParsers(),
                plain.getRestrictionTagParsers()) {
            @Override
            public boolean acceptWay(ReaderWay way) {
                monitor.stopIfCancelled();
                if (++ways % WAYS_PER_REPORT == 0) {
                    monitor.progress().accept(String.format(Locale.ROOT, "%,d ways read", ways));
                }
                return super.acceptWay(way);
            }
        };
    }

    @Override
    protected void cleanUp() {
        monitor.stopIfCancelled();
        monitor.progress().accept("finding which roads are connected");
        super.cleanUp();
    }

    @Override
    protected void postProcessing(boolean closeEarly) {
        monitor.stopIfCancelled();
        super.postProcessing(closeEarly);
    }

    /** GraphHopper compiles a profile against the thread's class loader, which under OSGi would not see its classes. */
    private static <T> T withOwnClasses(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(GraphHopper.class.getClassLoader());
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
