package org.refluo.optimization.solver.engine;

/** Tells a search when to leave the rest to another: when doubling a tree that was large already has gained little. */
public final class StallDetector {
    private final Incumbent incumbent;
    private final double narrowing;
    private long nextReview;
    private double reviewedGap = Double.POSITIVE_INFINITY;

    /**
     * @param firstReview the number of nodes from which a tree counts as large
     * @param narrowing the share of the gap that may be left after each doubling
     */
    public StallDetector(Incumbent incumbent, int firstReview, double narrowing) {
        nextReview = firstReview;
        this.incumbent = incumbent;
        this.narrowing = narrowing;
    }

    /** A search that has no plan at the first review is stalled too. */
    public boolean isStalled(long nodes) {
        if (nodes < nextReview) {
            return false;
        }
        double gap = incumbent.best().cost() - incumbent.bound();
        boolean stalled = !(gap < narrowing * reviewedGap);
        reviewedGap = gap;
        nextReview *= 2;
        return stalled;
    }
}
