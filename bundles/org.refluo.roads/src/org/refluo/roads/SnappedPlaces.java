package org.refluo.roads;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.index.Snap;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.value.Coordinates;
import org.refluo.roads.RoadAccess.Kind;

/** Places at the nearest points of the roads, and the graph that has a node at each of those. */
final class SnappedPlaces {
    private final LorryHopper hopper;
    private final EdgeFilter usable;
    private final Map<Coordinates, RoadAccess> accesses = new LinkedHashMap<>();
    private final Map<Coordinates, Snap> snaps = new LinkedHashMap<>();
    private final QueryGraph graph;
    private @Nullable RoadPoints points;

    SnappedPlaces(LorryHopper hopper, Weighting weighting, List<Coordinates> places, RoadMonitor monitor) {
        this.hopper = hopper;
        usable = hopper.usableRoads(weighting);
        EdgeFilter anyForLorries = edge -> Double.isFinite(weighting.calcEdgeWeight(edge, false))
                || Double.isFinite(weighting.calcEdgeWeight(edge, true));
        places.stream().distinct().forEach(place -> {
            monitor.stopIfCancelled();
            snap(place, anyForLorries);
        });
        graph = QueryGraph.create(hopper.getBaseGraph(), new ArrayList<>(snaps.values()));
    }

    QueryGraph graph() {
        return graph;
    }

    RoadAccess access(Coordinates place) {
        return Objects.requireNonNull(accesses.get(place));
    }

    /** -1 for a place that has no ways. */
    int node(Coordinates place) {
        Snap snap = snaps.get(place);
        return snap == null ? -1 : snap.getClosestNode();
    }

    private void snap(Coordinates place, EdgeFilter anyForLorries) {
        Snap snap = nearest(place, usable);
        double gap = snap.isValid() ? snap.getQueryDistance() / 1000 : Double.POSITIVE_INFINITY;
        Kind kind;
        if (gap <= RoadAccess.NEAR_KILOMETRES) {
            kind = Kind.BY_A_ROAD;
        } else if (nearest(place, anyForLorries).getQueryDistance() / 1000
                < Math.min(gap / 2, RoadAccess.NEAR_KILOMETRES)) {
            kind = Kind.ON_AN_ISLAND;
        } else if (gap <= RoadAccess.FAR_KILOMETRES) {
            kind = Kind.OFF_THE_ROAD;
        } else {
            boolean inside = hopper.getBaseGraph().getBounds().contains(place.latitude(), place.longitude());
            kind = inside ? Kind.FAR_FROM_ROADS : Kind.OUTSIDE_THE_EXTRACT;
        }
        RoadAccess access =
                new RoadAccess(kind, gap <= RoadAccess.FAR_KILOMETRES ? gap : Math.min(gap, toNearestPoint(place)));
        accesses.put(place, access);
        if (access.hasWays()) {
            snaps.put(place, snap);
        }
    }

    private Snap nearest(Coordinates place, EdgeFilter roads) {
        return hopper.getLocationIndex().findClosest(place.latitude(), place.longitude(), roads);
    }

    private double toNearestPoint(Coordinates place) {
        if (points == null) {
            points = new RoadPoints(hopper.getBaseGraph(), usable);
        }
        return points.kilometresFrom(place);
    }
}
