package org.refluo.diagram.map;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeKind;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Coordinates;

/** Sites and flows for a GIS, as RFC 7946 has them, one feature on each line. Sites without coordinates are left out. */
public final class GeoJson {
    private final List<JsonObject> features = new ArrayList<>();

    private GeoJson() {}

    /** A point for each site, and a line for each material that goes between two sites in a period. */
    public static String of(FlowOverlay flows) {
        GeoJson json = new GeoJson();
        boolean histories = flows.operations().hasSiteHistory();
        Map<List<String>, Coordinates> places = new HashMap<>();
        for (SiteUse site : flows.operations().sites()) {
            if (site.coordinates() != null) {
                places.put(List.of(site.node(), site.site()), site.coordinates());
                JsonObject properties = json.site(site.coordinates(), site.site());
                describe(properties, site.node(), site.kind(), site.candidate());
                double capacity = flows.capacity(site);
                properties.addProperty("open", flows.isOpen(site));
                properties.addProperty("openedIn", site.openedIn());
                if (histories) {
                    properties.addProperty("closedIn", site.closedIn());
                    properties.addProperty("size", flows.size(site).isEmpty() ? null : flows.size(site));
                }
                properties.addProperty("throughput", flows.throughput(site));
                properties.addProperty("capacity", capacity > 0 && Double.isFinite(capacity) ? capacity : null);
                properties.addProperty("utilisation", capacity > 0 ? flows.throughput(site) / capacity : null);
            }
        }
        for (Shipment shipment : flows.shipments()) {
            Coordinates from = places.get(List.of(shipment.from(), shipment.fromSite()));
            Coordinates to = places.get(List.of(shipment.to(), shipment.toSite()));
            if (from != null && to != null) {
                json.flow(shipment, from, to);
            }
        }
        return json.text(flows.caption());
    }

    /** A point for each site, best first. */
    public static String of(RankingRun run) {
        GeoJson json = new GeoJson();
        for (RankedAlternative ranked : run.alternatives()) {
            Coordinates coordinates = ranked.alternative().coordinates();
            if (coordinates != null) {
                JsonObject properties = json.site(coordinates, ranked.name());
                properties.addProperty("rank", ranked.rank());
                properties.addProperty("score", ranked.score());
                ranked.className().ifPresent(name -> properties.addProperty("class", name));
            }
        }
        return json.text(run.problem().name());
    }

    /** A point for each site. */
    public static String of(Network network) {
        GeoJson json = new GeoJson();
        for (Node node : network.nodes()) {
            for (Site site : node.sites()) {
                if (site.coordinates() != null) {
                    describe(json.site(site.coordinates(), site.name()), node.name(), node.kind(), node.isCandidate());
                }
            }
        }
        return json.text(network.name());
    }

    private static void describe(JsonObject properties, String node, NodeKind kind, boolean candidate) {
        properties.addProperty("node", node);
        properties.addProperty("kind", kind.word());
        properties.addProperty("candidate", candidate);
    }

    private JsonObject site(Coordinates place, String name) {
        JsonObject properties = add("site", "Point", position(place));
        properties.addProperty("name", name);
        return properties;
    }

    private void flow(Shipment shipment, Coordinates from, Coordinates to) {
        JsonObject properties = Math.abs(to.longitude() - from.longitude()) > Mercator.TURN / 2
                ? add("flow", "MultiLineString", cutAtDateLine(from, to))
                : add("flow", "LineString", array(position(from), position(to)));
        properties.addProperty("from", shipment.from());
        properties.addProperty("fromSite", shipment.fromSite());
        properties.addProperty("to", shipment.to());
        properties.addProperty("toSite", shipment.toSite());
        properties.addProperty("material", shipment.material());
        properties.addProperty("period", shipment.period());
        properties.addProperty("amount", shipment.amount());
        properties.addProperty("distance", shipment.distance());
        properties.addProperty("cost", shipment.cost());
    }

    private static JsonArray cutAtDateLine(Coordinates from, Coordinates to) {
        double edge = Math.copySign(Mercator.TURN / 2, from.longitude());
        double span = to.longitude() + 2 * edge - from.longitude();
        double share = span == 0 ? 0 : (edge - from.longitude()) / span;
        double latitude = from.latitude() + share * (to.latitude() - from.latitude());
        return array(
                array(position(from), position(new Coordinates(latitude, edge))),
                array(position(new Coordinates(latitude, -edge)), position(to)));
    }

    /** Adds a feature, and gives its properties. */
    private JsonObject add(String layer, String type, JsonArray coordinates) {
        JsonObject geometry = new JsonObject();
        geometry.addProperty("type", type);
        geometry.add("coordinates", coordinates);
        JsonObject properties = new JsonObject();
        properties.addProperty("layer", layer);
        JsonObject feature = new JsonObject();
        feature.addProperty("type", "Feature");
        feature.add("geometry", geometry);
        feature.add("properties", properties);
        features.add(feature);
        return properties;
    }

    private static JsonArray position(Coordinates place) {
        return array(new JsonPrimitive(place.longitude()), new JsonPrimitive(place.latitude()));
    }

    private static JsonArray array(JsonElement first, JsonElement second) {
        JsonArray array = new JsonArray();
        array.add(first);
        array.add(second);
        return array;
    }

    private String text(String name) {
        return features.stream()
                .map(JsonObject::toString)
                .collect(Collectors.joining(
                        ",\n",
                        "{\"type\":\"FeatureCollection\",\"name\":" + new JsonPrimitive(name) + ",\"features\":[\n",
                        "\n]}\n"));
    }
}
