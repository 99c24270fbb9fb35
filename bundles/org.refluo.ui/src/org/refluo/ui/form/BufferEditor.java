package org.refluo.ui.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Control;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/**
 * An editor that shows a text as something else: a diagram, forms or a grid. It shares the text, and with it the
 * unsaved state and the undo history, with every other editor of the file.
 */
@SuppressWarnings("NullAway.Init")
public abstract class BufferEditor extends EditorPart {
    private final IDocumentProvider provider = new TextFileDocumentProvider();
    private Path file;
    private IDocument text;
    private @Nullable IDocumentUndoManager history;
    private @Nullable TypedInput typed;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        file = ModelFiles.of(input)
                .orElseThrow(() -> new PartInitException(input.getName() + " is not a file on this computer."));
        setPartName(ModelFiles.title(file));
        try {
            provider.connect(input);
        } catch (CoreException failure) {
            throw new PartInitException(failure.getStatus());
        }
        text = provider.getDocument(input);
        DocumentUndoManagerRegistry.connect(text);
        history = DocumentUndoManagerRegistry.getDocumentUndoManager(text);
        history.connect(this);
        provider.addElementStateListener(new FileWatch());
    }

    protected final Path file() {
        return file;
    }

    protected final IDocument text() {
        return text;
    }

    /** Opens an editor of this kind on the file's new place. */
    protected abstract void reopen(IEditorInput moved);

    /**
     * Connects the editor's controls to Save, Undo and Redo.
     *
     * @param input the fields whose typed values count as unsaved
     * @param actions for further entries of the Edit menu, by their ids
     */
    protected final void connect(Control control, TypedInput input, Map<String, IAction> actions) {
        typed = input;
        input.onChange(() -> Ui.later(() -> firePropertyChange(PROP_DIRTY)));
        IActionBars bars = getEditorSite().getActionBars();
        UndoRedoActionGroup undoing = new UndoRedoActionGroup(getSite(), getAdapter(IUndoContext.class), false);
        // Editors of one kind share their action bars, so each claims them whenever it comes to the front.
        IPartListener2 activation = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) == BufferEditor.this) {
                    undoing.fillActionBars(bars);
                    actions.forEach(bars::setGlobalActionHandler);
                    bars.updateActionBars();
                }
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(activation);
        control.addDisposeListener(event -> {
            page.removePartListener(activation);
            undoing.dispose();
        });
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return type == IUndoContext.class && history != null
                ? type.cast(history.getUndoContext())
                : super.getAdapter(type);
    }

    @Override
    public boolean isDirty() {
        return provider.canSaveDocument(getEditorInput()) || isTyping();
    }

    /** Unsaved text lives on in a text editor, which asks in its turn. */
    @Override
    public boolean isSaveOnCloseNeeded() {
        return isTyping() || (isDirty() && textEditors().isEmpty());
    }

    /** The open text editors of the same file. */
    public final List<ITextEditor> textEditors() {
        return Stream.of(getSite().getPage().findEditors(getEditorInput(), null, IWorkbenchPage.MATCH_INPUT))
                .map(reference -> reference.getEditor(false))
                .filter(ITextEditor.class::isInstance)
                .map(ITextEditor.class::cast)
                .toList();
    }

    private boolean isTyping() {
        return typed != null && typed.isPending();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Services.get(PendingEdits.class).saveAfterFlush(monitor, () -> saveText(monitor));
    }

    private void saveText(IProgressMonitor monitor) {
        IEditorInput input = getEditorInput();
        provider.aboutToChange(input);
        try {
            provider.saveDocument(monitor, input, text, false);
        } catch (CoreException failure) {
            monitor.setCanceled(true);
            Ui.refuse(
                    "Save",
                    Background.reason(failure)
                            + " Your edits are still here; the text editor can save them elsewhere or overwrite the file.");
        } finally {
            provider.changed(input);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("Save As belongs to the text editor.");
    }

    @Override
    public void dispose() {
        if (history != null) {
            history.disconnect(this);
            DocumentUndoManagerRegistry.disconnect(text);
        }
        provider.disconnect(getEditorInput());
        super.dispose();
    }

    private final class FileWatch implements IElementStateListener {
        @Override
        public void elementDirtyStateChanged(Object element, boolean dirty) {
            Ui.later(() -> firePropertyChange(PROP_DIRTY));
        }

        @Override
        public void elementContentAboutToBeReplaced(Object element) {}

        @Override
        public void elementContentReplaced(Object element) {}

        @Override
        public void elementDeleted(Object element) {
            Ui.later(this::close);
        }

        @Override
        public void elementMoved(Object element, @Nullable Object moved) {
            Ui.later(() -> {
                if (close() && moved instanceof IEditorInput input) {
                    reopen(input);
                }
            });
        }

        private boolean close() {
            return getSite().getPage().closeEditor(BufferEditor.this, true);
        }
    }
}
