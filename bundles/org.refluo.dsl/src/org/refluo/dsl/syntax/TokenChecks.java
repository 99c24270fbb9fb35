package org.refluo.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.optimization.diagnostic.Diagnostic;

/** What can be told from the tokens alone. */
final class TokenChecks {
    private TokenChecks() {}

    /** A text that would exhaust the memory or the stack of the parser. */
    static Optional<Diagnostic> tooLarge(List<Token> tokens, OriginLocator lines) {
        if (tokens.size() > ModelLimits.TOKENS) {
            return Optional.of(ModelLimits.exceeded(
                    "The model has",
                    ModelLimits.TOKENS,
                    "words, numbers and signs",
                    "Move its tables into data files.",
                    lines.origin(tokens.get(ModelLimits.TOKENS))));
        }
        return tooDeep(tokens, lines);
    }

    private static Optional<Diagnostic> tooDeep(List<Token> tokens, OriginLocator lines) {
        Deque<Integer> outer = new ArrayDeque<>();
        int base = 0;
        int depth = 0;
        boolean operandNext = true;
        for (Token token : tokens) {
            boolean opens = token.is("(") || token.is("[");
            boolean sign = token.is("-") || token.is("+");
            if (opens) {
                outer.push(base);
                outer.push(depth);
                base = ++depth;
            } else if ((token.is(")") || token.is("]")) && !outer.isEmpty()) {
                depth = outer.pop();
                base = outer.pop();
            } else if (token.is("^") || (sign && operandNext)) {
                depth++;
            } else if (token.is("{") || token.is("}")) {
                outer.clear();
                base = 0;
                depth = 0;
            } else if (!operandNext && !token.is("%") && !token.is(".")) {
                depth = base;
            }
            operandNext = token.kind() == Token.Kind.SIGN && !token.is(")") && !token.is("]") && !token.is("%");
            if (depth > ModelLimits.NESTING) {
                return Optional.of(ModelLimits.exceeded(
                        "This value has",
                        ModelLimits.NESTING,
                        "levels of brackets, signs and powers",
                        "Name its parts as parameters.",
                        lines.origin(token)));
            }
        }
        return Optional.empty();
    }

    /** Typographic quotes and signs, which are read as the plain ones. */
    static List<Diagnostic> pasted(List<Token> tokens, String text, OriginLocator lines) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Token token : tokens) {
            boolean typographic = switch (token.kind()) {
                case STRING -> token.text().charAt(0) != '"';
                case SIGN -> !text.startsWith(token.text(), token.offset());
                case NUMBER -> !Characters.plain(token.text()).equals(token.text());
                default -> false;
            };
            if (typographic) {
                String written = text.substring(token.offset(), token.end());
                String plain = token.kind() == Token.Kind.STRING
                        ? Spelling.quoted(Spelling.readString(written))
                        : Characters.plain(written);
                warnings.add(Diagnostic.warning(
                        DiagnosticCodes.PASTED_CHARACTER,
                        Suggestions.quoted(written) + " is typographic, as if pasted from a document. It is read as "
                                + Suggestions.quoted(plain) + "; write that.",
                        lines.origin(token),
                        plain));
            }
        }
        return warnings;
    }
}
