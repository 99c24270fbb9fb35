package org.refluo.ui.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.result.ModelResult;
import org.refluo.report.compare.ResultComparison;
import org.refluo.report.compare.StoredResultReader;
import org.refluo.report.history.KeptRun;
import org.refluo.report.history.RunArchive;
import org.refluo.report.json.JsonReport;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/**
 * Keeps each run in the workspace, and knows how a model's latest run differs from the one before. The files are written
 * in a job, in the order of the requests. Call it on the UI thread; listeners are called there.
 */
public final class RunHistory {
    private final RunArchive archive;
    private final Map<Path, Step> latestSteps = new ConcurrentHashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Queue<Runnable> requests = new ConcurrentLinkedQueue<>();
    private final Job writer = Background.job("Keeping runs", monitor -> write());
    private volatile String fault = "";

    /** From the run before to the latest, whose results are {@code result}. */
    public record Step(ModelResult result, KeptRun before, KeptRun after, ResultComparison comparison) {}

    private interface Writing {
        void write() throws IOException;
    }

    public RunHistory(RunArchive archive) {
        this.archive = archive;
    }

    /** Of all models, the newest first. It reads files: call it in a job. */
    public List<KeptRun> runs() throws IOException {
        return archive.all();
    }

    /** Empty for a model's first run, and while the run is still being kept. */
    public Optional<Step> stepTo(ModelResult result) {
        return Optional.ofNullable(latestSteps.get(result.file())).filter(step -> step.result == result);
    }

    /** Why the last run was not kept; empty if it was. */
    public String fault() {
        return fault;
    }

    /** @param name empty to take its name away */
    public void rename(KeptRun run, String name) {
        change("Name Run", () -> archive.rename(run, name));
    }

    /** For a model that was renamed or moved. Any thread may call it. */
    public void follow(Path model, Path moved) {
        change("Rename", () -> archive.follow(model, moved));
    }

    public void delete(KeptRun run) {
        change("Delete Run", () -> {
            archive.delete(run);
            latestSteps
                    .values()
                    .removeIf(step ->
                            List.of(step.before.file(), step.after.file()).contains(run.file()));
        });
    }

    public void addListener(Runnable listener) {
        listeners.add(listener);
    }

    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    /** Weights alone are not kept: there is nothing in them to compare. */
    void keep(ModelResult result, LoadedModel model) {
        if (result.plans().isEmpty() && result.rankings().isEmpty()) {
            return;
        }
        Instant time = Instant.now();
        Map<String, String> texts = new LinkedHashMap<>();
        model.sources().forEach(source -> texts.put(result.nameOf(source.path()), source.text()));
        request(() -> {
            latestSteps.remove(result.file());
            try {
                keep(result, texts, time);
                fault = "";
            } catch (IOException failure) {
                fault = Background.reason(failure);
            }
        });
    }

    private void keep(ModelResult result, Map<String, String> texts, Instant time) throws IOException {
        String json = JsonReport.of(result);
        KeptRun before = archive.before(result).orElse(null);
        // Read first: the new run may take its room.
        ResultComparison comparison = before == null ? null : comparison(before, json);
        KeptRun kept = archive.keep(result, json, texts, time);
        if (before != null && comparison != null) {
            latestSteps.put(result.file(), new Step(result, before, kept, comparison));
        }
    }

    /** Null if the earlier run is damaged, which must not keep the new one from being written. */
    private static @Nullable ResultComparison comparison(KeptRun before, String json) {
        try {
            return new ResultComparison(before.result(), StoredResultReader.read(json, "The run"));
        } catch (IOException damaged) {
            return null;
        }
    }

    private void change(String title, Writing writing) {
        request(() -> {
            try {
                writing.write();
            } catch (IOException failure) {
                Ui.refuse(title, Background.reason(failure));
            }
        });
    }

    private void request(Runnable work) {
        requests.add(work);
        writer.schedule();
    }

    private void write() {
        for (Runnable work = requests.poll(); work != null; work = requests.poll()) {
            work.run();
            Ui.later(() -> listeners.forEach(Runnable::run));
        }
    }
}
