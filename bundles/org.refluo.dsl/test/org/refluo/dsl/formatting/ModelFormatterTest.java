package org.refluo.dsl.formatting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Token;
import org.refluo.dsl.syntax.Tokens;
import org.refluo.optimization.diagnostic.ModelException;

class ModelFormatterTest {
    private static final Path FILE = Path.of("model.rfl");

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("refluo.root"), "examples"))) {
            return Stream.concat(
                            files,
                            Stream.of(Path.of(
                                    System.getProperty("refluo.root"),
                                    "bundles/org.refluo.dsl/test/sampler/tables/model.rfl")))
                    .filter(file -> file.toString().endsWith(".rfl"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void leavesAnExampleAsItIs(Path example) throws IOException {
        String text = Files.readString(example);
        assertThat(ModelFormatter.format(example, text)).isEqualTo(text);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void keepsTheMeaningAndCommentsOfAScrambledExampleAndThenSettles(Path example) throws IOException {
        List<String> gaps = List.of(" ", "  ", "     ", "\t", "\n", "\n\n\n   ", " /* a */ ", " // b\n", "\n/* c\n*/");
        Random random = new Random(example.getParent().getFileName().toString().hashCode());
        for (int share : List.of(1, 3, 10, 30, 100)) {
            StringBuilder scrambled = new StringBuilder();
            for (Token token : Tokens.of(Files.readString(example))) {
                scrambled.append(token.text());
                if (token.kind() != Token.Kind.COMMENT && random.nextInt(100) < share) {
                    scrambled.append(gaps.get(random.nextInt(gaps.size())));
                }
            }
            String text = scrambled.toString();
            String formatted = ModelFormatter.format(FILE, text);

            assertThat(words(formatted)).isEqualTo(words(text));
            assertThat(EcoreUtil.equals(
                            SourceFile.parse(FILE, formatted).root(),
                            SourceFile.parse(FILE, text).root()))
                    .isTrue();
            assertThat(ModelFormatter.format(FILE, formatted)).isEqualTo(formatted);
        }
    }

    @Test
    void laysOutAModelOnOneLine() {
        assertFormats(
                "material a,b network N{source S at T . x{supplies a amount-2*( 1+g )cost 5 %}sink K{ }"
                        + "route S->K{cost 1/3 max 4 /2}require inflow (K)>=[1,2]}plan P of N{minimize cost gap:1%}",
                """
                material a, b
                network N {
                  source S at T.x { supplies a amount -2 * (1 + g) cost 5% }
                  sink K {}
                  route S -> K { cost 1/3  max 4 / 2 }
                  require inflow(K) >= [1, 2]
                }
                plan P of N { minimize cost  gap: 1% }
                """);
    }

    @Test
    void givesEachStatementOfAnOpenBlockItsLine() {
        assertFormats("""

                network N
                {


                facility F { capacity 5 passes a // why
                      // last
                      }



                }""", """
                network N {
                  facility F {
                    capacity 5
                    passes a // why
                    // last
                  }
                }
                """);
    }

    @Test
    void opensABlockThatOutgrowsItsLine() {
        String name = "x".repeat(60);
        assertFormats(
                "scale S { " + name + ": 1 y" + name + ": 2 }",
                "scale S {\n  " + name + ": 1\n  y" + name + ": 2\n}\n");
    }

    @Test
    void realignsThePaddedColumnsOfATableAndNoOthers() {
        assertFormats("""
                scale S {
                  low:  (0, 0, 0.25)  // least
                  high: (0.5, 1, 1) // most
                  very_high: (0.75, 1, 1)
                }
                """, """
                scale S {
                  low:       (0, 0, 0.25) // least
                  high:      (0.5, 1, 1)  // most
                  very_high: (0.75, 1, 1)
                }
                """);
    }

    @Test
    void keepsNumbersAlignedOnTheRightOrAtThePoint() {
        String table = """
                locations L (a, b) {
                  Čačak:   5,  1.25
                  Nis:   120, 10.5
                  Bor:    -7,  3
                }
                """;
        assertFormats(table.replace("\n  ", "\n      "), table);
    }

    @Test
    void alignsJudgmentsFromTheDiagonalAsATriangle() {
        assertFormats("""
                weights W by eigenvector {
                  a: 1, 1/3, 5
                  bb:   1,  2
                  c: 1
                }
                """, """
                weights W by eigenvector {
                  a: 1, 1/3, 5
                  bb:   1,   2
                  c:         1
                }
                """);
    }

    @Test
    void movesAWrappedLineWithTheWordThatItStoodUnder() {
        assertFormats("""
                    locations L (a, b,
                                 c)
                from "l.csv"
                """, """
                locations L (a, b,
                             c)
                  from "l.csv"
                """);
    }

    @Test
    void takesKeywordsForNamesWhereTheyAre() {
        assertFormats("scale scale{network:1 route:2}", "scale scale { network: 1  route: 2 }\n");
    }

    @Test
    void keepsTheByteOrderMarkAndLineEnds() {
        assertFormats(
                "\uFEFFparameter a=1 // one  \r\nparameter\u00A0b=2",
                "\uFEFFparameter a = 1 // one\r\nparameter b = 2\r\n");
        assertFormats(" \n", "");
        assertFormats("  // only", "// only\n");
    }

    @Test
    void refusesASyntaxErrorWithItsPlace() {
        assertThatThrownBy(() -> ModelFormatter.format(FILE, "material a\nparameter = ="))
                .isInstanceOfSatisfying(
                        ModelException.class,
                        refusal ->
                                assertThat(refusal.diagnostic().origin().line()).isEqualTo(2));
    }

    private static void assertFormats(String text, String expected) {
        assertThat(ModelFormatter.format(FILE, text)).isEqualTo(expected);
        assertThat(ModelFormatter.format(FILE, expected)).isEqualTo(expected);
    }

    private static List<String> words(String text) {
        return Tokens.of(text).stream()
                .filter(token -> token.kind() != Token.Kind.SPACE)
                .map(token -> token.text().strip())
                .toList();
    }
}
