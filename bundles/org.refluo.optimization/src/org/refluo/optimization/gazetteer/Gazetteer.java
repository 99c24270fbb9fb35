package org.refluo.optimization.gazetteer;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.gazetteer.TownRecords.Entry;

/** GeoNames' towns of 1,000 inhabitants or more, and its seats of local government. They are read when first needed. */
public final class Gazetteer {
    /** What the licence asks to be shown with the towns. */
    public static final String CREDIT = "GeoNames (CC BY 4.0)";

    /** A city's district, and places that are historical, abandoned or destroyed. */
    private static final Set<String> NOT_ON_MAPS = Set.of("PPLX", "PPLH", "PPLCH", "PPLQ", "PPLW");

    private static final Comparator<Town> LARGEST_FIRST = Comparator.comparingInt(Town::population)
            .reversed()
            .thenComparingDouble(town -> town.coordinates().latitude());

    private static @Nullable Gazetteer bundled;

    private final TownRecords records;
    private @Nullable NameIndex names;

    private Gazetteer(byte[] file) {
        records = new TownRecords(file);
    }

    public static synchronized Gazetteer bundled() {
        if (bundled == null) {
            try (InputStream in = Gazetteer.class.getResourceAsStream("cities.pbf")) {
                bundled = new Gazetteer(in == null ? new byte[0] : in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return bundled;
    }

    /** Indexes the names, which takes a second or so. Call it in the background before a user waits for a search. */
    public static void prepare() {
        bundled().namedInPart("");
    }

    /** True in a build that could not fetch the towns. */
    public boolean isEmpty() {
        return records.entries().isEmpty();
    }

    /** The towns of this name, in any spelling of its accents, spaces and hyphens. The largest comes first. */
    public List<Town> named(String name) {
        return names().named(name).stream().sorted(LARGEST_FIRST).toList();
    }

    /** The towns whose longer name starts or ends with these words. The largest comes first. */
    public List<Town> namedInPart(String name) {
        return names().namedInPart(name).stream().sorted(LARGEST_FIRST).toList();
    }

    /**
     * The largest towns in a box of degrees, the largest first, without the districts of cities. A box across the date
     * line has an east beyond 180 or less than its west.
     */
    public List<Town> largestIn(double south, double west, double north, double east, int limit) {
        double width = east < west ? east - west + 360 : east - west;
        return records.entries().stream()
                .filter(entry -> entry.latitude() >= south && entry.latitude() <= north)
                .filter(entry -> degreesEastOf(west, entry.longitude()) <= width)
                .sorted(Comparator.comparingInt(Entry::population).reversed())
                .filter(entry -> !NOT_ON_MAPS.contains(records.featureCode(entry)))
                .limit(limit)
                .map(records::town)
                .toList();
    }

    private static double degreesEastOf(double west, double longitude) {
        return longitude - west - 360 * Math.floor((longitude - west) / 360);
    }

    private synchronized NameIndex names() {
        if (names == null) {
            names = new NameIndex(records);
        }
        return names;
    }
}
