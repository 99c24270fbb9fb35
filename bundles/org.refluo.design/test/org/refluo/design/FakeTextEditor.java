package org.refluo.design;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.refluo.design.resource.EditorText;
import org.refluo.dsl.ide.text.RefusedEditException;

/** A text editor without a workbench. What is put off until later waits for {@link #settle}. */
final class FakeTextEditor implements EditorText {
    final List<String> refusals = new ArrayList<>();

    private final Path file;
    private final Queue<Runnable> waiting = new ArrayDeque<>();
    private final Deque<String> history = new ArrayDeque<>();
    private Optional<String> unsaved = Optional.empty();

    FakeTextEditor(Path file) {
        this.file = file;
    }

    String text() {
        try {
            return unsaved.isPresent() ? unsaved.get() : Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    void type(UnaryOperator<String> change) {
        unsaved = Optional.of(change.apply(text()));
    }

    void closeWithoutSaving() {
        unsaved = Optional.empty();
    }

    void settle() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    @Override
    public Optional<String> unsaved() {
        return unsaved;
    }

    @Override
    public Stream<String> earlier() {
        return history.stream();
    }

    @Override
    public void replace(String before, String after) throws RefusedEditException {
        if (!text().equals(before)) {
            throw new RefusedEditException("The text has changed meanwhile.");
        }
        unsaved = Optional.of(after);
    }

    @Override
    public void save() throws IOException {
        history.push(Files.readString(file));
        Files.writeString(file, text());
        unsaved = Optional.empty();
    }

    @Override
    public void later(Runnable work) {
        waiting.add(work);
    }

    @Override
    public void refuse(String reason) {
        refusals.add(reason);
    }
}
