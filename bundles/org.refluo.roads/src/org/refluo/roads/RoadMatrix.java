package org.refluo.roads;

import java.util.List;

/**
 * The fastest ways from some places to others, by origin and then by destination. NaN where there is none.
 *
 * @param origins how each lies to the roads
 */
public record RoadMatrix(
        List<RoadAccess> origins, List<RoadAccess> destinations, double[][] kilometres, double[][] hours) {}
