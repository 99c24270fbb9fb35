package org.refluo.dsl.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.Models;
import org.refluo.dsl.load.LoadedModel;

class StatedValuesTest {
    private static final String MODEL = """
            // What the model is about.

            material a
            parameter rate = 0.3 // Tender of 2024
            // Rises with the rate,
            // as the hauliers say.
            parameter toll = 2 * rate
            locations Towns (tonnes) from "towns.csv"
            network N {
              source S at Towns { supplies a amount tonnes }
              sink K {
                capacity 50 /* permit */
                accepts a
              }
              route S -> K { cost toll }
            }
            """;

    private static List<String> rows(Map<String, String> overrides) {
        LoadedModel model = Models.loader("towns.csv", "name,tonnes\nWest,10\n")
                .withOverrides(overrides)
                .read(Path.of("unsaved", "model.rfl").toAbsolutePath(), MODEL);
        return StatedValues.of(model).stream()
                .map(one -> String.join(
                        " | ",
                        one.subject(),
                        one.name(),
                        one.value(),
                        one.comment(),
                        "" + one.origin().line()))
                .toList();
    }

    @Test
    void eachValueComesWithTheCommentBesideOrAboveIt() {
        assertThat(rows(Map.of()))
                .containsExactly(
                        "Parameters | rate | 0.3 | Tender of 2024 | 4",
                        "Parameters | toll | 2 * rate = 0.6 | Rises with the rate, as the hauliers say. | 7",
                        "Data | Towns | read from towns.csv |  | 8",
                        "S | supplies a amount | tonnes |  | 10",
                        "K | capacity | 50 | permit | 12",
                        "S → K | cost | toll |  | 15");
    }

    @Test
    void aValueSetForTheRunIsTheOneListed() {
        assertThat(rows(Map.of("rate", "1")).subList(0, 2))
                .satisfiesExactly(
                        rate -> assertThat(rate).contains("| 1, set for this run in place of 0.3 |"),
                        toll -> assertThat(toll).contains("| 2 * rate = 2 |"));
    }
}
