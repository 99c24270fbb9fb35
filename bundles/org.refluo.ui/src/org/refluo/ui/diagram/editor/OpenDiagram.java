package org.refluo.ui.diagram.editor;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.layout.EditorHeight;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Opens the diagram of the selected or edited model, beside its text. */
public final class OpenDiagram extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        Optional.ofNullable(Adapters.adapt(selected, IResource.class))
                .filter(ModelFiles::isModel)
                .map(ModelFiles::path)
                .or(Editors::activeFile)
                .filter(ModelFiles::isModel)
                .ifPresentOrElse(
                        model -> Editors.open(model).ifPresent(text -> open(text.getEditorInput())),
                        () -> Ui.refuse("Open Diagram", "There is no model to draw. Open a .rfl file first."));
        return null;
    }

    static void open(IEditorInput input) {
        IWorkbenchPage page = Ui.page();
        int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
        boolean known = page.findEditors(input, DiagramEditor.ID, match).length > 0;
        try {
            IEditorPart diagram = page.openEditor(input, DiagramEditor.ID, true, match);
            if (!known && diagram instanceof DiagramEditor opened) {
                opened.textEditors().stream().findFirst().ifPresent(text -> EditorArea.split(text, diagram));
                EditorHeight.lendTo(diagram);
            }
            Ui.show(IPageLayout.ID_PROP_SHEET, IWorkbenchPage.VIEW_VISIBLE);
            page.activate(diagram);
        } catch (PartInitException failure) {
            Ui.refuse("Open Diagram", Background.reason(failure));
        }
    }
}
