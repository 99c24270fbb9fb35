package org.refluo.optimization.solver.search;

import org.jspecify.annotations.Nullable;

/** One of the two ways in which a choice can leave the fractional value that it has in a solution. */
record Branch(int choice, double value, boolean up) {
    double distance() {
        return up ? Math.ceil(value) - value : value - Math.floor(value);
    }

    Branch opposite() {
        return new Branch(choice, value, !up);
    }

    Restriction after(@Nullable Restriction earlier) {
        return up
                ? new Restriction(choice, Math.ceil(value), Double.POSITIVE_INFINITY, earlier)
                : new Restriction(choice, Double.NEGATIVE_INFINITY, Math.floor(value), earlier);
    }
}
