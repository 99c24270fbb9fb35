package org.refluo.optimization.weights;

import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** Ratios as modellers write and round them. */
final class Ratios {
    /** Lets 0.33 pass for a third, 0.14 for a seventh and 0.13 for an eighth: half a unit in the second decimal. */
    private static final double ROUNDING = 0.005 + 1e-9;

    private Ratios() {}

    /** A ratio as a modeller would write it: {@code 3}, {@code 1/3}, {@code (2, 3, 4)}. */
    static String text(Uncertain ratio) {
        double inverse = 1 / ratio.low();
        boolean unitFraction = ratio.isCrisp() && inverse > 1.5 && Math.abs(inverse - Math.rint(inverse)) < 1e-6;
        return unitFraction ? "1/" + Numbers.plain(Math.rint(inverse)) : ratio.toString();
    }

    static String cellText(Rating cell) {
        String term = cell.term();
        return (term == null ? "" : term + " = ") + text(cell.value());
    }

    static String reciprocalText(Rating cell) {
        String term = cell.term();
        if (term != null && term.matches("[\\p{L}_][\\p{L}\\p{N}_]*")) {
            return "1/" + term;
        }
        Uncertain value = cell.value();
        return !value.isCrisp() && value.mode() > 1 ? "1/" + value : text(value.reciprocal());
    }

    static boolean areReciprocal(Uncertain one, Uncertain other) {
        return areReciprocal(one.low(), other.high())
                && areReciprocal(one.coreLow(), other.coreHigh())
                && areReciprocal(one.coreHigh(), other.coreLow())
                && areReciprocal(one.high(), other.low());
    }

    /** Whether two numbers can be a pair of reciprocals, each rounded or cut off (0.16, 0.66) to two decimals. */
    private static boolean areReciprocal(double one, double other) {
        double small = Math.min(one, other);
        double large = Math.max(one, other);
        double excess = small - 1 / large;
        double slack = ROUNDING / (large * large);
        return excess <= ROUNDING + slack && excess > -2 * ROUNDING && Math.abs(small * large - 1) < 0.06;
    }
}
