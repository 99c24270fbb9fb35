package org.refluo.optimization.plan.result;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.RoadShapes;

/**
 * An amount that goes from one site to another in one period.
 *
 * @param period of departure
 * @param distance in kilometres, where it is known
 * @param cost of shipping all of it, with its share of the pair's fixed and trip costs
 * @param origin the route
 * @param route the name after {@code as}
 * @param arrival the period in which it arrives
 * @param roads those that it goes over, if its route is along roads
 */
public record Shipment(
        String from,
        String fromSite,
        String to,
        String toSite,
        String material,
        int period,
        double amount,
        @Nullable Double distance,
        double cost,
        Origin origin,
        @Nullable String route,
        int arrival,
        @Nullable RoadShapes roads) {

    /** Along a route that has no name and takes no time. */
    public Shipment(
            String from,
            String fromSite,
            String to,
            String toSite,
            String material,
            int period,
            double amount,
            @Nullable Double distance,
            double cost,
            Origin origin) {
        this(from, fromSite, to, toSite, material, period, amount, distance, cost, origin, null, period, null);
    }
}
