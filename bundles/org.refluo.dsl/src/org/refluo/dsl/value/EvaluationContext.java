package org.refluo.dsl.value;

import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ResolvedName;

/** What the place of an expression supplies: the columns of its node or route, and the route's distances. */
public interface EvaluationContext {
    /** Of a place that has neither; no name there resolves to them. */
    EvaluationContext NONE = (reference, column) -> {
        throw new IllegalStateException("a column outside a node");
    };

    Formula column(Reference reference, ResolvedName.Column column);

    default Formula distance(Reference reference) {
        throw new IllegalStateException("a distance outside a route");
    }
}
