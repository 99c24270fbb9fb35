package org.refluo.roads;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Keeps the graph of each extract in a folder that is named by the extract's checksum. A graph is built in a folder of
 * its own and renamed once it is whole, so neither an interrupted import nor two at once leave a broken one.
 */
public final class GraphCache {
    private static final String UNFINISHED = "unfinished-";
    private static final Duration ABANDONED = Duration.ofDays(1);
    private static final int POLL_MILLISECONDS = 100;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path folder;

    public GraphCache(Path folder) {
        this.folder = folder;
    }

    /** In the user's cache, unless the system property {@code refluo.cache} names another folder. */
    public static GraphCache ofUser() {
        String stated = System.getProperty("refluo.cache");
        String base =
                System.getenv(System.getProperty("os.name").startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
        Path caches = base == null || base.isBlank() ? Path.of(home, ".cache") : Path.of(base);
        return new GraphCache((stated == null ? caches.resolve("refluo") : Path.of(stated)).resolve("roads"));
    }

    /** Imports the extract, unless that has been done. */
    public RoadNetwork network(Path extract, RoadMonitor monitor) throws RoadException {
        Path graph = folder.resolve(checksum(extract, monitor) + "-" + LorryHopper.FORMAT);
        if (!isWhole(graph, extract)) {
            try {
                delete(graph);
                build(graph, extract, monitor);
            } catch (IOException unwritable) {
                throw new RoadException("The roads cannot be kept in " + folder + " (" + unwritable.getMessage()
                        + "). Make room there, or set XDG_CACHE_HOME to another folder.");
            }
        }
        return new RoadNetwork(graph, extract);
    }

    private static boolean isWhole(Path graph, Path extract) {
        if (!Files.isDirectory(graph)) {
            return false;
        }
        try {
            LorryHopper.loaded(graph, extract).close();
            return true;
        } catch (RuntimeException damaged) {
            return false;
        }
    }

    /** On a thread of its own, because GraphHopper can be stopped only while it reads ways. */
    private void build(Path graph, Path extract, RoadMonitor monitor) throws IOException, RoadException {
        requireExtract(extract);
        Files.createDirectories(folder);
        deleteAbandoned();
        String step = "Importing " + extract.getFileName();
        monitor.progress().accept(step);
        RoadMonitor inner =
                new RoadMonitor(part -> monitor.progress().accept(step + ": " + part), monitor.isCancelled());
        FutureTask<Path> task = new FutureTask<>(() -> importAs(graph, extract, inner));
        Thread worker = new Thread(task, step);
        worker.setDaemon(true);
        worker.start();
        while (!isDone(task)) {
            monitor.stopIfCancelled();
        }
    }

    private Path importAs(Path graph, Path extract, RoadMonitor monitor) throws IOException {
        Path unfinished = Files.createTempDirectory(folder, UNFINISHED);
        try {
            LorryHopper.importInto(unfinished, extract, monitor);
            return Files.move(unfinished, graph, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException notMoved) {
            // Another program has imported the same extract meanwhile.
            if (Files.isDirectory(graph)) {
                return graph;
            }
            throw notMoved;
        } finally {
            delete(unfinished);
        }
    }

    private static boolean isDone(FutureTask<Path> task) throws IOException, RoadException {
        try {
            task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException stillRunning) {
            return false;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failure) {
            if (failure.getCause() instanceof IOException unwritable) {
                throw unwritable;
            }
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof CancellationException cancelled) {
                    throw cancelled;
                } else if (cause instanceof OutOfMemoryError) {
                    throw new RoadException(
                            "There is not enough memory to import the extract. Cut out a smaller region,"
                                    + " or give Java more with -Xmx.");
                }
            }
            throw new RoadException("The extract has no roads, or is damaged or cut short. Download it again.");
        }
    }

    /** GraphHopper goes by a file's ending, and would follow a document type to other files. */
    private static void requireExtract(Path extract) throws IOException, RoadException {
        String head;
        try (InputStream input = Files.newInputStream(extract)) {
            head = new String(input.readNBytes(BUFFER_BYTES), StandardCharsets.ISO_8859_1);
        }
        String name = String.valueOf(extract.getFileName());
        boolean binary = name.endsWith(".pbf") && head.startsWith("OSMHeader", 6);
        boolean xml =
                name.endsWith(".osm") && head.contains("<osm") && !head.contains("<!DOCTYPE") && isRootFirst(head);
        if (!binary && !xml) {
            throw new RoadException("This is no OpenStreetMap extract. Use a file that ends in .osm.pbf or .osm, as it"
                    + " was downloaded.");
        }
        if (xml && head.lastIndexOf("<!--", head.indexOf("<osm")) >= 0) {
            throw new RoadException(
                    "The extract cannot be read with a comment before <osm>. Move or remove the comment.");
        }
    }

    private static boolean isRootFirst(String head) {
        return head.replaceAll("(?s)<\\?.*?\\?>|<!--.*?-->", "")
                .replaceFirst("^[^<]*", "")
                .startsWith("<osm");
    }

    private static String checksum(Path extract, RoadMonitor monitor) throws RoadException {
        try (InputStream input = Files.newInputStream(extract)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            byte[] buffer = new byte[BUFFER_BYTES];
            for (int count = input.read(buffer); count >= 0; count = input.read(buffer)) {
                monitor.stopIfCancelled();
                digest.update(buffer, 0, count);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | NoSuchAlgorithmException unreadable) {
            throw new RoadException("The file '" + extract + "' cannot be read. Check its permissions.");
        }
    }

    /** What a program left that was killed in an import. */
    private void deleteAbandoned() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path entry : entries.toList()) {
                if (String.valueOf(entry.getFileName()).startsWith(UNFINISHED)
                        && Instant.ofEpochMilli(entry.toFile().lastModified())
                                .plus(ABANDONED)
                                .isBefore(Instant.now())) {
                    delete(entry);
                }
            }
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> entries = Files.walk(tree)) {
                for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }
}
