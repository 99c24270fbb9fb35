package org.refluo.optimization.decision;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Numbers;

/**
 * One respect in which alternatives are compared.
 *
 * @param maximize false with a target, from which the distance is minimized
 * @param target the best value, where neither more nor less is better
 */
public record Criterion(
        String name,
        @Nullable String label,
        boolean maximize,
        @Nullable Double target,
        @Nullable Scale scale,
        Thresholds thresholds,
        Origin origin) {
    /** One without a target, whose preference is linear between two thresholds. */
    public Criterion(
            String name,
            @Nullable String label,
            boolean maximize,
            @Nullable Scale scale,
            double indifference,
            double preference,
            Origin origin) {
        this(
                name,
                label,
                maximize,
                null,
                scale,
                new Thresholds(Thresholds.Shape.LINEAR, indifference, preference, null, 0),
                origin);
    }

    /** Something else that is weighed as a criterion is: a group of criteria, or a site in pairwise ratings. */
    public static Criterion named(String name, Origin origin) {
        return new Criterion(name, null, true, null, null, Thresholds.NONE, origin);
    }

    /** What readers know it by: its label, or else its name. */
    public String title() {
        return label == null ? name : label;
    }

    /** What is better: {@code more}, {@code less}, or such as {@code nearer to 7}. */
    public String better() {
        if (target != null) {
            return "nearer to " + Numbers.plain(target);
        }
        return maximize ? "more" : "less";
    }
}
