package org.refluo.optimization.gazetteer;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.refluo.optimization.gazetteer.TownMatch.Candidate;
import org.refluo.optimization.value.Coordinates;

/** The locations whose places are known, by which the towns of one name are told apart. */
final class PlacedSites {
    /** In kilometres. A town so near to another location is never suspect. */
    private static final double ALWAYS_NEAR = 300;

    /** A town is suspect if it lies further from all locations than so many times their usual distance from their centre. */
    private static final double SPREADS = 3;

    private final List<Map.Entry<String, Coordinates>> sites;

    /** Points on the unit sphere: the nearest site is the one with the largest scalar product. */
    private final double[][] directions;

    private final double reach;

    PlacedSites(Map<String, Coordinates> places) {
        sites = List.copyOf(places.entrySet());
        directions = sites.stream().map(site -> direction(site.getValue())).toArray(double[][]::new);
        Coordinates centre = new Coordinates(median(Coordinates::latitude), median(Coordinates::longitude));
        reach = Math.max(ALWAYS_NEAR, SPREADS * median(centre::distanceTo));
    }

    /** A town for a location, with the nearest of the other locations. */
    Candidate candidate(String location, Town town) {
        double[] own = direction(town.coordinates());
        Map.Entry<String, Coordinates> nearest = null;
        double largest = Double.NEGATIVE_INFINITY;
        for (int site = 0; site < directions.length; site++) {
            double[] other = directions[site];
            double product = own[0] * other[0] + own[1] * other[1] + own[2] * other[2];
            if (product > largest && !sites.get(site).getKey().equals(location)) {
                largest = product;
                nearest = sites.get(site);
            }
        }
        return nearest == null
                ? new Candidate(town, null, 0)
                : new Candidate(town, nearest.getKey(), town.coordinates().distanceTo(nearest.getValue()));
    }

    boolean isAmong(Candidate candidate) {
        return candidate.kilometres() <= reach;
    }

    private double median(ToDoubleFunction<Coordinates> measure) {
        double[] sorted = sites.stream()
                .map(Map.Entry::getValue)
                .mapToDouble(measure)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    private static double[] direction(Coordinates place) {
        double latitude = Math.toRadians(place.latitude());
        double longitude = Math.toRadians(place.longitude());
        return new double[] {
            Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)
        };
    }
}
