package org.refluo.dsl.syntax;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.statement.ActivityStatements;
import org.refluo.dsl.statement.Block;
import org.refluo.dsl.statement.SiteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.optimization.decision.Phrases;

/** The usual reasons for a token that cannot stand where it does. */
final class SyntaxAdvice {
    private static final String PLAIN_NUMBERS =
            "A number has a decimal point and no thousands separators, as in 1200.5.";
    private static final String ONE_COMPARISON = "A requirement has one comparison. Write one for each bound.";
    /** Signs that cannot stand twice in one statement, and what to write instead. */
    private static final Map<String, String> ONCE = Map.of(
            "->",
            "A route has one arrow. Write a route for each step.",
            "<=",
            ONE_COMPARISON,
            ">=",
            ONE_COMPARISON,
            "=",
            "One '=' is enough, and a requirement has one comparison.");

    static final String NO_RANGES =
            "A sweep lists each of its values, as in 1, 2, 3, and an interval is written [1, 3].";

    /** The words that begin a statement of a route, and are also an option after a node's material. */
    private static final List<String> AMBIGUOUS = Statements.in(Block.ROUTE).stream()
            .map(StatementType::keyword)
            .filter(keyword -> ActivityStatements.ACCEPTS.option(keyword).isPresent())
            .toList();

    /** What a modeller most likely means by such a word on its own in a node. */
    private static final String OF_SITES = Phrases.and(Stream.of(
                    SiteStatements.CAPACITY,
                    SiteStatements.MINIMUM,
                    SiteStatements.FIXED_COST,
                    SiteStatements.OPENING_COST)
            .map(type -> Suggestions.quoted(type.words()))
            .toList());

    private static final Map<String, String> HOMES = homes();

    private SyntaxAdvice() {}

    /**
     * A sentence, or nothing where no reason suggests itself.
     *
     * @param followsOnLine whether another token stands before it on its line
     */
    static String of(List<Token> tokens, int index, boolean followsOnLine, ExpectedTokens expected) {
        Token token = tokens.get(index);
        Token next = tokens.get(Math.min(index + 1, tokens.size() - 1));
        if (token.kind() == Token.Kind.NUMBER && next.is(":")) {
            return "A name that begins with a digit goes in double quotes.";
        }
        if (token.is("?")) {
            return "It stands for a whole judgment that is left out: in weights, in ratings, or in a judge's rows.";
        }
        Optional<String> home = home(token, expected);
        if (home.isPresent()) {
            return home.get();
        }
        String advice = outOfBlock(token, next, expected);
        if (!advice.isEmpty() || !followsOnLine) {
            return advice;
        }
        Token before = tokens.get(index - 1);
        advice = token.kind() == Token.Kind.NUMBER && index > 1 ? afterComma(tokens.get(index - 2), before, token) : "";
        return advice.isEmpty() ? withinLine(before, token, next, expected) : advice;
    }

    /** Where a keyword belongs that begins a statement of another block. */
    static Optional<String> home(Token token, ExpectedTokens expected) {
        return Optional.ofNullable(HOMES.get(token.text()))
                .filter(place -> token.kind() == Token.Kind.KEYWORD && expected.isBetweenStatements())
                .map(place -> "It belongs " + place + ".");
    }

    /** Of what would be right in another statement or block. */
    private static String outOfBlock(Token token, Token next, ExpectedTokens expected) {
        boolean inNode = expected.takes("accepts");
        if (token.isWord() && AMBIGUOUS.contains(token.text())) {
            if (inNode) {
                return "It follows a statement's material, as in 'accepts waste " + token.text()
                        + " 3'. A site as a whole has " + OF_SITES + ".";
            }
            if (expected.takes("route") && expected.takes("{")) {
                return "A route's statements stand in braces, as in route A -> B { " + token.text() + " 3 }.";
            }
        }
        if (inNode && token.isName() && next.is(":") && expected.takes(",")) {
            return "The yields of a process are separated by commas.";
        }
        return token.text().equals("and") && expected.takes("overall") ? ONE_COMPARISON : "";
    }

