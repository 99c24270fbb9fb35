package org.refluo.optimization.solver;

/** How a solve ended. */
public enum SolveStatus {
    /** A plan, proven to be within the gap that was asked for. */
    OPTIMAL,
    /** A plan without that proof: the time ran out, the solve was cancelled, or the solver's precision fell short. */
    FEASIBLE,
    INFEASIBLE,
    UNBOUNDED,
    /** Ended with neither a plan nor a proof that there is none. */
    UNKNOWN
}
