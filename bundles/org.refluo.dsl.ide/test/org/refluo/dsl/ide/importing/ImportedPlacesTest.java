package org.refluo.dsl.ide.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.optimization.value.Coordinates;

/** What the wizard makes of coordinates that were looked up. All data are constructed. */
class ImportedPlacesTest {
    private static final Map<String, Coordinates> ELM = Map.of("Elm", new Coordinates(45.5, -20.25));
    private static final String WITH_GAPS = "Town,Lat,Lon,t;Ash,44.5,-20,1;Elm,,,2";

    @TempDir
    private Path folder;

    @Test
    void onlyLocationsWithoutCoordinatesAreLookedUp() throws Exception {
        assertThat(draft(WITH_GAPS, false, Map.of()).missingCoordinates().names())
                .containsExactly("Elm");
        assertThat(draft("Town,Lat,Lon;Ash,44.5,-20", false, Map.of()).canLookUp())
                .isFalse();
        assertThat(draft("from,to,km;Ash,Elm,4", false, Map.of()).canLookUp()).isFalse();
    }

    @Test
    void aLinkedTableIsJoinedToANewFile() throws Exception {
        ImportDraft draft = draft("Year,Town,t;2024,Oak,1;2024,Elm,1;2025,Elm,2", false, ELM);
        ImportDraft.Imported imported = draft.result().orElseThrow();
        assertThat(Spans.oneLine(draft.declaration()))
                .endsWith(
                        "(t, latitude, longitude) from \"t.csv\" names \"Town\" where Year = 2025 from \"T-coordinates.csv\"");
        assertThat(imported.newFiles())
                .extracting(FileChange::after)
                .containsExactly("name,latitude,longitude\nElm,45.5000,-20.2500\n");
        assertThat(imported.model().diagnostics()).isEmpty();
        assertThat(SitingStarter.proposed(imported).apply(imported).text()).contains("* distance");
        assertThat(folder.resolve("T-coordinates.csv")).doesNotExist();
    }

    @Test
    void aRowThatWouldBeLeftOutIsKeptOnceItIsPlaced() throws Exception {
        assertThat(draft(WITH_GAPS, false, Map.of()).preview().size()).isEqualTo(1);
        ImportDraft draft = draft(WITH_GAPS, false, ELM);
        assertThat(draft.preview().size()).isEqualTo(2);
        assertThat(draft.result().orElseThrow().model().diagnostics()).isEmpty();
        assertThat(Spans.oneLine(draft(WITH_GAPS, true, ELM).declaration()))
                .isEqualTo("locations T (latitude, longitude, t) { Ash: 44.5, -20, 1 Elm: 45.5, -20.25, 2 }");
    }

    @Test
    void aPlaceThatWasNotFoundIsToldAndNeverPutAtZero() throws Exception {
        for (String file : new String[] {"Town,t;Elm,2;Oak,3", WITH_GAPS + ";Oak,,,3"}) {
            for (boolean copies : new boolean[] {false, true}) {
                ImportDraft draft = draft(file, copies, ELM);
                assertThat(draft.remarks())
                        .contains("The model will mark an error until there are coordinates for Oak.");
                assertThat(draft.result().orElseThrow().model().hasErrors()).isTrue();
                assertThat(draft.result().orElseThrow().newFiles()).hasSize(copies ? 0 : 1);
            }
        }
    }

    private ImportDraft draft(String file, boolean copies, Map<String, Coordinates> places)
            throws IOException, RefusedEditException {
        SheetSurvey survey =
                SheetSurvey.of(Files.writeString(folder.resolve("t.csv"), file.replace(';', '\n')), Map.of());
        ImportDraft draft = new ImportDraft(
                survey,
                new ImportRequest(folder.resolve("m.rfl"), "T", copies, RowChoice.PROPOSED, Map.of(), places),
                "");
        assertThat(draft.obstacle()).isEmpty();
        return draft;
    }
}
