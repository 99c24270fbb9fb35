package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.cli.Call.refluo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.Diagnostic;

/** On constructed roads at the equator, where a tenth of a degree is 11.12 km, and on the example's valley. */
class RoadsTest {
    private static final String ROAD = """
            <node id='1' lat='0' lon='10'/><node id='2' lat='0.1' lon='10'/>
            <node id='3' lat='0.1' lon='10.1'/><node id='4' lat='0' lon='10.1'/>
            <way id='1'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/>
            <tag k='highway' v='primary'/><tag k='maxspeed' v='50'/></way>
            """;

    /** The road is three times as long as the straight line from West to East. */
    private static final String MODEL = """
            material waste
            parameter hours = 1000
            roads Coast from "coast.osm"
            locations Towns (latitude, longitude) { West: 0, 10  MORE }
            locations Plots (latitude, longitude) { East: 0, 10.1 }
            network N {
              source Town at Towns { supplies waste amount 1 }
              sink Depot at Plots { accepts waste }
              sink Export { accepts waste }
              route Town -> Depot { along Coast  STATEMENTS }
              route Town -> Export { cost hours }
            }
            plan P of N { minimize cost }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeExtract() throws IOException {
        extract(ROAD);
    }

    @Test
    void aRouteReadsTheDistanceAndTheHoursOfItsWay() throws IOException {
        double kilometres = cost(model("", "cost distance"));
        assertThat(kilometres).isCloseTo(3 * 11.12, within(0.01));
        // A car drives nine tenths of the limit, in steps of 2 km/h, and a lorry nine tenths of that.
        assertThat(kilometres / cost(model("", "cost hours"))).isCloseTo(0.9 * 46, within(0.01));
    }

    @Test
    void conditionsGoByTheRoadAndElsewhereHoursIsAnOrdinaryName() throws IOException {
        assertThat(cost(model("", "where hours <= 0.5"))).isEqualTo(1000);
        assertThat(cost(model("", "where hours <= 1"))).isZero();
        assertThat(cost(model("", "within 20"))).isEqualTo(1000);
        assertThat(cost(model("", "where distance > 20"))).isZero();
    }

    @Test
    void aValueThatOnlyTheStraightLineSpoilsDoesNotStopARun() throws IOException {
        assertThat(cost(model("", "cost ln(distance - 20)"))).isCloseTo(Math.log(3 * 11.12 - 20), within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "where distance > 20",
                "cost ln(distance - 20)",
                "max distance - 20",
                "load round(hours)  trip cost 1",
                "min 25  max distance",
                "takes round(0.3 / hours)"
            })
    void anEditorMarksNothingThatOnlyTheStraightLineCauses(String statements) throws IOException {
        Path model = model("", statements);
        assertThat(new ModelLoader().read(model).diagnostics())
                .isEqualTo(ModelLoader.load(model).diagnostics())
                .noneMatch(Diagnostic::isError);
    }

    @Test
    void aFaultOfTheRealWayStopsTheRun() throws IOException {
        assertThat(refluo("run", model("", "max 20 - distance")).err()).contains("error:", "-13.3");
    }

    @Test
    void anEditorsCheckDoesNotOpenTheExtract() throws IOException {
        Path model = model("", "cost distance");
        Files.writeString(folder.resolve("coast.osm"), "no extract");
        assertThat(new ModelLoader().read(model).hasErrors()).isFalse();
        assertThat(refluo("check", model).err()).contains("model.rfl:3:18: error: This is no OpenStreetMap extract");
    }

    @Test
    void aSiteAwayFromTheRoadsIsNamedWithItsDistance() throws IOException {
        Call near = refluo("run", model("Farm: 0.05, 9.98", "cost distance"));
        assertThat(near.exit()).isZero();
        assertThat(near.err()).contains("warning: Farm (2.2 km from the road) lies off the roads");
        Call far = refluo("run", model("Abroad: 1.1, 10", "cost distance"));
        assertThat(far.exit()).isEqualTo(1);
        assertThat(far.err()).contains("error: Abroad (111.2 km from the road) lies outside the extract");
    }

    @Test
    void onlyTheSitesOfALargeIslandAreCalledCutOff() throws IOException {
        extract(ladder(1000, 10, 300) + ladder(2000, 11, 250));
        Path model = model("Mid: 0, 10.05  Isle: 0, 11", "cost distance");
        Files.writeString(model, Files.readString(model).replace("East: 0, 10.1", "East: 0, 10.1  Port: 0, 11.1"));
        assertThat(refluo("run", model).err())
                .contains("No road or ferry joins 3 pairs")
                .contains("island: Isle (0.0 km from the road) and Port (0.0 km from the road).");
    }

    @Test
    void theWrittenDistancesStandInForTheExtract() throws IOException {
        Path model = model("\"=Bay, north\": 0.1, 10.03  \"007\": 0.1, 10.05", "cost 0.2 * distance + 4 * hours");
        double byRoad = cost(model);
        assertThat(refluo("distances", model, "--out", folder.resolve("ways.csv"))
                        .exit())
                .isZero();
        Files.delete(folder.resolve("coast.osm"));
        Files.writeString(
                model,
                Files.readString(model)
                        .replace("roads Coast from \"coast.osm\"", "links Coast (distance, hours) from \"ways.csv\""));
        assertThat(cost(model)).isCloseTo(byRoad, within(1e-4));
    }

    @Test
    void theExamplesBridgeChangesTheDecisionAndItsMapCreditsTheRoads() {
        Path example = Call.example("valley-roads");
        assertThat(refluo("run", example, "--only", "Design").out()).contains("Station: Sawmill", "65,491 EUR");
        assertThat(refluo("run", example, "--only", "Estimate").out()).contains("Station: Mill");
        assertThat(refluo("diagram", example, "--map", "--plan", "Design").out())
                .contains("OpenStreetMap contributors");
        assertThat(refluo("diagram", example, "--map", "--plan", "Estimate").out())
                .doesNotContain("OpenStreetMap");
    }

    /** A road eastwards in many short ways, so that it counts as a network of its own. */
    private static String ladder(int firstId, double west, int ways) {
        return IntStream.rangeClosed(0, ways)
                .mapToObj(step -> "<node id='" + (firstId + step) + "' lat='0' lon='" + (west + step / 1000.0) + "'/>\n"
                        + (step == 0
                                ? ""
                                : "<way id='" + (firstId + step) + "'><nd ref='" + (firstId + step - 1) + "'/><nd ref='"
                                        + (firstId + step) + "'/><tag k='highway' v='primary'/></way>\n"))
                .collect(Collectors.joining());
    }

    /** Puts the nodes first, as the format wants them. */
    private void extract(String lines) throws IOException {
        String nodes = lines.lines().filter(line -> line.startsWith("<node")).collect(Collectors.joining("\n"));
        String ways = lines.lines().filter(line -> !line.startsWith("<node")).collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("coast.osm"), "<osm version='0.6'>" + nodes + ways + "</osm>");
    }

    private Path model(String moreTowns, String statements) throws IOException {
        return Files.writeString(
                folder.resolve("model.rfl"), MODEL.replace("MORE", moreTowns).replace("STATEMENTS", statements));
    }

    private static double cost(Path model) {
        Call run = refluo("run", model, "--format", "json");
        assertThat(run.exit()).as(run.err()).isZero();
        return run.json("plans.P.runs.0.objective").getAsDouble();
    }
}
