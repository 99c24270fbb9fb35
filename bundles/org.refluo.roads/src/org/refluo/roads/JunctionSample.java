package org.refluo.roads;

import com.carrotsearch.hppc.LongHashSet;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.NodeAccess;
import java.util.ArrayList;
import java.util.List;
import org.refluo.optimization.value.Coordinates;

/**
 * One junction of each square kilometre or so, to tell how far a remote place is from the roads. GraphHopper's index
 * looks only some kilometres around a place, and with the wrong extract every site is remote.
 */
final class JunctionSample {
    private static final double CELLS_PER_DEGREE = 100;

    private final List<Coordinates> junctions = new ArrayList<>();

    JunctionSample(BaseGraph graph, EdgeFilter roads) {
        NodeAccess nodes = graph.getNodeAccess();
        LongHashSet cells = new LongHashSet();
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            for (int node : new int[] {edge.getBaseNode(), edge.getAdjNode()}) {
                long cell = (Math.round(CELLS_PER_DEGREE * nodes.getLat(node)) << Integer.SIZE)
                        + Math.round(CELLS_PER_DEGREE * nodes.getLon(node));
                if (!cells.contains(cell) && roads.accept(edge)) {
                    cells.add(cell);
                    junctions.add(new Coordinates(nodes.getLat(node), nodes.getLon(node)));
                }
            }
        }
    }

    /** Infinite if there are no roads. */
    double kilometresFrom(Coordinates place) {
        return junctions.stream().mapToDouble(place::distanceTo).min().orElse(Double.POSITIVE_INFINITY);
    }
}
