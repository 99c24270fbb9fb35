package org.refluo.design.resource;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.load.ModelText;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/**
 * Keeps a Sirius session and the text editor on one text, so that neither can save over the other's edits. What a tool
 * changes goes to the editor at once. What is typed comes to the session only when it is saved or the user turns to
 * Sirius, because a node that is missing for a moment, between Cut and Paste, would lose its place in the diagram.
 */
public final class SharedText {
    private final ModelResource resource;
    private final EditorText editor;

    /** The last text that both sides had. It shows which of them has moved on. */
    private volatile String agreed = "";

    SharedText(ModelResource resource, EditorText editor) {
        this.resource = resource;
        this.editor = editor;
    }

    /** What a file holds, without a byte-order mark; empty if it is missing or no text. */
    static Optional<String> saved(Path file) {
        try {
            return Optional.of(
                    ModelText.decode(file, ModelText.bytes(file, Origin.NONE)).replaceFirst("^\\uFEFF", ""));
        } catch (ModelException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether the session can follow the file without losing anything, since the editor has all of its edits. */
    public boolean canFollowFile() {
        return resource.text().equals(agreed) && outside().isPresent() && resource.isReadable();
    }

    /** Brings whichever side is behind up to date. Where both have changed, the typed text stands. */
    public void reconcile() {
        String outside = outside().orElse(null);
        if (outside == null || resource.getContents().isEmpty() || !resource.isReadable()) {
            return;
        }
        if (outside.equals(agreed) && !outside.equals(resource.text())) {
            send();
        } else if (resource.isLoaded()) {
            agreed = outside;
            resource.follow(outside, editor.unsaved().isEmpty());
        }
    }

    /** Has {@link #reconcile} called after the present command. */
    public void reconcileLater() {
        editor.later(this::reconcile);
    }

    /** The last text of the file that had no syntax error. */
    Optional<String> lastSound() {
        return editor.earlier()
                .filter(text -> !SourceFile.parse(resource.file(), text).hasSyntaxErrors())
                .findFirst();
    }

    void later(Runnable work) {
        editor.later(work);
    }

    /** The session has read or written the file. */
    void agreeOn(String text) {
        agreed = text;
    }

    /** A tool, Undo or Redo has changed the session's text. */
    void edited() {
        editor.later(() -> {
            if (!resource.getContents().isEmpty() && !resource.text().equals(agreed)) {
                reconcile();
            }
        });
    }

    /** An edit that was made for an older text would undo what has been typed since. */
    void requireCurrent() throws RefusedEditException {
        if (outside()
                .filter(text -> !text.equals(agreed) && !text.equals(resource.text()))
                .isPresent()) {
            reconcileLater();
            throw new RefusedEditException("The text has changed meanwhile. Try again.");
        }
    }

    /** The text to save. Save All may have written the editor's a moment before the session hears of it. */
    String newest() {
        return outside().filter(text -> !text.equals(agreed)).orElseGet(resource::text);
    }

    /** Whether the file holds the session's text already. */
    boolean isSaved() {
        return saved(resource.file()).filter(resource.text()::equals).isPresent();
    }

    /** Whether the text to save stands unsaved in the editor. */
    boolean isUnsavedInEditor() {
        return editor.unsaved().filter(newest()::equals).isPresent();
    }

    void save() throws IOException {
        editor.save();
        reconcileLater();
    }

    private void send() {
        String text = resource.text();
        try {
            editor.replace(agreed, text);
            agreed = text;
        } catch (RefusedEditException refusal) {
            editor.refuse("The text editor does not have the diagram's last edit. " + refusal.reason());
        }
    }

    private Optional<String> outside() {
        return editor.unsaved().or(() -> saved(resource.file()));
    }
}
