package org.refluo.dsl.ide.names;

import java.util.regex.Pattern;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;

/** Edits to the cells of a CSV or TSV file. */
public final class CellEdits {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;|\t\"]");

    private CellEdits() {}

    /** Replaces a cell or a part of one, with quotes where the new text could be taken for several cells. */
    public static TextEdit replace(String file, Span span, String text) {
        String before = file.substring(file.lastIndexOf('\n', span.offset()) + 1, span.offset());
        boolean withinQuotes =
                before.chars().filter(character -> character == '"').count() % 2 == 1;
        boolean quoted =
                span.in(file).startsWith("\"") || NEEDS_QUOTES.matcher(text).find();
        String escaped = text.replace("\"", "\"\"");
        return TextEdit.replace(span, quoted && !withinQuotes ? '"' + escaped + '"' : escaped);
    }
}
