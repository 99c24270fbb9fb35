package org.refluo.ui.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.refluo.diagram.network.FlowOverlay;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.result.ModelResult;
import org.refluo.ui.model.Markers;
import org.refluo.ui.model.ValidationScheduler;
import org.refluo.ui.support.Ui;

/**
 * The latest results of each model, and what the user has chosen of them. Any thread may read them; they change, and
 * listeners are called, on the UI thread.
 */
public final class ResultStore {
    private final Map<Path, ResultSelection> chosen = new ConcurrentHashMap<>();
    private final Map<Path, Latest> latestRuns = new ConcurrentHashMap<>();
    private final Set<Path> staleModels = ConcurrentHashMap.newKeySet();
    private final Markers markers = new Markers("org.refluo.ui.runProblem");
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final ValidationScheduler validation;
    private volatile @Nullable Path active;
    private int period = FlowOverlay.ALL_PERIODS;

    private record Latest(ModelResult result, LoadedModel model, List<Diagnostic> findings) {}

    public ResultStore(ValidationScheduler validation) {
        this.validation = validation;
    }

    /** What is chosen of a model's latest results; empty if it has not been run. */
    public Optional<ResultSelection> of(Path model) {
        return Optional.ofNullable(chosen.get(model));
    }

    /** The model that the user was at last, or had run. */
    public Optional<Path> activeModel() {
        return Optional.ofNullable(active);
    }

    /** What the Results view and the map show, and Export writes: nothing while the active model has not been run. */
    public Optional<ResultSelection> current() {
        return activeModel().flatMap(this::of);
    }

    /** The model as it was run; empty once a later run has replaced these results. */
    public Optional<LoadedModel> modelOf(ModelResult result) {
        return Optional.ofNullable(latestRuns.get(result.file()))
                .filter(latest -> latest.result == result)
                .map(Latest::model);
    }

    /** The period that diagrams and maps show. */
    public int period() {
        return period;
    }

    public void choosePeriod(int wanted) {
        period = wanted;
        changed();
    }

    /** Whether the model, or a file that it reads, differs from what was run. */
    public boolean isStale(Path model) {
        return staleModels.contains(model);
    }

    public void choose(ResultSelection choice) {
        Path model = choice.result().file();
        if (chosen.put(model, choice) != choice || !model.equals(active)) {
            active = model;
            changed();
        }
    }

    /** Told of new results, of another choice or model, and when results go stale or become true again. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /**
     * Holds a newly checked model against what was run. The run's markers point into that text, so they stand only
     * while the two are the same. It reads files: call it in a job.
     */
    public synchronized void compare(Document checked) {
        Path file = checked.file();
        Latest latest = latestRuns.get(file);
        if (latest != null) {
            boolean stale = !checked.model().inputs().equals(latest.result.inputs());
            markers.put(file, stale ? List.of() : latest.findings);
            Ui.later(() -> {
                if (latestRuns.get(file) == latest && (stale ? staleModels.add(file) : staleModels.remove(file))) {
                    changed();
                }
            });
        }
    }

    /** Takes a run's results, and stays with the declaration and run that were chosen before if they are among them. */
    void publish(ModelResult result, LoadedModel model, List<Diagnostic> findings) {
        Path file = result.file();
        List<ResultSelection> choices = ResultSelection.in(result);
        latestRuns.put(file, new Latest(result, model, findings));
        staleModels.remove(file);
        Optional<ResultSelection> next = of(file).flatMap(before -> choices.stream()
                        .filter(before::isOfSameDeclaration)
                        .min(Comparator.comparing(choice -> !choice.label().equals(before.label()))))
                .or(() -> choices.stream().findFirst());
        next.ifPresentOrElse(choice -> chosen.put(file, choice), () -> chosen.remove(file));
        changed();
        // The model may have been edited while it ran.
        validation.request(List.of(file));
    }

    void activate(Path model) {
        if (!model.equals(active)) {
            active = model;
            changed();
        }
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }
}
