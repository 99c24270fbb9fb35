package org.refluo.optimization.network;

import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/**
 * A value of a node's statement, for each of the node's sites in each period.
 *
 * @param origin the statement or option that gives the value
 */
public record SiteValue(Table table, Origin origin) {
    /** Read often and from any thread, so it must be quick and always give the same answer. */
    @FunctionalInterface
    public interface Table {
        Uncertain at(int site, int period);
    }

    public static SiteValue of(Uncertain value, Origin origin) {
        return new SiteValue((site, period) -> value, origin);
    }

    public Uncertain at(int site, int period) {
        return table.at(site, period);
    }

    /** As a condition: true unless its middle is 0. */
    public boolean isTrueAt(int site, int period) {
        return at(site, period).mode() != 0;
    }

    /** As a delay. */
    public int periodsAt(int site, int period) {
        return periods(at(site, period));
    }

    /** The whole number of periods nearest to a value's middle, and small enough to add to a period. */
    static int periods(Uncertain delay) {
        return (int) Math.max(0, Math.min(Math.round(delay.mode()), Integer.MAX_VALUE / 2));
    }
}
