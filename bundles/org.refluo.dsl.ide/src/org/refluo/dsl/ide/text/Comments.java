package org.refluo.dsl.ide.text;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** The comments that belong to a declaration. */
public final class Comments {
    private Comments() {}

    /** Those on lines of their own, directly above an offset. */
    public static List<Token> above(LineIndex lines, int offset) {
        List<Token> before = Tokens.of(lines.text().substring(0, offset));
        Deque<Token> comments = new ArrayDeque<>();
        int line = lines.lineAt(offset);
        for (int index = before.size() - 1; index >= 0 && before.get(index).isHidden(); index--) {
            Token token = before.get(index);
            if (token.kind() == Token.Kind.COMMENT) {
                if (!lines.isFirstOnLine(token.offset()) || lines.lineAt(token.end()) < line - 1) {
                    break;
                }
                comments.push(token);
                line = lines.lineAt(token.offset());
            }
        }
        return List.copyOf(comments);
    }

    /** The words of those above a declaration, and of one that follows it on its line. */
    public static String about(LineIndex lines, Span declaration) {
        Stream<Token> after =
                Tokens.of(lines.text()
                                .substring(
                                        declaration.end(),
                                        lines.spanAt(declaration.end()).end()))
                        .stream()
                        .takeWhile(Token::isHidden);
        return Stream.concat(above(lines, declaration.offset()).stream(), after)
                .flatMap(comment -> comment.text().lines())
                .map(line ->
                        line.strip().replaceAll("\\*+/$|^(//+|/\\*+|\\*)", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining(" "));
    }
}
