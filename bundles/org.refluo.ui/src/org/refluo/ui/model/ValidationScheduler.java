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
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.load.ModelText;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.ui.support.Background;

/** Decides when a model must be checked again, and keeps what each check found as markers. */
public final class ValidationScheduler {
    private static final int PAUSE_MILLISECONDS = 300;
    private final Dependencies dependencies = new Dependencies();
    private final Markers markers = new Markers("org.refluo.ui.problem");
    private final BufferWatch buffers = new BufferWatch(this::edited, this::closed, this::textsChanged);
    private final IResourceChangeListener resources = event -> lookForChanges();
    private final List<Consumer<Document>> listeners = new CopyOnWriteArrayList<>();
    private final List<Runnable> textListeners = new CopyOnWriteArrayList<>();
    private final Set<Path> waiting = ConcurrentHashMap.newKeySet();
    private final Map<Path, Document> faulty = new ConcurrentHashMap<>();
    private final Map<IDocument, OpenModel> open = new ConcurrentHashMap<>();
    private final Job job = Background.job("Checking models", this::catchUp);

    public void start() {
        Background.job("Checking models", monitor -> {
                    ResourcesPlugin.getWorkspace()
                            .addResourceChangeListener(resources, IResourceChangeEvent.POST_BUILD);
                    Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                            .filter(ModelNature::isOn)
                            .forEach(project -> waiting.addAll(ModelFiles.in(project)));
                    job.schedule();
                })
                .schedule();
        buffers.start();
    }

    public void stop() {
        buffers.stop();
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(resources);
        Job.getJobManager().cancel(Background.FAMILY);
    }

    /** The listener is called in the background with every model that has been checked. */
    public void addListener(Consumer<Document> listener) {
        listeners.add(listener);
    }

    /** The listener is called, on any thread, when an open text is edited, saved or closed. */
    public void addTextListener(Runnable listener) {
        textListeners.add(listener);
    }

    /** Checks the models whose files have changed on disk, in the workspace or outside it. */
    public void lookForChanges() {
        job.schedule();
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

    /** The checked models that read a file, as the user sees them. They are loaded for this, so call it in a job. */
    public List<LoadedModel> loadReadersOf(Path file) {
        ModelLoader loader = new ModelLoader().withUnsaved(TextBuffers.unsaved());
        return dependencies.readers(file).stream().sorted().map(loader::read).toList();
    }

    /** Has models checked again, soon. */
    public void request(Collection<Path> models) {
        waiting.addAll(models);
        job.schedule();
    }

    /** Empty unless the text is that of a connected file buffer of a model. */
    Optional<OpenModel> open(IDocument text) {
        return Optional.ofNullable(open.get(text))
                .or(() -> Optional.ofNullable(
                                FileBuffers.getTextFileBufferManager().getTextFileBuffer(text))
                        .flatMap(TextBuffers::path)
                        .filter(ModelFiles::isModel)
                        .map(file -> open.computeIfAbsent(text, key -> OpenModel.start(file, text, this::record))));
    }

    Optional<OpenModel> open(Path file) {
        return TextBuffers.of(file).flatMap(buffer -> open(buffer.getDocument()));
    }

    /** Checks a closed model now, and an open one soon. */
    private void check(Path model) {
        Optional<OpenModel> edited = open(model);
        if (edited.isPresent()) {
            edited.get().reload();
        } else if (ModelFiles.find(model).isEmpty() || !Files.exists(model)) {
            dependencies.forget(model);
            faulty.remove(model);
            markers.put(model, List.of());
        } else {
            try {
                record(read(model));
            } catch (ModelException unreadable) {
                dependencies.record(model, Set.of());
                markers.put(model, List.of(unreadable.diagnostic()));
            }
        }
    }

    private void record(Document document) {
        dependencies.record(document.file(), document.dependencies());
        ExternalFileLinks.link(document.dependencies());
        faulty.compute(document.file(), (file, before) -> document.diagnostics().isEmpty() ? null : document);
        markers.put(document.file(), document.diagnostics());
        listeners.forEach(listener -> listener.accept(document));
    }

    /** The loaded state that a model's markers were made from. */
    Optional<Document> faulty(Path model) {
        return Optional.ofNullable(faulty.get(model));
    }

    /** The other models that import the file or take data from it. */
    public Set<Path> readers(Path file) {
        return dependencies.readers(file);
    }

    private void textsChanged() {
        textListeners.forEach(Runnable::run);
    }

    private void edited(Path file) {
        textsChanged();
        open(file).ifPresent(OpenModel::reload);
        if (waiting.addAll(dependencies.readers(file))) {
            job.schedule(PAUSE_MILLISECONDS);
        }
    }

    /** Unsaved changes are gone with their editor, and so are their faults. */
    private void closed(Path file, IDocument text) {
        textsChanged();
        Optional.ofNullable(open.remove(text)).ifPresent(OpenModel::close);
        if (ModelFiles.isModel(file)) {
            waiting.add(file);
        }
        waiting.addAll(dependencies.readers(file));
        job.schedule();
    }

    private void catchUp(IProgressMonitor monitor) {
        waiting.addAll(dependencies.outdated());
        dependencies.models().stream()
                .filter(model -> ModelFiles.find(model).isEmpty()
                        && TextBuffers.of(model).isEmpty())
                .forEach(waiting::add);
        for (Path model : List.copyOf(waiting)) {
            if (!monitor.isCanceled() && waiting.remove(model)) {
                check(model);
            }
        }
    }
}
