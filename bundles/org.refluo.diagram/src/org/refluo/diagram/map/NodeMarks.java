package org.refluo.diagram.map;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.diagram.scene.Colour;
import org.refluo.optimization.network.NodeKind;

/** Gives each node of a network a symbol of its own. Sites are drawn in sober colours, as the hues belong to the flows. */
final class NodeMarks {
    private static final List<Colour> SHADES = List.of(Colour.of(0x2B3A48), Colour.of(0x8A6A45), Colour.of(0x6B5B95));
    private static final Colour SOURCE = Colour.of(0xA9B4BE);
    private static final int MANY_SITES = 15;

    private final Map<String, SiteMarker> marks = new LinkedHashMap<>();
    private final Map<NodeKind, Integer> counts = new EnumMap<>(NodeKind.class);

    /** The node's mark, which is made when it is first asked for. */
    SiteMarker of(String node, NodeKind kind, boolean candidate, int sites) {
        return marks.computeIfAbsent(node, name -> {
            MarkerShape symbol = MarkerShape.of(kind, counts.merge(kind, 1, Integer::sum) - 1);
            int repeats = (int) marks.values().stream()
                    .filter(mark -> mark.symbol() == symbol)
                    .count();
            Colour colour = kind == NodeKind.SOURCE && repeats == 0 ? SOURCE : SHADES.get(repeats % SHADES.size());
            return SiteMarker.solid(symbol, candidate ? 7.5 : sites > MANY_SITES ? 3.8 : 6, colour);
        });
    }

    void explain(Legend legend) {
        legend.heading("Sites");
        marks.forEach((node, mark) -> legend.mark(mark, node));
    }
}
