package org.refluo.dsl.formatting;

import java.util.List;
import org.refluo.dsl.formatting.FormatToken.Role;

/** The spaces between neighbours on a line, before any table is aligned. */
final class Spacing {
    private static final int BETWEEN_STATEMENTS = 2;

    private Spacing() {}

    static void apply(List<FormatToken> pieces) {
        for (int index = 1; index < pieces.size(); index++) {
            pieces.get(index).spaces = before(pieces, index);
        }
    }

    private static int before(List<FormatToken> pieces, int index) {
        FormatToken left = pieces.get(index - 1);
        FormatToken right = pieces.get(index);
        if (left.isComment() || right.isComment()) {
            return 1;
        }
        if (right.statement != null) {
            return left.isOneOf("{,") ? 1 : BETWEEN_STATEMENTS;
        }
        boolean tight = left.isOneOf("([.")
                || left.role == Role.SIGN
                || right.isOneOf(")],:.%")
                || right.role == Role.CALL
                || (left.is("{") && right.is("}"))
                || isTightOperator(pieces, index - 1)
                || isTightOperator(pieces, index);
        return tight ? 0 : 1;
    }

    /** A fraction such as {@code 1/3} and a power such as {@code x^2} stay as one word. */
    private static boolean isTightOperator(List<FormatToken> pieces, int index) {
        FormatToken operator = pieces.get(index);
        return operator.isOneOf("/^")
                && operator.writtenGap.isEmpty()
                && pieces.get(index + 1).writtenGap.isEmpty()
                && !pieces.get(index - 1).isComment()
                && !pieces.get(index + 1).isComment();
    }
}
