package org.refluo.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.ide.Document;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Services;
import org.refluo.ui.support.Ui;

/** A model that some editor has open. It is loaded again in the background whenever it, or a file it reads, changes. */
public final class OpenModel {
    /** Keys that follow each other faster than this are checked together. */
    private static final int PAUSE_MILLISECONDS = 40;

    private final Path file;
    private final IDocument text;
    private final Consumer<Document> checked;
    private final Job job;
    private final List<Consumer<Document>> listeners = new CopyOnWriteArrayList<>();
    private final AtomicReference<@Nullable Document> current = new AtomicReference<>();
    private @Nullable Document loaded;
    private volatile boolean closed;

    private OpenModel(Path file, IDocument text, Consumer<Document> checked) {
        this.checked = checked;
        this.file = file;
        this.text = text;
        job = Background.job("Checking " + file.getFileName(), monitor -> load());
    }

    /** Empty unless the text is that of a connected file buffer of a model. */
    public static Optional<OpenModel> of(@Nullable IDocument text) {
        return Optional.ofNullable(text).flatMap(Services.get(ValidationScheduler.class)::open);
    }

    public static Optional<OpenModel> of(Path file) {
        return Services.get(ValidationScheduler.class).open(file);
    }

    /** @param checked told of each loaded state, in the background */
    static OpenModel start(Path file, IDocument text, Consumer<Document> checked) {
        OpenModel model = new OpenModel(file, text, checked);
        model.job.schedule();
        return model;
    }

    void close() {
        closed = true;
        job.cancel();
    }

    public Path file() {
        return file;
    }

    public IDocument text() {
        return text;
    }

    /** The text as it is now. It may not be loaded yet, so question it in a job. */
    public Document current() {
        String now = text.get();
        return Objects.requireNonNull(current.updateAndGet(known ->
                known != null && known.text().equals(now) ? known : Document.of(file, now, TextBuffers.unsaved())));
    }

    /** Whether nothing has changed since this state was made. */
    public boolean isCurrent(Document document) {
        return current.get() == document;
    }

    /** What the listeners were last given. It answers quickly, but the text may have moved on. */
    public Optional<Document> loaded() {
        return Optional.ofNullable(loaded);
    }

    /** The listener is called on the UI thread with each newly loaded state, whose text is then the editor's. */
    public void addListener(Consumer<Document> listener) {
        listeners.add(listener);
    }

    public void removeListener(Consumer<Document> listener) {
        listeners.remove(listener);
    }

    void reload() {
        current.set(null);
        job.cancel();
        job.schedule(PAUSE_MILLISECONDS);
    }

    private void load() {
        Document document = current();
        document.diagnostics();
        if (!isCurrent(document) || closed) {
            return;
        }
        checked.accept(document);
        Ui.later(() -> {
            if (isCurrent(document)) {
                loaded = document;
                listeners.forEach(listener -> listener.accept(document));
            }
        });
    }
}
