package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.diagnostic.Diagnostic;

/** A table in another shape than its declaration expects. Every fix must leave a sound model. All data are constructed. */
class ShapeFixTest {
    private static final Map<String, String> FILES = Map.of(
            "long.csv", "Season year,Town,Tonnes\n2024-25,Ash,1\n2024-25,Elm,2\n2025-26,Ash,3\n2025-26,Elm,4\n",
            "wide.csv", "Town,2020,2024,2025\nAsh,1,2,3\nElm,4,5,6\n",
            "zones.csv", "Zone,Town,Tonnes\nNorth,Ash,1\nNorth,Elm,2\nSouth,Oak,4\n",
            "kinds.csv", "Town,Kind,Tonnes\nAsh,glass,1\nAsh,paper,2\nElm,glass,4\n",
            "codes.csv", "Permit,Town,Tonnes\nP1,Ash,1\n,Elm,2\n,Oak,4\n,Fir,9\n,Yew,30\n,Box,70\n,Bay,200\n",
            "plain.csv", "Town,Tonnes\nAsh,1\nElm,2\n",
            "arcs.csv", "id,from,to,km,toll\nL1,Ash,Elm,5,1\nL2,Elm,Ash,6,2\n",
            "pairs.csv", "from,to,km\nAsh,Elm,5\nAsh,Oak,6\nElm,Oak,6\n",
            "tolls.csv", "from,to,year,toll\nAsh,Elm,2024,1\nAsh,Elm,2025,2\nElm,Ash,2024,1\nElm,Ash,2025,2\n",
            "matrix.csv", ",Ash,Elm\nAsh,0,5\nElm,5,0\n");

    @TempDir
    private Path folder;

    @BeforeEach
    void writeData() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        (tonnes) from "long.csv"  | a row for each 'Town' and 'Season year' | 0 | (tonnes per period) from "long.csv" names "Town" periods "Season year"
        (tonnes) from "long.csv"  | 'per period'                    | 0 | N { periods 2024 to 2025  source
        (tonnes) from "long.csv"  | where "Season year" = "2025-26" | 1 | "long.csv" names "Town" where "Season year" = "2025-26"
        (tonnes) from "long.csv" where Town = Ash or Town = Elm | stands again in row 3 | 1 | names "Town" where (Town = Ash or Town = Elm) and "Season
        (tonnes) from "kinds.csv" | 'summed'                        | 1 | (tonnes summed) from "kinds.csv"
        (tonnes) from "codes.csv" | which 6 rows lack               | 0 | "codes.csv" names "Town"
        (tonnes) from "wide.csv"  | a column for each year          | 0 | (tonnes per period)
        (tonnes) from "wide.csv"  | tonnes = "2025"                 | 1 | (tonnes = "2025")
        (tonnes) from "zones.csv" | names "Town"                    | 0 | "zones.csv" names "Town"
        (tonnes) from "kinds.csv" | several rows for some 'Town'    | 0 | "kinds.csv" where Kind = "paper"
        (tonnes per period) from "plain.csv" | a row for each 'Town' | 0 | (tonnes) from
        (tonnes per period) from "long.csv" names "Town" | periods "Season year" | 0 | names "Town" periods "Season year"
        """)
    void refitsLocations(String declaration, String message, int fix, String written) {
        assertFixed(
                "material m  locations T " + declaration
                        + "\nnetwork N { source S at T { supplies m amount tonnes } sink K { accepts m } route S -> K }",
                message,
                fix,
                written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        locations L (km) from "pairs.csv"    | cost 1  | each pair of 'from' and 'to' | 0 | links L (km) from "pairs.csv" origins "from" destinations "to"
        links L (km) from "arcs.csv"         | cost 1  | links from 'id' to 'from'    | 0 | "arcs.csv" origins "from" destinations "to"
        links L (tonnes) from "plain.csv"    | cost 1  | a row for each 'Town'        | 0 | locations L (tonnes) from "plain.csv" names "Town"
        links L (distance) from "matrix.csv" | along L | as a matrix                  | 0 | { distances from "matrix.csv" }
        links L (toll) from "tolls.csv"      | along L cost toll | a row for each 'year' | 0 | (toll per period)
        links L (toll) from "tolls.csv"      | along L cost toll | where year = 2025  | 1 | "tolls.csv" where year = 2025
        ``  | distances from "arcs.csv"      | Declare it as 'links' | 0 | links Links (distance = km) from "arcs.csv" origins "from" destinations "to"
        ``  | costs from "arcs.csv"  cost 2  | 3 other columns       | 1 | { along Links  cost 2 + fare }
        """)
    void refitsLinks(String declaration, String route, String message, int fix, String written) {
        assertFixed(
                "material m  locations T { Ash, Elm }\n" + declaration
                        + "\nnetwork N { source S at T { supplies m amount 1 } sink K at T { accepts m } route S -> K { "
                        + route + " } }",
                message,
                fix,
                written);
    }

    private void assertFixed(String text, String message, int chosen, String written) {
        Document document = Document.of(folder.resolve("model.rfl"), text);
        assertThat(document.diagnostics()).extracting(Diagnostic::code).containsExactly("table-shape");
        Diagnostic fault = document.diagnostics().get(0);
        assertThat(fault.message()).contains(message);
        List<String> fixed = document.fixes(fault).stream()
                .map(fix -> Samples.after(document, fix))
                .toList();
        assertThat(fixed.get(chosen)).contains(written);
        for (String after : fixed) {
            assertThat(Document.of(document.file(), after).diagnostics())
                    .as(after)
                    .isEmpty();
        }
    }
}
