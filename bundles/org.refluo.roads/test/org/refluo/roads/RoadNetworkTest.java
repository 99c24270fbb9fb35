package org.refluo.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.optimization.network.RoadShapes;
import org.refluo.optimization.value.Coordinates;
import org.refluo.roads.RoadAccess.Kind;

/**
 * A constructed square on the equator, where a tenth of a degree is 11.12 km. Its west side has a weight limit, and its
 * south side runs only eastwards. A lone road lies further east.
 */
class RoadNetworkTest {
    private static final double SIDE = 11.12;
    private static final Coordinates SOUTH_WEST = new Coordinates(0, 10);
    private static final Coordinates SOUTH_EAST = new Coordinates(0, 10.1);
    private static final Coordinates NORTH_WEST = new Coordinates(0.1, 10);
    private static final String EXTRACT = """
            <?xml version='1.0' encoding='UTF-8'?>
            <osm version='0.6'>
            <node id='1' lat='0' lon='10'/><node id='2' lat='0' lon='10.1'/>
            <node id='3' lat='0.1' lon='10.1'/><node id='4' lat='0.1' lon='10'/>
            <node id='5' lat='0' lon='10.3'/><node id='6' lat='0.01' lon='10.3'/>
            <node id='7' lat='-0.05' lon='10.05'/>
            <way id='1'><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/><tag k='oneway' v='yes'/></way>
            <way id='2'><nd ref='2'/><nd ref='3'/><nd ref='4'/><tag k='highway' v='primary'/></way>
            <way id='3'><nd ref='4'/><nd ref='1'/><tag k='highway' v='primary'/><tag k='maxweight' v='7.5'/></way>
            <way id='4'><nd ref='2'/><nd ref='7'/><nd ref='1'/><tag k='highway' v='residential'/></way>
            <way id='5'><nd ref='5'/><nd ref='6'/><tag k='highway' v='residential'/></way>
            </osm>
            """;

    @TempDir
    static Path shared;

    private static RoadNetwork roads;

    @TempDir
    Path folder;

    @BeforeAll
    static void importRoads() throws Exception {
        roads = network(shared, EXTRACT, RoadMonitor.NONE);
    }

    @Test
    void aLorryKeepsToOneWayStreetsAndWeightLimits() {
        List<Coordinates> corners = List.of(SOUTH_WEST, SOUTH_EAST, NORTH_WEST);
        double[][] kilometres = roads.matrix(corners, corners, RoadMonitor.NONE).kilometres();
        assertThat(kilometres[0]).containsExactly(new double[] {0, SIDE, 3 * SIDE}, within(0.01));
        assertThat(kilometres[1][0]).isCloseTo(Math.sqrt(2) * SIDE, within(0.01));
    }

    @Test
    void searchingFromEitherSideAgreesWithRoutingPairByPair() {
        List<Coordinates> many =
                List.of(SOUTH_EAST, NORTH_WEST, new Coordinates(0.001, 10.03), new Coordinates(0.001, 10.06));
        List<Coordinates> few = List.of(SOUTH_WEST, new Coordinates(0.001, 10.04));
        for (List<Coordinates> from : List.of(many, few)) {
            List<Coordinates> to = from == many ? few : many;
            RoadMatrix matrix = roads.matrix(from, to, RoadMonitor.NONE);
            for (int origin = 0; origin < from.size(); origin++) {
                Coordinates start = from.get(origin);
                List<double[]> ways = roads.legByLeg(
                        to.stream().map(end -> new RoadShapes.Leg(start, end)).toList());
                assertThat(matrix.kilometres()[origin])
                        .containsExactly(
                                ways.stream().mapToDouble(way -> way[0]).toArray(), within(0.002));
                assertThat(matrix.hours()[origin])
                        .containsExactly(
                                ways.stream().mapToDouble(way -> way[1]).toArray(), within(1e-4));
            }
        }
    }

    @Test
    void aPlaceAwayFromTheRoadsIsToldWithItsDistanceAndGetsNoStraightLine() {
        List<Coordinates> places = List.of(
                new Coordinates(0.02, 10.05),
                new Coordinates(0.05, 10.2),
                new Coordinates(1, 10),
                new Coordinates(0, 10.3));
        RoadMatrix matrix = roads.matrix(List.of(SOUTH_WEST), places, RoadMonitor.NONE);
        assertThat(matrix.destinations())
                .extracting(RoadAccess::kind)
                .containsExactly(Kind.OFF_THE_ROAD, Kind.FAR_FROM_ROADS, Kind.OUTSIDE_THE_EXTRACT, Kind.ON_AN_ISLAND);
        assertThat(matrix.destinations().get(0).kilometres()).isCloseTo(0.2 * SIDE, within(0.01));
        assertThat(matrix.destinations().get(2).kilometres()).isCloseTo(9 * SIDE, within(0.1));
        assertThat(matrix.kilometres()[0][0]).isCloseTo(SIDE / 2, within(0.01));
        assertThat(matrix.kilometres()[0]).endsWith(Double.NaN, Double.NaN, Double.NaN);
    }

