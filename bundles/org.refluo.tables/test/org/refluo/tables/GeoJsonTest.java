package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoJsonTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Point;        [20.2, 44.1, 300];                                                    44.1|20.2
            Polygon;      [[[0,0], [1,0], [2,0], [6,0], [0,3], [0,0]]];                         1|2
            Polygon;      [[[0,0], [4,0], [4,2], [0,2], [0,0]], [[0,0], [2,0], [2,2], [0,2]]];  1|3
            MultiPolygon; [[[[0,0], [1,0], [1,1], [0,1]]], [[[4,0], [4,1], [7,1], [7,0]]]];     0.5|4.25
            Polygon;      [[[179,0], [-177,0], [-177,2], [179,2], [179,0]]];                    1|-179
            LineString;   [[0,0], [1,0], [4,0]];                                                0|2
            """)
    void aFeatureLiesAtItsCentroid(String type, String coordinates, String expected) throws Exception {
        assertThat(Tables.rows(read(collection(feature("Bor", type, coordinates)))))
                .containsExactly("Bor|" + expected + "|14.478");
    }

    @Test
    void aFaultIsInItsFeaturesLine() throws Exception {
        Table table = read(collection(feature("Bor", "Point", "[22, 44]") + ",\n" + feature("", "Point", "[21, 43]")));
        assertThat(Tables.faults(table)).startsWith("3:").contains("no name");
    }

    @Test
    void whatCannotBeReadIsNamed() {
        assertThatThrownBy(() -> read(collection(feature("Bor", "Point", "[380000, 397000]"))))
                .hasMessageContaining("WGS 84");
        assertThatThrownBy(() -> read(collection(feature("Bor", "Point", "[1]"))))
                .hasMessageContaining("not valid");
        assertThatThrownBy(() -> read("{\"features\": [{\"properties\"")).hasMessageContaining("not valid");
        assertThatThrownBy(() -> read("{\"rows\": []}")).hasMessageContaining("without features");
    }

    private static String feature(String name, String type, String coordinates) {
        return "{'type': 'Feature', 'properties': {'waste': 14.478, 'name': '" + name + "'}, 'geometry': {'type': '"
                + type + "', 'coordinates': " + coordinates + "}}";
    }

    private static String collection(String features) {
        return ("{'type': 'FeatureCollection', 'features': [\n" + features + "\n]}").replace('\'', '"');
    }

    private static Table read(String text) throws TableException {
        return Tables.read(text, "latitude", "longitude", "waste");
    }
}
