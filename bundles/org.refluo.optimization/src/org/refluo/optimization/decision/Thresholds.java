package org.refluo.optimization.decision;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.value.Numbers;

/**
 * How the outranking methods, PROMETHEE and ELECTRE, read a difference between two values of a criterion.
 *
 * @param indifference the difference up to which neither of two alternatives is preferred
 * @param preference the difference from which one is preferred outright; never below the indifference
 * @param veto the difference from which ELECTRE denies that the worse one is as good, whatever else it offers;
 *     null where there is none
 * @param inflection the difference at which the Gaussian preference rises fastest
 * @param relative whether each threshold is a part of the value of the alternative that falls short
 */
public record Thresholds(
        Shape shape,
        double indifference,
        double preference,
        @Nullable Double veto,
        double inflection,
        boolean relative) {
    public static final Thresholds NONE = new Thresholds(Shape.LINEAR, 0, 0, null, 0);

    private static final Option.Numeric INDIFFERENCE = difference(
            "indifference",
            "The difference up to which PROMETHEE and ELECTRE prefer neither of two alternatives.",
            List.of(0.0));
    private static final Option.Numeric PREFERENCE = difference(
            "preference",
            "The difference from which PROMETHEE and ELECTRE prefer one alternative outright.",
            List.of(0.0));
    private static final Option.Numeric VETO = difference(
            "veto", "The difference from which ELECTRE lets no other criterion make up for this one.", List.of());
    private static final Option.Numeric INFLECTION = difference(
            "inflection", "The difference at which PROMETHEE's gaussian preference rises fastest.", List.of());
    private static final Option.Choice SHAPE = new Option.Choice(
            "shape",
            "How PROMETHEE's preference grows with a difference.",
            Stream.of(Shape.values()).map(Shape::word).toList());

    private static final Option.Choice KIND = new Option.Choice(
            "thresholds",
            "Whether the thresholds are in the criterion's unit, or for ELECTRE parts of the worse alternative's value, such as 10%.",
            List.of("absolute", "relative"));

    /** The rows that a criterion's block may hold. */
    public static final List<Option> OPTIONS = List.of(INDIFFERENCE, PREFERENCE, VETO, KIND, SHAPE, INFLECTION);

    /** The six preference functions of Brans and Vincke (Management Science 31, 1985). */
    public enum Shape {
        /** From 0 at the indifference to 1 at the preference. */
        LINEAR,
        /** 1 for any lead. */
        USUAL,
        /** 1 above the indifference. */
        U_SHAPE,
        /** From 0 at no lead to 1 at the preference. */
        V_SHAPE,
        /** One half above the indifference, and 1 above the preference. */
        LEVEL,
        /** 1 − exp(−d² / 2s²) for a lead d and the inflection s. */
        GAUSSIAN;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Thresholds {
        preference = Math.max(indifference, preference);
    }

    /** In the unit of the criterion. */
    public Thresholds(Shape shape, double indifference, double preference, @Nullable Double veto, double inflection) {
        this(shape, indifference, preference, veto, inflection, false);
    }

    /** What to multiply a threshold by, for an alternative with this value. */
    public double unitAt(double value) {
        return relative ? Math.abs(value) : 1;
    }

    /** @throws ModelException if the thresholds are out of order, or the shape lacks one */
    public static Thresholds of(Options options) {
        Thresholds thresholds = new Thresholds(
                Shape.valueOf(options.word(SHAPE).toUpperCase(Locale.ROOT)),
                options.number(INDIFFERENCE, 0),
                options.number(PREFERENCE, 0),
                options.numbers(VETO).stream().findFirst().orElse(null),
                options.number(INFLECTION, 0),
                options.word(KIND).equals("relative"));
        requireAtLeast(options, PREFERENCE, INDIFFERENCE);
        requireAtLeast(options, VETO, PREFERENCE);
        requireAtLeast(options, VETO, INDIFFERENCE);
        Shape shape = thresholds.shape;
        Optional<Option.Numeric> needed = switch (shape) {
            case U_SHAPE -> Optional.of(INDIFFERENCE);
            case V_SHAPE, LEVEL -> Optional.of(PREFERENCE);
            case GAUSSIAN -> Optional.of(INFLECTION);
            default -> Optional.empty();
        };
        if (needed.isPresent() && options.number(needed.get(), 0) == 0) {
            throw new ModelException(
                    "bad-option",
                    "The shape " + shape.word() + " needs '" + needed.get().name() + "' above zero. Add it: "
                            + needed.get().meaning(),
                    options.origin(SHAPE, Origin.NONE));
        }
        if (shape != Shape.GAUSSIAN && options.numbers().containsKey(INFLECTION.name())) {
            throw new ModelException(
                    "bad-option",
                    "'inflection' belongs to one shape alone. Add 'shape: gaussian', or remove it.",
                    options.origin(INFLECTION, Origin.NONE));
        }
        return thresholds;
    }

    private static void requireAtLeast(Options options, Option.Numeric larger, Option.Numeric smaller) {
        if (options.numbers().containsKey(larger.name()) && options.number(larger, 0) < options.number(smaller, 0)) {
            throw new ModelException(
                    "bad-option",
                    "The " + larger.name() + ", " + Numbers.plain(options.number(larger, 0)) + ", is below the "
                            + smaller.name() + ", " + Numbers.plain(options.number(smaller, 0))
                            + ". Make it at least as large.",
                    options.origin(larger, Origin.NONE));
        }
    }

    private static Option.Numeric difference(String name, String meaning, List<Double> defaults) {
        return new Option.Numeric(name, meaning, 0, Double.POSITIVE_INFINITY, false, defaults);
    }
}
