package org.refluo.ui.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/**
 * Leaves the workbench empty after each test, and fails a test that logs an error or a warning, or meets a dialog that
 * it did not expect.
 */
public final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private final List<String> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status.toString());
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) {
        logged.clear();
        Platform.addLogListener(log);
        Dialogs.watch();
        Ui.page().closeAllEditors(false);
        User.focus(Ui.shell());
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        List<String> dialogs;
        try {
            Services.get(RunService.class).stop();
            Wait.untilIdle();
            Ui.page().closeAllEditors(false);
            Wait.untilIdle();
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                project.delete(IResource.FORCE, null);
            }
            Wait.untilIdle();
        } finally {
            dialogs = Dialogs.stopWatching();
            Platform.removeLogListener(log);
        }
        assertThat(dialogs).as("unexpected dialogs").isEmpty();
        assertThat(logged).as("the error log").isEmpty();
    }
}
