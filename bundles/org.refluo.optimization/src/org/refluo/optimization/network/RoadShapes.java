package org.refluo.optimization.network;

import java.util.List;
import org.refluo.optimization.value.Coordinates;

/** Where the roads of a route run, for a map. Each answer takes a search, so do not ask on a thread that paints. */
public interface RoadShapes {
    /** From one place to another. */
    record Leg(Coordinates from, Coordinates to) {}

    /** For each leg the bends of its way; none where there is no way. */
    List<List<Coordinates>> ways(List<Leg> legs);

    /** The stretches of the most important roads within a box: as many classes of road as keep within a number. */
    List<List<Coordinates>> mainRoads(Coordinates southWest, Coordinates northEast, int mostStretches);
}
