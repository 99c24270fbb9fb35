package org.refluo.optimization.network;

import org.refluo.optimization.diagnostic.Origin;

/** @param name what is optimized, as the model writes it */
public record Objective(String name, boolean maximize, LinearFormula value, Origin origin) {

    /** A value of the objective, or a difference of two, with the sign that makes less better. */
    public double loss(double amount) {
        return maximize ? -amount : amount;
    }
}
