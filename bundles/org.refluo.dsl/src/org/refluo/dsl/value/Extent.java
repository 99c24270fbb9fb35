package org.refluo.dsl.value;

import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.refluo.optimization.network.Site;

/**
 * What a value varies over. The sites of a node count as origins.
 *
 * @param origins empty if it is the same for all
 * @param destinations likewise
 * @param periods likewise 0
 */
public record Extent(List<Site> origins, List<Site> destinations, int periods) {
    public static final Extent NONE = new Extent(List.of(), List.of(), 0);

    public static Extent ofPeriods(int periods) {
        return new Extent(List.of(), List.of(), periods);
    }

    /** The rows of a table, as origins that are named only when a message needs it. */
    public static Extent ofRows(int count, IntFunction<String> name) {
        List<Site> rows = new AbstractList<>() {
            @Override
            public Site get(int row) {
                return new Site(name.apply(row), null);
            }

            @Override
            public int size() {
                return count;
            }
        };
        return new Extent(rows, List.of(), 0);
    }

    public boolean isOverSites() {
        return !origins.isEmpty() || !destinations.isEmpty();
    }

    public Extent and(Extent other) {
        return other == NONE
                ? this
                : new Extent(
                        origins.isEmpty() ? other.origins : origins,
                        destinations.isEmpty() ? other.destinations : destinations,
                        Math.max(periods, other.periods));
    }

    /** Whether it varies with both ends of a route. */
    public boolean isOverPairs() {
        return !origins.isEmpty() && !destinations.isEmpty();
    }

    /** Such as {@code " at Bor in period 2"}, for a message. */
    public String where(int from, int to, int period) {
        String origin = origins.isEmpty()
                ? ""
                : (destinations.isEmpty() ? " at " : " from ")
                        + origins.get(from).name();
        String destination =
                destinations.isEmpty() ? "" : " to " + destinations.get(to).name();
        return origin + destination + (periods > 1 ? " in period " + (period + 1) : "");
    }
}
