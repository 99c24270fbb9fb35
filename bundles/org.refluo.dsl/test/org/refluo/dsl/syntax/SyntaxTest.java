package org.refluo.dsl.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.load;
import static org.refluo.dsl.Models.sound;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.value.Uncertain;

class SyntaxTest {
    static Stream<String> keywords() {
        return GrammarUtil.getAllKeywords(
                        ModelParser.standalone().getGrammarAccess().getGrammar())
                .stream()
                .filter(Spelling::isWord)
                .sorted();
    }

    @Test
    void everyKeywordCanNameEverything() {
        // In a value, period has always been the built-in name.
        assertThat(keywords().filter(word -> !word.equals("period")))
                .hasSizeGreaterThan(60)
                .allSatisfy(word -> {
                    String text = """
                    material #
                    parameter # = 2
                    scenario # { #: 3 }
                    scale # { #: 1  other: 2 }
                    criterion # maximize on #
                    locations Set (#) { #: #  Other: #.other }
                    weights # by geometric_mean on # { judge # { #: # } }
                    ranking # of Set using # by topsis { scenarios #  sweep #: 1, 2  seed: # }
                    network # {
                      source # at Set.# { supplies # amount # cost # }
                      facility F { process # max # -> #: 1 capacity # }
                      sink K { accepts # }
                      route # -> F { carrying #  cost #.# }
                      route F -> K
                      indicator i = outflow(#.#, #)
                      require outflow(#) <= 9 for each #
                    }
                    plan # of # { minimize i  scenarios # }
                    """;
                    assertThat(load(text.replace("#", word)).diagnostics())
                            .as(word)
                            .isEmpty();
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"Čačak", "Şişli", "Αθήνα", "Ниш", "東京", "दिल्ली", "𠮷田", "CO₂", "µ", "_x1"})
    void anyLettersMakeAName(String name) {
        assertThat(sound("parameter " + name + " = 1").symbols().find(ParameterDeclaration.class, name))
                .isPresent();
        assertThat(Spelling.name(name)).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Novi Sad", "a\"b", "back\\slash\\", "<b>", "=1+1", "1st", "the “best”", "// no comment"})
    void anyTextMakesANameInQuotes(String name) {
        LoadedModel model = sound("parameter " + Spelling.name(name) + " = 1");
        assertThat(model.symbols().find(ParameterDeclaration.class, name)).isPresent();
    }