    @Test
    void aWayHasItsBendsAndMainRoadsAreChosenByClass() {
        assertThat(roads.ways(List.of(new RoadShapes.Leg(SOUTH_WEST, NORTH_WEST)))
                        .get(0))
                .extracting(bend -> Math.round(10 * bend.latitude()) + "/" + Math.round(10 * bend.longitude()))
                .containsExactly("0/100", "0/101", "1/101", "1/100");
        assertThat(roads.mainRoads(new Coordinates(-1, 9), new Coordinates(1, 11), 10))
                .hasSize(3);
    }

    @Test
    void theSamePlacesAreSearchedOnceAndOthersAnew() {
        List<String> steps = new ArrayList<>();
        RoadMonitor monitor = new RoadMonitor(steps::add, () -> false);
        List<Coordinates> one = List.of(new Coordinates(0, 10.011));
        List<Coordinates> two = List.of(SOUTH_EAST, new Coordinates(1, 10));
        RoadMatrix searched = roads.matrix(one, two, monitor);
        RoadMatrix kept = roads.matrix(one, two, monitor);
        assertThat(kept.kilometres()).isEqualTo(searched.kilometres());
        assertThat(kept.hours()).isEqualTo(searched.hours());
        assertThat(steps).hasSize(1);
        assertThat(roads.matrix(two, one, monitor).kilometres()[0][0])
                .isGreaterThan(searched.kilometres()[0][0] + SIDE / 2);
        assertThat(steps).hasSize(2);
    }

    @Test
    void aMapDoesWithoutAGraphThatHasBeenDeleted() {
        RoadNetwork deleted = new RoadNetwork(folder.resolve("gone"), roads.extract());
        assertThat(deleted.ways(List.of(new RoadShapes.Leg(SOUTH_WEST, NORTH_WEST))))
                .containsExactly(List.of());
        assertThat(deleted.mainRoads(SOUTH_WEST, NORTH_WEST, 10)).isEmpty();
    }

    @Test
    void anExtractIsImportedOnceAndAgainIfItsGraphIsDamaged() throws Exception {
        List<String> steps = new ArrayList<>();
        RoadMonitor monitor = new RoadMonitor(steps::add, () -> false);
        network(folder, EXTRACT, monitor);
        network(folder, EXTRACT, monitor);
        assertThat(steps).containsOnlyOnce("Importing roads.osm");
        Files.writeString(cached().get(0).resolve("edges"), "damaged");
        RoadNetwork again = network(folder, EXTRACT, monitor);
        assertThat(again.matrix(List.of(SOUTH_WEST), List.of(SOUTH_EAST), RoadMonitor.NONE)
                        .kilometres()[0][0])
                .isCloseTo(SIDE, within(0.01));
    }

    @Test
    void aCancelledImportLeavesNoGraph() throws Exception {
        AtomicBoolean started = new AtomicBoolean();
        assertThatThrownBy(() -> network(folder, EXTRACT, new RoadMonitor(step -> started.set(true), started::get)))
                .isInstanceOf(CancellationException.class);
        assertThat(cached()).allMatch(entry -> entry.getFileName().toString().startsWith("unfinished-"));
    }

    @Test
    void whatIsNoExtractIsRefused() throws Exception {
        assertThatThrownBy(() -> network(folder, "from,to,km", RoadMonitor.NONE))
                .hasMessageContaining("no OpenStreetMap");
        assertThatThrownBy(() -> network(folder, "<!DOCTYPE osm><osm/>", RoadMonitor.NONE))
                .hasMessageContaining("no OpenStreetMap");
        assertThatThrownBy(() -> network(folder, EXTRACT.replace("<osm", "<!-- Mine --><osm"), RoadMonitor.NONE))
                .hasMessageContaining("comment");
        assertThatThrownBy(() -> network(folder, EXTRACT.substring(0, 400), RoadMonitor.NONE))
                .hasMessageContaining("cut short");
        assertThat(cached()).isEmpty();
    }

    private List<Path> cached() throws IOException {
        try (Stream<Path> entries = Files.list(folder.resolve("cache"))) {
            return entries.toList();
        }
    }

    private static RoadNetwork network(Path in, String extract, RoadMonitor monitor) throws Exception {
        return new GraphCache(in.resolve("cache"))
                .network(Files.writeString(in.resolve("roads.osm"), extract), monitor);
    }
}
