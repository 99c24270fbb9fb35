package org.refluo.optimization.map;

import org.refluo.optimization.value.Coordinates;
import java.util.List;

/** A location set that has coordinates. */
public record PlacedLocations(String name, List<Location> locations) {
    /** @param cells its other columns, each as {@code column: value} */
    public record Location(String name, Coordinates coordinates, List<String> cells) {}
}