    /** Of a number after a comma that may have been taken to go on with a list of names. */
    private static String afterComma(Token earlier, Token before, Token number) {
        if (earlier.is(",") && before.kind() == Token.Kind.KEYWORD) {
            return "Remove the comma before '" + before.text() + "', which makes it a name in the list.";
        }
        return earlier.kind() == Token.Kind.NUMBER && before.is(",") && before.touches(number) ? PLAIN_NUMBERS : "";
    }

    private static String withinLine(Token before, Token token, Token next, ExpectedTokens expected) {
        if (token.kind() == Token.Kind.SIGN
                && (expected.isBetweenStatements() || before.is("="))
                && ONCE.containsKey(token.text())) {
            return ONCE.get(token.text());
        }
        if (token.kind() == Token.Kind.STRING && expected.takes("on") && expected.takes("maximize")) {
            return "A criterion's label stands right after its name.";
        }
        if (token.is("*") && before.is("*")) {
            return "A power is written with '^', as in 2 ^ 3.";
        }
        if (token.is(",") && expected.isBetweenStatements() && next.isWord()) {
            return "Each statement begins with its own keyword, and needs no comma before it.";
        }
        if (token.kind() == Token.Kind.NUMBER && before.text().equals("to") && expected.takes(":")) {
            return NO_RANGES;
        }
        if (before.kind() == Token.Kind.NUMBER) {
            return afterNumber(token, next);
        }
        return before.isName() ? afterName(before, token, expected) : "";
    }

    private static String afterName(Token name, Token token, ExpectedTokens expected) {
        if (token.kind() == Token.Kind.NUMBER && expected.takes("amount")) {
            return "Say what the value is: put an option such as 'amount', 'max' or 'cost' before it.";
        }
        if (name.kind() != Token.Kind.WORD || (token.kind() != Token.Kind.WORD && !token.is("-"))) {
            return "";
        }
        return "A name with spaces or hyphens goes in double quotes"
                + (expected.isBetweenStatements() && expected.takes(",")
                        ? ", and a list needs commas."
                        : "; otherwise write " + Suggestions.or(expected.descriptions()) + ".");
    }

    private static String afterNumber(Token token, Token next) {
        if (token.is(",") && token.touches(next)) {
            return PLAIN_NUMBERS;
        }
        if (token.is(":") && next.kind() == Token.Kind.NUMBER) {
            return "A ratio is written with '/', as in 1/3.";
        }
        if (token.kind() == Token.Kind.NUMBER) {
            return "Values are separated by commas, and a number has no thousands separators.";
        }
        return token.kind() == Token.Kind.WORD || token.is("(")
                ? "A product needs '*', and a number has no unit after it."
                : "";
    }

    /** Where the statement that each keyword begins may stand. */
    private static Map<String, String> homes() {
        Map<String, String> homes = new HashMap<>();
        Map<String, String> blocks = new LinkedHashMap<>();
        blocks.put("at the top of the file, outside any block", "");
        blocks.put("in a network, outside its nodes and routes", "network N {");
        blocks.put("in the block of a source, a facility or a sink", Block.SINK.opening());
        blocks.put("in the block of a route", Block.ROUTE.opening());
        blocks.put("in the block of a plan", "plan P {");
        blocks.forEach((place, opening) -> {
            ExpectedTokens inside = ExpectedTokens.atStart();
            for (Token token : Tokens.of(opening)) {
                inside = token.isHidden() ? inside : Objects.requireNonNull(inside.after(token));
            }
            inside.keywords().forEach(keyword -> homes.merge(keyword, place, (one, other) -> one + ", or " + other));
        });
        homes.keySet().removeAll(AMBIGUOUS);
        homes.remove("scenario");
        return homes;
    }
}
