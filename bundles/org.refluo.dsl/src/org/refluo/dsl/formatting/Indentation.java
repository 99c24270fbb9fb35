package org.refluo.dsl.formatting;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where lines start. */
final class Indentation {
    private static final int STEP = 2;

    private Indentation() {}

    static void apply(List<FormattedLine> lines) {
        FormattedLine above = null;
        int comments = 0;
        for (int index = 0; index < lines.size(); index++) {
            FormattedLine line = lines.get(index);
            line.first().spaces = STEP * line.depth();
            if (line.isComment()) {
                comments++;
                continue;
            }
            if (line.continues()) {
                wrap(above, line);
                lines.subList(index - comments, index).forEach(comment -> comment.first().spaces = line.first().spaces);
            }
            above = line;
            comments = 0;
        }
    }

    /** A wrapped statement keeps its padding, and a line of it that stood under a word above stays under that word. */
    private static void wrap(@Nullable FormattedLine above, FormattedLine line) {
        int least = STEP * (line.depth() + 1);
        line.first().spaces = least;
        keepPadding(line);
        if (above != null) {
            keepPadding(above);
            for (int index = 0; index < above.pieces().size(); index++) {
                FormatToken piece = above.pieces().get(index);
                if (piece.writtenColumn == line.first().writtenColumn && !piece.isComment()) {
                    line.first().spaces = Math.max(least, above.column(index));
                }
            }
        }
    }

    private static void keepPadding(FormattedLine line) {
        for (FormatToken piece : line.pieces().subList(1, line.pieces().size())) {
            if (piece.spaces > 0 && !piece.isComment()) {
                piece.spaces = Math.max(piece.spaces, piece.writtenSpaces());
            }
        }
    }
}
