package org.refluo.optimization.explanation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.LimitConstraint;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Requirement.Relation;

/**
 * A limit that stands in the way of a plan.
 *
 * @param move by how much its value must rise, or fall if negative; 0 where others give way instead
 * @param overZero whether it is a quota whose denominator is 0, so that no move of its limit helps
 */
record ConstraintViolation(VariableIndex layout, LimitConstraint limit, double move, boolean overZero) {
    ConstraintSubject subject() {
        return limit.subject();
    }

    /** The move as it is advised: rounded, but never short of what is needed. */
    double advisedMove() {
        // A floor cannot go below 0, and a value that is fixed is wrong on either side.
        boolean mayOvershoot = limit.relation() == Relation.AT_MOST
                || (limit.relation() == Relation.AT_LEAST && subject().requirement() != null);
        if (!mayOvershoot) {
            return move;
        }
        return limit.isQuota() ? rounded(limit.value() + move) - limit.value() : rounded(move);
    }

    /** To four digits, or to a whole number, in the direction of the move. */
    private double rounded(double number) {
        BigDecimal exact = new BigDecimal(number, ExplanationWording.ALL_DIGITS);
        int decimals = Math.max(0, 4 - exact.precision() + exact.scale());
        return exact.setScale(decimals, move > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .doubleValue();
    }

    boolean moves() {
        return move != 0;
    }
}
