package org.refluo.optimization.compiler;

import java.util.BitSet;
import org.refluo.optimization.value.Uncertain;

/** How one program reads the uncertain values of a network. */
public sealed interface Valuation {
    Valuation NOMINAL = new Nominal();

    /** The values that are in play: a crisp one, or an interval. */
    default Uncertain range(Uncertain value) {
        return value.isCrisp() ? value : Uncertain.of(value.mode());
    }

    /** Whether a coefficient goes to the high end of its range, given which end favours the plan. */
    default boolean takesHigh(boolean highIsFavourable) {
        return highIsFavourable;
    }

    default double coefficient(Uncertain value, boolean highIsFavourable) {
        return end(range(value), takesHigh(highIsFavourable));
    }

    default double limit(Uncertain value, boolean highIsLoose) {
        return coefficient(value, highIsLoose);
    }

    static double end(Uncertain range, boolean high) {
        return high ? range.high() : range.low();
    }

    /** Intervals at their midpoint, and fuzzy numbers at the middle of their core. */
    record Nominal() implements Valuation {}

    /** Limits part of the way from their loose end, at 0, to their tight end, at 1; all else nominal. */
    record Satisfying(double level) implements Valuation {
        @Override
        public double limit(Uncertain value, boolean highIsLoose) {
            double loose = end(value, highIsLoose);
            return loose + level * (end(value, !highIsLoose) - loose);
        }
    }

    /** The favourable ends of an α-cut. The solver chooses the values of equalities within it. */
    record Best(double level) implements Valuation {
        @Override
        public Uncertain range(Uncertain value) {
            return value.isCrisp() ? value : value.cut(level);
        }
    }

    /**
     * The unfavourable ends of an α-cut.
     *
     * @param corner which of the {@link VariableIndex#unknowns} stand at their high end
     */
    record Worst(double level, BitSet corner) implements Valuation {
        @Override
        public Uncertain range(Uncertain value) {
            return value.isCrisp() ? value : value.cut(level);
        }

        @Override
        public boolean takesHigh(boolean highIsFavourable) {
            return !highIsFavourable;
        }
    }
}
