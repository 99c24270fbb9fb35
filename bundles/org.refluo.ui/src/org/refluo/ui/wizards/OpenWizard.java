package org.refluo.ui.wizards;

import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.support.Ui;

/** Opens the wizard that the command's declaration names, under a name that can stand in any menu. */
public final class OpenWizard extends AbstractHandler implements IExecutableExtension {
    private String id = "";

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        id = String.valueOf(data);
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbench workbench = PlatformUI.getWorkbench();
        try {
            IWorkbenchWizard wizard = Objects.requireNonNullElseGet(
                            workbench.getNewWizardRegistry().findWizard(id),
                            () -> workbench.getImportWizardRegistry().findWizard(id))
                    .createWizard();
            wizard.init(workbench, HandlerUtil.getCurrentStructuredSelection(event));
            new WizardDialog(Ui.shell(), wizard).open();
        } catch (CoreException failure) {
            throw new ExecutionException(id, failure);
        }
        return null;
    }
}
