package org.refluo.dsl.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelDescriptionTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// Which site?\n// Data: a/b.\n\n// Not this.\nmaterial m",
                "\r\n// Which site?\r\n// Data: a/b.\r\n\r\nmaterial m",
                "/**\n * Which site?\n * Data: a/b.\n */\n\nmaterial m"
            })
    void theOpeningCommentIsOneParagraph(String model) {
        assertThat(ModelDescription.of(model)).isEqualTo("Which site? Data: a/b.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "// About m.\nmaterial m", "material m // Later.\n\n"})
    void aCommentOnADeclarationIsNoDescription(String model) {
        assertThat(ModelDescription.of(model)).isEmpty();
    }
}
