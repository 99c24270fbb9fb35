package org.refluo.optimization.solver.engine;

/** One way to solve a program that has at least one column. */
public interface Engine {
    /** Why an engine returned. Plans and bounds are in the {@link Incumbent}. */
    enum Ending {
        /** It reached the gap, was stopped, or could get no further. */
        DONE,
        INFEASIBLE,
        /** The relaxation has no optimum: the program is unbounded, unless it is infeasible. */
        NO_OPTIMUM
    }

    /** The name that results show. */
    String name();

    Ending solve(Incumbent incumbent);
}
