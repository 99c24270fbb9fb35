package org.refluo.diagram.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.refluo.diagram.scene.Palette;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Site;

/** A network's sites, before any plan is made. */
final class NetworkContent {
    private NetworkContent() {}

    static MapContent of(Network network) {
        NodeMarks marks = new NodeMarks();
        List<MapContent.Spot> spots = new ArrayList<>();
        int unplaced = 0;
        for (Node node : network.nodes()) {
            for (Site site : node.sites()) {
                if (site.coordinates() == null) {
                    unplaced++;
                    continue;
                }
                SiteMarker mark = marks.of(
                        node.name(),
                        node.kind(),
                        node.isCandidate(),
                        node.sites().size());
                spots.add(new MapContent.Spot(
                        site.coordinates(),
                        node.isCandidate() ? mark.filledTo(0) : mark,
                        node.name(),
                        site.name(),
                        "",
                        node.isCandidate() ? MapContent.Emphasis.STRONG : MapContent.Emphasis.FAINT,
                        node.name() + " " + site.name() + (node.isCandidate() ? "\ncandidate" : "")));
            }
        }
        spots.sort(Comparator.comparing(MapContent.Spot::emphasis));
        String title = "Network " + network.name();
        Legend legend = new Legend(title);
        marks.explain(legend);
        if (network.nodes().stream().anyMatch(Node::isCandidate)) {
            legend.mark(SiteMarker.solid(MarkerShape.SQUARE, 6, Palette.INK).filledTo(0), "hollow: a candidate");
        }
        return new MapContent(title, spots, List.of(), legend, unplaced);
    }
}
