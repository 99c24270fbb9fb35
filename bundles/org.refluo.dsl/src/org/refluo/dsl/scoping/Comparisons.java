package org.refluo.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.Comparison;
import org.refluo.dsl.model.Expression;
import org.refluo.optimization.value.Uncertain;

/** What the operands of a comparison tell about each other. */
public final class Comparisons {
    private Comparisons() {}

    /** Only {@code =} and {@code <>} compare texts. */
    public static boolean isEquality(Comparison comparison) {
        return "=".equals(comparison.getRelation()) || "<>".equals(comparison.getRelation());
    }

    /** What {@code =} or {@code <>} compares an expression with; null if it is no operand of theirs. */
    public static @Nullable Expression counterpart(Expression operand) {
        if (operand.eContainer() instanceof Comparison comparison && isEquality(comparison)) {
            return comparison.getLeft() == operand ? comparison.getRight() : comparison.getLeft();
        }
        return null;
    }

    /** The value of yes, no, true and false, in any case. */
    public static Optional<Uncertain> truthOf(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "yes", "true" -> Optional.of(Uncertain.ONE);
            case "no", "false" -> Optional.of(Uncertain.ZERO);
            default -> Optional.empty();
        };
    }
}
