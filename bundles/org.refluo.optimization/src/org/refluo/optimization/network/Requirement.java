package org.refluo.optimization.network;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;

/**
 * {@code left relation right}, or with a denominator {@code left / denominator relation right}. A statement with
 * {@code for each} becomes one requirement for each site.
 *
 * @param left has measures unless {@code right} has none either
 * @param denominator never negative in any plan; where there is one, {@code right} is a constant
 * @param overall whether it holds over the horizon rather than in each period
 * @param site the site that it was written out for, under {@code for each}
 * @param text the comparison as the model writes it, such as {@code recycling_rate >= quota}
 */
public record Requirement(
        LinearFormula left,
        @Nullable LinearFormula denominator,
        Relation relation,
        LinearFormula right,
        boolean overall,
        @Nullable Place site,
        String text,
        Origin origin) {

    public enum Relation {
        AT_MOST,
        AT_LEAST,
        EQUAL
    }

    /** Its sides, and its denominator if it has one. */
    public Stream<LinearFormula> formulas() {
        return Stream.concat(Stream.of(left, right), Stream.ofNullable(denominator));
    }
}
