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
import org.refluo.dsl.ide.Document;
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
    private static final Map<Path, ResultSelection> CHOSEN = new ConcurrentHashMap<>();
    private static final Map<Path, Latest> LATEST = new ConcurrentHashMap<>();
    private static final Set<Path> STALE = ConcurrentHashMap.newKeySet();
    private static final Markers MARKERS = new Markers("org.refluo.ui.runProblem");
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static volatile @Nullable ResultSelection current;

    private record Latest(ModelResult result, List<Diagnostic> findings) {}

    private ResultStore() {}

    /** What is chosen of a model's latest results; empty if it has not been run. */
    public static Optional<ResultSelection> of(Path model) {
        return Optional.ofNullable(CHOSEN.get(model));
    }

    /** What the Results view shows. */
    public static Optional<ResultSelection> current() {
        return Optional.ofNullable(current);
    }

    /** Whether the model, or a file that it reads, differs from what was run. */
    public static boolean isStale(Path model) {
        return STALE.contains(model);
    }

    public static void choose(ResultSelection choice) {
        if (choice != current) {
            CHOSEN.put(choice.result().file(), choice);
            current = choice;
            LISTENERS.forEach(Runnable::run);
        }
    }

    /** Told of new results, of another choice, and when results go stale or become true again. */
    public static void addListener(Runnable listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(Runnable listener) {
        LISTENERS.remove(listener);
    }

    /**
     * Holds a newly checked model against what was run. The run's markers point into that text, so they stand only
     * while the two are the same. It reads files: call it in a job.
     */
    public static synchronized void compare(Document checked) {
        Path file = checked.file();
        Latest latest = LATEST.get(file);
        if (latest != null) {
            boolean stale = !checked.model().inputs().equals(latest.result.inputs());
            MARKERS.put(file, stale ? List.of() : latest.findings);
            Ui.later(() -> {
                if (LATEST.get(file) == latest && (stale ? STALE.add(file) : STALE.remove(file))) {
                    LISTENERS.forEach(Runnable::run);
                }
            });
        }
    }

    /** Takes a run's results, and stays with the declaration and run that were chosen before if they are among them. */
    static void publish(ModelResult result, List<Diagnostic> findings) {
        Path file = result.file();
        List<ResultSelection> choices = ResultSelection.in(result);
        LATEST.put(file, new Latest(result, findings));
        STALE.remove(file);
        Optional<ResultSelection> next = of(file).flatMap(before -> choices.stream()
                        .filter(before::isOfSameDeclaration)
                        .min(Comparator.comparing(choice -> !choice.label().equals(before.label()))))
                .or(() -> choices.stream().findFirst());
        next.ifPresentOrElse(ResultStore::choose, () -> {
            CHOSEN.remove(file);
            current = null;
            LISTENERS.forEach(Runnable::run);
        });
        // The model may have been edited while it ran.
        ValidationScheduler.request(List.of(file));
    }
}
