package org.refluo.ui.editor;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Point;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.OpenModel;

/** Turns the selected lines into comments, or back if all of them are comments. Blank lines stay as they are. */
public final class ToggleComment extends EditorCommand {
    private static final Pattern LINE = Pattern.compile("^([ \\t]*)(// ?|(?=\\S))", Pattern.MULTILINE);

    @Override
    void execute(ModelEditor editor, OpenModel model) {
        if (!editor.validateEditorInputState()) {
            return;
        }
        IDocument text = model.text();
        Point selected = editor.viewer().getSelectedRange();
        boolean endsAtLineStart = selected.y > 0
                && DocumentLines.before(text, selected.x + selected.y).isEmpty();
        Span span = DocumentLines.around(text, new Span(selected.x, endsAtLineStart ? selected.y - 1 : selected.y));
        List<MatchResult> lines =
                LINE.matcher(DocumentLines.text(text, span)).results().toList();
        boolean commented = lines.stream().noneMatch(line -> line.group(2).isEmpty());
        int column =
                lines.stream().mapToInt(line -> line.group(1).length()).min().orElse(0);
        int size = text.getLength();
        ChangeApplier.apply(
                text,
                lines.stream()
                        .map(line -> commented
                                ? TextEdit.delete(new Span(
                                        span.offset() + line.start(2),
                                        line.group(2).length()))
                                : TextEdit.insert(span.offset() + line.start() + column, "// "))
                        .toList());
        if (selected.y > 0) {
            editor.viewer().setSelectedRange(span.offset(), span.length() + text.getLength() - size);
        }
    }
}
