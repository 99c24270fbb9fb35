package org.refluo.roads;

import com.carrotsearch.hppc.LongHashSet;
import com.graphhopper.routing.util.AllEdgesIterator;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.List;
import org.refluo.optimization.value.Coordinates;

/**
 * One junction or bend in each square kilometre or so, to tell how far a remote place is from the roads. GraphHopper's index
 * looks only some kilometres around a place, and with the wrong extract every site is remote.
 */
final class RoadPoints {
    private static final double CELLS_PER_DEGREE = 100;

    private final List<Coordinates> points = new ArrayList<>();

    RoadPoints(BaseGraph graph, EdgeFilter roads) {
        LongHashSet cells = new LongHashSet();
        for (AllEdgesIterator edge = graph.getAllEdges(); edge.next(); ) {
            PointList bends = edge.fetchWayGeometry(FetchMode.ALL);
            for (int bend = 0; bend < bends.size(); bend++) {
                long cell = (Math.round(CELLS_PER_DEGREE * bends.getLat(bend)) << Integer.SIZE)
                        + Math.round(CELLS_PER_DEGREE * bends.getLon(bend));
                if (!cells.contains(cell) && roads.accept(edge)) {
                    cells.add(cell);
                    points.add(new Coordinates(bends.getLat(bend), bends.getLon(bend)));
                }
            }
        }
    }

    /** Infinite if there are no roads. */
    double kilometresFrom(Coordinates place) {
        return points.stream().mapToDouble(place::distanceTo).min().orElse(Double.POSITIVE_INFINITY);
    }
}
