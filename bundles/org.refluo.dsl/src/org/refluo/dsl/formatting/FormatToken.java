package org.refluo.dsl.formatting;

import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** A token or a comment, with the white space that stood before it and the white space that will. */
final class FormatToken {
    private static final int TAB_WIDTH = 4;

    enum Role {
        COMMENT,
        /** A keyword that is not used as a name. */
        KEYWORD,
        /** A plus or minus with nothing on its left. */
        SIGN,
        /** The parenthesis that follows the name of a measure or function. */
        CALL,
        OTHER
    }

    final String text;
    final Role role;
    final int offset;
    final String writtenGap;
    final int writtenColumn;

    /** The statement, row or declaration that it is the first token of. */
    final @Nullable EObject statement;

    int lineBreaks;

    /** Before it on its line; for the first of a line, the indentation. */
    int spaces;

    FormatToken(String text, Role role, int offset, String writtenGap, int writtenColumn, @Nullable EObject statement) {
        this.text = text;
        this.role = role;
        this.offset = offset;
        this.writtenGap = writtenGap;
        this.writtenColumn = writtenColumn;
        this.statement = statement;
    }

    /** The columns that a text takes, where an accent that is written apart takes none. */
    static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at++) {
            char character = text.charAt(at);
            if (character == '\t') {
                width += TAB_WIDTH;
            } else if (!Character.isLowSurrogate(character)
                    && Character.getType(character) != Character.NON_SPACING_MARK
                    && Character.getType(character) != Character.FORMAT) {
                width++;
            }
        }
        return width;
    }

    /** The column at which a text ends that starts at the given one. */
    static int columnAfter(int column, String text) {
        int lineStart = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
        return (lineStart == 0 ? column : 0) + width(text.substring(lineStart));
    }

    boolean isComment() {
        return role == Role.COMMENT;
    }

    boolean is(String symbol) {
        return text.equals(symbol);
    }

    boolean isOneOf(String symbols) {
        return text.length() == 1 && symbols.contains(text);
    }

    int writtenBreaks() {
        return writtenGap.length() == 1 && writtenGap.charAt(0) == ' '
                ? 0
                : (int) (writtenGap + " ").lines().count() - 1;
    }

    /** The spaces that were written before it, or none if it began a line. */
    int writtenSpaces() {
        return writtenBreaks() > 0 ? 0 : width(writtenGap);
    }
}
