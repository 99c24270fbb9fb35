package org.refluo.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Says what is wrong at a token, and what the modeller probably meant. */
final class SyntaxMessages {
    /** Signs from mathematics and from other languages, and what this language has in their place. */
    private static final Map<String, String> SIGNS = Map.ofEntries(
            Map.entry("≤", "<="),
            Map.entry("⩽", "<="),
            Map.entry("<", "<="),
            Map.entry("≥", ">="),
            Map.entry("⩾", ">="),
            Map.entry(">", ">="),
            Map.entry("→", "->"),
            Map.entry("÷", "/"),
            Map.entry("²", "^2"),
            Map.entry("³", "^3"),
            Map.entry("=", ":"),
            Map.entry(":", "="),
            Map.entry("to", "->"));

    private static final int SHORTEST_ABBREVIATION = 3;

    private final List<Token> tokens;
    private final OriginLocator lines;

    SyntaxMessages(List<Token> tokens, OriginLocator lines) {
        this.tokens = tokens;
        this.lines = lines;
    }

    Diagnostic unclosed(Token brace) {
        return error(brace, "The block that begins here does not end. Add a '}' after its last statement.");
    }

    Diagnostic commaBetweenRows(Token comma) {
        return error(comma, "Rows follow one another without a comma. Remove it.", "");
    }

    Diagnostic missingAfter(int index, ExpectedTokens expected) {
        Token token = tokens.get(index);
        String otherwise = "";
        if (token.is(",")) {
            otherwise = ", or remove the comma";
        } else if (expected.takes(":")
                && index > 0
                && tokens.get(index - 1).kind() == Token.Kind.WORD
                && followsOnLine(index)) {
            otherwise =
                    " if a row begins here. Otherwise a list needs commas, and a name with spaces needs double quotes";
        }
        return error(
                token, "Something is missing after " + shown(token) + ". Add " + choices(expected) + otherwise + ".");
    }

    /** @param previous what was expected of the token before */
    Diagnostic unexpected(int index, ExpectedTokens expected, ExpectedTokens previous) {
        Token token = tokens.get(index);
        String sign = SIGNS.get(token.text());
        if (sign != null && expected.takes(sign.startsWith("^") ? "^" : sign)) {
            return respelt(token, sign);
        }
        Optional<Diagnostic> foreign =
                index > 0 ? foreignSign(tokens.get(index - 1), index, expected) : Optional.empty();
        if (foreign.isPresent()) {
            return foreign.get();
        }
        if (token.kind() == Token.Kind.BAD) {
            return stray(index, expected);
        }
        boolean factor = token.text().equals("distance") || token.text().equals("period");
        if (factor && index > 0 && tokens.get(index - 1).kind() == Token.Kind.NUMBER && followsOnLine(index)) {
            return error(token, "A product needs '*' before " + shown(token) + ".", "* " + token.text());
        }
        return misspelt(token, expected)
                .or(() -> index > 0 && !token.is(":") ? misspelt(tokens.get(index - 1), previous) : Optional.empty())
                .orElseGet(() -> misplaced(index, expected));
    }

    /** The habits of other languages: {@code capacity: 3}, {@code =<} and {@code =>}. */
    private Optional<Diagnostic> foreignSign(Token before, int index, ExpectedTokens expected) {
        Token token = tokens.get(index);
        if ((token.is(":") || token.is("=")) && before.kind() == Token.Kind.KEYWORD && expected.takes("[")) {
            return Optional.of(error(
                    token, "The value follows " + shown(before) + " without " + shown(token) + ". Remove it.", ""));
        }
        if (before.is("=") && before.touches(token) && List.of("<", ">").contains(token.text())) {
            return Optional.of(respelt(before, token, token.text() + "="));
        }
        Token next = tokens.get(Math.min(index + 1, tokens.size() - 1));
        return token.is("=") && next.text().equals(">") && token.touches(next) && expected.takes("->")
                ? Optional.of(respelt(token, next, "->"))
                : Optional.empty();
    }

    private Diagnostic respelt(Token first, Token second, String sign) {
        return respelt(new Token(Token.Kind.BAD, first.text() + second.text(), first.offset()), sign);
    }

