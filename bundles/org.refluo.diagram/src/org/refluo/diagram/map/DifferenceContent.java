package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Colour;
import org.refluo.diagram.scene.Palette;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.plan.comparison.SolutionDifference;
import org.refluo.optimization.plan.comparison.SolutionDigest;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Numbers;

/** What changes between two solutions: the sites that open or close, and the flows that grow or shrink. */
final class DifferenceContent {
    private static final double WIDEST = 7;
    private static final double THINNEST = 1;
    private static final int MOST_LINKS = 2000;

    private final SolutionDifference difference;
    private final NodeMarks marks = new NodeMarks();
    private final Map<String, Long> sitesPerNode;
    private final Map<List<String>, Integer> indices = new HashMap<>();

    private DifferenceContent(SolutionDifference difference) {
        this.difference = difference;
        sitesPerNode = difference.sites().stream()
                .collect(Collectors.groupingBy(site -> site.after().node(), Collectors.counting()));
    }

    static MapContent of(String title, SolutionDifference difference) {
        return new DifferenceContent(difference).content(title);
    }

    private MapContent content(String title) {
        List<SolutionDifference.SiteChange> all = difference.sites();
        List<SolutionDifference.SiteChange> placed =
                all.stream().filter(site -> place(site) != null).collect(Collectors.toCollection(ArrayList::new));
        placed.forEach(this::nodeMark);
        placed.sort(Comparator.comparing(DifferenceContent::emphasis));
        placed.forEach(site -> indices.put(site.after().key(), indices.size()));
        Legend legend = new Legend(title);
        marks.explain(legend);
        SiteMarker sample = SiteMarker.solid(MarkerShape.SQUARE, 6.5, Palette.MUTED);
        legend.heading("Change");
        legend.mark(tinted(sample, Palette.GREEN), "opens");
        legend.mark(tinted(sample, Palette.VERMILION).filledTo(0), "closes");
        legend.mark(sample.shut(), "closed in both");
        legend.line(style(1, 3), "more is shipped");
        legend.line(style(-1, 3), "less is shipped");
        return new MapContent(
                title, placed.stream().map(this::spot).toList(), links(), legend, all.size() - placed.size());
    }

    private static @Nullable Coordinates place(SolutionDifference.SiteChange site) {
        return site.after().coordinates() == null
                ? site.before().coordinates()
                : site.after().coordinates();
    }

    private static boolean isCandidate(SolutionDifference.SiteChange site) {
        return !site.after().decision().isEmpty() || !site.before().decision().isEmpty();
    }

    private static MapContent.Emphasis emphasis(SolutionDifference.SiteChange site) {
        if (site.isDecidedAnew()) {
            return MapContent.Emphasis.STRONG;
        }
        return site.after().open() ? MapContent.Emphasis.PLAIN : MapContent.Emphasis.FAINT;
    }

    private SiteMarker nodeMark(SolutionDifference.SiteChange site) {
        return marks.of(
                site.after().node(),
                site.after().kind(),
                isCandidate(site),
                sitesPerNode.getOrDefault(site.after().node(), 1L).intValue());
    }

    private MapContent.Spot spot(SolutionDifference.SiteChange site) {
        SiteMarker mark = nodeMark(site);
        String note = site.isDecidedAnew() ? site.after().decision() : "";
        if (site.opens()) {
            mark = tinted(mark, Palette.GREEN);
            note = "opens";
        } else if (site.closes()) {
            mark = tinted(mark, Palette.VERMILION).filledTo(0);
            note = "closes";
        } else if (isCandidate(site) && !site.after().open()) {
            mark = mark.shut().scaled(0.72);
        }
        return new MapContent.Spot(
                Objects.requireNonNull(place(site)),
                mark,
                site.after().node(),
                site.after().site(),
                note,
                emphasis(site),
                site.after().name() + (note.isEmpty() ? "" : "\n" + note) + "\nthroughput "
                        + amounts(site.throughput()));
    }

    private static SiteMarker tinted(SiteMarker mark, Colour colour) {
        return SiteMarker.solid(mark.symbol(), mark.radius(), colour);
    }

    private List<MapContent.Link> links() {
        List<MapContent.Link> links = new ArrayList<>();
        Map<List<Integer>, Integer> lanes = new HashMap<>();
        double largest = 0;
        for (SolutionDifference.Change<SolutionDigest.Link> flow : difference.flows()) {
            SolutionDigest.Link link = flow.subject();
            Integer from = indices.get(List.of(link.from(), link.fromSite()));
            Integer to = indices.get(List.of(link.to(), link.toSite()));
            if (from != null && to != null && links.size() < MOST_LINKS) {
                double amount = Objects.requireNonNull(flow.amount());
                largest = Math.max(largest, Math.abs(amount));
                links.add(new MapContent.Link(
                        from,
                        to,
                        lanes.merge(List.of(from, to), 1, Integer::sum) - 1,
                        style(amount, Math.max(THINNEST, WIDEST * Math.sqrt(Math.abs(amount) / largest))),
                        link.from() + " " + link.fromSite() + " → " + link.to() + " " + link.toSite() + "\n"
                                + link.material() + ": " + amounts(flow)));
            }
        }
        return links;
    }

    private static String amounts(SolutionDifference.Change<?> change) {
        return "from " + Numbers.amount(Objects.requireNonNull(change.before())) + " to "
                + Numbers.amount(Objects.requireNonNull(change.after()));
    }

    private static Style style(double change, double width) {
        return new Style(null, (change > 0 ? Palette.BLUE : Palette.ORANGE).withOpacity(0.8), width, change < 0);
    }
}
