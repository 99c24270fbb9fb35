package org.refluo.optimization.compiler;

import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.value.Uncertain;

/**
 * A row that holds the plan to a value of the model: a capacity, a quota, a supply.
 *
 * @param open the column by which the value is multiplied, or {@link VariableIndex#NONE} where it is the row's bound
 * @param range the value as the model gives it
 * @param value as this program reads it
 */
public record LimitConstraint(
        ConstraintSubject subject, Requirement.Relation relation, int row, int open, Uncertain range, double value) {

    /** Whether it bounds a ratio, and so stands in the row's coefficients. */
    public boolean isQuota() {
        Requirement requirement = subject.requirement();
        return requirement != null && requirement.denominator() != null;
    }

    /** Whether it is a quota on a ratio of like quantities, best read as a percentage. */
    public boolean isShare() {
        Requirement requirement = subject.requirement();
        return requirement != null
                && requirement.denominator() != null
                && Math.abs(value) <= 1
                && requirement
                        .left()
                        .dimensions()
                        .equals(requirement.denominator().dimensions());
    }

    /** False while its candidate is closed. */
    public boolean applies(double[] values) {
        return open == VariableIndex.NONE || values[open] > 0.5;
    }
}
