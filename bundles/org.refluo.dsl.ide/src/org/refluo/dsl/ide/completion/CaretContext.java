package org.refluo.dsl.ide.completion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/**
 * Where the caret stands, told from the tokens alone, since the statement that is being typed is in no tree. Line
 * breaks mean nothing to the language, but here they tell where a statement is likely to begin.
 */
final class CaretContext {
    /** A bracket that is open at the caret: the word before it, the name after it, and the commas since. */
    record Bracket(String callee, String firstName, int commas) {}

    private record Open(EnclosingBlock block, int brace) {}

    final LineIndex lines;
    final int offset;

    /** The word or string that is being typed; empty if there is none. */
    Span begun;

    /** The tokens of the statement before that word; in a block on one line, of all its statements. */
    final List<Token> statement = new ArrayList<>();

    /** The tokens after it on its line. */
    final List<Token> ahead = new ArrayList<>();

    /** Those on the lines below that go on with a declaration at the top of the file. */
    private final List<Token> below = new ArrayList<>();

    private final Deque<Open> open = new ArrayDeque<>();
    private boolean silent;

    CaretContext(String text, int offset) {
        lines = new LineIndex(text);
        this.offset = offset;
        begun = new Span(offset, 0);
        List<Token> before = new ArrayList<>();
        int lineEnd = lines.spanAt(offset).end();
        boolean goesOn = true;
        for (Token token : Tokens.of(text)) {
            if (token.offset() < offset && offset <= token.end() && isTyped(token)) {
                continue;
            }
            if (!token.isHidden() && token.offset() < lineEnd) {
                (token.offset() < offset ? before : ahead).add(token);
            } else if (goesOn && !token.isHidden()) {
                goesOn = !(lines.isFirstOnLine(token.offset()) && EnclosingBlock.FILE.keywords.contains(token.text()))
                        && !token.is("{");
                if (goesOn) {
                    below.add(token);
                }
            }
        }
        for (int index = 0; index < before.size(); index++) {
            pass(
                    before.get(index),
                    index + 1 < before.size() && before.get(index + 1).is(":"));
        }
    }

    /** The name or string that follows a keyword among some tokens. */
    static Optional<String> nameAfter(String keyword, List<Token> tokens) {
        return tokens.stream()
                .dropWhile(token -> !token.is(keyword))
                .skip(1)
                .findFirst()
                .filter(Token::isName)
                .map(name -> Spelling.readName(name.text()));
    }

    /** The tokens of the declaration that the caret is in the header of, but for the begun word. */
    List<Token> declaration() {
        return Stream.of(statement, ahead, below).flatMap(List::stream).toList();
    }

    /** In a comment, a number, or just after a string. */
    boolean isSilent() {
        return silent;
    }

    EnclosingBlock block() {
        return open.isEmpty() ? EnclosingBlock.FILE : open.peek().block;
    }

    /** The offset of the brace that opens the block; -1 outside any. */
    int brace() {
        return open.isEmpty() ? -1 : open.peek().brace;
    }

    boolean isInString() {
        return begun.length() > 0 && Spelling.isQuote(lines.text().charAt(begun.offset()));
    }

    /** What has been typed of the word, without a quote. */
    String prefix() {
        return lines.text().substring(begun.offset() + (isInString() ? 1 : 0), offset);
    }

    /** Whether the writer would start a statement here, and not go on with the last. */
    boolean startsStatement() {
        return statement.isEmpty() || (lines.isFirstOnLine(begun.offset()) && !needsMore(back(0)));
    }

    boolean isInOneLineBlock() {
        return brace() >= 0 && lines.lineAt(brace()) == lines.lineAt(offset);
    }

    /** The keyword that began the statement; empty for a row. */
    String lead() {
        int index = leadIndex();
        return index < 0 ? "" : statement.get(index).text();
    }

    /** Whether the statement has this keyword or sign after its lead. */
    boolean has(String keyword) {
        return statement.stream().skip(leadIndex() + 1L).anyMatch(token -> token.is(keyword));
    }

