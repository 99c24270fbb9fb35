package org.refluo.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.refluo.dsl.ide.text.Span;

/** Reads a text at places that are known to lie within it. */
final class DocumentLines {
    private DocumentLines() {}

    /** The whole lines that a span touches, without the last one's line end. */
    static Span around(IDocument text, Span span) {
        try {
            IRegion last = text.getLineInformationOfOffset(span.end());
            return Span.between(
                    text.getLineInformationOfOffset(span.offset()).getOffset(), last.getOffset() + last.getLength());
        } catch (BadLocationException failure) {
            throw new IllegalArgumentException(span + " is not in the text.", failure);
        }
    }

    static String text(IDocument text, Span span) {
        try {
            return text.get(span.offset(), span.length());
        } catch (BadLocationException failure) {
            throw new IllegalArgumentException(span + " is not in the text.", failure);
        }
    }

    /** What stands on the line before an offset. */
    static String before(IDocument text, int offset) {
        return text(text, Span.between(around(text, new Span(offset, 0)).offset(), offset));
    }

    /** What stands on the line from an offset on. */
    static String after(IDocument text, int offset) {
        return text(
                text,
                Span.between(
                        offset,
                        Math.max(offset, around(text, new Span(offset, 0)).end())));
    }

    static String indentation(String line) {
        return line.substring(0, line.length() - line.stripLeading().length());
    }
}
