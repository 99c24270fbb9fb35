package org.refluo.dsl.ide.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.HelpTopic;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.syntax.SourceFile;

class HelpTopicsTest {
    private static final String MODEL = """
            network N {
              facility Plant at Plots where open {
                size Small { opening cost 5 }
                process scrap cost sqrt(2) -> metal: 70%, slag: rest
              }
              route A -> B { trip cost 3 }
            }
            plan P of N by cuts { minimize cost  gap: 1% }
            """;

    @Test
    void topicsLeadFromTheWordThroughItsStatementToTheWholeReference() {
        assertThat(at("sq|rt"))
                .containsExactly(
                        new HelpTopic("language.md#values", "sqrt"),
                        new HelpTopic("language.md#statements-of-a-node", "process"),
                        new HelpTopic("language.md#statements-of-a-node", ""),
                        new HelpTopic("language.md#networks", ""),
                        new HelpTopic("language.md", ""));
        assertThat(at("cost 3|")).startsWith(new HelpTopic("language.md#routes", "trip cost"));
        assertThat(at("gap|")).startsWith(new HelpTopic("plans.md#cuts", "gap"));
    }

    @Test
    void everyPlaceInATextThatIsCutShortHasATopic() {
        for (int end = 0; end <= MODEL.length(); end++) {
            assertThat(Document.of(Path.of("model.rfl"), MODEL.substring(0, end))
                            .help(end))
                    .endsWith(new HelpTopic("language.md", ""));
        }
    }

    @Test
    void everySectionThatTheExamplesLeadToIsInTheReference() throws IOException {
        Path root = Path.of(System.getProperty("refluo.root"));
        List<String> headings = Files.readAllLines(root.resolve("docs/language.md")).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^a-z ]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
        Set<String> sections = new TreeSet<>();
        try (Stream<Path> files = Files.walk(root.resolve("examples"))) {
            for (Path file :
                    files.filter(one -> one.toString().endsWith(".rfl")).toList()) {
                SourceFile source = SourceFile.parse(file, Files.readString(file));
                LineIndex lines = new LineIndex(source.text());
                IntStream.range(0, source.text().length())
                        .filter(offset -> offset == lines.spanAt(offset).offset())
                        .mapToObj(offset -> HelpTopics.at(source, offset))
                        .flatMap(List::stream)
                        .filter(topic -> topic.place().startsWith("language.md#"))
                        .forEach(topic -> sections.add(topic.place().substring("language.md#".length())));
            }
        }

        assertThat(sections).hasSizeGreaterThan(12).isSubsetOf(headings);
    }

    private static List<HelpTopic> at(String caret) {
        return Document.of(Path.of("model.rfl"), MODEL)
                .help(MODEL.indexOf(caret.replace("|", "")) + caret.indexOf('|'));
    }
}
