package org.refluo.dsl.formatting;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.model.JudgeDeclaration;
import org.refluo.dsl.model.JudgmentRow;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.OverrideRow;
import org.refluo.dsl.model.TermRow;

/**
 * Where lines end. The writer's line breaks stay. A block is either on one line or open, and in an open block each
 * statement starts a line, but for the rows of a table, which may share one.
 */
final class LineBreaks {
    private static final int LONGEST_LINE = 120;
    private static final int ONE_BLANK_LINE = 2;

    private final List<FormatToken> pieces;

    private LineBreaks(List<FormatToken> pieces) {
        this.pieces = pieces;
    }

    /** Needs the spaces between the pieces, to tell whether a block fits its line. */
    static void apply(List<FormatToken> pieces) {
        for (int index = 1; index < pieces.size(); index++) {
            FormatToken piece = pieces.get(index);
            boolean joins = piece.is("{") && !pieces.get(index - 1).isComment();
            piece.lineBreaks = joins ? 0 : Math.min(piece.writtenBreaks(), ONE_BLANK_LINE);
        }
        new LineBreaks(pieces).statements(0, pieces.size(), true, false);
    }

    private void statements(int start, int end, boolean open, boolean rowsShare) {
        int header = start;
        int index = start;
        while (index < end) {
            FormatToken piece = pieces.get(index);
            if (piece.statement != null) {
                header = index;
                if (open && index > 0 && !(rowsShare && isRow(piece.statement))) {
                    breakBefore(index);
                }
            }
            index = piece.is("{") ? block(header, index) : index + 1;
        }
    }

    /** Gives the index after the block. */
    private int block(int header, int brace) {
        int close = closing(brace);
        List<FormatToken> inside = pieces.subList(brace + 1, close + 1);
        boolean written = inside.stream().anyMatch(piece -> piece.lineBreaks > 0);
        boolean open = written
                || inside.stream().anyMatch(LineBreaks::needsOwnLine)
                || (inside.stream().filter(piece -> piece.statement != null).count() > 1
                        && width(header, brace, close) > LONGEST_LINE);
        if (open) {
            int first = brace + 1;
            while (pieces.get(first).isComment() && pieces.get(first).lineBreaks == 0) {
                first++;
            }
            pieces.get(first).lineBreaks = 1;
            pieces.get(close).lineBreaks = 1;
        }
        statements(brace + 1, close, open, written);
        return close + 1;
    }

    /** A comment that leads a statement on its line stays with it. */
    private void breakBefore(int index) {
        int first = index;
        while (first > 0
                && pieces.get(first).lineBreaks == 0
                && pieces.get(first - 1).isComment()) {
            first--;
        }
        if (first > 0 && pieces.get(first).lineBreaks == 0) {
            pieces.get(first).lineBreaks = 1;
        }
    }

    private int closing(int brace) {
        int index = brace;
        for (int depth = 1; depth > 0; ) {
            index++;
            depth += pieces.get(index).is("{") ? 1 : pieces.get(index).is("}") ? -1 : 0;
        }
        return index;
    }

    /** Of a block on one line, with the last line of its header. */
    private int width(int header, int brace, int close) {
        int start = brace;
        while (start > header && pieces.get(start).lineBreaks == 0) {
            start--;
        }
        return FormatToken.width(pieces.get(start).text)
                + pieces.subList(start + 1, close + 1).stream()
                        .mapToInt(piece -> piece.spaces + FormatToken.width(piece.text))
                        .sum();
    }

    private static boolean needsOwnLine(FormatToken piece) {
        return piece.statement instanceof NetworkStatement || piece.statement instanceof JudgeDeclaration;
    }

    private static boolean isRow(EObject statement) {
        return statement instanceof JudgmentRow
                || statement instanceof TermRow
                || statement instanceof LocationRow
                || statement instanceof OverrideRow;
    }
}
