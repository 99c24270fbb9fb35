package org.refluo.dsl.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.load;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;

class LimitsTest {
    static Stream<Arguments> excesses() {
        String values = "1" + ", 1".repeat(100);
        String sites = "locations Many { " + names(3_000) + " }  material a\n";
        return Stream.of(
                Arguments.of("levels", "parameter x = " + "(".repeat(5_000) + "1" + ")".repeat(5_000)),
                Arguments.of("levels", "parameter x = " + "-".repeat(5_000) + "1"),
                Arguments.of("levels", "parameter x = 1" + " ^ 1".repeat(5_000)),
                Arguments.of("levels", "parameter x = 1" + " ^ -f(1)".repeat(5_000)),
                Arguments.of("MB", " ".repeat((ModelLimits.FILE_MEGABYTES << 20) + 1)),
                Arguments.of("words", ",".repeat(ModelLimits.TOKENS + 1)),
                Arguments.of("periods", network("periods 1e12")),
                Arguments.of("operations", network("route S -> K { cost distance" + " + 1".repeat(600) + " }")),
                Arguments.of("times the periods", sites + "network N { periods 1000  sink K at Many { } }"),
                Arguments.of(
                        "pairs", sites + "network N { periods 12  facility F at Many { passes a }  route F -> F }"),
                Arguments.of(
                        "runs",
                        network("route S -> K { cost x * y }") + "parameter x = 1  parameter y = 1\n"
                                + "plan P of N { minimize cost  sweep x: " + values + "  sweep y: " + values + " }"));
    }

    private static String names(int count) {
        return IntStream.range(0, count).mapToObj(index -> "s" + index).collect(Collectors.joining(", "));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("excesses")
    void refusesAModelBeyondALimit(String what, String text) {
        assertThat(load(text).diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.code()).isEqualTo(DiagnosticCodes.TOO_LARGE);
            assertThat(found.message()).contains(what);
        });
    }

    @Test
    void readsAModelAtTheLimitOfNesting() {
        sound("parameter x = " + "(".repeat(ModelLimits.NESTING) + "1" + ")".repeat(ModelLimits.NESTING));
    }

    @Test
    void reportsAHundredFaultsOfAKind() {
        String text = IntStream.range(0, 1_000)
                .mapToObj(index -> "parameter p" + index + " = q" + index + "\n")
                .collect(Collectors.joining());
        assertThat(load(text).diagnostics())
                .hasSize(100)
                .allMatch(found -> found.origin().line() <= 100);
    }

    @Test
    void aLongSumIsNoNesting() {
        sound("parameter x = 1" + " - -2 ^ 2 * (3)".repeat(1_000));
    }

    @Test
    void refusesARankingThatWouldFillTheMemoryOrSampleForHours() {
        String ranking = "parameter p = 1  parameter q = 1  criterion c maximize  weights W { c: p * q }\n"
                + "locations L (c) from \"l.csv\"  ranking ";
        String sites = IntStream.rangeClosed(1, 10_001)
                .mapToObj(index -> "s" + index + "," + index)
                .collect(Collectors.joining("\n", "name,c\n", ""));
        String values =
                IntStream.rangeClosed(1, 100).mapToObj(Integer::toString).collect(Collectors.joining(", "));

        assertThat(fault(
                                DiagnosticCodes.TOO_LARGE,
                                ranking + "«R» of L using W by vikor { sweep p: " + values + " sweep q: " + values
                                        + " }",
                                "l.csv",
                                sites)
                        .message())
                .contains("Over all its runs");
        assertThat(fault(
                                DiagnosticCodes.TOO_LARGE,
                                ranking + "R of L using W by vikor { «samples: 1e5» }",
                                "l.csv",
                                sites)
                        .message())
                .contains("the limit is 99,990 samples");
    }
}
