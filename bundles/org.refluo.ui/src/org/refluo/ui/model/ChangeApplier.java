package org.refluo.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentRewriteSession;
import org.eclipse.jface.text.DocumentRewriteSessionType;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Applies a rename, a quick fix or a diagram's edit to the texts of the editors, where it can be undone. */
public final class ChangeApplier {
    /** Past this, editors are told to draw once at the end, not after each edit. */
    private static final int MANY_EDITS = 100;

    private ChangeApplier() {}

    /**
     * Changes all of the files or none, each in one step of its undo history. A closed file is opened, and nothing is
     * saved but a new file. Call it on the UI thread.
     *
     * @throws RefusedEditException if a file is read-only, or no longer holds the text that the change was made for
     */
    public static void apply(Change change) throws RefusedEditException {
        Map<FileChange, IDocument> texts = new LinkedHashMap<>();
        for (FileChange file : change.files()) {
            if (!file.creates()) {
                texts.put(file, editable(file));
            }
        }
        for (FileChange file : change.files()) {
            if (!texts.containsKey(file)) {
                create(file);
            }
        }
        texts.forEach((file, text) -> apply(text, file.edits()));
    }

    /** Applies the change, or says in a dialog why not. */
    public static boolean applyOrExplain(Change change) {
        try {
            apply(change);
            return true;
        } catch (RefusedEditException refusal) {
            Ui.refuse(change.label(), refusal.reason());
            return false;
        }
    }

    /** Makes edits that ascend as one step of the text's undo history. */
    public static void apply(IDocument text, List<TextEdit> edits) {
        Optional<IDocumentUndoManager> history =
                Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(text));
        history.ifPresent(IDocumentUndoManager::beginCompoundChange);
        IDocumentExtension4 rewritten = (IDocumentExtension4) text;
        DocumentRewriteSession session = edits.size() > MANY_EDITS
                ? rewritten.startRewriteSession(DocumentRewriteSessionType.UNRESTRICTED)
                : null;
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                TextEdit edit = edits.get(i);
                text.replace(edit.offset(), edit.length(), edit.replacement());
            }
        } catch (BadLocationException failure) {
            throw new IllegalArgumentException("The edits were made for another text.", failure);
        } finally {
            if (session != null) {
                rewritten.stopRewriteSession(session);
            }
            history.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }

    /** The edit that turns one text into another: the whole lines from their first difference to their last. */
    public static List<TextEdit> difference(String before, String after) {
        int differing = Arrays.mismatch(before.toCharArray(), after.toCharArray());
        if (differing < 0) {
            return List.of();
        }
        int start = before.lastIndexOf('\n', differing - 1) + 1;
        int shared = 0;
        int tail = 0;
        while (shared < Math.min(before.length(), after.length()) - start
                && before.charAt(before.length() - 1 - shared) == after.charAt(after.length() - 1 - shared)) {
            tail = before.charAt(before.length() - 1 - shared) == '\n' ? shared : tail;
            shared++;
        }
        return List.of(
                new TextEdit(start, before.length() - tail - start, after.substring(start, after.length() - tail)));
    }

    /** With the byte-order mark that Excel needs to show accents. */
    private static void create(FileChange change) throws RefusedEditException {
        try {
            Files.writeString(change.file(), '\uFEFF' + change.after(), StandardOpenOption.CREATE_NEW);
        } catch (IOException failure) {
            throw new RefusedEditException(Background.reason(failure));
        }
        ModelFiles.refresh(change.file());
    }

    private static IDocument editable(FileChange change) throws RefusedEditException {
        Path file = change.file();
        if (!Files.isWritable(file)) {
            throw new RefusedEditException(
                    file + " is read-only, so nothing was changed. Make it writable, or work on a copy.");
        }
        if (TextBuffers.of(file).isEmpty()) {
            Editors.openBehind(file);
        }
        return TextBuffers.of(file)
                .map(ITextFileBuffer::getDocument)
                .filter(text -> text.get().equals(change.before()))
                .orElseThrow(() -> new RefusedEditException(file.getFileName() + " has changed meanwhile. Try again."));
    }
}
