package org.refluo.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.load.ModelText;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.support.Background;

/** Decides when a model must be checked again, and keeps what each check found as markers. */
public final class ValidationScheduler {
    private static final int PAUSE_MILLISECONDS = 300;
    private static final Dependencies DEPENDENCIES = new Dependencies();
    private static final Markers MARKERS = new Markers("org.refluo.ui.problem");
    private static final BufferWatch BUFFERS =
            new BufferWatch(ValidationScheduler::edited, ValidationScheduler::closed);
    private static final IResourceChangeListener RESOURCES = event -> lookForChanges();
    private static final List<Consumer<Document>> LISTENERS = new CopyOnWriteArrayList<>();
    private static final Set<Path> WAITING = ConcurrentHashMap.newKeySet();
    private static final Map<Path, Document> FAULTY = new ConcurrentHashMap<>();
    private static final Job JOB = Background.job("Checking models", ValidationScheduler::catchUp);

    private ValidationScheduler() {}

    public static void start() {
        Background.job("Checking models", monitor -> {
                    ResourcesPlugin.getWorkspace()
                            .addResourceChangeListener(RESOURCES, IResourceChangeEvent.POST_BUILD);
                    Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                            .filter(ModelNature::isOn)
                            .forEach(project -> WAITING.addAll(ModelFiles.in(project)));
                    JOB.schedule();
                })
                .schedule();
        BUFFERS.start();
    }

    public static void stop() {
        BUFFERS.stop();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(RESOURCES);
        Job.getJobManager().cancel(Background.FAMILY);
    }

    /** The listener is called in the background with every model that has been checked. */
    public static void addListener(Consumer<Document> listener) {
        LISTENERS.add(listener);
    }

    /** Checks the models whose files have changed on disk, in the workspace or outside it. */
    public static void lookForChanges() {
        JOB.schedule();
    }

    /**
     * A model as the user sees it: with the unsaved texts of all editors, and with the files as they are now.
     *
     * @throws ModelException if it is closed and cannot be read
     */
    public static Document read(Path model) {
        String text = TextBuffers.of(model)
                .map(buffer -> buffer.getDocument().get())
                .orElseGet(() -> ModelText.decode(model, ModelText.bytes(model, new Origin(model, 1, 1, 0, 0)))
                        .replaceFirst("^\\uFEFF", ""));
        return Document.of(model, text, TextBuffers.unsaved());
    }

    /** Has models checked again, soon. */
    public static void request(Collection<Path> models) {
        WAITING.addAll(models);
        JOB.schedule();
    }

    /** Checks a closed model now, and an open one soon. */
    private static void check(Path model) {
        Optional<OpenModel> open = OpenModel.of(model);
        if (open.isPresent()) {
            open.get().reload();
        } else if (ModelFiles.find(model).isEmpty() || !Files.exists(model)) {
            DEPENDENCIES.forget(model);
            FAULTY.remove(model);
            MARKERS.put(model, List.of());
        } else {
            try {
                record(read(model));
            } catch (ModelException unreadable) {
                DEPENDENCIES.record(model, Set.of());
                MARKERS.put(model, List.of(unreadable.diagnostic()));
            }
        }
    }

    static void record(Document document) {
        DEPENDENCIES.record(document.file(), document.dependencies());
        ExternalFileLinks.link(document.dependencies());
        FAULTY.compute(document.file(), (file, before) -> document.diagnostics().isEmpty() ? null : document);
        MARKERS.put(document.file(), document.diagnostics());
        LISTENERS.forEach(listener -> listener.accept(document));
    }

    /** The loaded state that a model's markers were made from. */
    static Optional<Document> faulty(Path model) {
        return Optional.ofNullable(FAULTY.get(model));
    }

    static Set<Path> readers(Path file) {
        return DEPENDENCIES.readers(file);
    }

    private static void edited(Path file) {
        OpenModel.of(file).ifPresent(OpenModel::reload);
        if (WAITING.addAll(DEPENDENCIES.readers(file))) {
            JOB.schedule(PAUSE_MILLISECONDS);
        }
    }

    /** Unsaved changes are gone with their editor, and so are their faults. */
    private static void closed(Path file) {
        if (ModelFiles.isModel(file)) {
            WAITING.add(file);
        }
        WAITING.addAll(DEPENDENCIES.readers(file));
        JOB.schedule();
    }

    private static void catchUp(IProgressMonitor monitor) {
        WAITING.addAll(DEPENDENCIES.outdated());
        DEPENDENCIES.models().stream()
                .filter(model -> ModelFiles.find(model).isEmpty()
                        && TextBuffers.of(model).isEmpty())
                .forEach(WAITING::add);
        for (Path model : List.copyOf(WAITING)) {
            if (!monitor.isCanceled() && WAITING.remove(model)) {
                check(model);
            }
        }
    }
}
