package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.RefusedEditException;

class RoadEditingTest {
    private final Path file = Samples.EXAMPLES.resolve("valley-roads/model.rfl");
    private final Document document = Document.of(file, Files.readString(file));

    RoadEditingTest() throws IOException {}

    @Test
    void completesTheRoadsTheirFileAndTheirHours() {
        assertThat(proposals("along |Valley")).contains("Valley");
        assertThat(proposals("from \"|valley")).containsExactly("\"valley.osm\"");
        assertThat(proposals("8 * |hours")).contains("hours", "distance");
        assertThat(proposals("1.3 * |distance")).contains("distance").doesNotContain("hours");
    }

    @Test
    void explainsTheHoursAndRenamesTheRoads() throws RefusedEditException {
        assertThat(document.hover(caret("8 * ho|urs")).orElseThrow().toString()).contains("a lorry drives");
        assertThat(document.rename(caret("along Val|ley"), "Dale", List.of())
                        .files()
                        .get(0)
                        .after())
                .contains("roads Dale from", "along Dale");
    }

    private List<String> proposals(String phrase) {
        return document.complete(caret(phrase)).stream().map(Proposal::text).toList();
    }

    private int caret(String phrase) {
        return Samples.caret(document.text(), phrase);
    }
}
