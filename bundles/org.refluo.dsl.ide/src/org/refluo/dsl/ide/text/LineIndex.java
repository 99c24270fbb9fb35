package org.refluo.dsl.ide.text;

import java.util.Arrays;

/** The lines of a text, counted from 0. They may end in LF, CRLF or CR. */
public final class LineIndex {
    private final String text;
    private final int[] starts;

    public LineIndex(String text) {
        this.text = text;
        starts = org.refluo.dsl.syntax.OriginLocator.starts(text);
    }

    public String text() {
        return text;
    }

    public int count() {
        return starts.length;
    }

    public int lineAt(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found : -found - 2;
    }

    /** The end of the text for a line past the last. */
    public int start(int line) {
        return line < starts.length ? starts[line] : text.length();
    }

    /** Without its line end. */
    public Span span(int line) {
        int end = start(line + 1);
        while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return Span.between(start(line), end);
    }

    public Span spanAt(int offset) {
        return span(lineAt(offset));
    }

    public boolean isBlank(int line) {
        return span(line).in(text).isBlank();
    }

    /** Whether only white space stands before an offset on its line. */
    public boolean isFirstOnLine(int offset) {
        return text.substring(start(lineAt(offset)), offset).isBlank();
    }

    public String indentAt(int offset) {
        String line = spanAt(offset).in(text);
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** The line end that the text uses. */
    public String lineEnd() {
        return starts.length == 1 ? "\n" : text.substring(span(0).end(), starts[1]);
    }

    /** Makes lines that are joined by line feeds fit this text: all but the first get the indentation. */
    public String fit(String lines, String indent) {
        return lines.replaceAll("\n(?!\n)", "\n" + indent).replace("\n", lineEnd());
    }
}
