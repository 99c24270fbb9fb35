package org.refluo.dsl.formatting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * The pieces of one line of the result.
 *
 * @param depth the number of blocks around it; a block's closing brace is outside it
 */
record FormattedLine(List<FormatToken> pieces, int depth) {
    static List<FormattedLine> split(List<FormatToken> pieces) {
        List<FormattedLine> lines = new ArrayList<>();
        int depth = 0;
        for (FormatToken piece : pieces) {
            depth -= piece.is("}") ? 1 : 0;
            if (lines.isEmpty() || piece.lineBreaks > 0) {
                lines.add(new FormattedLine(new ArrayList<>(), depth));
            }
            lines.get(lines.size() - 1).pieces.add(piece);
            depth += piece.is("{") ? 1 : 0;
        }
        return lines;
    }

    FormatToken first() {
        return pieces.get(0);
    }

    FormatToken last() {
        return pieces.get(pieces.size() - 1);
    }

    private Optional<FormatToken> firstToken() {
        return pieces.stream().filter(piece -> !piece.isComment()).findFirst();
    }

    Optional<EObject> statement() {
        return firstToken().map(piece -> piece.statement);
    }

    boolean isComment() {
        return firstToken().isEmpty();
    }

    /** Whether it goes on with a statement that an earlier line began. */
    boolean continues() {
        return firstToken()
                .filter(piece -> piece.statement == null && !piece.isOneOf("{}"))
                .isPresent();
    }

    boolean followsBlankLine() {
        return first().lineBreaks > 1;
    }

    /** The column of one of its pieces, with the spaces as they now are. */
    int column(int index) {
        int column = 0;
        for (FormatToken piece : pieces.subList(0, index)) {
            column = FormatToken.columnAfter(column + piece.spaces, piece.text);
        }
        return column + pieces.get(index).spaces;
    }
}
