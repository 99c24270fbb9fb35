package org.refluo.optimization.sensitivity;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Criterion;

/**
 * The range of one weight over which the winner stays first, while the other weights keep their proportions.
 *
 * @param criterion or a group of criteria, by its name
 * @param below who takes over below {@code low}; null where the winner stays down to 0
 * @param above who takes over above {@code high}; null where the winner stays up to 1
 */
public record WeightRange(
        Criterion criterion,
        double weight,
        double low,
        double high,
        @Nullable String below,
        @Nullable String above) {

    /** The least change of the weight that gives another winner; infinite if none does. */
    public double slack() {
        return Math.min(
                below == null ? Double.POSITIVE_INFINITY : weight - low,
                above == null ? Double.POSITIVE_INFINITY : high - weight);
    }

    /** Whether that least change is a rise. */
    public boolean isNearerAbove() {
        return above != null && high - weight <= slack();
    }
}
