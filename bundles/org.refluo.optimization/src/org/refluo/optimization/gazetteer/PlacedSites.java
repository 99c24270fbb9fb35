package org.refluo.optimization.gazetteer;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.refluo.optimization.gazetteer.TownMatch.Candidate;
import org.refluo.optimization.value.Coordinates;

/** The locations whose places are known, by which the towns of one name are told apart. */
final class PlacedSites {
    /** In kilometres. Two places are near if they are this close, */
    private static final double ALWAYS_NEAR = 300;

    /** or closer than so many times the locations' median distance from their centre. */
    private static final double SPREADS = 3;

    private static final double NEAR_SHARE = 0.1;

    private final List<Map.Entry<String, Coordinates>> sites;

    /** Points on the unit sphere: the nearest site is the one with the largest scalar product. */
    private final double[][] directions;

    /** Of two points that count as near. */
    private final double leastProduct;

    PlacedSites(Map<String, Coordinates> places) {
        sites = List.copyOf(places.entrySet());
        directions = sites.stream().map(site -> direction(site.getValue())).toArray(double[][]::new);
        Coordinates centre = new Coordinates(median(Coordinates::latitude), median(Coordinates::longitude));
        double reach = Math.max(ALWAYS_NEAR, SPREADS * median(centre::distanceTo));
        double perRadian = new Coordinates(0, 0).distanceTo(new Coordinates(0, Math.toDegrees(1)));
        leastProduct = Math.cos(Math.min(Math.PI, reach / perRadian));
    }

    /** A town for a location, with the nearest of the other locations. */
    Candidate candidate(String location, Town town) {
        double[] own = direction(town.coordinates());
        Map.Entry<String, Coordinates> nearest = null;
        double largest = Double.NEGATIVE_INFINITY;
        for (int site = 0; site < directions.length; site++) {
            double product = product(own, directions[site]);
            if (product > largest && !sites.get(site).getKey().equals(location)) {
                largest = product;
                nearest = sites.get(site);
            }
        }
        return nearest == null
                ? new Candidate(town, null, 0)
                : new Candidate(town, nearest.getKey(), town.coordinates().distanceTo(nearest.getValue()));
    }

    /** Whether enough of the other locations are near a town. One is not, since two stray namesakes may be neighbours. */
    boolean isAmong(String location, Town town) {
        double[] own = direction(town.coordinates());
        int others = 0;
        int near = 0;
        for (int site = 0; site < directions.length; site++) {
            if (!sites.get(site).getKey().equals(location)) {
                others++;
                near += product(own, directions[site]) >= leastProduct ? 1 : 0;
            }
        }
        return near >= NEAR_SHARE * others;
    }

    private double median(ToDoubleFunction<Coordinates> measure) {
        double[] sorted = sites.stream()
                .map(Map.Entry::getValue)
                .mapToDouble(measure)
                .sorted()
                .toArray();
        return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
    }

    private static double product(double[] one, double[] other) {
        return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
    }

    private static double[] direction(Coordinates place) {
        double latitude = Math.toRadians(place.latitude());
        double longitude = Math.toRadians(place.longitude());
        return new double[] {
            Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)
        };
    }
}