    private Diagnostic respelt(Token token, String sign) {
        return error(token, "Write '" + sign + "' here, not " + shown(token) + ".", sign);
    }

    private Optional<Diagnostic> misspelt(Token token, ExpectedTokens expected) {
        if (!token.isWord() || expected.takes(token.text())) {
            return Optional.empty();
        }
        Stream<String> abbreviated = expected.keywords().stream()
                .filter(keyword -> token.text().length() >= SHORTEST_ABBREVIATION && keyword.startsWith(token.text()));
        String home = SyntaxAdvice.home(token, expected).map(" "::concat).orElse("");
        return Stream.concat(Suggestions.near(token.text(), expected.keywords()).stream(), abbreviated)
                .findFirst()
                .map(meant -> error(
                        token,
                        shown(token) + " has no meaning here." + home + " Did you mean '" + meant + "'?",
                        meant));
    }

    private Diagnostic misplaced(int index, ExpectedTokens expected) {
        Token token = tokens.get(index);
        if (token.is("}") && expected.mayEnd()) {
            return error(token, "This '}' ends no block. Remove it, or add the '{' that is missing above.", "");
        }
        if (index > 0 && !expected.isBetweenStatements() && (token.is("}") || !followsOnLine(index))) {
            return missingAfter(index - 1, expected);
        }
        String advice = SyntaxAdvice.of(tokens, index, index > 0 && followsOnLine(index), expected);
        return error(
                token,
                shown(token) + " cannot stand here. "
                        + (advice.isEmpty() ? "Expected " + choices(expected) + "." : advice));
    }

    private Diagnostic stray(int index, ExpectedTokens expected) {
        Token token = tokens.get(index);
        char first = token.text().charAt(0);
        if (Spelling.isQuote(first)) {
            return error(
                    opening(token, 1), "The text that begins here does not end on its line. Add the closing '\"'.");
        }
        if (token.text().startsWith("/*")) {
            return error(opening(token, 2), "The comment that begins here does not end. Add '*/'.");
        }
        if (token.text().contains("..")
                || (index + 1 < tokens.size()
                        && token.text().endsWith(".")
                        && tokens.get(index + 1).text().startsWith("."))) {
            return error(token, SyntaxAdvice.NO_RANGES);
        }
        if (Character.isDigit(first) || first == '.') {
            return error(
                    opening(token, token.text().strip().length()),
                    "This number is incomplete. Write it like 12, 0.5 or 1.5e3, with a space before the next word.");
        }
        return switch (first) {
            case '#' -> error(token, "A comment begins with '//', not '#'.", "//");
            case ';' ->
                expected.isBetweenStatements()
                        ? error(token, "A statement needs no ';'. Remove it; values are separated by commas.", "")
                        : error(token, "Values are separated by ',', not ';'.", ",");
            case '\'', '‘', '’', '`' -> error(token, "A text or a name goes in double quotes, as in \"Novi Sad\".");
            case '±' -> error(token, "Write an uncertain value by its ends: [4, 6] for 5 ± 1.");
            case '°' -> error(token, "Write degrees as a decimal number without a sign after it: 44.8 for 44°48'.");
            default ->
                error(
                        token,
                        "The character " + visible(first)
                                + " has no meaning here. Remove it, or put the name that it is part of in double quotes.");
        };
    }

    private static String visible(char character) {
        boolean printable = !Character.isISOControl(character)
                && !Character.isSurrogate(character)
                && Character.getType(character) != Character.FORMAT;
        return printable ? "'" + character + "'" : String.format(Locale.ROOT, "U+%04X", (int) character);
    }

    private static Token opening(Token token, int length) {
        return new Token(token.kind(), token.text().substring(0, length), token.offset());
    }

    private boolean followsOnLine(int index) {
        return lines.line(tokens.get(index - 1).offset())
                == lines.line(tokens.get(index).offset());
    }

    private static String choices(ExpectedTokens expected) {
        return Suggestions.or(expected.descriptions());
    }

    private static String shown(Token token) {
        return Suggestions.quoted(token.text());
    }

    private Diagnostic error(Token token, String message, String... replacement) {
        return Diagnostic.error(DiagnosticCodes.SYNTAX, message, lines.origin(token), replacement);
    }
}
