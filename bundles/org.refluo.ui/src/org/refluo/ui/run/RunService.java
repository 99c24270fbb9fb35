package org.refluo.ui.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.ui.ISources;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.result.ModelResult;
import org.refluo.ui.model.PendingEdits;
import org.refluo.ui.support.Ui;

/** Runs one model at a time in a job. Call it on the UI thread; listeners are called there. */
public final class RunService {
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final ResultStore results;
    private final Map<Path, @Nullable String> lastAsked = new HashMap<>();
    private final RunHistory history;
    private final PendingEdits pending;
    private final Runnable showResults;
    private @Nullable RunJob running;

    /** @param showResults called as a run starts */
    public RunService(ResultStore results, RunHistory history, PendingEdits pending, Runnable showResults) {
        this.results = results;
        this.history = history;
        this.pending = pending;
        this.showResults = showResults;
    }

    /**
     * Runs a model as the editors show it, saved or not, in the place of any run that is under way.
     *
     * @param only the weights, ranking or plan to run; null for all
     */
    public void start(Path model, @Nullable String only) {
        List<String> refusals = pending.flush();
        if (!refusals.isEmpty()) {
            Ui.refuse(
                    "Run",
                    "The model was not run, because it lacks what you typed last.\n\n" + String.join("\n", refusals));
            return;
        }
        stop();
        lastAsked.put(model, only);
        results.activate(model);
        running = new RunJob(this, model, only, RunPreferences.settings());
        running.schedule();
        showResults.run();
        changed();
        updateToolBar();
    }

    /** Runs what was last run of a model: all of it, or one declaration. */
    public void again(Path model) {
        start(model, lastAsked.get(model));
    }

    /** The run then ends with the best plans that it has found. */
    public void stop() {
        if (running != null) {
            running.stop();
            changed();
        }
    }

    /** How far the run has come, while there is one. */
    public Optional<String> progress() {
        return Optional.ofNullable(running).map(RunJob::progress);
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    void publish(ModelResult result, LoadedModel model, List<Diagnostic> findings) {
        results.publish(result, model, findings);
        history.keep(result, model);
    }

    /** Uses what a job came to, unless a later run has taken its place. */
    void ended(RunJob job, Runnable use) {
        if (job == running) {
            running = null;
            use.run();
            changed();
            updateToolBar();
        }
    }

    /** Its buttons otherwise wait for the next click to learn whether they are enabled. */
    private static void updateToolBar() {
        PlatformUI.getWorkbench().getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
    }
}
