package org.refluo.diagram.map;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.diagram.Samples;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.value.Coordinates;

class GeoJsonTest {
    @Test
    void holdsThePlacedSitesAndTheFlowsOfThePeriodWithLongitudeFirst() {
        JsonArray features = features(Samples.plan().inPeriod(2));

        assertThat(features).hasSize(4);
        assertThat(features.get(1)).isEqualTo(JsonParser.parseString("""
                        {"type": "Feature", "geometry": {"type": "Point", "coordinates": [21.9, 43.32]},
                         "properties": {"layer": "site", "name": "Niš", "node": "Centre", "kind": "facility",
                           "candidate": true, "open": true, "openedIn": 1, "throughput": 4000, "capacity": 5000,
                           "utilisation": 0.8}}"""));
        assertThat(features.get(3)).isEqualTo(JsonParser.parseString("""
                        {"type": "Feature",
                         "geometry": {"type": "LineString", "coordinates": [[20.47, 44.8], [21.9, 43.32]]},
                         "properties": {"layer": "flow", "from": "Town", "fromSite": "Beograd", "to": "Centre",
                           "toSite": "Niš", "material": "elv", "period": 2, "amount": 4000, "distance": null,
                           "cost": 0}}"""));
    }

    @Test
    void flowOverTheDateLineIsCutThere() {
        FlowOverlay flows = Samples.flows(
                1,
                List.of(
                        Samples.site("A", NodeKind.SOURCE, "a\"b", new Coordinates(-10, 179)),
                        Samples.site("B", NodeKind.SINK, "c", new Coordinates(-14, -177))),
                List.of(Samples.shipment("A", "a\"b", "B", "c", "glass", 1, 5)));

        assertThat(features(flows)
                        .get(2)
                        .getAsJsonObject()
                        .getAsJsonObject("geometry")
                        .get("coordinates"))
                .isEqualTo(JsonParser.parseString("[[[179, -10], [180, -11]], [[-180, -11], [-177, -14]]]"));
    }

    private static JsonArray features(FlowOverlay flows) {
        return JsonParser.parseString(GeoJson.of(flows)).getAsJsonObject().getAsJsonArray("features");
    }
}
