package org.refluo.ui.results;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.PlatformUI;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** Opens the export wizard, once there are results. */
public final class ExportHandler extends AbstractHandler {
    private final ResultStore store = Services.get(ResultStore.class);
    private final Runnable results = () -> setBaseEnabled(store.current().isPresent());

    public ExportHandler() {
        store.addListener(results);
        results.run();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        ExportWizard wizard = new ExportWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(Ui.shell(), wizard).open();
        return null;
    }

    @Override
    public void dispose() {
        store.removeListener(results);
    }
}
