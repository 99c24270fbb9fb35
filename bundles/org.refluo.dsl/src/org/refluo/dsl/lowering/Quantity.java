package org.refluo.dsl.lowering;

import org.jspecify.annotations.Nullable;

/** What an indicator, an objective or one side of a requirement comes to: a sum of measures, or a ratio of two. */
record Quantity(MeasureSum numerator, @Nullable MeasureSum denominator) {
    static Quantity of(MeasureSum sum) {
        return new Quantity(sum, null);
    }

    boolean isConstant() {
        return denominator == null && numerator.terms().isEmpty();
    }
}
