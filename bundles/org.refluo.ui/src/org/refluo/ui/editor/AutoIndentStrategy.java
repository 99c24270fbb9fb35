package org.refluo.ui.editor;

import java.util.List;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Indents a new line like the last, further after an opening brace, and less for a closing one. An empty line is left empty. */
public final class AutoIndentStrategy implements IAutoEditStrategy {
    private static final String STEP = "  ";

    @Override
    public void customizeDocumentCommand(IDocument text, DocumentCommand command) {
        if (command.text == null) {
            return;
        }
        String before = DocumentLines.before(text, command.offset);
        if (List.of(text.getLegalLineDelimiters()).contains(command.text)) {
            String newLine = command.text + DocumentLines.indentation(before);
            boolean opens = before.stripTrailing().endsWith("{");
            command.text = opens ? newLine + STEP : newLine;
            if (before.isBlank()) {
                command.offset -= before.length();
                command.length += before.length();
            }
            if (opens
                    && DocumentLines.after(text, command.offset + command.length)
                            .startsWith("}")) {
                command.caretOffset = command.offset + command.text.length();
                command.shiftsCaret = false;
                command.text += newLine;
            }
        } else if (command.text.equals("}") && before.isBlank() && before.endsWith(STEP)) {
            command.offset -= STEP.length();
            command.length += STEP.length();
        }
    }
}
