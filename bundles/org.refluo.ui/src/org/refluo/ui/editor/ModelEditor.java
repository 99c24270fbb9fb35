package org.refluo.ui.editor;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Services;

/** The Generic Editor, with an outline, keys and a context menu for models. Its other features are extensions. */
@SuppressWarnings("restriction")
public final class ModelEditor extends ExtensionBasedTextEditor {
    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setEditorContextMenuId("org.refluo.ui.editor.context");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.refluo.ui.editing"});
    }

    /** Models are often called {@code model.rfl}; then their folder tells them apart. */
    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        ModelFiles.of(input).map(ModelFiles::title).ifPresent(this::setPartName);
    }

    @Override
    protected void editorContextMenuAboutToShow(IMenuManager menu) {
        menu.add(new Separator("run"));
        menu.add(new Separator("refluo"));
        menu.add(new Separator("names"));
        menu.add(new Separator("source"));
        addAction(menu, "source", ITextEditorActionConstants.QUICK_ASSIST);
        menu.add(new Separator(ITextEditorActionConstants.GROUP_COPY));
        addAction(menu, ITextEditorActionConstants.CUT);
        addAction(menu, ITextEditorActionConstants.COPY);
        addAction(menu, ITextEditorActionConstants.PASTE);
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == IContentOutlinePage.class ? type.cast(new OutlinePage(this)) : super.getAdapter(type);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        Services.get(PendingEdits.class).saveAfterFlush(monitor, () -> super.doSave(monitor));
    }

    public ISourceViewer viewer() {
        return getSourceViewer();
    }

    /** Empty where the text is no local file, as in an old revision. */
    public Optional<OpenModel> model() {
        ISourceViewer viewer = getSourceViewer();
        return viewer == null ? Optional.empty() : OpenModel.of(viewer.getDocument());
    }

    /** The start of the selection. */
    public int caret() {
        return getSourceViewer().getSelectedRange().x;
    }
}
