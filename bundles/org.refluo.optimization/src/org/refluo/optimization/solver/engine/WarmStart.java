package org.refluo.optimization.solver.engine;

import org.jspecify.annotations.Nullable;

/**
 * What one solve hands to the next of a similar program.
 *
 * @param values by column. Only the whole columns are read, and they need not be feasible; values of another length
 *     than the program's are ignored
 * @param pseudoCosts how much each branch raised the bound in the search that found them
 */
public record WarmStart(double[] values, @Nullable PseudoCosts pseudoCosts) {
    public static final WarmStart NONE = new WarmStart(new double[0], null);

    public static WarmStart of(double[] values) {
        return new WarmStart(values, null);
    }
}
