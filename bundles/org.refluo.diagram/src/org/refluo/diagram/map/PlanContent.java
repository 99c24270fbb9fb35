package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.diagram.scene.Palette;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteChange;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.value.Numbers;

/** A plan's sites: open or closed, and filled as far as their capacity is used. */
final class PlanContent {
    private final FlowOverlay flows;
    private final NodeMarks marks = new NodeMarks();
    private final Map<String, Long> sitesPerNode;
    private final Map<List<String>, Map<String, Double>> received = new HashMap<>();
    private final Map<List<String>, Map<String, Double>> shipped = new HashMap<>();

    private PlanContent(FlowOverlay flows) {
        this.flows = flows;
        sitesPerNode = flows.operations().sites().stream()
                .collect(Collectors.groupingBy(SiteUse::node, Collectors.counting()));
        for (Shipment shipment : flows.shipments()) {
            add(shipped, List.of(shipment.from(), shipment.fromSite()), shipment);
            add(received, List.of(shipment.to(), shipment.toSite()), shipment);
        }
    }

    static MapContent of(FlowOverlay flows) {
        return new PlanContent(flows).content();
    }

    private static void add(Map<List<String>, Map<String, Double>> totals, List<String> site, Shipment shipment) {
        totals.computeIfAbsent(site, key -> new LinkedHashMap<>())
                .merge(shipment.material(), shipment.amount(), Double::sum);
    }

    private MapContent content() {
        List<SiteUse> placed = flows.operations().sites().stream()
                .filter(site -> site.coordinates() != null)
                .collect(Collectors.toCollection(ArrayList::new));
        // The nodes get their symbols in the order of the model, whatever the plan.
        placed.forEach(this::nodeMark);
        placed.sort(Comparator.comparing(this::emphasis).thenComparing(site -> -flows.throughput(site)));
        Map<List<String>, Integer> indices = new HashMap<>();
        List<MapContent.Spot> spots = new ArrayList<>();
        for (SiteUse site : placed) {
            indices.put(key(site), spots.size());
            spots.add(spot(site));
        }
        String title = "Plan " + flows.caption();
        Legend legend = new Legend(title);
        marks.explain(legend);
        explainStates(legend, placed);
        FlowLinks links = new FlowLinks(flows, indices);
        links.explain(legend);
        return new MapContent(
                title, spots, links.links(), legend, flows.operations().sites().size() - placed.size());
    }

    private static List<String> key(SiteUse site) {
        return List.of(site.node(), site.site());
    }

    private SiteMarker nodeMark(SiteUse site) {
        return marks.of(
                site.node(),
                site.kind(),
                site.candidate(),
                sitesPerNode.getOrDefault(site.node(), 1L).intValue());
    }

    private boolean isClosed(SiteUse site) {
        return site.candidate() && !flows.isOpen(site);
    }

    private boolean isIdle(SiteUse site) {
        return !received.containsKey(key(site)) && !shipped.containsKey(key(site));
    }

    private MapContent.Emphasis emphasis(SiteUse site) {
        if (site.candidate()) {
            return isClosed(site) ? MapContent.Emphasis.PLAIN : MapContent.Emphasis.STRONG;
        }
        boolean few = nodeMark(site).radius() > 5;
        return few && !isIdle(site) ? MapContent.Emphasis.PLAIN : MapContent.Emphasis.FAINT;
    }

    private MapContent.Spot spot(SiteUse site) {
        SiteMarker mark = nodeMark(site);
        String note = "";
        if (isClosed(site)) {
            mark = mark.shut().scaled(0.72);
        } else if (isIdle(site) && !site.candidate()) {
            mark = mark.faded().scaled(0.8);
        } else if (flows.capacity(site) > 0) {
            mark = mark.filledTo(utilisation(site));
            note = emphasis(site) == MapContent.Emphasis.FAINT ? "" : Numbers.fixed(100 * utilisation(site), 0) + "%";
        }
        String closing = !flows.hasClosed(site)
                ? ""
                : flows.operations().periods() == 1
                        ? "closes"
                        : "closes in " + flows.operations().horizon().name(Objects.requireNonNull(site.closedIn()));
        note = Stream.of(flows.size(site), note, closing)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        return new MapContent.Spot(
                Objects.requireNonNull(site.coordinates()),
                mark,
                site.node(),
                site.site(),
                note,
                emphasis(site),
                tooltip(site));
    }

    private double utilisation(SiteUse site) {
        return flows.throughput(site) / flows.capacity(site);
    }

    private String tooltip(SiteUse site) {
        StringBuilder text = new StringBuilder(site.node() + " " + site.site());
        Horizon horizon = flows.operations().horizon();
        List<SiteChange> changes = SiteChange.of(site);
        if (site.existing()) {
            text.append("\nexists"
                    + (site.initial().size() == null
                            ? ""
                            : " as " + site.initial().size()));
        } else if (site.candidate() && changes.isEmpty()) {
            text.append("\nclosed");
        }
        for (SiteChange change : site.candidate() || site.hasHistory() ? changes : List.<SiteChange>of()) {
            String detail = switch (change.kind()) {
                case OPENS -> change.size() == null ? "" : " as " + change.size();
                case GROWS -> " to " + change.size();
                case EXPANDS -> " by " + Numbers.amount(change.added());
                case CLOSES -> "";
            };
            text.append("\n" + change.kind().word() + detail
                    + (horizon.periods() > 1 ? " in " + horizon.name(change.period()) : ""));
        }
        if (flows.capacity(site) > 0) {
            text.append(
                    "\nuses " + Numbers.amount(flows.throughput(site)) + " of " + Numbers.amount(flows.capacity(site)));
            text.append(" (" + Numbers.percent(utilisation(site)) + ")");
        }
        Optional.ofNullable(received.get(key(site)))
                .ifPresent(amounts -> text.append("\nreceives " + flows.summary(amounts)));
        Optional.ofNullable(shipped.get(key(site)))
                .ifPresent(amounts -> text.append("\nships " + flows.summary(amounts)));
        return text.toString();
    }

    private void explainStates(Legend legend, List<SiteUse> sites) {
        SiteMarker sample = SiteMarker.solid(MarkerShape.SQUARE, 6.5, Palette.MUTED);
        boolean gauged = sites.stream().anyMatch(site -> flows.capacity(site) > 0);
        boolean idle = sites.stream().anyMatch(site -> isIdle(site) && !site.candidate());
        boolean closed = sites.stream().anyMatch(this::isClosed);
        if (gauged || idle || closed) {
            legend.heading("Use");
        }
        if (gauged) {
            legend.mark(sample.filledTo(0.6), "share of capacity used");
        }
        if (idle) {
            legend.mark(sample.faded().scaled(0.8), "unused");
        }
        if (closed) {
            legend.mark(sample.shut(), sites.stream().anyMatch(flows::hasClosed) ? "closed" : "candidate left closed");
        }
    }
}
