package org.refluo.optimization.network;

import org.jspecify.annotations.Nullable;

/**
 * An output of a process, or a return of a sink.
 *
 * @param share the output for each unit of the activity, or null for {@code rest}
 * @param after how many periods later it comes out, or null for at once
 */
public record Yield(
        Material material,
        @Nullable SiteValue share,
        @Nullable SiteValue after) {

    public Yield(Material material, @Nullable SiteValue share) {
        this(material, share, null);
    }

    public boolean isRest() {
        return share == null;
    }

    /** @param period the one in which the input is taken */
    public int delay(int site, int period) {
        return after == null ? 0 : after.periodsAt(site, period);
    }

    Yield mapValues(String input, ValueMapper<SiteValue> mapper) {
        String what = material.name() + " from " + input;
        return new Yield(
                material,
                mapper.mapIfGiven(ValueLabel.datum("the yield of " + what), share),
                mapper.mapIfGiven(new ValueLabel("the delay of " + what, ValueLabel.Role.DELAY), after));
    }
}
