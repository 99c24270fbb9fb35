package org.refluo.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.refluo.optimization.diagnostic.Diagnostic;

/**
 * Finds the mistakes in a text that does not parse. After each it resumes at the next statement, and notes what it
 * passed over, so that the rest of the text can still be made into a tree.
 */
final class SyntaxErrors {
    private static final int MOST = 25;
    private static final Token CLOSE = new Token(Token.Kind.SIGN, "}", 0);

    private final List<Token> tokens;
    private final OriginLocator lines;
    private final SyntaxMessages messages;
    private final List<Diagnostic> errors = new ArrayList<>();
    private final BitSet skipped = new BitSet();
    private final Deque<Token> openBlocks = new ArrayDeque<>();

    private int at;
    private ExpectedTokens expected = ExpectedTokens.atStart();
    private ExpectedTokens previous = expected;

    /** The last two points at which a statement could begin. */
    private Boundary boundary = new Boundary(0, expected, 0);

    private Boundary earlierBoundary = boundary;

    private record Boundary(int at, ExpectedTokens expected, int depth) {}

    /** @param tokens those that are not hidden */
    SyntaxErrors(List<Token> tokens, OriginLocator lines) {
        this.tokens = tokens;
        this.lines = lines;
        messages = new SyntaxMessages(tokens, lines);
        while (at < tokens.size() && errors.size() < MOST) {
            step();
        }
        if (errors.size() < MOST && !expected.mayEnd()) {
            errors.add(
                    expected.takes("}") && !openBlocks.isEmpty()
                            ? messages.unclosed(openBlocks.peek())
                            : messages.missingAfter(at - 1, expected));
        }
    }

    List<Diagnostic> errors() {
        return errors;
    }

    /** The offsets of the characters that make no sense where they stand. */
    BitSet skipped() {
        return skipped;
    }

    private void step() {
        if (expected.isBetweenStatements() && boundary.at() != at) {
            earlierBoundary = boundary;
            boundary = new Boundary(at, expected, openBlocks.size());
        }
        Token token = tokens.get(at);
        ExpectedTokens next = expected.after(token);
        if (next != null) {
            accept(token, next);
            at++;
        } else if (!closesForgottenBlock(token) && !dropsCommaBetweenRows(token)) {
            recover();
        }
    }

    private void accept(Token token, ExpectedTokens next) {
        if (token.is("{")) {
            openBlocks.push(token);
        } else if (token.is("}")) {
            openBlocks.pop();
        }
        previous = expected;
        expected = next;
    }

    /** A keyword that belongs outside the block may have been taken for the name of a row, so look one token back. */
    private boolean closesForgottenBlock(Token token) {
        int start = boundary.at();
        Token first = tokens.get(start);
        ExpectedTokens outside = boundary.expected().after(CLOSE);
        boolean likely = outside != null
                && at - start <= 1
                && !token.is(":")
                && first.kind() == Token.Kind.KEYWORD
                && beginsLine(start)
                && !boundary.expected().takes(first.text())
                && outside.takes(first.text())
                && openBlocks.size() > closingsAhead(start);
        if (outside == null || !likely) {
            return false;
        }
        errors.add(messages.unclosed(openBlocks.pop()));
        resume(start, outside);
        return true;
    }

    /** How many of the blocks that are open at a token the rest of the text closes. */
    private int closingsAhead(int start) {
        int depth = 0;
        for (Token token : tokens.subList(start, tokens.size())) {
            depth += nesting(token);
        }
        return -depth;
    }

    /** In {@code a: 1, b: 2} the name b passes for a value, so the mistake shows only at its colon. */
    private boolean dropsCommaBetweenRows(Token token) {
        int comma = at - 2;
        boolean likely = token.is(":")
                && earlierBoundary.at() == comma
                && tokens.get(comma).is(",")
                && earlierBoundary.expected().after(tokens.get(at - 1)) != null
                && expected.takes("}");
        if (likely) {
            errors.add(messages.commaBetweenRows(tokens.get(comma)));
            skipped.set(tokens.get(comma).offset());
            resume(comma + 1, earlierBoundary.expected());
        }
        return likely;
    }

    private void recover() {
        int last = at - 1;
        boolean swallowed = last > 0
                && tokens.get(last).kind() == Token.Kind.KEYWORD
                && beginsLine(last)
                && !previous.isBetweenStatements()
                && !previous.takes(tokens.get(last).text());
        Boundary from = boundary.at() > last && swallowed ? earlierBoundary : boundary;
        if (swallowed && from.expected().takes(tokens.get(last).text())) {
            errors.add(messages.missingAfter(last - 1, previous));
            skip(from, last);
        } else {
            errors.add(messages.unexpected(at, expected, previous));
            skip(boundary, Math.max(at, boundary.at() + 1));
        }
    }

    /** Passes over the broken statement, with any block that it opens, to the first token that can follow it. */
    private void skip(Boundary from, int earliest) {
        int depth = 0;
        int end = from.at();
        while (end < tokens.size() && (end < earliest || depth > 0 || !canResume(from.expected(), end))) {
            depth += nesting(tokens.get(end++));
        }
        skipped.set(tokens.get(from.at()).offset(), tokens.get(end - 1).end());
        while (openBlocks.size() > from.depth()) {
            openBlocks.pop();
        }
        resume(end, end < tokens.size() ? from.expected() : ExpectedTokens.atStart());
    }

    private boolean canResume(ExpectedTokens context, int index) {
        Token token = tokens.get(index);
        boolean row = index + 1 < tokens.size() && tokens.get(index + 1).is(":");
        boolean opening =
                token.is("}") || (beginsLine(index) && (row || (token.isWord() && context.takes(token.text()))));
        return opening && context.after(token) != null;
    }

    private void resume(int index, ExpectedTokens context) {
        at = index;
        expected = context;
        previous = context;
        boundary = new Boundary(index, context, openBlocks.size());
        earlierBoundary = boundary;
    }

    private boolean beginsLine(int index) {
        return index == 0
                || lines.line(tokens.get(index - 1).offset())
                        < lines.line(tokens.get(index).offset());
    }

    private static int nesting(Token token) {
        return token.is("{") ? 1 : token.is("}") ? -1 : 0;
    }
}
