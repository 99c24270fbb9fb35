package org.refluo.dsl.formatting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.util.ReplaceRegion;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;

/**
 * Lays out a model's text. Only white space changes, and laying out the result changes nothing. docs/editors.md gives
 * the rules.
 */
public final class ModelFormatter {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private ModelFormatter() {}

    /**
     * The text laid out, with its line ends and byte-order mark as they were.
     *
     * @param file names the text in a refusal
     * @throws ModelException if the text has a syntax error
     */
    public static String format(Path file, String text) {
        SourceFile source = SourceFile.parse(file, text);
        StringBuilder result = new StringBuilder(text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "");
        int done = 0;
        for (ReplaceRegion edit : edits(source)) {
            result.append(source.text(), done, edit.getOffset()).append(edit.getText());
            done = edit.getEndOffset();
        }
        return result.append(source.text(), done, source.text().length()).toString();
    }

    /**
     * The stretches of white space that change, ascending.
     *
     * @throws ModelException if the text has a syntax error
     */
    public static List<ReplaceRegion> edits(SourceFile source) {
        if (source.hasSyntaxErrors()) {
            throw new ModelException(source.diagnostics().stream()
                    .filter(Diagnostic::isError)
                    .findFirst()
                    .orElseThrow());
        }
        List<FormatToken> pieces = FormatTokenizer.of(source.root());
        Spacing.apply(pieces);
        LineBreaks.apply(pieces);
        List<FormattedLine> lines = FormattedLine.split(pieces);
        Indentation.apply(lines);
        TableAlignment.align(lines);

        String text = source.text();
        Matcher first = LINE_END.matcher(text);
        String lineEnd = first.find() ? first.group() : "\n";
        List<ReplaceRegion> edits = new ArrayList<>();
        int end = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        for (FormatToken piece : pieces) {
            edits.add(new ReplaceRegion(
                    end, piece.offset - end, lineEnd.repeat(piece.lineBreaks) + " ".repeat(piece.spaces)));
            end = piece.offset + piece.text.stripTrailing().length();
        }
        edits.add(new ReplaceRegion(end, text.length() - end, pieces.isEmpty() ? "" : lineEnd));
        edits.removeIf(
                edit -> text.substring(edit.getOffset(), edit.getEndOffset()).equals(edit.getText()));
        return edits;
    }
}
