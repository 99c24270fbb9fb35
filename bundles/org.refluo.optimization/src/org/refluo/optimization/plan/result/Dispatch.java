package org.refluo.optimization.plan.result;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;

/**
 * All that one site sends another in one period, along a route that is paid by the trip or for being used.
 *
 * @param route the name after {@code as}
 * @param amount of the materials that a load counts
 * @param trips null where the route has no load
 * @param load the most that one trip carries
 * @param charge the fixed cost and that of the trips, which the costs of the {@link Shipment}s include
 * @param origin the route
 */
public record Dispatch(
        String from,
        String fromSite,
        String to,
        String toSite,
        @Nullable String route,
        int period,
        double amount,
        @Nullable Long trips,
        @Nullable Double load,
        double charge,
        Origin origin) {

    /** The share of the trips' room that is filled. */
    public @Nullable Double loadFactor() {
        return trips == null || load == null || trips == 0 ? null : amount / (trips * load);
    }
}
