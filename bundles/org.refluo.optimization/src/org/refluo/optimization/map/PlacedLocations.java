package org.refluo.optimization.map;

import java.util.List;
import org.refluo.optimization.value.Coordinates;

/** A location set that has coordinates. */
public record PlacedLocations(String name, List<Location> locations) {
    /** @param cells its other columns, each as {@code column: value} */
    public record Location(String name, Coordinates coordinates, List<String> cells) {}
}
