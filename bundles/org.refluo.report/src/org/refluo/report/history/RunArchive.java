package org.refluo.report.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.value.Numbers;
import org.refluo.report.files.AtomicFiles;
import org.refluo.report.json.JsonReport;

/**
 * The kept runs of all models, in one folder of bounded size. The oldest runs without a name make room; a named run is
 * never dropped. Files that it cannot read, such as those of a later release, are left alone. Any thread may use it.
 */
public final class RunArchive {
    /** Of one model, not counting those with a name. */
    public static final int MOST_RUNS = 30;

    public static final long MOST_BYTES = 200_000_000;

    private final Path folder;
    private final long mostBytes;

    public RunArchive(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
    }

    /** The newest first. */
    public synchronized List<KeptRun> of(Path model) throws IOException {
        return all().stream()
                .filter(run -> run.model().equals(model.toString()))
                .toList();
    }

    /** The newest run of the same model that has one of the result's plans or rankings. */
    public Optional<KeptRun> before(ModelResult result) throws IOException {
        return of(result.file()).stream()
                .filter(run -> !Collections.disjoint(run.declarations(), KeptRun.declarationsOf(result)))
                .findFirst();
    }

    /**
     * @param json the result's, as {@link JsonReport} writes it
     * @param texts of the model and its imports, by their paths from the model's folder
     * @throws IOException with a message for the user, also if the named runs leave no room
     */
    public synchronized KeptRun keep(ModelResult result, String json, Map<String, String> texts, Instant time)
            throws IOException {
        byte[] packed = KeptRun.pack(result, json, texts, time);
        List<KeptRun> earlier = all();
        long room = mostBytes
                - packed.length
                - earlier.stream()
                        .filter(run -> !run.name().isEmpty())
                        .mapToLong(RunArchive::size)
                        .sum();
        if (room < 0) {
            throw new IOException("The last run was not kept: with the named runs, it would take more than "
                    + Numbers.amount(mostBytes / 1e6) + " MB. Export and delete some of them.");
        }
        Path file = folder.resolve(UUID.randomUUID() + ".zip");
        AtomicFiles.write(file, packed);
        int ofModel = 1;
        for (KeptRun run : earlier) {
            if (run.name().isEmpty()) {
                boolean surplus = run.model().equals(result.file().toString()) && ++ofModel > MOST_RUNS;
                room -= surplus ? 0 : size(run);
                if (surplus || room < 0) {
                    delete(run);
                }
            }
        }
        return KeptRun.open(file);
    }

    /** @param name empty to take its name away */
    public synchronized void rename(KeptRun run, String name) throws IOException {
        run.copy(run.file(), "name", name.strip());
    }

    /** Hands the runs of a model that was renamed or moved on to its new path. */
    public synchronized void follow(Path model, Path moved) throws IOException {
        for (KeptRun run : of(model)) {
            run.follow(moved);
        }
    }

    public synchronized void delete(KeptRun run) throws IOException {
        Files.deleteIfExists(run.file());
    }

    /** Of all models, the newest first. */
    public synchronized List<KeptRun> all() throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".zip"))
                    .flatMap(RunArchive::ifReadable)
                    .sorted(Comparator.comparing(KeptRun::time).reversed())
                    .toList();
        }
    }

    private static Stream<KeptRun> ifReadable(Path file) {
        try {
            return Stream.of(KeptRun.open(file));
        } catch (IOException unreadable) {
            return Stream.empty();
        }
    }

    private static long size(KeptRun run) {
        return run.file().toFile().length();
    }
}
