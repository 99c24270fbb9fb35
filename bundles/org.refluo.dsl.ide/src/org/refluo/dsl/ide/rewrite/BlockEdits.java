package org.refluo.dsl.ide.rewrite;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.text.Comments;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;

/** Adds and removes statements, in the layout of those around them. New text has line feeds, and no indentation. */
public final class BlockEdits {
    private static final String STEP = "  ";

    private BlockEdits() {}

    /** Before all others in a block; the owner gets a block if it has none. */
    public static void addFirst(EditSequence draft, EObject owner, String statement) {
        LineIndex lines = draft.lines();
        Optional<Span> brace = Spans.keyword(owner, "{");
        Span whole = Spans.of(owner);
        if (brace.isEmpty()) {
            draft.apply(TextEdit.insert(whole.end(), " { " + statement + " }"));
            return;
        }
        int start = brace.get().end();
        Span inside =
                Span.between(start, Spans.keyword(owner, "}").map(Span::offset).orElse(whole.end()));
        String outer = lines.indentAt(whole.offset());
        if (lines.lineAt(start) < lines.lineAt(inside.end())) {
            int next = inside.end() - inside.in(draft.text()).stripLeading().length();
            boolean leads = next < inside.end() && lines.isFirstOnLine(next);
            addLine(draft, start, statement, leads ? lines.indentAt(next) : outer + STEP);
        } else if (!inside.in(draft.text()).isBlank()) {
            boolean spaced = draft.text().startsWith(" ", start);
            draft.apply(TextEdit.insert(start, " " + statement + (spaced ? " " : STEP)));
        } else if (owner instanceof RouteDeclaration) {
            draft.apply(TextEdit.replace(inside, " " + statement + " "));
        } else {
            draft.apply(TextEdit.replace(inside, lines.fit("\n" + statement, outer + STEP) + lines.fit("\n", outer)));
        }
    }

    /** After the last of some statements of a block, or first if there are none. */
    public static void addAfter(EditSequence draft, EObject owner, List<? extends EObject> earlier, String statement) {
        if (earlier.isEmpty()) {
            addFirst(draft, owner, statement.stripLeading());
        } else {
            addAfter(draft, earlier.get(earlier.size() - 1), statement);
        }
    }

    /** Several rows of a table at once, each on a line of its own unless the block stands on one. */
    public static void addRows(EditSequence draft, EObject owner, List<? extends EObject> earlier, List<String> rows) {
        Span block = Spans.of(owner);
        boolean inline = !earlier.isEmpty()
                && draft.lines().lineAt(block.offset()) == draft.lines().lineAt(block.end());
        addAfter(draft, owner, earlier, String.join(inline ? STEP : "\n", rows));
    }

    /** @param statement it may begin with a line feed, for a blank line before it */
    public static void addAfter(EditSequence draft, EObject earlier, String statement) {
        LineIndex lines = draft.lines();
        Span span = Spans.of(earlier);
        boolean inline = Spans.keyword(earlier.eContainer(), "}")
                .filter(brace -> lines.lineAt(brace.offset()) == lines.lineAt(span.end()))
                .isPresent();
        if (inline) {
            draft.apply(
                    TextEdit.insert(span.end(), STEP + lines.fit(statement.strip(), lines.indentAt(span.offset()))));
        } else {
            addLine(draft, span.end(), statement, lines.indentAt(span.offset()));
        }
    }

    /** Before a declaration and the comment lines that lead to it, with a blank line between. */
    public static void addBefore(EditSequence draft, EObject later, String declaration) {
        LineIndex lines = draft.lines();
        int start = Spans.of(later).offset();
        List<Token> comments = Comments.above(lines, start);
        int at = comments.isEmpty() || comments.get(0).offset() == 0
                ? start
                : comments.get(0).offset();
        draft.apply(TextEdit.insert(at, lines.fit(declaration + "\n\n", "")));
    }

    /** At the end of the file, after a blank line. */
    public static void append(EditSequence draft, String declaration) {
        String text = draft.text();
        long breaks =
                (text.substring(text.stripTrailing().length()) + " ").lines().count() - 1;
        String gap = text.isBlank() ? "" : "\n".repeat((int) Math.max(0, 2 - breaks));
        draft.apply(TextEdit.insert(text.length(), draft.lines().fit(gap + declaration + "\n", "")));
    }

    /** Removes a statement with the lines that it fills. Comments before and after it stay. */
    public static void remove(EditSequence draft, Span statement) {
        LineIndex lines = draft.lines();
        String text = draft.text();
        int first = lines.lineAt(statement.offset());
        int last = lines.lineAt(statement.end());
        String rest = text.substring(statement.end(), lines.span(last).end());
        if (!lines.isFirstOnLine(statement.offset())) {
            int start = text.substring(0, statement.offset()).stripTrailing().length();
            boolean opens = text.charAt(start - 1) == '{' && !rest.isBlank();
            int end = opens
                    ? statement.end() + rest.length() - rest.stripLeading().length()
                    : statement.end();
            draft.apply(TextEdit.delete(
                    Span.between(opens && !rest.strip().startsWith("}") ? statement.offset() : start, end)));
        } else if (!rest.isBlank()) {
            draft.apply(TextEdit.delete(Span.between(
                    statement.offset(),
                    lines.span(last).end() - rest.stripLeading().length())));
        } else {
            String above = first == 0 ? "{" : lines.span(first - 1).in(text).strip();
            String below = lines.span(last + 1).in(text).strip();
            if (above.isEmpty() && (below.isEmpty() || below.startsWith("}"))) {
                first--;
            } else if (above.endsWith("{") && below.isEmpty()) {
                last++;
            }
            draft.apply(TextEdit.delete(Span.between(lines.start(first), lines.start(last + 1))));
        }
    }

    /** Removes some of the names of a list, but not all, with their commas. */
    public static void removeItems(EditSequence draft, List<Span> items, Set<Integer> removed) {
        boolean keptLater = false;
        for (int index = items.size() - 1; index >= 0; index--) {
            if (!removed.contains(index)) {
                keptLater = true;
            } else if (keptLater) {
                draft.replace(
                        Span.between(
                                items.get(index).offset(), items.get(index + 1).offset()),
                        "");
            } else {
                draft.replace(
                        Span.between(
                                items.get(index - 1).end(), items.get(index).end()),
                        "");
            }
        }
    }

    /** On a line of its own after an offset, and after any comments that follow there. */
    private static void addLine(EditSequence draft, int offset, String statement, String indent) {
        int at = offset;
        int end = draft.lines().spanAt(offset).end();
        for (Token token : Tokens.of(draft.text().substring(offset))) {
            if (!token.isHidden() || offset + token.offset() >= end) {
                break;
            }
            at = token.kind() == Token.Kind.COMMENT ? offset + token.end() : at;
        }
        boolean lineIsDone = at >= end || draft.text().substring(at, end).isBlank();
        draft.apply(TextEdit.insert(
                lineIsDone ? Math.max(at, end) : at, draft.lines().fit("\n" + statement, indent)));
    }
}
