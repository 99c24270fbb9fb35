package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapLayersTest {
    @Test
    void layerIsInTheReportAndInTheCommandsMapWithItsNamesAsText(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("parks.geojson"), """
                {"type": "Feature", "properties": {"name": "<b>Gorge</b> & co"}, "geometry": {"type": "Polygon",
                 "coordinates": [[[21.3, 44.4], [22, 44.4], [22, 44.8], [21.3, 44.8], [21.3, 44.4]]]}}""");
        Path model = Files.writeString(folder.resolve("model.rfl"), """
                layer Parks from "parks.geojson"
                material glass
                locations Towns (latitude, longitude) { Beograd: 44.80, 20.47  Bor: 44.07, 22.10 }
                network Bottles {
                  source Town at Towns { supplies glass amount 1 }
                  sink Works at Towns.Bor { accepts glass }
                  route Town -> Works { cost distance }
                }
                plan Cheapest of Bottles { minimize cost }
                """);
        String tooltip = "<title>Parks: &lt;b&gt;Gorge&lt;/b&gt; &amp; co</title>";

        Call.refluo("run", model, "--out", folder.resolve("out"));

        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains(tooltip, "drawn on the maps from parks.geojson")
                .doesNotContain("<b>Gorge");
        assertThat(Call.refluo("diagram", model, "--map").out()).contains(tooltip, ">Layers<");
    }
}
