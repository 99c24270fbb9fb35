package org.refluo.ui;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.refluo.report.history.RunArchive;
import org.refluo.ui.diagram.editor.LayoutUndo;
import org.refluo.ui.files.ModelMoves;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.model.TextBuffers;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.recovery.RecoveryJournal;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.run.ResultStore;
import org.refluo.ui.run.RunHistory;
import org.refluo.ui.run.RunService;

/** Owns the workbench's state: it makes the services, connects them, and ends them with the bundle. */
public final class Activator implements BundleActivator {
    private final Deque<Runnable> onStop = new ArrayDeque<>();

    @Override
    public void start(BundleContext context) {
        ValidationScheduler validation = new ValidationScheduler();
        PendingEdits pending = new PendingEdits();
        ResultStore results = new ResultStore(validation);
        Path state = Platform.getStateLocation(context.getBundle()).toPath();
        RunHistory history = new RunHistory(new RunArchive(state.resolve("runs"), RunArchive.MOST_BYTES));
        RunService runs = new RunService(results, history, pending, ResultsView::bringForward);
        LayoutUndo layoutUndo = new LayoutUndo();
        RecoveryJournal journal =
                new RecoveryJournal(state.resolve("recovery"), () -> unsavedModelsAndData(validation));
        context.registerService(RecoveryJournal.class, journal, null);
        context.registerService(ValidationScheduler.class, validation, null);
        context.registerService(PendingEdits.class, pending, null);
        context.registerService(ResultStore.class, results, null);
        context.registerService(RunHistory.class, history, null);
        context.registerService(RunService.class, runs, null);
        context.registerService(LayoutUndo.class, layoutUndo, null);

        validation.addListener(results::compare);
        validation.addTextListener(journal::changed);
        onStop.push(journal::close);
        validation.start();
        onStop.push(validation::stop);
        layoutUndo.start();
        onStop.push(layoutUndo::stop);
        IResourceChangeListener moves = new ModelMoves(history::follow);
        ResourcesPlugin.getWorkspace().addResourceChangeListener(moves, IResourceChangeEvent.POST_CHANGE);
        onStop.push(() -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(moves));
    }

    @Override
    public void stop(BundleContext context) {
        while (!onStop.isEmpty()) {
            onStop.pop().run();
        }
    }

    /** Data may have any ending, but in another Eclipse most files are not Refluo's business. */
    private static Map<Path, String> unsavedModelsAndData(ValidationScheduler validation) {
        Map<Path, String> texts = TextBuffers.unsaved();
        texts.keySet()
                .removeIf(file -> !ModelFiles.isModel(file)
                        && !ModelFiles.isTextData(file)
                        && validation.readers(file).isEmpty());
        return texts;
    }
}
