package org.refluo.dsl.ide.rewrite;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/**
 * A model's text on its way through the steps of one change. After a step, take elements from {@link #source()} anew;
 * older ones are still good only where they stand before all that was edited.
 */
public final class EditSequence {
    private final SourceFile original;
    private List<TextEdit> edits = List.of();
    private LineIndex lines;
    private @Nullable SourceFile parsed;

    public EditSequence(SourceFile original) {
        this.original = original;
        lines = new LineIndex(original.text());
        parsed = original;
    }

    /** Its references may not be linked: read their names with {@link NetworkEdits#names}. */
    public SourceFile source() {
        if (parsed == null) {
            parsed = SourceFile.parse(original.path(), lines.text());
        }
        return parsed;
    }

    public Change change(String label) {
        return Change.of(label, original.path(), original.text(), edits);
    }

    /** The change, if its text still parses. No word is reserved, so a new statement can run into a name before it. */
    public Change finish(String label) throws RefusedEditException {
        if (source().hasSyntaxErrors()) {
            throw new RefusedEditException("With this change the text could not be read. Make it in the text editor.");
        }
        return change(label);
    }

    LineIndex lines() {
        return lines;
    }

    String text() {
        return lines.text();
    }

    public void apply(TextEdit edit) {
        if (!new Span(edit.offset(), edit.length()).in(text()).equals(edit.replacement())) {
            edits = TextEdit.compose(original.text(), edits, List.of(edit));
            lines = new LineIndex(TextEdit.apply(text(), List.of(edit)));
            parsed = null;
        }
    }

    /** Gives a stretch new tokens. Those at its ends that stay the same keep their layout, and no comment is lost. */
    public void reword(Span span, String wording) {
        List<Token> old = visible(span.in(text()));
        List<Token> now = visible(wording);
        int shorter = Math.min(old.size(), now.size());
        int head = 0;
        while (head < shorter && old.get(head).text().equals(now.get(head).text())) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && old.get(old.size() - 1 - tail)
                        .text()
                        .equals(now.get(now.size() - 1 - tail).text())) {
            tail++;
        }
        if (head < Math.max(old.size(), now.size())) {
            // The gaps beside the difference can stay where both texts have one there, or neither.
            Span before = between(old, head, tail, span.length());
            Span after = between(now, head, tail, wording.length());
            String replaced = before.in(span.in(text()));
            String fresh = after.in(wording);
            if (!fresh.isBlank() && !replaced.isBlank()) {
                int start = leading(replaced) > 0 && leading(fresh) > 0 ? leading(replaced) : 0;
                int end = trailing(replaced) > 0 && trailing(fresh) > 0 ? trailing(replaced) : 0;
                fresh = fresh.substring(
                        start > 0 ? leading(fresh) : 0, fresh.length() - (end > 0 ? trailing(fresh) : 0));
                before = Span.between(before.offset() + start, before.end() - end);
            }
            replace(new Span(span.offset() + before.offset(), before.length()), fresh);
        }
    }

    /** The comments in the stretch stay, after the new text. */
    void replace(Span span, String replacement) {
        StringBuilder comments = new StringBuilder();
        for (Token token : Tokens.of(span.in(text()))) {
            if (token.kind() == Token.Kind.COMMENT) {
                boolean toLineEnd = token.text().startsWith("//");
                boolean endsLine = lines.spanAt(span.end()).end() == span.offset() + token.end();
                String next = lines.indentAt(lines.start(lines.lineAt(span.offset() + token.end()) + 1));
                comments.append(' ').append(token.text());
                comments.append(!toLineEnd ? " " : endsLine ? "" : lines.lineEnd() + next);
            }
        }
        apply(TextEdit.replace(span, replacement + comments));
    }

    private static Span between(List<Token> tokens, int head, int tail, int length) {
        return Span.between(
                head == 0 ? 0 : tokens.get(head - 1).end(),
                tail == 0 ? length : tokens.get(tokens.size() - tail).offset());
    }

    private static int leading(String text) {
        return text.length() - text.stripLeading().length();
    }

    private static int trailing(String text) {
        return text.length() - text.stripTrailing().length();
    }

    private static List<Token> visible(String text) {
        return Tokens.of(text).stream().filter(token -> !token.isHidden()).toList();
    }
}
