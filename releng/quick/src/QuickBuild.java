import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The short way from an edit to a run. After one build by Maven, it recompiles the bundles whose sources have changed
 * and those that require them, and puts the classes into the built product. Java runs this file from its source.
 *
 * <p>Arguments: the checkout, the product's folder, and optionally a test as {@code Class} or {@code Class#method}.
 * It knows nothing of OSGi's rules of access, nor of the null checks: {@code run-tests} has the last word.
 */
final class QuickBuild {
    private static final String JAVA = ".java";
    private static final int WRONG_USAGE = 2;
    private static final int NOT_BUILT = 4;

    private final Path root;
    private final Path product;
    private final List<Path> bundles;

    private QuickBuild(Path root, Path product) throws IOException {
        this.root = root;
        this.product = product;
        try (Stream<Path> folders = Files.list(root.resolve("bundles"))) {
            bundles = Stream.concat(folders.sorted(), Stream.of(root.resolve("releng/org.refluo.benchmark")))
                    .filter(bundle -> Files.isDirectory(bundle.resolve("src")) && Files.exists(librariesFile(bundle)))
                    .toList();
        }
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        QuickBuild build = new QuickBuild(Path.of(arguments[0]), Path.of(arguments[1]));
        build.update();
        if (arguments.length > 2) {
            System.exit(build.test(arguments[2]));
        }
    }

    /** The time of the command line's jar is that of the last build, here as for the scripts. */
    private void update() throws IOException {
        Path commandLine = product.resolve("lib/refluo.jar");
        FileTime built = Files.getLastModifiedTime(commandLine);
        FileTime started = FileTime.from(Instant.now());
        Set<Path> ordered = new LinkedHashSet<>();
        for (Path bundle : bundles) {
            ordered.addAll(withRequired(bundle));
        }
        List<Path> stale = new ArrayList<>();
        for (Path bundle : ordered) {
            if (withRequired(bundle).stream().anyMatch(stale::contains) || isNewer(bundle.resolve("src"), built)) {
                stale.add(bundle);
                compile(bundle, classes(bundle), classPath(bundle), "src", "src-gen");
            }
        }
        if (!stale.isEmpty()) {
            install(stale, commandLine);
            Files.setLastModifiedTime(commandLine, started);
        }
    }

    private void install(List<Path> stale, Path commandLine) throws IOException {
        try (FileSystem merged = FileSystems.newFileSystem(commandLine)) {
            for (Path bundle : stale) {
                String prefix = bundle.getFileName() + "_";
                for (Path jar : files(product.resolve("plugins"), name -> name.startsWith(prefix))) {
                    try (FileSystem plugin = FileSystems.newFileSystem(jar)) {
                        List<Path> old = files(plugin.getPath("/"), name -> name.endsWith(".class"));
                        if (Files.exists(merged.getPath(old.get(0).toString()))) {
                            replace(merged, old, classes(bundle));
                        }
                        replace(plugin, old, classes(bundle));
                    }
                }
            }
        }
    }

    private static void replace(FileSystem jar, List<Path> old, Path classes) throws IOException {
        for (Path entry : old) {
            Files.deleteIfExists(jar.getPath(entry.toString()));
        }
        copy(classes, jar.getPath("/"), name -> true);
    }

    private int test(String test) throws IOException, InterruptedException {
        String simpleName = test.split("#")[0];
        for (Path bundle : bundles) {
            Path tests = bundle.resolve("test");
            for (Path source : files(tests, (simpleName + JAVA)::equals)) {
                Path output = bundle.resolve("target/test-classes");
                compile(bundle, output, classPath(bundle), "test");
                String packageName =
                        tests.relativize(source.getParent()).toString().replace(File.separatorChar, '.');
                return launch(bundle, output, packageName + "." + test);
            }
        }
        System.err.println("No bundle's test folder has a " + simpleName + JAVA + ". CONTRIBUTING.md says how to run"
                + " one of the workbench's tests.");
        return WRONG_USAGE;
    }

