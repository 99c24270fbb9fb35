package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.map.MapLayer;

class LayerLoweringTest {
    private static final String SHAPES = """
            {"type": "FeatureCollection", "features": [
              {"type": "Feature", "properties": {"CODE": 7, "SITENAME": "Gorge"}, "geometry": {"type": "MultiPolygon",
                "coordinates": [[[[20,44],[21,44],[21,45],[20,44]], [[20.6,44.2],[20.8,44.2],[20.8,44.4],[20.6,44.2]]]]}},
              {"type": "Feature", "properties": {"SITENAME": "Nowhere"}, "geometry": null},
              {"type": "Feature", "properties": null, "geometry": {"type": "GeometryCollection", "geometries": [
                {"type": "Point", "coordinates": [22, 43, 500]},
                {"type": "LineString", "coordinates": [[22, 43], [23, 42]]}]}}
            ]}""";

    @TempDir
    Path folder;

    @Test
    void layersHaveEveryKindOfShapeWithLabelsAndColoursOfTheirOwn() throws IOException {
        LoadedModel model = load(SHAPES, """
                layer Parks from "shapes.geojson"
                layer Codes from "shapes.geojson" names "code" colour "purple"
                layer layer from "shapes.geojson" colour "#102030" names ""
                """);
        List<MapLayer> layers = model.layers();
        List<MapLayer.Feature> parks = layers.get(0).features();

        assertThat(model.diagnostics()).isEmpty();
        assertThat(layers).extracting(layer -> layer.features().get(0).name()).containsExactly("Gorge", "7", "");
        assertThat(layers).extracting(MapLayer::rgb).doesNotHaveDuplicates().endsWith(0x102030);
        assertThat(parks).hasSize(2);
        assertThat(parks.get(0).rings()).hasSize(2);
        assertThat(parks.get(1).points()).containsExactly(new double[] {22, 43});
        assertThat(parks.get(1).lines()).containsExactly(new double[] {22, 43, 23, 42});
        assertThat(model.dependencies()).contains(folder.resolve("shapes.geojson"));
    }

    @Test
    void changedFileIsReadAgain() throws IOException {
        String model = "layer Parks from \"shapes.geojson\"";
        load(SHAPES, model).layers();

        assertThat(load(SHAPES.replace("Gorge", "Wetland"), model)
                        .layers()
                        .get(0)
                        .features()
                        .get(0)
                        .name())
                .isEqualTo("Wetland");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "shapes.geojson" names "SITNAME" | Gorge | Gorge | Did you mean "SITENAME"?
            "shapes.geojson" colour "gren" | Gorge | Gorge | Did you mean "green" or "grey"?
            "shape.geojson" | Gorge | Gorge | Did you mean "shapes.geojson"?
            "shapes.geojson" | [21,45] | [7450000,4950000] | Export the layer in WGS 84
            "shapes.geojson" | [21,45] | [21] | not valid GeoJSON
            "shapes.geojson" | "coordinates": [22, | "where": [22, | not valid GeoJSON
            "shapes.geojson" | "MultiPolygon" | "Circle" | no geometry 'Circle'
            "shapes.geojson" | "features" | "objects" | no features with a geometry
            """)
    void faultIsExplained(String clause, String old, String written, String message) throws IOException {
        LoadedModel model = load(SHAPES.replace(old, written), "layer Parks from " + clause);

        assertThat(model.diagnostics())
                .extracting(Diagnostic::message)
                .singleElement()
                .asString()
                .contains(message);
        assertThat(model.layers()).isEmpty();
    }

    private LoadedModel load(String shapes, String model) throws IOException {
        Files.writeString(folder.resolve("shapes.geojson"), shapes);
        return new ModelLoader().read(folder.resolve("model.rfl"), model);
    }
}
