package org.refluo.dsl.value;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.optimization.diagnostic.ModelException;

/** What the place of an expression supplies: the columns of its node, route or table, and the route's distances. */
public interface EvaluationContext {
    /** Of a place that has none of these. */
    EvaluationContext NONE = (reference, name) -> null;

    /** Null for a name that means no cells here, such as a heading that the file does not have. */
    @Nullable
    Cells cells(Reference reference, ResolvedName name);

    default Formula distance(Reference reference) {
        throw new IllegalStateException("a distance outside a route");
    }

    default Formula hours(Reference reference) {
        throw new IllegalStateException("hours outside a route along roads");
    }

    /** The fault of a name in a table's declaration that is no heading, and nothing else either. */
    default ModelException unknownHeading(Reference reference) {
        throw new IllegalStateException("a heading outside a table");
    }

    /** The sites that a node means under {@code for each} and a column; null where it means all. */
    default @Nullable List<Integer> groupOf(NodeDeclaration node) {
        return null;
    }
}
