package org.refluo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.run.ModelRunner;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.solver.SolverChoice;

/**
 * Runs every {@code rfl} block of the manual as if it stood in {@code examples}. A block that opens with
 * {@code // file: NAME}, or is fenced as {@code csv NAME} or {@code json NAME}, is that file for the rest of its page.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(rfl|csv|json) *(\\S*)\\n(.*?)^ *```");
    private static final Pattern FILE_NAME = Pattern.compile("\\s*// file: (\\S+)");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Call.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Call.ROOT.resolve("README.md")), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyModelRuns(Path page) throws IOException {
        Path examples = Call.ROOT.resolve("examples");
        List<MatchResult> blocks =
                BLOCK.matcher(Files.readString(page)).results().toList();
        Map<Path, String> files = new HashMap<>();
        blocks.stream()
                .filter(block -> !block.group(2).isEmpty())
                .forEach(block -> files.put(examples.resolve(block.group(2)), block.group(3)));
        for (MatchResult block : blocks) {
            if (block.group(1).equals("rfl")) {
                Matcher name = FILE_NAME.matcher(block.group(3));
                Path file = examples.resolve(name.lookingAt() ? name.group(1) : "block.rfl");
                files.put(file, block.group(3));
                LoadedModel model = new ModelLoader().withUnsaved(files).read(file);
                ModelResult result =
                        ModelRunner.run(model, null, new PlanSettings(SolverChoice.AUTO, 0.05, null), PlanMonitor.NONE);
                assertThat(result.diagnostics()).as(block.group(3)).noneMatch(Diagnostic::isError);
                assertThat(result.plans()).hasSameSizeAs(model.planNames());
            }
        }
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        assertThat(Call.ROOT.resolve("README.md"))
                .content()
                .contains(pages().stream()
                        .filter(page -> !page.endsWith("README.md"))
                        .map(page -> "(docs/" + page.getFileName() + ")")
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhere(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).contains(link.group(2));
            }
        }
    }

    @Test
    void everySectionThatHelpNamesExists() throws IOException {
        Pattern section = Pattern.compile("\"([a-z-]+\\.md)#([\\w-]+)\"");
        List<MatchResult> named = new ArrayList<>();
        for (String file : List.of(
                "org.refluo.ui/src/org/refluo/ui/help/ContextHelp.java",
                "org.refluo.dsl.ide/src/org/refluo/dsl/ide/reading/HelpTopics.java")) {
            section.matcher(Files.readString(Call.ROOT.resolve("bundles").resolve(file)))
                    .results()
                    .forEach(named::add);
        }
        assertThat(named).isNotEmpty();
        for (MatchResult place : named) {
            assertThat(anchors(Call.ROOT.resolve("docs").resolve(place.group(1))))
                    .contains(place.group(2));
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
