package org.refluo.optimization.solver;

import org.refluo.optimization.solver.engine.WarmStart;

/**
 * When a solve may stop, and where it may begin.
 *
 * @param gap the share of the objective within which a plan counts as optimal
 * @param seconds of wall-clock time; infinite for no limit
 */
public record SolveOptions(double gap, double seconds, WarmStart start) {
    public static final SolveOptions DEFAULTS = new SolveOptions(1e-4, Double.POSITIVE_INFINITY, WarmStart.NONE);

    public SolveOptions withGap(double share) {
        return new SolveOptions(share, seconds, start);
    }

    public SolveOptions withSeconds(double limit) {
        return new SolveOptions(gap, limit, start);
    }

    public SolveOptions withStart(WarmStart other) {
        return new SolveOptions(gap, seconds, other);
    }
}
