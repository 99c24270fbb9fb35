package org.refluo.ui.recovery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.refluo.report.files.AtomicFiles;
import org.refluo.ui.support.Background;
import org.refluo.ui.support.Ui;

/**
 * Keeps a folder that holds an {@link UnsavedCopy} of each unsaved text. A copy goes when its text is saved or given
 * up, so whatever is left at the next start was lost. Copies that an earlier start left are never touched here.
 */
public final class RecoveryJournal {
    private static final int DELAY_MILLISECONDS = 250;
    private static final String SUFFIX = ".unsaved";

    private final Path folder;
    private final Supplier<Map<Path, String>> unsaved;
    private final Map<Path, Written> written = new HashMap<>();
    private final Job job = Background.job("Keeping unsaved texts", monitor -> update());
    private boolean frozen;
    private boolean failing;

    private record Written(Path stored, String text) {}

    /** @param unsaved the texts to keep, by their files; any thread may ask it */
    public RecoveryJournal(Path folder, Supplier<Map<Path, String>> unsaved) {
        this.folder = folder;
        this.unsaved = unsaved;
    }

    /** Has the folder brought up to date soon. Further calls do not put that off, so steady typing is kept too. */
    public void changed() {
        job.schedule(DELAY_MILLISECONDS);
    }

    /** Writes the copies for the last time. */
    public synchronized void close() {
        job.cancel();
        update();
        frozen = true;
    }

    /** The copies that were not made since this start. */
    synchronized List<Path> leftovers() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Path> own = written.values().stream().map(Written::stored).toList();
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX) && !own.contains(file))
                    .toList();
        }
    }

    /** Tells whether the folder is now up to date. */
    synchronized boolean update() {
        if (frozen) {
            return false;
        }
        try {
            write(unsaved.get());
            failing = false;
        } catch (IOException failure) {
            if (!failing) {
                Ui.refuse(
                        "Recovery",
                        "Unsaved work cannot be kept against a crash, so save often. " + Background.reason(failure));
            }
            failing = true;
        }
        return !failing;
    }

    private void write(Map<Path, String> texts) throws IOException {
        for (Map.Entry<Path, String> text : texts.entrySet()) {
            Written before = written.get(text.getKey());
            if (before == null || !before.text().equals(text.getValue())) {
                Path stored = before == null ? folder.resolve(UUID.randomUUID() + SUFFIX) : before.stored();

                AtomicFiles.write(stored, new UnsavedCopy(text.getKey(), Instant.now(), text.getValue()).bytes());
                written.put(text.getKey(), new Written(stored, text.getValue()));
            }
        }
        for (Map.Entry<Path, Written> copy : Map.copyOf(written).entrySet()) {
            if (!texts.containsKey(copy.getKey())) {
                Files.deleteIfExists(copy.getValue().stored());
                written.remove(copy.getKey());
            }
        }
    }
}
