package org.refluo.dsl.ide.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.optimization.map.PlacedLocations;
import org.refluo.optimization.value.Coordinates;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.OutputSheet;
import org.refluo.tables.write.XlsxWriter;

class MapEditsTest {
    private static final Coordinates PLACE = new Coordinates(44.5, -21);
    private static final String FROM_FILE = "locations Towns (latitude, longitude, tonnes) from \"towns.csv\"";
    private static final String POINTS = """
            { "type": "FeatureCollection", "features": [
              { "type": "Feature", "properties": { "name": "Bor \\"]\\"", "code": "019", "tonnes": 10 },
                "geometry": { "type": "Point", "coordinates": [ 22.1, 44.07, 378 ] } },
              { "type": "Feature", "geometry": { "coordinates": [21.9,43.32], "type": "Point" },
                "properties": { "name": "Niš", "code": "018", "tonnes": 40 } }
            ] }
            """;
    private static final String FROM_POINTS =
            "locations Towns (latitude, longitude, code text, tonnes) from \"towns.geojson\"";

    @TempDir
    Path folder;

    @Test
    void showsEverySetWithCoordinatesButNoSubset() {
        MapEdits map = map("""
                locations Towns (latitude, longitude, tonnes) { Bor: 44.07, 22.1, 2 * 5 }
                locations Large = Towns where tonnes > 1
                locations Yards { North, South }
                locations Lost (latitude, longitude) { Pole: 95, 0 }
                """);

        assertThat(map.locations())
                .containsExactly(new PlacedLocations(
                        "Towns",
                        List.of(new PlacedLocations.Location(
                                "Bor",
                                new Coordinates(44.07, 22.1),
                                List.of("latitude: 44.07", "longitude: 22.1", "tonnes: 2 * 5")))));
        assertThat(map.faultySets()).containsExactly("Lost");
    }

    @Test
    void aPanelIsShownButItsRowsAreLeftToItsJudges() {
        MapEdits map = map("locations Plots (latitude, longitude) { judge A { Bor: 44, 22 }  judge B { Bor: ?, ? } }");

        assertThat(map.locations()).map(PlacedLocations::name).containsExactly("Plots");
        assertThatThrownBy(() -> map.move("Plots", "Bor", PLACE)).hasMessageContaining("rows of its judges");
    }

    @Test
    void writtenRowsKeepTheirCommentsAndTheOrderOfTheirColumns() throws RefusedEditException {
        MapEdits map = map("""
                locations Towns (tonnes, longitude, latitude) {
                  Bor: 10, 22.1, 44.07 // a mine
                  Niš: 40, 21.9, 43.32
                }""");

        assertThat(after(map.move("Towns", "Bor", PLACE))).contains("  Bor: 10, -21.0, 44.5 // a mine\n  Niš");
        assertThat(after(map.add(map.propose("Towns", PLACE), " Novi  Sad", List.of("70"))))
                .endsWith("43.32\n  \"Novi Sad\": 70, -21.0, 44.5\n}");
        assertThat(after(map.remove("Towns", "Niš"))).endsWith("// a mine\n}");
    }

    @Test
    void dataFileKeepsItsSeparatorDecimalCommaLineEndsAndTotal() throws IOException, RefusedEditException {
        String top = "Returns\r\nTown;Lat;Lon;Note;Tonnes\r\n";
        write(
                "towns.csv",
                top + "Bor;44,07;22,10;mine;10\r\nNiš;43,32;21,90;;40\r\nPirot;43,15;22,59;;5\r\nTotal;;;;55\r\n");
        MapEdits map = map(FROM_FILE);
        NewLocation proposal = map.propose("Towns", new Coordinates(44.1, 22));

        assertThat(after(map.move("Towns", "Bor", PLACE))).startsWith(top + "Bor;44,5;-21,0;mine;10\r\nNiš;43,32;");
        assertThat(proposal.fields()).containsExactly(new NewLocation.Field("Tonnes", "10"));
        assertThat(after(map.add(proposal, "A; B", List.of("0"))))
                .endsWith(";;5\r\n\"A; B\";44,1;22,0;;0\r\nTotal;;;;55\r\n");
    }

    @Test
    void locationWithARowForEachYearMovesInAllAndIsCopiedWhole() throws IOException, RefusedEditException {
        write(
                "towns.csv",
                "town,year,lat,lon,kind,tonnes\nBor,2025,44,22,a,1\nBor,2026,44,22,a,2\nBor,2025,44,22,b,9\n");
        write("prices.csv", "town,price\nBor,7\nPirot,8\n");
        MapEdits map = map("locations Towns (latitude, longitude, tonnes per period, price)"
                + " from \"towns.csv\" where kind = \"a\" from \"prices.csv\"");
        NewLocation proposal = map.propose("Towns", PLACE);
        Change added = map.add(proposal, "Niš", List.of("a", "3"));

        assertThat(after(map.move("Towns", "Bor", PLACE)))
                .endsWith("Bor,2025,44.5,-21.0,a,1\nBor,2026,44.5,-21.0,a,2\nBor,2025,44,22,b,9\n");
        assertThat(proposal.copiedIn()).containsExactly("towns.csv");
        assertThat(added.files().get(0).after()).contains("Niš,2025,44.5,-21.0,a,1\nNiš,2026,44.5,-21.0,a,2\n");
        assertThat(added.files().get(1).after()).contains("Bor,7\nNiš,3\n");
        assertThat(map.add(proposal, "Pirot", List.of("a", "7")).files()).hasSize(1);
        assertThatThrownBy(() -> map.add(proposal, "Pirot", List.of("a", "3")))
                .hasMessageStartingWith("prices.csv has its own values for Pirot");
        assertThatThrownBy(() -> map.add(proposal, "Niš", List.of("b", "3")))
                .hasMessageStartingWith("Nothing was changed, as Towns would not hold what you asked for.");
    }

