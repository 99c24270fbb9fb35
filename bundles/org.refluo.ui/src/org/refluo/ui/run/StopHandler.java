package org.refluo.ui.run;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.jspecify.annotations.Nullable;

/** Stops the run, which keeps the best plans that it has found. */
public final class StopHandler extends AbstractHandler {
    private final Runnable runs = () -> setBaseEnabled(RunService.progress().isPresent());

    public StopHandler() {
        RunService.addListener(runs);
        runs.run();
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        RunService.stop();
        return null;
    }

    @Override
    public void dispose() {
        RunService.removeListener(runs);
    }
}