    @Test
    void composedAndDecomposedAccentsAreOneName() {
        sound("parameter Čačak = 1  parameter x = C\u030Cac\u030Cak");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            «materal» a                                        | Did you mean 'material'?          | material
            plan P of N { «minimise» cost }                    | Did you mean 'minimize'?          | minimize
            network N { sink K { «capasity» 1 } }              | Did you mean 'capacity'?          | capacity
            parameter a«:» 3                                   | Write '=' here                    | =
            scenario S { a «=» 3 }                             | Write ':' here                    | :
            network N { require cost «≤» 3 }                   | Write '<=' here                   | <=
            network N { route A «to» B }                       | Write '->' here                   | ->
            «#» a note                                         | A comment begins with '//'        | //
            network N { route A -> B { cost 2 «distance» } }   | A product needs '*'               | * distance
            «source» S { }                                     | belongs in a network              |
            network N { «material» a }                         | at the top of the file            |
            network N { sink K { accepts a «100» } }           | put an option                     |
            network N { route A -> B «->» C }                  | one arrow                         |
            network N { require 1 <= cost «<=» 3 }             | one comparison                    |
            parameter a = 1«,»5                                | decimal point                     |
            parameter a = 1 «000»                              | thousands separators              |
            parameter a = 100 «t»                              | no unit                           |
            parameter a «=»                                    | Add a value                       |
            parameter a = (1, 2, «3»                           | Add ',' or ')'                    |
            network N { source S at Novi «Sad» { } }           | goes in double quotes             |
            locations L (x) { «1»: 2 }                         | begins with a digit               |
            network N «{» periods 2                            | does not end                      |
            import «"»a.rfl                                    | does not end on its line          |
            «/*» open                                          | Add '*/'                          |
            parameter a = 5 «€»                                | has no meaning here               |
            network N { sink K { capacity«:» 3 } }             | without ':'                       | ``
            network N { periods «=» 3 }                        | without '='                       | ``
            network N { require cost «=<» 3 }                  | Write '<=' here                   | <=
            network N { route A «=>» B }                       | Write '->' here                   | ->
            network N { require cost <= 3 «and» cost >= 1 }    | one comparison                    |
            network N { route A -> B «cost» 3 }                | stand in braces                   |
            network N { sink K { «cost» 3 } }                  | 'accepts waste cost 3'            |
            network N { sink K { accepts a, cost «3» } }       | Remove the comma before 'cost'    |
            network N { facility F { process a -> b: 1 «c»: rest } } | separated by commas         |
            network N { facility F { process a -> b: 0,«8» } } | decimal point                     |
            plan P { scenarios High «Low» }                    | a list needs commas               |
            weights W { a: 50%«,» b: 30% }                     | without a comma                   | ``
            units { mass: "t"«,» money: "EUR" }                | without a comma                   | ``
            weights W { a: 1«,» }                              | or remove the comma               |
            parameter a = 1«,» b = 2                           | its own keyword                   |
            weights W { a: 1, 1«:»3 }                          | as in 1/3                         |
            plan P { sweep a: 1 to «5» }                       | lists each of its values          |
            plan P { sweep a: «1.».5 }                         | lists each of its values          |
            parameter a = 2 *«*» 3                             | written with '^'                  |
            parameter a = 5 «±» 1                              | [4, 6]                            |
            parameter a = 44«°»                                | 44.8                              |
            criterion c «max»                                  | Did you mean 'maximize'?          | maximize
            criterion c maximize «"Cost"»                      | right after its name              |
            ranking R of S «with» W                            | 'where', '{' or the next declaration |
            """)
    void aMistakeIsToldInTheModellersWords(String marked, String message, String replacement) {
        Diagnostic found = fault(DiagnosticCodes.SYNTAX, marked);
        assertThat(found.message()).contains(message);
        assertThat(found.hints()).isEqualTo(replacement == null ? List.of() : List.of(replacement));
    }

    @Test
    void aForgottenBraceIsBlamedWhereItsBlockBegins() {
        fault(DiagnosticCodes.SYNTAX, """
                network N {
                  facility F «{»
                    passes a
                  sink K { accepts a }
                }
                """);
    }

    @Test
    void aKeywordOnTheNextLineIsNotTakenForTheMissingValue() {
        fault(DiagnosticCodes.SYNTAX, """
                network N {
                  facility F {
                    «capacity»
                    passes a
                  }
                }
                """);
    }

    @Test
    void theStatementsAroundAMistakeStayInTheTree() {
        LoadedModel model = load("""
                material a
                oops
                network N {
                  source S { supplies a amount }
                  what is this
                  sink K { accepts a }
                  route S -> K
                }
                """);
        assertThat(model.diagnostics())
                .extracting(found -> found.origin().line())
                .containsExactly(2, 4, 5);
        assertThat(model.outlines().get(0).routes())
                .extracting(NetworkOutline.RouteOutline::materials)
                .containsExactly(List.of("a"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            parameter a = «−»3         | -      | -3
            parameter a = 5 «–» 3      | -      | 2
            parameter a = «1e−3»       | 1e-3   | 0.001
            parameter a = 2 «×» 3      | *      | 6
            parameter «“a”» = 1        | "a"    | 1
            parameter «„a“» = 1        | "a"    | 1
            """)
    void pastedCharactersAreReadWithAWarning(String marked, String plain, double value) {
        Diagnostic found = fault(DiagnosticCodes.PASTED_CHARACTER, marked);
        assertThat(found.isError()).isFalse();
        assertThat(found.hints()).containsExactly(plain);
        LoadedModel model = load(marked.replaceAll("[«»]", ""));
        ParameterDeclaration parameter =
                model.symbols().find(ParameterDeclaration.class, "a").orElseThrow();
        assertThat(model.value(parameter.getValue())).contains(Uncertain.of(value));
    }

    @Test
    void positionsCountFromAfterTheByteOrderMarkWithAnyLineEnd() {
        Origin origin = load("\uFEFFmaterial\u00A0a\r\n// note\rparameter x = y\n")
                .diagnostics()
                .get(0)
                .origin();
        assertThat(List.of(origin.line(), origin.column(), origin.offset())).containsExactly(3, 15, 34);
    }
}