    private int launch(Path bundle, Path tests, String test) throws IOException, InterruptedException {
        List<Path> classPath = new ArrayList<>(List.of(tests));
        classPath.addAll(classPath(bundle));
        Stream.of("linux", "macos", "windows").forEach(system -> classPath.add(root.resolve("target/highs/" + system)));
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(Arrays.stream(
                        System.getenv().getOrDefault("REFLUO_JAVA_OPTS", "").split(" "))
                .filter(option -> !option.isEmpty())
                .toList());
        command.addAll(List.of(
                "-Drefluo.root=" + root,
                "-Djqwik.database=" + bundle.resolve("target/jqwik"),
                "-Djqwik.reporting.onlyfailures=true",
                "-cp",
                joined(classPath),
                "org.junit.platform.console.ConsoleLauncher",
                "execute",
                "--disable-banner",
                "--details=summary",
                "--fail-if-no-tests",
                (test.contains("#") ? "--select-method=" : "--select-class=") + test));
        return new ProcessBuilder(command)
                .directory(bundle.toFile())
                .inheritIO()
                .start()
                .waitFor();
    }

    private static void compile(Path bundle, Path output, List<Path> classPath, String... folders) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-g", "-parameters", "-encoding", "UTF-8"));
        arguments.addAll(List.of("-nowarn", "-proc:none", "-d", output.toString(), "-cp", joined(classPath)));
        for (Path old : files(output, name -> name.endsWith(".class"))) {
            Files.delete(old);
        }
        for (String folder : folders) {
            files(bundle.resolve(folder), name -> name.endsWith(JAVA)).forEach(file -> arguments.add(file.toString()));
            copy(bundle.resolve(folder), output, name -> !name.endsWith(JAVA));
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        if (javac.run(System.err, System.err, arguments.toArray(String[]::new)) != 0) {
            System.exit(NOT_BUILT);
        }
    }

    private List<Path> classPath(Path bundle) throws IOException {
        List<Path> path = new ArrayList<>();
        withRequired(bundle).forEach(required -> path.add(classes(required)));
        Arrays.stream(Files.readString(librariesFile(bundle)).strip().split(File.pathSeparator))
                .map(Path::of)
                .filter(library -> !library.startsWith(root.resolve("bundles")))
                .forEach(path::add);
        return path;
    }

    /** The bundle after all of ours that it requires, directly or not. */
    private Set<Path> withRequired(Path bundle) throws IOException {
        Set<Path> all = new LinkedHashSet<>();
        try (InputStream input = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
            Object required = new Manifest(input).getMainAttributes().getValue("Require-Bundle");
            for (String name : String.valueOf(required).split("[,;]")) {
                Path other = root.resolve("bundles").resolve(name.replaceAll("[^\\w.]", ""));
                if (bundles.contains(other)) {
                    all.addAll(withRequired(other));
                }
            }
        }
        all.add(bundle);
        return all;
    }

    /** A folder's own time tells of a file that was deleted from it. */
    private static boolean isNewer(Path folder, FileTime built) throws IOException {
        try (Stream<Path> newer = Files.find(
                folder,
                Integer.MAX_VALUE,
                (path, file) -> file.lastModifiedTime().compareTo(built) > 0)) {
            return newer.findAny().isPresent();
        }
    }

    private static void copy(Path from, Path to, Predicate<String> name) throws IOException {
        for (Path file : files(from, name)) {
            Path copy = to.resolve(from.relativize(file).toString());
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static List<Path> files(Path folder, Predicate<String> name) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> Files.isRegularFile(file)
                            && name.test(file.getFileName().toString()))
                    .toList();
        }
    }

    private static Path classes(Path bundle) {
        return bundle.resolve("target/classes");
    }

    /** Maven writes it in every build. */
    private static Path librariesFile(Path bundle) {
        return bundle.resolve("target/libraries.txt");
    }

    private static String joined(List<Path> paths) {
        return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
