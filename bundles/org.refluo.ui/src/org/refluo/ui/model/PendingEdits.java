package org.refluo.ui.model;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.refluo.ui.support.Ui;

/**
 * What the user has typed into a field or a cell that is not yet in any file's text. Run and Save take it first, since
 * neither a key nor a tool bar button moves the focus out of the field. Call it on the UI thread.
 */
public final class PendingEdits {
    private static final long PATIENCE_NANOSECONDS = 30_000_000_000L;
    private static final int WAKE_MILLISECONDS = 50;

    private final List<Source> sources = new CopyOnWriteArrayList<>();

    /** A form, a grid or the like. */
    public interface Source {
        /** Sends what was typed to the text, as Enter would. */
        void commit();

        /** Whether edits are still being worked out in the background. */
        default boolean isBusy() {
            return false;
        }

        /** Why a typed value that is still on show is not in the text. */
        default List<String> refusals() {
            return List.of();
        }
    }

    /** For as long as the control lives. */
    public void add(Source source, Control owner) {
        sources.add(source);
        owner.addDisposeListener(event -> sources.remove(source));
    }

    /** Saves all that can be saved. A refused value cancels the monitor, so that an editor that is closing stays open. */
    public void saveAfterFlush(IProgressMonitor monitor, Runnable save) {
        List<String> refusals = flush();
        save.run();
        if (!refusals.isEmpty()) {
            monitor.setCanceled(true);
            Ui.refuse("Save", "What you typed last was not saved.\n\n" + String.join("\n", refusals));
        }
    }

    /**
     * Commits all sources, and returns when their edits are in the text. The window is served meanwhile.
     *
     * @return why some did not get there; empty if all did
     */
    public List<String> flush() {
        sources.forEach(Source::commit);
        Display display = Display.getCurrent();
        long start = System.nanoTime();
        while (sources.stream().anyMatch(Source::isBusy)) {
            if (System.nanoTime() - start > PATIENCE_NANOSECONDS) {
                return List.of("An edit is still being made. Try again in a moment.");
            }
            if (!display.readAndDispatch()) {
                display.timerExec(WAKE_MILLISECONDS, () -> {});
                display.sleep();
            }
        }
        return sources.stream().flatMap(source -> source.refusals().stream()).toList();
    }
}
