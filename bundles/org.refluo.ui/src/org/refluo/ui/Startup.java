package org.refluo.ui;

import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.refluo.ui.run.ActiveModelTracker;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** What needs a window, and so cannot be done as the bundle starts. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        Ui.later(() -> ActiveModelTracker.install(PlatformUI.getWorkbench(), Services.get(ResultStore.class)));
    }
}
