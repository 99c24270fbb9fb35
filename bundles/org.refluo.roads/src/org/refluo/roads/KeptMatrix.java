package org.refluo.roads;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.refluo.optimization.value.Coordinates;

/**
 * The ways between two lists of places, kept beside their graph. Over a country the searches take minutes, and most
 * runs of a study have the same sites as the run before.
 */
final class KeptMatrix {
    private static final String PREFIX = "ways-";
    private static final int MOST_FILES = 30;

    private final Path graph;
    private final Path file;
    private final long bytes;

    KeptMatrix(Path graph, List<Coordinates> origins, List<Coordinates> destinations) {
        this.graph = graph;
        ByteBuffer places =
                ByteBuffer.allocate(Integer.BYTES + 2 * Double.BYTES * (origins.size() + destinations.size()));
        places.putInt(origins.size());
        Stream.concat(origins.stream(), destinations.stream())
                .forEach(place -> places.putDouble(place.latitude()).putDouble(place.longitude()));
        file = graph.resolve(PREFIX + UUID.nameUUIDFromBytes(places.array()));
        bytes = 2L * Double.BYTES * origins.size() * destinations.size();
    }

    /** Fills in the kilometres and the hours, if they have been kept. */
    boolean readInto(RoadMatrix matrix) {
        try {
            if (Files.size(file) != bytes) {
                return false;
            }
            DoubleBuffer cells = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
            rows(matrix).forEach(cells::get);
            return true;
        } catch (IOException notKept) {
            return false;
        }
    }

    /**
     * The file gets its name once it is whole.
     *
     * @return false if it could not be written, which costs only time
     */
    boolean keep(RoadMatrix matrix) {
        if (bytes > Integer.MAX_VALUE / 2) {
            return false;
        }
        ByteBuffer cells = ByteBuffer.allocate((int) bytes);
        rows(matrix).forEach(cells.asDoubleBuffer()::put);
        try {
            deleteOldest();
            Path unfinished = Files.write(Files.createTempFile(graph, PREFIX, null), cells.array());
            Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (IOException unwritable) {
            return false;
        }
    }

    private void deleteOldest() throws IOException {
        try (Stream<Path> files = Files.list(graph)) {
            files.map(Path::toFile)
                    .filter(kept -> kept.getName().startsWith(PREFIX))
                    .sorted(Comparator.comparingLong(File::lastModified).reversed())
                    .skip(MOST_FILES - 1)
                    .forEach(File::delete);
        }
    }

    private static Stream<double[]> rows(RoadMatrix matrix) {
        return Stream.concat(Stream.of(matrix.kilometres()), Stream.of(matrix.hours()));
    }
}
