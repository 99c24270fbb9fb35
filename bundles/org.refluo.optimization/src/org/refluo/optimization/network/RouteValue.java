package org.refluo.optimization.network;

import org.refluo.optimization.network.ValueLabel.Role;

/** The values that a {@link Route} can have, each for a pair of sites and the period of departure. */
public enum RouteValue {
    /** Per unit shipped, with a matrix of costs already added. */
    COST("the cost", Role.DATUM),
    MAX("the max", Role.LIMIT),
    /** The least that a pair ships, if it ships at all. */
    MIN("the min", Role.LIMIT),
    /** For each period in which a pair ships. */
    FIXED_COST("the fixed cost", Role.DATUM),
    /** The most that one trip carries. With it, a pair ships in whole trips. */
    LOAD("the load", Role.DATUM),
    /** Needs a {@link #LOAD}. */
    TRIP_COST("the trip cost", Role.DATUM),
    /** From departure to arrival. */
    TRANSIT_TIME("the transit time", Role.DELAY);

    private final ValueLabel label;

    RouteValue(String subject, Role role) {
        label = new ValueLabel(subject, role);
    }

    public ValueLabel label() {
        return label;
    }
}
