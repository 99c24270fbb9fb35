package org.refluo.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.support.Services;

/** Stops the run, which keeps the best plans that it has found. */
public final class StopHandler extends AbstractHandler {
    private final RunService service = Services.get(RunService.class);
    private final Runnable runs = () -> setBaseEnabled(service.progress().isPresent());

    public StopHandler() {
        service.addListener(runs);
        runs.run();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        service.stop();
        return null;
    }

    @Override
    public void dispose() {
        service.removeListener(runs);
    }
}
