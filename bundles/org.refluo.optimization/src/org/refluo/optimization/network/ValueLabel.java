package org.refluo.optimization.network;

/**
 * Says which value of a node or route is meant, to code that treats all values alike.
 *
 * @param subject for a message, such as {@code the opening cost} or {@code the yield of steel from tyre}
 */
public record ValueLabel(String subject, Role role) {

    /** How a plan reads a value, and so what becomes of its uncertainty. */
    public enum Role {
        /** An upper or lower limit, which the method {@code satisfaction} may stretch. */
        LIMIT,
        /** A cost, price, amount or yield. */
        DATUM,
        /** True unless its middle is 0. */
        CONDITION,
        /** A whole number of periods, read at its middle. */
        DELAY
    }

    static ValueLabel limit(String subject) {
        return new ValueLabel(subject, Role.LIMIT);
    }

    static ValueLabel datum(String subject) {
        return new ValueLabel(subject, Role.DATUM);
    }
}
