package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.load;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Models that are valid, or nearly, but do not say what their author meant. */
class MisreadingsTest {
    private static final String MODEL = """
            scale Level { low: (0, 1, 4)  high: (6, 9, 10) }
            criterion price "Land price" minimize
            criterion homes maximize
            criterion access maximize on Level
            parameter p = 2
            parameter unread = 1
            parameter twice = 2 * unread
            locations Sites (price, homes) { A: 320, 4  B: 410, 5 }
            weights W { price: 5  homes: p }
            """;
    private static final String RANKING = MODEL + "ranking R of Sites using W by weighted_sum ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ambiguous-value | { sweep p: «0»,5, 1,25 }                            | two values, 0 and 5
            ambiguous-value | { sweep p: «1»,050 }                                | two values, 1 and 050
            ambiguous-value | { sweep p: 1%, «10», 20% }                          | means 1,000%
            ambiguous-value | { sweep p: «2 -0.5 +1» }                            | one value, a sum
            ambiguous-value | { sweep p: «(1, 2, 3)» }                            | remove the brackets
            ambiguous-value | weights V { price: 50%  homes: «30» }               | Write 30%
            ambiguous-value | locations L (x) { A: «12»  B: 15% }                 | Write 12%
            ambiguous-value | locations L (x, y, z) { A: «44»,8, 20 }             | two values, 44 and 8
            ambiguous-value | parameter x = («1»,200, 300)                        | two values, 1 and 200
            repeated        | { sweep p: 1, 50%, «0.5» }                          | already has this value
            no-effect       | { sweep «unread»: 1, 2 }                            | Nothing in R uses unread
            no-effect       | { «scenarios» S }  scenario S { unread: 2 }         | what these scenarios set
            """)
    void warnsOf(String code, String text, String message) {
        Diagnostic found = fault(code, RANKING + text);
        assertThat(found.isError()).isFalse();
        assertThat(found.message()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ sweep p: 1,2,300 }",
                "{ sweep p: 0.5,1, 2 }",
                "{ sweep p: 5%, 1 }",
                "{ sweep p: 2 - 1, 2+1, (1, 2, 3) }",
                "{ sweep p: 100%, 2 }",
                "{ sweep unread: 1, 2  seed: twice }",
                "{ scenarios S  sweep unread: 1, 2 }  scenario S { p: twice }"
            })
    void letsPass(String text) {
        sound(RANKING + text);
    }

    @Test
    void aSweepInARankingOfRunsDoesNotReachThePlan() {
        assertThat(fault(DiagnosticCodes.NO_EFFECT, network("route S -> K { cost rate }") + """
                        parameter rate = 1
                        plan P of N { minimize cost  sweep rate: 1, 2 }
                        criterion cost minimize
                        weights W { cost: 1 }
                        ranking R of P using W by topsis { sweep «rate»: 3, 4 }
                        """)
                        .message())
                .contains("move this into P");
    }

    @Test
    void aNumberAmongTermsMustLieOnTheirScale() {
        String text = MODEL + "weights V { access: 1 }  ranking R of L using V by vikor  locations L (access) ";
        assertThat(fault(DiagnosticCodes.OUT_OF_RANGE, text + "{ A: low  B: 7  C: «70» }")
                        .message())
                .contains("spans [0, 10]");
        sound(text + "{ A: 20  B: 7  C: 70 }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            criterion,weight,note price,3,first homes,1,
            price,homes 3,1
            criterion,weight Land_price,3 homes,1
            """)
    void aFileOfWeightsInAnotherLayoutGivesTheSameWeights(String lines) {
        assertThat(sound(MODEL + "weights V from \"v.csv\"", "v.csv", lines.replace(' ', '\n'))
                        .weights("V")
                        .weights())
                .map(weight -> weight.criterion().name() + " " + weight.value())
                .containsExactly("price 0.75", "homes 0.25");
    }

    @Test
    void ofTwoJudgmentsThatAreNotReciprocalTheStrayOneIsBlamed() {
        LoadedModel model =
                load(MODEL + "weights V by eigenvector { price: 1, 3, 6  homes: 46025, 1, 2  access: 1/6, 1/2, 1 }");
        assertThat(model.diagnostics())
                .filteredOn(found -> found.code().equals("inconsistent-judgment"))
                .singleElement()
                .satisfies(found -> assertThat(found.message())
                        .contains("homes over price", "It is 46025, and the others suggest 1/3"));
    }

    @Test
    void anImportedFileIsToldThatItDoesNotSeeItsImporter() {
        assertThat(fault(
                                DiagnosticCodes.UNKNOWN_NAME,
                                "import \"w.rfl\"  criterion c maximize",
                                "w.rfl",
                                "weights W { «c»: 1 }")
                        .message())
                .contains("model.rfl knows that name");
    }

    @Test
    void aFileWithoutItsEndingIsCompleted(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("base.rfl"), "");
        assertThat(new ModelLoader()
                        .read(folder.resolve("model.rfl"), "import \"base\"")
                        .diagnostics())
                .flatExtracting(Diagnostic::hints)
                .containsExactly("\"base.rfl\"");
    }
}
