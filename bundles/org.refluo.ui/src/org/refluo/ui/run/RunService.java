package org.refluo.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.refluo.ui.Perspective;
import org.refluo.ui.results.ResultsView;
import org.refluo.ui.support.Ui;

/** Runs one model at a time in a job. Call it on the UI thread; listeners are called there. */
public final class RunService {
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static @Nullable RunJob running;

    private RunService() {}

    /**
     * Runs a model as the editors show it, saved or not, in the place of any run that is under way.
     *
     * @param only the weights, ranking or plan to run; null for all
     */
    public static void start(Path model, @Nullable String only) {
        stop();
        running = new RunJob(model, only, RunPreferences.settings());
        running.schedule();
        Ui.show(ResultsView.ID, IWorkbenchPage.VIEW_CREATE).ifPresent(RunService::bringForward);
        changed();
        updateToolBar();
    }

    /** The run then ends with the best plans that it has found. */
    public static void stop() {
        if (running != null) {
            running.stop();
            changed();
        }
    }

    /** How far the run has come, while there is one. */
    public static Optional<String> progress() {
        return Optional.ofNullable(running).map(RunJob::progress);
    }

    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    static void changed() {
        LISTENERS.forEach(Runnable::run);
    }

    /** Uses what a job came to, unless a later run has taken its place. */
    static void ended(RunJob job, Runnable use) {
        if (job == running) {
            running = null;
            use.run();
            changed();
            updateToolBar();
        }
    }

    /** The map shows results too, so it is not covered. */
    private static void bringForward(IViewPart results) {
        IViewPart map = Ui.page().findView(Perspective.MAP);
        IViewPart[] stack = Objects.requireNonNullElse(Ui.page().getViewStack(results), new IViewPart[0]);
        if (map == null || !Ui.page().isPartVisible(map) || !List.of(stack).contains(map)) {
            Ui.page().bringToTop(results);
        }
    }

    /** Its buttons otherwise wait for the next click to learn whether they are enabled. */
    private static void updateToolBar() {
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
    }
}
