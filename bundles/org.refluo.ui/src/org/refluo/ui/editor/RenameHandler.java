package org.refluo.ui.editor;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.refluo.dsl.ide.Document;
import org.refluo.ui.model.ChangeApplier;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.OpenModel;
import org.refluo.ui.support.Actions;
import org.refluo.ui.support.Background;

/** Renames the name at the caret in all models of the workspace and their data. */
public final class RenameHandler extends EditorCommand {
    private static final String TITLE = "Rename";

    @Override
    void execute(ModelEditor editor, OpenModel model) {
        int caret = editor.caret();
        Document document = model.current();
        Background.then(TITLE, () -> document.renameable(caret), name -> {
            InputDialog dialog = new InputDialog(
                    editor.getSite().getShell(),
                    TITLE,
                    Actions.literal("New name for " + name.name() + ":"),
                    name.name(),
                    typed -> typed.isBlank() ? "" : null);
            if (dialog.open() == Window.OK) {
                String typed = dialog.getValue().strip();
                Background.then(TITLE, () -> document.rename(caret, typed, ModelFiles.all()), change -> {
                    if (ChangeApplier.applyOrExplain(change) && change.files().size() > 1) {
                        mention(editor, "Renamed in " + change.files().size() + " files. Save All keeps the change.");
                    }
                });
            }
        });
    }
}
