package org.refluo.ui.run;

import java.util.stream.Stream;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.refluo.ui.model.Editors;
import org.refluo.ui.model.ModelFiles;

/** Turns the results to the model of the editor in front. An editor of anything else, such as data, leaves them. */
public final class ActiveModelTracker implements IPartListener2, IWindowListener {
    private final ResultStore results;

    private ActiveModelTracker(ResultStore results) {
        this.results = results;
    }

    /** For as long as the workbench runs. */
    public static void install(IWorkbench workbench, ResultStore results) {
        ActiveModelTracker tracker = new ActiveModelTracker(results);
        workbench.addWindowListener(tracker);
        Stream.of(workbench.getWorkbenchWindows()).forEach(tracker::windowOpened);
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

    @Override
    public void windowOpened(IWorkbenchWindow window) {
        window.getPartService().addPartListener(this);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {}

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}

    private void follow() {
        Editors.activeFile().filter(ModelFiles::isModel).ifPresent(results::activate);
    }
}
