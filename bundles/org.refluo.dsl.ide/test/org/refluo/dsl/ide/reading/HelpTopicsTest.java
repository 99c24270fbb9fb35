package org.refluo.dsl.ide.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.ide.Document;
import org.refluo.dsl.ide.service.HelpTopic;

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

    private static List<HelpTopic> at(String caret) {
        return Document.of(Path.of("model.rfl"), MODEL)
                .help(MODEL.indexOf(caret.replace("|", "")) + caret.indexOf('|'));
    }
}
