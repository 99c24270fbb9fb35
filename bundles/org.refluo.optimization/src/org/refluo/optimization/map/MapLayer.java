package org.refluo.optimization.map;

import java.util.List;

/** The user's own shapes behind a map, such as districts or protected areas. No result depends on them. */
public record MapLayer(String name, int rgb, List<Feature> features) {
    /**
     * Each array holds longitudes and latitudes by turns.
     *
     * @param name may be empty
     * @param rings those of all its areas; one inside another is a hole
     */
    public record Feature(String name, List<double[]> points, List<double[]> lines, List<double[]> rings) {}
}
