package org.refluo.ui.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.refluo.report.files.AtomicFiles;
import org.refluo.ui.files.Folders;
import org.refluo.ui.support.Ui;

/** Lets a second start pass its path to the Refluo that has the workspace open, through a file in that workspace. */
final class SingleInstance {
    private static final int POLL_MILLISECONDS = 500;

    private final Path note;

    SingleInstance(Path workspace) {
        note = workspace.resolve(".metadata").resolve("refluo-open");
    }

    /** Without a path, the open window only comes to the front. */
    void send(@Nullable Path requested) throws IOException {
        AtomicFiles.write(note, Objects.toString(requested, "").getBytes(StandardCharsets.UTF_8));
    }

    /** For as long as the program runs. */
    void receive() {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, "Refluo handover");
            thread.setDaemon(true);
            return thread;
        });
        timer.scheduleWithFixedDelay(this::look, 0, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private void look() {
        if (Files.exists(note)) {
            try {
                String path = Files.readString(note);
                Files.delete(note);
                Ui.later(() -> {
                    Ui.shell().setMinimized(false);
                    Ui.shell().forceActive();
                    if (!path.isEmpty()) {
                        Folders.open(Path.of(path));
                    }
                });
            } catch (IOException failure) {
                Ui.log(failure);
                throw new UncheckedIOException("Ends the polling, which would only fail again.", failure);
            }
        }
    }
}