    @Test
    void pointsOfAGeoJsonFileAreEditedInPlace() throws IOException, RefusedEditException {
        write("towns.geojson", POINTS);
        MapEdits map = map(FROM_POINTS);

        assertThat(after(map.move("Towns", "Bor \"]\"", PLACE)))
                .isEqualTo(POINTS.replace("22.1, 44.07", "-21.0, 44.5"));
        assertThat(after(map.move("Towns", "Niš", PLACE))).isEqualTo(POINTS.replace("21.9,43.32", "-21.0,44.5"));
        assertThat(after(map.add(map.propose("Towns", PLACE), "Vranje", List.of("17", "5"))))
                .contains(
                        "\"properties\": { \"name\": \"Vranje\", \"code\": \"17\", \"tonnes\": 5 }", "[ -21.0, 44.5 ]");
        assertThat(after(map.remove("Towns", "Bor \"]\"")))
                .doesNotContain("Bor")
                .contains("Niš");
        assertThat(after(map.remove("Towns", "Niš"))).endsWith("378 ] } }\n] }\n");
    }

    @Test
    void whatCannotBeWrittenIsRefusedWithARemedy() throws IOException {
        write("towns.csv", "town,y,lon,tonnes\nBor,44070,22.1,1\n");
        write(
                "towns.geojson",
                POINTS.replace("[21.9,43.32], \"type\": \"Point\"", "[[21,43],[22,44]], \"type\": \"LineString\""));
        MapEdits written = map("locations Towns (latitude, longitude) { Bor: 44, 22 }");

        assertThatThrownBy(() -> map(FROM_FILE.replace("latitude", "latitude = y / 1000"))
                        .move("Towns", "Bor", PLACE))
                .hasMessageStartingWith("The latitude of Towns is computed");
        assertThatThrownBy(() -> map(FROM_POINTS).move("Towns", "Niš", PLACE)).hasMessageEndingWith("in a GIS.");
        assertThatThrownBy(() -> written.add(written.propose("Towns", PLACE), "Bor", List.of()))
                .hasMessageContaining("Choose another name.");
        assertThatThrownBy(() -> written.remove("Towns", "Bor")).hasMessageContaining("the only location");
        assertThatThrownBy(() -> written.addLayer(folder.resolve("towns.csv")))
                .hasMessageStartingWith("towns.csv: This is not GeoJSON.");
        assertThatThrownBy(() -> map("locations Towns (latitude, longitude) { Bor: 44, 22 } }")
                        .move("Towns", "Bor", PLACE))
                .hasMessageContaining("first correct line 1");
    }

    @Test
    void workbookIsShownButNeverWritten() throws IOException {
        try (OutputStream file = Files.newOutputStream(folder.resolve("towns.xlsx"))) {
            List<CellValue> row = Stream.of("Bor", "44", "22", "1")
                    .<CellValue>map(CellValue.Text::new)
                    .toList();
            XlsxWriter.write(
                    List.of(new OutputSheet("Towns", List.of("Name", "Lat", "Lon", "Tonnes"), List.of(row))), file);
        }
        MapEdits map = map(FROM_FILE.replace("csv", "xlsx"));

        assertThat(map.locations().get(0).locations()).hasSize(1);
        assertThatThrownBy(() -> map.move("Towns", "Bor", PLACE)).hasMessageContaining("in your spreadsheet program");
        assertThatThrownBy(() -> map.propose("Towns", PLACE)).hasMessageContaining("in your spreadsheet program");
    }

    @Test
    void firstLocationAndALayerAreDeclared() throws IOException, RefusedEditException {
        write("towns.geojson", POINTS);

        assertThat(after(map("").addSet("Places", "Novi Sad", PLACE)))
                .isEqualTo("locations Places (latitude, longitude) {\n  \"Novi Sad\": 44.5, -21.0\n}\n");
        assertThat(after(map(FROM_POINTS).addLayer(folder.resolve("towns.geojson"))))
                .contains("layer Towns2 from \"towns.geojson\"");
    }

    private MapEdits map(String model) {
        return Document.of(folder.resolve("model.rfl"), model).map();
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private static String after(Change change) {
        assertThat(change.files()).hasSize(1);
        return change.files().get(0).after();
    }
}
