package org.refluo.roads;

/**
 * How a place lies to the roads.
 *
 * @param kilometres in a straight line to the nearest road that a lorry can reach
 */
public record RoadAccess(Kind kind, double kilometres) {
    /** Up to here the gap is a yard or a drive, or the blur of a town's coordinates. */
    static final double NEAR_KILOMETRES = 1;

    /** Beyond this the way from the nearest road says too little about the place. */
    static final double FAR_KILOMETRES = 5;

    /** Only a place of the first two kinds has ways. */
    public enum Kind {
        BY_A_ROAD,
        OFF_THE_ROAD,
        FAR_FROM_ROADS,
        OUTSIDE_THE_EXTRACT,
        /** Near a few roads that are connected to no others. */
        ON_AN_ISLAND
    }

    public boolean hasWays() {
        return kind == Kind.BY_A_ROAD || kind == Kind.OFF_THE_ROAD;
    }
}
