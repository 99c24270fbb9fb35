package org.refluo.ui.diagram.editor;

import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Edits a model as a diagram. It shares the text, and with it the unsaved state and the undo history, with the text editor. */
@SuppressWarnings("NullAway.Init")
public final class DiagramEditor extends EditorPart {
    public static final String ID = "org.refluo.ui.diagram";

    private final IDocumentProvider provider = new TextFileDocumentProvider();
    private OpenModel model;
    private DiagramViewer viewer;

    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        ModelFiles.of(input).map(ModelFiles::title).ifPresent(this::setPartName);
        try {
            provider.connect(input);
        } catch (CoreException failure) {
            throw new PartInitException(failure.getStatus());
        }
        model = OpenModel.of(provider.getDocument(input))
                .orElseThrow(() ->
                        new PartInitException(input.getName() + " is not a model on this computer. Open a .rfl file."));
        provider.addElementStateListener(new FileWatch());
    }

    @Override
    public void createPartControl(Composite parent) {
        viewer = new DiagramViewer(parent, model, getEditorSite());
        viewer.control()
                .addListener(SWT.Activate, event -> viewer.state().layout().reload());
        new TextLink(viewer, this);
        viewer.input().onChange(() -> Ui.later(() -> firePropertyChange(PROP_DIRTY)));
        getSite().setSelectionProvider(viewer.selection());
        IActionBars bars = getEditorSite().getActionBars();
        UndoRedoActionGroup undoing =
                new UndoRedoActionGroup(getSite(), viewer.history().context(), false);
        viewer.control().addDisposeListener(event -> undoing.dispose());
        // Editors of one kind share their action bars, so each claims them whenever it comes to the front.
        Runnable claim = () -> {
            undoing.fillActionBars(bars);
            bars.setGlobalActionHandler(ActionFactory.DELETE.getId(), Actions.of("Delete", viewer::deleteSelection));
            bars.setGlobalActionHandler(ActionFactory.SELECT_ALL.getId(), Actions.of("Select All", viewer::selectAll));
            bars.setGlobalActionHandler(
                    ActionFactory.RENAME.getId(),
                    Actions.of(
                            "Rename",
                            () -> viewer.selection().nodes().stream()
                                    .findFirst()
                                    .ifPresent(viewer::rename)));
            bars.updateActionBars();
        };
        IPartListener2 activation = new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) == DiagramEditor.this) {
                    claim.run();
                }
            }
        };
        getSite().getPage().addPartListener(activation);
        IWorkbenchPage page = getSite().getPage();
        viewer.control().addDisposeListener(event -> page.removePartListener(activation));
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        if (type == IPropertySheetPage.class && viewer != null) {
            return type.cast(new PropertiesPage(viewer));
        }
        if (type == IUndoContext.class && viewer != null) {
            return type.cast(viewer.history().context());
        }
        return super.getAdapter(type);
    }

    @Override
    public void setFocus() {
        viewer.canvas().setFocus();
    }

    @Override
    public boolean isDirty() {
        return provider.canSaveDocument(getEditorInput()) || isTyping();
    }

    /** Unsaved text lives on in a text editor, which asks in its turn. */
    @Override
    public boolean isSaveOnCloseNeeded() {
        return isTyping() || (isDirty() && TextLink.editorsBeside(this).isEmpty());
    }

    private boolean isTyping() {
        return viewer != null && viewer.input().isPending();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Services.get(PendingEdits.class).saveAfterFlush(monitor, () -> saveText(monitor));
    }

    private void saveText(IProgressMonitor monitor) {
        IEditorInput input = getEditorInput();
        provider.aboutToChange(input);
        try {
            provider.saveDocument(monitor, input, model.text(), false);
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
                    OpenDiagram.open(input);
                }
            });
        }

        private boolean close() {
            return getSite().getPage().closeEditor(DiagramEditor.this, true);
        }
    }
}
