package org.refluo.ui.run;

import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.support.Ui;

/** Turns the results to the model of the editor in front. An editor of anything else, such as data, leaves them. */
public final class ActiveModelTracker implements IPartListener2 {
    private final ResultStore results;

    private ActiveModelTracker(ResultStore results) {
        this.results = results;
    }

    /** For as long as the workbench runs. */
    public static void install(ResultStore results) {
        ActiveModelTracker tracker = new ActiveModelTracker(results);
        Ui.inEachWindow(window -> window.getPartService().addPartListener(tracker));
        tracker.follow();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        if (part instanceof IEditorReference) {
            follow();
        }
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        partActivated(part);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        partActivated(part);
    }

    private void follow() {
        Editors.activeFile().filter(ModelFiles::isModel).ifPresent(results::activate);
    }
}
