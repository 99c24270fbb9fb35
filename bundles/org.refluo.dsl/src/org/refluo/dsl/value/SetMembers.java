package org.refluo.dsl.value;

import java.util.List;
import org.refluo.dsl.model.Reference;

/** Finds what {@code sum(... for each X)} adds over. */
@FunctionalInterface
public interface SetMembers {
    /**
     * For each location of the set or site of the node, a context that reads its columns.
     *
     * @param around supplies every other name
     */
    List<EvaluationContext> of(Reference set, Evaluator evaluator, EvaluationContext around);
}
