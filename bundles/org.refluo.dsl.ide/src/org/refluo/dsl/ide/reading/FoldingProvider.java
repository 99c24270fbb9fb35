package org.refluo.dsl.ide.reading;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.refluo.dsl.ide.service.Fold;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** The blocks and comments that take several lines. Line comments that follow each other fold as one. */
public final class FoldingProvider {
    private FoldingProvider() {}

    public static List<Fold> of(String text) {
        LineIndex lines = new LineIndex(text);
        List<Fold> folds = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (Token token : Tokens.of(text)) {
            if (token.is("{")) {
                open.push(token.offset());
            } else if (token.is("}") && !open.isEmpty()) {
                folds.add(new Fold(Span.between(open.pop(), token.end()), false));
            } else if (token.kind() == Token.Kind.COMMENT && lines.isFirstOnLine(token.offset())) {
                boolean joins = !folds.isEmpty() && goesOn(folds.get(folds.size() - 1), token, lines);
                int start = joins ? folds.remove(folds.size() - 1).span().offset() : token.offset();
                folds.add(new Fold(Span.between(start, token.end()), true));
            }
        }
        return folds.stream()
                .filter(fold -> lines.lineAt(fold.span().offset())
                        < lines.lineAt(fold.span().end()))
                .sorted(Comparator.comparingInt(fold -> fold.span().offset()))
                .toList();
    }

    private static boolean goesOn(Fold last, Token comment, LineIndex lines) {
        return last.comment()
                && lines.text().startsWith("//", last.span().offset())
                && comment.text().startsWith("//")
                && lines.lineAt(last.span().end()) + 1 == lines.lineAt(comment.offset());
    }
}
