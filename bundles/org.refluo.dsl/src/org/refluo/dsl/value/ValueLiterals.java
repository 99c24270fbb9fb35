package org.refluo.dsl.value;

import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Operator;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/** The ways to write a value, which models and data files share. */
public final class ValueLiterals {
    private ValueLiterals() {}

    /** Reads {@code 26.1%} as the same number as {@code 0.261}, which dividing by 100 would not. */
    static Uncertain number(String digits, boolean percent) {
        if (percent && digits.indexOf('e') < 0 && digits.indexOf('E') < 0) {
            return Uncertain.of(Double.parseDouble(digits + "e-2"));
        }
        return Uncertain.of(Double.parseDouble(digits) / (percent ? 100 : 1));
    }

    static Uncertain interval(Uncertain[] ends) {
        if (ends.length != 2) {
            throw new IllegalArgumentException("an interval has two ends, as in [2, 5]");
        }
        requireAscending(ends, "the ends of an interval", "[", "]");
        return Uncertain.interval(ends[0].low(), ends[1].low());
    }

    static Uncertain fuzzy(Uncertain[] parts) {
        if (parts.length != 3 && parts.length != 4) {
            throw new IllegalArgumentException("a fuzzy number has three or four parts, as in (1, 2, 3)"
                    + (parts.length == 2 ? ", and an interval has square brackets, as in [1, 3]" : ""));
        }
        requireAscending(parts, "the parts of a fuzzy number", "(", ")");
        return new Uncertain(
                parts[0].low(), parts[1].low(), parts[parts.length - 2].low(), parts[parts.length - 1].low());
    }

    public static Function<Uncertain[], Uncertain> operation(Operator operator) {
        return switch (operator) {
            case PLUS -> operands -> operands[0].plus(operands[1]);
            case MINUS -> operands -> operands[0].minus(operands[1]);
            case TIMES -> operands -> operands[0].times(operands[1]);
            case DIVIDED -> operands -> operands[0].dividedBy(operands[1]);
            case POWER -> operands -> operands[0].pow(operands[1]);
        };
    }

    /** The diagnostic for what one of these forms, or arithmetic, has thrown. */
    static ModelException fault(RuntimeException cause, String written, String where, Origin origin) {
        String subject = Suggestions.quoted(written);
        return cause instanceof ArithmeticException
                ? new ModelException(
                        DiagnosticCodes.NOT_FINITE,
                        subject + " cannot be computed" + where + ": " + cause.getMessage()
                                + ". Check the numbers that go into it.",
                        origin)
                : new ModelException(
                        DiagnosticCodes.MALFORMED_VALUE,
                        subject + " is no value" + where + ": " + cause.getMessage() + ".",
                        origin);
    }

    private static void requireAscending(Uncertain[] parts, String subject, String opening, String closing) {
        for (int index = 0; index < parts.length; index++) {
            if (!parts[index].isCrisp()) {
                throw new IllegalArgumentException(subject + " must be plain numbers, and " + parts[index] + " is not");
            }
            if (index > 0 && parts[index].low() < parts[index - 1].low()) {
                throw new IllegalArgumentException(subject + " must not fall, so write "
                        + Stream.of(parts)
                                .sorted(Comparator.comparingDouble(Uncertain::low))
                                .map(Uncertain::toString)
                                .collect(Collectors.joining(", ", opening, closing)));
            }
        }
    }
}
