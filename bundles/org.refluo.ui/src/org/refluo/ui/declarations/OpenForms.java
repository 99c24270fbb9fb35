package org.refluo.ui.declarations;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.layout.EditorHeight;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/** Opens the forms of the model that is being edited. */
public final class OpenForms extends AbstractHandler {
    private static final String TITLE = "Open Forms";

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        Editors.activeFile()
                .filter(ModelFiles::isModel)
                .ifPresentOrElse(
                        model -> Editors.open(model).ifPresent(text -> open(text.getEditorInput())),
                        () -> Ui.refuse(TITLE, "There is no model in front. Open a .rfl file first."));
        return null;
    }

    static void open(IEditorInput input) {
        try {
            int match = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;
            boolean known = Ui.page().findEditors(input, FormsEditor.ID, match).length > 0;
            if (Ui.page().openEditor(input, FormsEditor.ID, true, match) instanceof FormsEditor forms && !known) {
                EditorHeight.lendTo(forms);
            }
        } catch (PartInitException failure) {
            Ui.refuse(TITLE, Background.reason(failure));
        }
    }
}
