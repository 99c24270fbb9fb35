package org.refluo.dsl.ide.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;

class LayerEditingTest {
    @TempDir
    Path folder;

    @Test
    void fileClausesPropertiesAndColoursAreCompleted() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "name\nBor\n");
        Files.writeString(folder.resolve("parks.geojson"), """
                {"type": "Feature", "properties": {"SITE": "Gorge"}, "geometry": {"type": "Point", "coordinates": [1, 2]}}""");

        assertThat(proposals("lay")).contains("layer");
        assertThat(proposals("layer Parks from ")).containsExactly("parks.geojson");
        assertThat(proposals("layer Parks from \"parks.geojson\" ")).contains("names", "colour");
        assertThat(proposals("layer Parks from \"parks.geojson\" names ")).containsExactly("SITE");
        assertThat(proposals("layer Parks from \"parks.geojson\" colour ")).contains("green");
    }

    @Test
    void layersAreFormattedAndTheirWordsStayUsableAsNames() throws RefusedEditException {
        String text = "material layer,colour\nlayer   A from\"a.json\"   colour \"red\"\nlayer B from \"b.json\"\n";

        assertThat(TextEdit.apply(
                        text, Document.of(folder.resolve("model.rfl"), text).format()))
                .isEqualTo("material layer, colour\nlayer A from \"a.json\" colour \"red\"\nlayer B from \"b.json\"\n");
    }

    private List<String> proposals(String text) {
        return Document.of(folder.resolve("model.rfl"), text).complete(text.length()).stream()
                .map(Proposal::label)
                .toList();
    }
}
