package org.refluo.diagram.map;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.scene.Style;
import org.refluo.optimization.network.RoadShapes;
import org.refluo.optimization.value.Coordinates;

/**
 * What a map shows, at any zoom.
 *
 * @param sites the most important first: they lie on top, and are the first to get a label
 * @param links the widest first
 * @param unplaced the number of sites that have no coordinates
 */
record MapContent(String title, List<Spot> sites, List<Link> links, Legend legend, int unplaced) {
    /**
     * @param owner its node or its location set; empty where the map is of neither
     * @param note follows the name in its label
     */
    record Spot(
            Coordinates coordinates,
            SiteMarker mark,
            String owner,
            String name,
            String note,
            Emphasis emphasis,
            String tooltip) {}

    /** How a site's label is set. */
    enum Emphasis {
        STRONG,
        PLAIN,
        /** Only where few sites are in view. */
        FAINT
    }

    /**
     * @param from the index of a site
     * @param lane tells apart the links between two sites, from 0
     * @param roads those that it follows, if any
     */
    record Link(
            int from,
            int to,
            int lane,
            Style style,
            String tooltip,
            @Nullable RoadShapes roads) {
        Link(int from, int to, int lane, Style style, String tooltip) {
            this(from, to, lane, style, tooltip, null);
        }
    }
}