    /** The name that stands so many tokens before the last; empty if no name stands there. */
    String nameBack(int distance) {
        return distance < statement.size() && back(distance).isName()
                ? Spelling.readName(back(distance).text())
                : "";
    }

    /** From the innermost. The last is the row itself, with its name and the commas since its colon. */
    List<Bracket> brackets() {
        List<Bracket> brackets = new ArrayList<>();
        int closed = 0;
        int commas = 0;
        for (int distance = 0; distance < statement.size(); distance++) {
            Token token = back(distance);
            boolean opens = token.is("(") || token.is("[");
            if (token.is(":") || (opens && closed == 0)) {
                brackets.add(new Bracket(nameBack(distance + 1), distance > 0 ? nameBack(distance - 1) : "", commas));
                commas = 0;
                if (!opens) {
                    return brackets;
                }
            } else {
                closed += token.is(")") || token.is("]") ? 1 : opens ? -1 : 0;
                commas += closed == 0 && token.is(",") ? 1 : 0;
            }
        }
        brackets.add(new Bracket("", "", 0));
        return brackets;
    }

    private Token back(int distance) {
        return statement.get(statement.size() - 1 - distance);
    }

    private int leadIndex() {
        int index = statement.size() - 1;
        while (index > 0 && !(isStarter(statement.get(index)) && isInOneLineBlock() && !isOperand(index))) {
            if (isOptionName(index)) {
                return -1;
            }
            index--;
        }
        return index >= 0 && isStarter(statement.get(index)) ? index : -1;
    }

    /** In a plan on one line, an option ends the statement before it. */
    private boolean isOptionName(int index) {
        return block() == EnclosingBlock.PLAN
                && index + 1 < statement.size()
                && statement.get(index + 1).is(":")
                && !statement.get(index - 1).is("sweep");
    }

    /** Whether a word such as {@code size} is a name here, since what stands before it needs one. */
    private boolean isOperand(int index) {
        if (index == 0) {
            return false;
        }
        Token before = statement.get(index - 1);
        return needsMore(before)
                || (before.isWord() && Statements.precedesValue(before.text()) && !isOperand(index - 1));
    }

    private boolean isStarter(Token token) {
        return token.isWord() && block().keywords.contains(token.text());
    }

    /** Takes note of the token that the caret is in or at the end of, and tells whether it is still being written. */
    private boolean isTyped(Token token) {
        boolean inside = offset < token.end();
        boolean unclosed =
                token.kind() == Token.Kind.BAD && Spelling.isQuote(token.text().charAt(0));
        if (token.isWord() || (unclosed && lines.lineAt(token.offset()) == lines.lineAt(offset))) {
            begun = Span.between(token.offset(), offset);
            return true;
        }
        if (token.kind() == Token.Kind.STRING && inside) {
            begun = Span.between(token.offset(), token.end());
            return true;
        }
        silent = switch (token.kind()) {
            case COMMENT -> inside || token.text().startsWith("//");
            case NUMBER, STRING -> true;
            case BAD -> !unclosed;
            default -> false;
        };
        return false;
    }

    private void pass(Token token, boolean row) {
        boolean declares = !row && token.isWord() && EnclosingBlock.FILE.keywords.contains(token.text());
        if (declares && lines.start(lines.lineAt(token.offset())) == token.offset()) {
            // Any block that is still open lacks its brace.
            open.clear();
        }
        if (token.is("{")) {
            open.push(new Open(block().inner(lead()), token.offset()));
        } else if (token.is("}")) {
            open.poll();
        } else {
            boolean starts = row ? !statement.isEmpty() && !needsMore(back(0)) : isStarter(token);
            if (starts && lines.isFirstOnLine(token.offset())) {
                statement.clear();
            }
            statement.add(token);
            return;
        }
        statement.clear();
    }

    private static boolean needsMore(Token last) {
        return last.kind() == Token.Kind.SIGN && !last.is(")") && !last.is("]") && !last.is("%") && !last.is("?");
    }
}
