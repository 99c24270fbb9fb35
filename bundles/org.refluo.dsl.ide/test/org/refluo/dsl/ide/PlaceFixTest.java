package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.gazetteer.Gazetteer;
import org.refluo.tables.write.CellValue;
import org.refluo.tables.write.OutputSheet;
import org.refluo.tables.write.XlsxWriter;

class PlaceFixTest {
    private static final String FILL = "Fill in the coordinates";
    private static final String FIRST = "";
    private static final String NETWORK = """

            material waste
            network N {
              source Town at T { supplies waste amount 1 }
              sink Depot at T { accepts waste }
              route Town -> Depot { cost distance }
            }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void needsTheTowns() {
        assumeFalse(Gazetteer.bundled().isEmpty(), "built without npm");
    }

    /** Each row: a location set as written, and as it is after the fix. A slash stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            { Cacak, Vranje } | (latitude, longitude) {/  Cacak: 43.8914, 20.3497/  Vranje: 42.5514, 21.9003/}
            (t) { Cacak: 3 } | (t, latitude, longitude) { Cacak: 3, 43.8914, 20.3497 }
            (latitude, longitude, t) { Cacak: 3 } | (latitude, longitude, t) { Cacak: 43.8914, 20.3497, 3 }
            (longitude, t, Latitude) { Cacak: 3 } | (longitude, t, Latitude) { Cacak: 20.3497, 3, 43.8914 }
            (latitude, longitude) { Cacak: missing, missing } | (latitude, longitude) { Cacak: 43.8914, 20.3497 }
            (t, u = 2 * t) { Cacak: 3 } | (t, u = 2 * t, latitude, longitude) { Cacak: 3, 43.8914, 20.3497 }
            """)
    void writesIntoTheModel(String before, String after) throws IOException {
        apply(model(before), FIRST);
        assertThat(read("model.rfl")).isEqualTo("locations T " + after.replace('/', '\n') + NETWORK);
        assertThat(faults()).isEmpty();
    }

    @Test
    void aRowThatLacksOtherValuesIsLeftAlone() throws IOException {
        assertThat(labels(model("(latitude, longitude, a, b) { Cacak: 43.9, 20.3 }")))
                .isEmpty();
    }

    /** Each row: a file, and what it holds after the fix. A slash stands for a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Town/Cacak/Vranje | Town,latitude,longitude/Cacak,43.8914,20.3497/Vranje,42.5514,21.9003
            Town;t/Cacak;3/ | Town;t;latitude;longitude/Cacak;3;43,8914;20,3497/
            Town;t/Cacak;3.5/ | Town;t;latitude;longitude/Cacak;3.5;43.8914;20.3497/
            Town,t/Cacak,"3,5"/ | Town,t,latitude,longitude/Cacak,"3,5","43,8914","20,3497"/
            Town\tLon\tLat/Cacak\tn.a.\t-/Yard\t21\t44 | Town\tLon\tLat/Cacak\t20.3497\t43.8914/Yard\t21\t44
            Town,lat,lon/Cacak/Yard,44.5,21.5 | Town,lat,lon/Cacak,43.8914,20.3497/Yard,44.5,21.5
            Town,lat,lon/Cacak,0,0/A,44.5,21/B,44,21 | Town,lat,lon/Cacak,43.8914,20.3497/A,44.5,21/B,44,21
            Waste in 2024//Town,t/Cacak,3/Vranje,4 \
              | Waste in 2024//Town,t,latitude,longitude/Cacak,3,43.8914,20.3497/Vranje,4,42.5514,21.9003
            """)
    void writesIntoTheFileInItsOwnManner(String before, String after) throws IOException {
        Files.writeString(folder.resolve("t.csv"), before.replace("/", "\r\n"));
        apply(model("(latitude, longitude) from \"t.csv\""), FIRST);
        assertThat(read("t.csv")).isEqualTo(after.replace("/", "\r\n"));
        assertThat(faults()).isEmpty();
    }

    @Test
    void declaresTheColumnsAndFillsEveryRowOfALocationThatIsRead() throws IOException {
        Files.write(
                folder.resolve("t.csv"),
                "Town;Kind;t\nČačak;a;1\nČačak;a;2\nVranje;b;3\n".getBytes(Charset.forName("windows-1250")));
        apply(model("(t summed) from \"t.csv\" encoding \"windows-1250\" where Kind = a"), FILL);
        assertThat(read("model.rfl")).startsWith("locations T (t summed, latitude, longitude) from");
        assertThat(read("t.csv"))
                .endsWith(";a;2;43,8914;20,3497\nVranje;b;3;;\n")
                .contains(";a;1;43,8914;20,3497\n");
    }

    @Test
    void aJoinedFileGetsTheRowThatItLacks() throws IOException {
        Files.writeString(folder.resolve("t.csv"), "Town,t\nYard,1\nCacak,2\n");
        Files.writeString(folder.resolve("at.csv"), "Town;lat;lon\nYard;44,5;21,5\n");
        apply(model("(latitude, longitude, t) from \"t.csv\" from \"at.csv\""), "Place 'Cacak' at Čačak, Serbia");
        assertThat(read("at.csv")).isEqualTo("Town;lat;lon\nYard;44,5;21,5\nCacak;43,8914;20,3497\n");
        assertThat(faults()).isEmpty();
    }

    @Test
    void ofSeveralTownsTheUserChoosesAndTheNearestIsFirst() throws IOException {
        Document model = model("{ Cacak, Vranje, Belgrade }");
        assertThat(labels(model)).containsExactly(FILL + " of the 2 of 3 locations whose town is certain");
        apply(model, FILL);
        assertThat(labels(model()))
                .hasSizeGreaterThan(2)
                .allMatch(label -> label.startsWith("Place 'Belgrade' at "))
                .first()
                .isEqualTo("Place 'Belgrade' at Belgrade, Serbia (1,273,651 inhabitants, 102 km from Cacak)");
        apply(model(), "Place 'Belgrade' at Belgrade, MT");
        assertThat(read("model.rfl")).contains("Belgrade: 45.7760, -111.1769\n");
        assertThat(faults()).isEmpty();
    }

    @Test
    void aWorkbookGetsAFileBesideItWhereTheRestIsFilledIn() throws IOException {
        workbook(List.of("Town", "t"), "Cacak,3", "Vranje,4", "Belgrade,5");
        apply(model("(t) from \"t.xlsx\""), FILL);
        assertThat(read("model.rfl"))
                .startsWith("locations T (t, latitude, longitude) from \"t.xlsx\" from \"T-coordinates.csv\"\n");
        apply(model(), "Place 'Belgrade' at Belgrade, Serbia");
        assertThat(read("T-coordinates.csv").lines())
                .containsExactly(
                        "name,latitude,longitude",
                        "Cacak,43.8914,20.3497",
                        "Vranje,42.5514,21.9003",
                        "Belgrade,44.8040,20.4651");
        assertThat(faults()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'(latitude, longitude) '", "''"})
    void aWorkbookKeepsTheCoordinatesThatItHas(String columns) throws IOException {
        workbook(List.of("Town", "Lat", "Lon"), "Yard,44.5,21.5", "Cacak,,", "Belgrade,,");
        apply(model(columns + "from \"t.xlsx\""), FILL);
        apply(model(), "Place 'Belgrade' at Belgrade, Serbia");
        assertThat(faults()).isEmpty();
        assertThat(model().model().network("N").nodes().get(0).sites())
                .extracting(site -> site.coordinates().latitude())
                .containsExactly(44.5, 43.8914, 44.804);
    }

    private void workbook(List<String> headings, String... rows) throws IOException {
        List<List<CellValue>> cells = Stream.of(rows)
                .map(row -> Stream.of(row.split(",", -1)).map(CellValue::of).toList())
                .toList();
        try (OutputStream file = Files.newOutputStream(folder.resolve("t.xlsx"))) {
            XlsxWriter.write(List.of(new OutputSheet("Towns", headings, cells)), file);
        }
    }

    private Document model(String set) throws IOException {
        Files.writeString(folder.resolve("model.rfl"), "locations T " + set + NETWORK);
        return model();
    }

    private Document model() throws IOException {
        return Document.of(folder.resolve("model.rfl"), read("model.rfl"));
    }

    private List<Diagnostic> faults() throws IOException {
        return model().diagnostics();
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private static List<Change> fixes(Document model) {
        return model.diagnostics().stream()
                .flatMap(fault -> model.fixes(fault).stream())
                .toList();
    }

    private static List<String> labels(Document model) {
        return fixes(model).stream().map(Change::label).distinct().toList();
    }

    private static void apply(Document model, String label) throws IOException {
        Change fix = fixes(model).stream()
                .filter(one -> one.label().startsWith(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError(labels(model) + " for " + model.diagnostics()));
        for (FileChange file : fix.files()) {
            Files.writeString(file.file(), file.after());
        }
    }
}
