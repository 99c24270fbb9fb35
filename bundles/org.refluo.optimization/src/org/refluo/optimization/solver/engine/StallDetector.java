package org.refluo.optimization.solver.engine;

/** Tells a search when to leave the rest to another: when doubling a tree that was large already has gained little. */
public final class StallDetector {
    private static final int FIRST_REVIEW = 2000;

    private final Incumbent incumbent;
    private final double narrowing;
    private long nextReview = FIRST_REVIEW;
    private double reviewedGap = Double.POSITIVE_INFINITY;

    /** @param narrowing the share of the gap that may be left after each doubling */
    public StallDetector(Incumbent incumbent, double narrowing) {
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
