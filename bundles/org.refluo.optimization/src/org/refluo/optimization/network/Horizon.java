package org.refluo.optimization.network;

import org.jspecify.annotations.Nullable;

/**
 * The periods of a network and what they are called. Its methods take the number of a period, from 1.
 *
 * @param firstYear null where the periods are only counted
 */
public record Horizon(int periods, @Nullable Integer firstYear) {
    /** Of a value that stands outside any network. */
    public static final Horizon NONE = of(0);

    public static Horizon of(int periods) {
        return new Horizon(periods, null);
    }

    public boolean hasYears() {
        return firstYear != null;
    }

    /** The period's year, or else its number. */
    public int label(int period) {
        return firstYear == null ? period : firstYear + period - 1;
    }

    /** {@code 2026} or {@code period 2}, within a sentence. */
    public String name(int period) {
        return (hasYears() ? "" : "period ") + label(period);
    }

    /** {@code 2026} or {@code Period 2}, as a heading. */
    public String title(int period) {
        return (hasYears() ? "" : "Period ") + label(period);
    }

    /** {@code 2025 to 2034} or {@code periods 1 to 10}. */
    public String span() {
        return (hasYears() ? "" : "periods ") + label(1) + " to " + label(periods);
    }
}
