package org.refluo.optimization.explanation;

import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.VariableIndex;

/**
 * A limit that stands in the way of a plan.
 *
 * @param move by how much its value must rise, or fall if negative; 0 where others give way instead
 */
record ConstraintViolation(VariableIndex layout, LimitConstraint limit, double move) {
    ConstraintSubject subject() {
        return limit.subject();
    }

    boolean moves() {
        return move != 0;
    }
}
