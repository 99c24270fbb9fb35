package org.refluo.optimization.solver.search;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.search.NodeBounds.Restriction;

/** One of the two ways in which a column can leave the fractional value that it has in a solution. */
record Branch(int column, double value, boolean up) {
    double distance() {
        return up ? Math.ceil(value) - value : value - Math.floor(value);
    }

    Branch opposite() {
        return new Branch(column, value, !up);
    }

    Restriction after(@Nullable Restriction earlier) {
        return up
                ? new Restriction(column, Math.ceil(value), Double.POSITIVE_INFINITY, earlier)
                : new Restriction(column, Double.NEGATIVE_INFINITY, Math.floor(value), earlier);
    }
}
