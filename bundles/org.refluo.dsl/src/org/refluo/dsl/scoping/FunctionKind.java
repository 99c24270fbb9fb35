package org.refluo.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that are no {@link MeasureKind measures}. */
public enum FunctionKind {
    SERIES("first, second, ...", 1, Integer.MAX_VALUE, "One value for each period, such as series(60%, 80%, 100%)."),
    IF("condition, value, otherwise", 3, 3, "The first value where the condition holds, and elsewhere the second."),
    MIN("value, value, ...", 2, Integer.MAX_VALUE, "The least of the values."),
    MAX("value, value, ...", 2, Integer.MAX_VALUE, "The greatest of the values."),
    ABS("value", 1, 1, "The value without its sign."),
    ROUND(
            "value[, decimals]",
            1,
            2,
            "The nearest whole number, or the nearest with so many decimals. Halves go away from zero."),
    SQRT("value", 1, 1, "The square root."),
    EXP("value", 1, 1, "The number e to this power."),
    LN("value", 1, 1, "The natural logarithm."),
    SUM(
            "value for each Set",
            1,
            1,
            "Adds a value over the locations of a set or the sites of a node, whose columns it can read."),
    KNOWN("column", 1, 1, "Holds unless the cell is empty or marked as missing, whether or not a default fills it.");

    private final String arguments;
    private final int fewest;
    private final int most;
    private final String meaning;

    FunctionKind(String arguments, int fewest, int most, String meaning) {
        this.arguments = arguments;
        this.fewest = fewest;
        this.most = most;
        this.meaning = meaning;
    }

    public static Optional<FunctionKind> named(@Nullable String word) {
        return Stream.of(values()).filter(kind -> kind.word().equals(word)).findFirst();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean takes(int count) {
        return count >= fewest && count <= most;
    }

    /** One sentence for the modeller. */
    public String meaning() {
        return meaning;
    }

    /** Such as {@code abs(value)}. */
    public String signature() {
        return word() + "(" + arguments + ")";
    }
}
