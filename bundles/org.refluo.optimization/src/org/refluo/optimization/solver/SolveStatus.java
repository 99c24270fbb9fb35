package org.refluo.optimization.solver;

/** How a solve ended. */
public enum SolveStatus {
    /** A plan, proven to be within the gap that was asked for. */
    OPTIMAL,
    /** A plan, found before the time ran out or the solve was cancelled. */
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    /** Stopped with neither a plan nor a proof that there is none. */
    UNKNOWN
}
