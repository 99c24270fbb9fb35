package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final String PREFIX = "org.refluo.";

    /** A file's own package, then those that it imports. */
    private static final Pattern PACKAGE =
            Pattern.compile("(?m)^(?:package|import)(?: static)? (org\\.refluo(?:\\.[a-z]\\w*)+)[.;]");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(Call.ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.isDirectory(folder.resolve("src")))
                    .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
                    .filter(name -> !name.endsWith(".tests"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleRequiresWhatTheManualSays(String bundle) throws IOException {
        String required = clauses(bundle, "Require-Bundle")
                .filter(clause -> clause.startsWith(PREFIX))
                .map(clause -> clause.split(";")[0].substring(PREFIX.length()))
                .sorted()
                .collect(Collectors.joining(", "));

        assertThat(Files.readAllLines(Call.ROOT.resolve("docs/architecture.md")))
                .filteredOn(line -> line.startsWith("| `" + bundle + "` |"))
                .map(row -> row.split("\\|")[3].strip())
                .containsExactly(required);
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noPackageBecomesPublicByAccident(String bundle) throws IOException {
        assertThat(clauses(bundle, "Export-Package")).allMatch(clause -> clause.matches(".*;x-(friends|internal):=.*"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void noPackageDependsOnItselfThroughOthers(String bundle) throws IOException {
        Map<String, Set<String>> uses = new TreeMap<>();
        for (Path file : sources(bundle)) {
            String text = Files.readString(file);
            List<String> packages =
                    PACKAGE.matcher(text).results().map(found -> found.group(1)).toList();
            uses.computeIfAbsent(packages.get(0), key -> new TreeSet<>()).addAll(packages);
        }
        uses.forEach((name, used) -> used.remove(name));

        // What is left after taking away every package that nothing uses, or that uses nothing, lies on a cycle.
        int before;
        do {
            before = uses.size();
            uses.values().forEach(used -> used.retainAll(uses.keySet()));
            uses.values().removeIf(Set::isEmpty);
            uses.keySet().retainAll(uses.values().stream().flatMap(Set::stream).toList());
        } while (uses.size() < before);
        assertThat(uses).isEmpty();
    }

    private static List<Path> sources(String bundle) throws IOException {
        try (Stream<Path> files = Files.walk(folder(bundle).resolve("src"))) {
            return files.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static Path folder(String bundle) {
        return Call.ROOT.resolve("bundles/" + PREFIX + bundle);
    }

    private static Stream<String> clauses(String bundle, String header) throws IOException {
        try (InputStream input = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
            String value = new Manifest(input).getMainAttributes().getValue(header);
            // A comma between quotes lists friends, not clauses.
            return value == null ? Stream.of() : Stream.of(value.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)"));
        }
    }
}
