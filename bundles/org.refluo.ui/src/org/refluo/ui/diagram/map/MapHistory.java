package org.refluo.ui.diagram.map;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.FileChange;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Ui;

/**
 * Lets Undo, Redo and Save work while the map is in front. Its edits lie in the histories of the files that they
 * changed, and it only remembers which files those are.
 */
final class MapHistory {
    private final Deque<Change> done = new ArrayDeque<>();
    private final Deque<Change> undone = new ArrayDeque<>();
    private final Set<Path> touched = new HashSet<>();
    private final IAction undo = Actions.of("&Undo", () -> step(done, undone, true));
    private final IAction redo = Actions.of("&Redo", () -> step(undone, done, false));
    private final Consumer<String> tell;

    MapHistory(IViewSite site, Consumer<String> tell) {
        this.tell = tell;
        site.getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        site.getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        site.getService(IHandlerService.class)
                .activateHandler(
                        IWorkbenchCommandConstants.FILE_SAVE,
                        new ActionHandler(Actions.of("Save", () -> save(site.getPage()))));
        updateActions();
    }

    /** Of a change that has just been applied. */
    void record(Change change) {
        if (!change.files().isEmpty()) {
            done.push(change);
            undone.clear();
            change.files().forEach(file -> touched.add(file.file()));
            updateActions();
        }
    }

    private void step(Deque<Change> from, Deque<Change> to, boolean back) {
        Change change = from.pop();
        List<IDocumentUndoManager> histories = new ArrayList<>();
        for (FileChange file : change.files()) {
            TextBuffers.of(file.file())
                    .map(ITextFileBuffer::getDocument)
                    .filter(text -> text.get().equals(back ? file.after() : file.before()))
                    .map(DocumentUndoManagerRegistry::getDocumentUndoManager)
                    .filter(history -> back ? history.undoable() : history.redoable())
                    .ifPresent(histories::add);
        }
        if (histories.size() < change.files().size()) {
            from.push(change);
            tell.accept("'" + change.label() + "' is no longer the last step in its file. Use "
                    + (back ? "Undo" : "Redo") + " in that file's editor.");
            return;
        }
        try {
            for (IDocumentUndoManager history : histories) {
                if (back) {
                    history.undo();
                } else {
                    history.redo();
                }
            }
        } catch (ExecutionException failure) {
            Ui.log(failure);
        }
        to.push(change);
        tell.accept("");
        updateActions();
    }

    /** The editor in front, as anywhere else, and the files that the map has written in. */
    private void save(IWorkbenchPage page) {
        for (IEditorPart editor : page.getDirtyEditors()) {
            if (editor == page.getActiveEditor()
                    || ModelFiles.of(editor.getEditorInput())
                            .filter(touched::contains)
                            .isPresent()) {
                page.saveEditor(editor, false);
            }
        }
        tell.accept("");
    }

    private void updateActions() {
        undo.setEnabled(!done.isEmpty());
        redo.setEnabled(!undone.isEmpty());
    }
}
