package org.refluo.ui.product;

import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.Perspective;
import org.refluo.ui.files.Folders;
import org.refluo.ui.run.RunService;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** What happens as the workbench opens and closes. */
final class ApplicationWorkbenchAdvisor extends WorkbenchAdvisor {
    private final @Nullable Path requested;

    private final SingleInstance handover;

    ApplicationWorkbenchAdvisor(@Nullable Path requested, SingleInstance handover) {
        this.handover = handover;
        this.requested = requested;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        PlatformImages.declare(configurer);
        TrayDialog.setDialogHelpAvailable(false);
        PlatformActionSets.remove();
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public String getMainPreferencePageId() {
        return "org.refluo.ui.preferences";
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public void postStartup() {
        handover.receive();
        if (requested != null) {
            Folders.open(requested);
        } else if (Ui.page().getEditorReferences().length == 0) {
            WelcomePage.open();
        }
    }

    @Override
    public void postShutdown() {
        Services.get(RunService.class).stop();
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException failure) {
            Ui.log(failure);
        }
    }
}
