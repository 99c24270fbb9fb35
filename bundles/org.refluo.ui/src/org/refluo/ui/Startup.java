package org.refluo.ui;

import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.refluo.ui.recovery.RecoveryJournal;
import org.refluo.ui.recovery.RecoveryOffer;
import org.refluo.ui.run.ActiveModelTracker;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** What needs a window, and so cannot be done as the bundle starts. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        Ui.later(() -> {
            ActiveModelTracker.install(Services.get(ResultStore.class));
            RecoveryJournal journal = Services.get(RecoveryJournal.class);
            PlatformUI.getWorkbench().addWorkbenchListener(new ForcedShutdown(journal));
            new RecoveryOffer(journal).make();
        });
    }

    /** After a grave fault the workbench closes its editors without asking, which must not give up their texts. */
    private record ForcedShutdown(RecoveryJournal journal) implements IWorkbenchListener {
        @Override
        public boolean preShutdown(IWorkbench workbench, boolean forced) {
            if (forced) {
                journal.close();
            }
            return true;
        }

        @Override
        public void postShutdown(IWorkbench workbench) {}
    }
}
