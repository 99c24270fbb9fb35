package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.DiagramLabels;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.RoadShapes;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.value.Numbers;

/** A plan's flows between sites with coordinates: colour tells the material, and width the amount. */
final class FlowLinks {
    private static final double WIDEST = 8;
    private static final double THINNEST = 0.7;
    /** All lines get thinner where together they are wider than so many of the widest. */
    private static final double INK = 25;

    private static final double OPACITY = 0.8;
    /** Beyond this, the materials that move least share a grey. */
    private static final int MOST_COLOURS = 6;

    /** @param colour the index of a material, or one more than the last for all the others */
    private record Key(
            int from,
            int to,
            int colour,
            boolean counted,
            @Nullable RoadShapes roads) {}

    private record Bundle(Key key, String ends, Map<String, Double> amounts) {
        double total() {
            return amounts.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    private final FlowOverlay flows;
    private final List<String> materials;
    private final List<Bundle> bundles;
    private final double largestMass;
    private final double largestCount;
    private final double widest;

    /** @param indices of the sites on the map, by node and name */
    FlowLinks(FlowOverlay flows, Map<List<String>, Integer> indices) {
        this.flows = flows;
        Predicate<Shipment> onMap = shipment -> indices.containsKey(List.of(shipment.from(), shipment.fromSite()))
                && indices.containsKey(List.of(shipment.to(), shipment.toSite()));
        Map<String, Double> totals = new TreeMap<>();
        flows.operations().flows().stream()
                .filter(onMap)
                .forEach(shipment -> totals.merge(shipment.material(), shipment.amount(), Double::sum));
        materials = totals.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
        Map<Key, Bundle> byKey = new LinkedHashMap<>();
        for (Shipment shipment : flows.shipments()) {
            Integer from = indices.get(List.of(shipment.from(), shipment.fromSite()));
            Integer to = indices.get(List.of(shipment.to(), shipment.toSite()));
            if (from != null && to != null) {
                int colour = Math.min(MOST_COLOURS, materials.indexOf(shipment.material()));
                byKey.computeIfAbsent(
                                new Key(from, to, colour, flows.isCounted(shipment.material()), shipment.roads()),
                                key -> new Bundle(key, ends(shipment), new LinkedHashMap<>()))
                        .amounts()
                        .merge(shipment.material(), shipment.amount(), Double::sum);
            }
        }
        bundles = byKey.values().stream()
                .sorted(Comparator.comparingDouble(Bundle::total).reversed())
                .toList();
        largestMass = largest(false);
        largestCount = largest(true);
        double ink = bundles.stream()
                .mapToDouble(bundle -> share(bundle.total(), bundle.key().counted()))
                .sum();
        widest = Math.max(1.2, WIDEST * Math.min(1, Math.sqrt(INK / ink)));
    }

    List<MapContent.Link> links() {
        Map<List<Integer>, Integer> lanes = new HashMap<>();
        List<MapContent.Link> links = new ArrayList<>();
        for (Bundle bundle : bundles) {
            Key key = bundle.key();
            int lane = lanes.merge(List.of(key.from(), key.to()), 1, Integer::sum) - 1;
            Style style = style(Palette.category(key.colour()), width(bundle.total(), key.counted()), key.counted());
            links.add(new MapContent.Link(
                    key.from(), key.to(), lane, style, bundle.ends() + flows.breakdown(bundle.amounts()), key.roads()));
        }
        return links;
    }

    void explain(Legend legend) {
        if (bundles.isEmpty()) {
            return;
        }
        legend.heading("Material");
        for (int index = 0; index < Math.min(materials.size(), MOST_COLOURS + 1); index++) {
            boolean rest = index == MOST_COLOURS && materials.size() > index + 1;
            String name = rest ? Phrases.count(materials.size() - index, "more material") : materials.get(index);
            legend.line(style(Palette.category(index), 3.5, !rest && flows.isCounted(name)), name);
        }
        legend.heading("Flow");
        for (boolean counted : List.of(false, true)) {
            double largest = counted ? largestCount : largestMass;
            if (largest > 0) {
                double round = ScaleBar.roundedDown(largest);
                for (double amount :
                        List.of(round, ScaleBar.roundedDown(round / 4), ScaleBar.roundedDown(round / 20))) {
                    legend.line(
                            style(Palette.MUTED, width(amount, counted), counted),
                            DiagramLabels.amount(amount, counted, flows.units()));
                }
            }
        }
    }

    private static String ends(Shipment shipment) {
        return shipment.from() + " " + shipment.fromSite() + " → " + shipment.to() + " " + shipment.toSite()
                + (shipment.distance() == null ? "" : ", " + Numbers.amount(shipment.distance()) + " km");
    }

    private double largest(boolean counted) {
        return bundles.stream()
                .filter(bundle -> bundle.key().counted() == counted)
                .mapToDouble(Bundle::total)
                .max()
                .orElse(0);
    }

    private double width(double amount, boolean counted) {
        return Math.max(Math.min(THINNEST, widest / 5), widest * share(amount, counted));
    }

    /** By the square root, as flows between sites differ a hundredfold. */
    private double share(double amount, boolean counted) {
        return Math.sqrt(amount / (counted ? largestCount : largestMass));
    }

    private static Style style(Colour colour, double width, boolean counted) {
        return new Style(null, colour.withOpacity(OPACITY), width, counted);
    }
}
