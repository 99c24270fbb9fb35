package org.refluo.optimization.solver.location;

/** The last step of the {@link LagrangianRelaxation}: the cheapest choice of sites that could serve all sources. */
abstract sealed class SiteSelection permits CoveringKnapsack, CountedSelection {
    /** The states of a site at a node of the search. */
    static final byte FREE = -1;

    static final byte CLOSED = 0;
    static final byte OPEN = 1;

    /** By site, in the last solve. */
    final boolean[] chosen;

    SiteSelection(int sites) {
        chosen = new boolean[sites];
    }

    /** No choice that keeps to the states costs less than this; infinite if there is none. */
    abstract double solve(double[] costs, byte[] states);
}
