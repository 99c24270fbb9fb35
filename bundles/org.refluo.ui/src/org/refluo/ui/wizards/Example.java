package org.refluo.ui.wizards;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.FrameworkUtil;
import org.refluo.report.files.AtomicFiles;
import org.refluo.ui.files.Folders;
import org.refluo.ui.model.ModelFiles;
import org.refluo.ui.model.ModelNature;
import org.refluo.ui.model.ValidationScheduler;

/**
 * A model that comes with Refluo. The user works on a copy, since the installation may be read-only.
 *
 * @param question the first sentence of its opening comment
 */
public record Example(Path folder, String question) {
    private static final String PROJECT = "Examples";

    /** By name. Those beside the program come first; a plug-in in another Eclipse carries its own. */
    public static List<Example> all() throws IOException {
        Path root = Path.of(System.getProperty("refluo.home", ""), "examples");
        if (System.getProperty("refluo.home") == null || !Files.isDirectory(root)) {
            URL carried = FrameworkUtil.getBundle(Example.class).getEntry("examples/");
            if (carried == null) {
                return List.of();
            }
            root = new File(FileLocator.toFileURL(carried).getPath()).toPath();
        }
        List<Example> examples = new ArrayList<>();
        try (Stream<Path> folders = Files.list(root.toAbsolutePath().normalize())) {
            for (Path folder : folders.sorted().toList()) {
                Path model = folder.resolve(ModelFiles.USUAL_NAME);
                if (Files.isRegularFile(model)) {
                    examples.add(new Example(folder, question(Files.readString(model))));
                }
            }
        }
        return examples;
    }

    public String name() {
        return String.valueOf(folder.getFileName());
    }

    /** Opens the user's copy, and makes one first if there is none. Call it on the UI thread. */
    public void open() {
        Folders.openAfter("Opening the example", this::copy);
    }

    /** Copies the examples that it imports too. Files that are there already are kept. */
    private Path copy() throws IOException, CoreException {
        Path source = folder.resolveSibling("");
        Path target = ModelFiles.path(ModelNature.project(PROJECT, null));
        Set<Path> files = new TreeSet<>(
                ValidationScheduler.read(folder.resolve(ModelFiles.USUAL_NAME)).dependencies());
        try (Stream<Path> own = Files.walk(folder)) {
            own.forEach(files::add);
        }
        for (Path file : files) {
            Path copy = target.resolve(source.relativize(file));
            if (file.startsWith(source) && Files.isRegularFile(file) && !Files.exists(copy)) {
                Files.createDirectories(copy.resolveSibling(""));
                // Not Files.copy, which would make the copy of a read-only file read-only.
                AtomicFiles.write(copy, Files.readAllBytes(file));
            }
        }
        return target.resolve(name()).resolve(ModelFiles.USUAL_NAME);
    }

    private static String question(String model) {
        return model.lines()
                .takeWhile(line -> line.startsWith("//"))
                .map(line -> line.substring(2).strip())
                .collect(Collectors.joining(" "))
                .split("(?<=[.?]) ", 2)[0];
    }
}
