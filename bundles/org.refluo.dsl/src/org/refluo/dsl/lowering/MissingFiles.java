package org.refluo.dsl.lowering;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;

/** Says that an imported model or a data file is not there. */
public final class MissingFiles {
    private static final int MOST_NEIGHBOURS = 2_000;

    private MissingFiles() {}

    /** Its hints are the paths of files with a similar name, in quotes. */
    public static ModelException fault(Path file, String written, Origin origin) {
        int folderEnd = Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1;
        String name = written.substring(folderEnd);
        List<String> neighbours = neighbours(file);
        List<String> completed = neighbours.stream()
                .filter(other -> other.startsWith(name + "."))
                .toList();
        UnaryOperator<String> spelling = other -> Spelling.quoted(written.substring(0, folderEnd) + other);
        if (!completed.isEmpty()) {
            List<String> paths = completed.stream().map(spelling).toList();
            return new ModelException(
                    DiagnosticCodes.UNKNOWN_FILE,
                    "The name of the file needs its ending. Write " + Suggestions.or(paths) + ".",
                    origin,
                    paths.toArray(String[]::new));
        }
        return new ModelException(Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_FILE,
                "There is no file " + Suggestions.quoted(written) + ".",
                name,
                neighbours,
                "A path counts from the folder of the model that names it.",
                spelling,
                origin));
    }

    private static List<String> neighbours(Path file) {
        try (Stream<Path> files = Files.list(file.resolveSibling(""))) {
            return files.limit(MOST_NEIGHBOURS)
                    .map(neighbour -> neighbour.getFileName().toString())
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }
}
