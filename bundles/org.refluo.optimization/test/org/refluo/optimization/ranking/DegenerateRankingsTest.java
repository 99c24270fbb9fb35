package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.messages;
import static org.refluo.optimization.decision.Decisions.rank;
import static org.refluo.optimization.decision.Decisions.scores;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.sensitivity.Sensitivity;

/** Every method, under every normalisation, on data for which its textbook formula divides by zero. */
class DegenerateRankingsTest {

    static List<String> variants() {
        return List.of(
                "pareto",
                "hurwicz",
                "weighted_sum",
                "weighted_sum normalize=sum",
                "weighted_sum normalize=minmax",
                "weighted_sum normalize=vector",
                "topsis",
                "topsis normalize=minmax",
                "vikor",
                "promethee",
                "topsis ideal=data",
                "vikor variant=fuzzy",
                "electre",
                "waspas",
                "edas",
                "marcos",
                "copras",
                "aras",
                "moora",
                "codas");
    }

    /** Ranks, and checks that neither the ranking nor its sensitivity has a figure that is not a number. */
    private static RankingRun run(String variant, String directions, String rows, String weights) {
        String[] words = (variant + " samples=20").split(" ");
        RankingRun run = rank(words[0], matrix(directions, rows), weights, Arrays.copyOfRange(words, 1, words.length));
        assertThat(Sensitivity.of(run).toString()).doesNotContain("NaN", "Infinity");
        run.worksheets()
                .forEach(sheet -> assertThat(sheet.cells().at(0, 0).low()).isFinite());
        return run;
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aConstantOrAllZeroColumnIsNamedAndLeavesTheBetterAlternativeAhead(String variant) {
        for (String directions : List.of("++", "+-")) {
            for (String constant : List.of("5", "0", "-5", "(1,2,3)")) {
                RankingRun run = run(variant, directions, "1 " + constant + "; 9 " + constant, "3 1");

                assertThat(run.top(1)).map(RankedAlternative::name).containsExactly("A2");
                assertThat(messages(run.warnings(), "constant-criterion"))
                        .singleElement()
                        .asString()
                        .contains("for c2");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("variants")
    void zerosAndNegativesKeepTheirOrder(String variant) {
        for (String rows :
                List.of("0; 2; 5", "-4; 0; 3", "-9; -5; -1", "(-3,-2,0); (0,1,2); (2,3,4)", "-1e308; 0; 1e308")) {
            assertThat(run(variant, "+", rows, "1").alternatives())
                    .map(RankedAlternative::name)
                    .containsExactly("A3", "A2", "A1");
            assertThat(run(variant, "-", rows, "1").alternatives())
                    .map(RankedAlternative::name)
                    .containsExactly("A1", "A2", "A3");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pareto",
                "hurwicz",
                "weighted_sum",
                "weighted_sum normalize=sum",
                "topsis",
                "waspas",
                "edas",
                "marcos",
                "copras",
                "aras",
                "moora",
                "codas"
            })
    void aNegativeValueUnderARatioIsNamed(String variant) {
        assertThat(messages(run(variant, "++", "1 -4; 2 3", "1 1").warnings(), "not-a-ratio"))
                .singleElement()
                .asString()
                .contains("c2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pareto", "weighted_sum", "weighted_sum normalize=sum"})
    void aZeroThatWouldBeInvertedIsMarkedInItsCell(String variant) {
        Diagnostic warning = run(variant, "+-", "1 4; 2 0", "1 1").warnings().get(0);

        assertThat(warning.message()).contains("A2 has 0 for c2", "cannot divide by zero");
        assertThat(List.of(warning.origin().line(), warning.origin().column())).containsExactly(2, 2);
    }

    @ParameterizedTest
    @MethodSource("variants")
    void oneAlternativeComesFirst(String variant) {
        RankingRun run = run(variant, "+-", "3 4", "1 1");

        assertThat(run.alternatives()).map(RankedAlternative::rank).containsExactly(1);
        assertThat(messages(run.warnings(), "one-alternative"))
                .singleElement()
                .asString()
                .contains("c1 and c2");
    }

    @ParameterizedTest
    @MethodSource("variants")
    void tiedAlternativesShareTheFirstRankInInputOrder(String variant) {
        for (String rows : List.of("1 2; 2 1", "3 3; 3 3", "0 0; 0 0")) {
            RankingRun run = run(variant, "++", rows, "1 1");

            assertThat(run.alternatives())
                    .extracting(RankedAlternative::name, RankedAlternative::rank)
                    .containsExactly(tuple("A1", 1), tuple("A2", 1));
            assertThat(messages(run.warnings(), "all-tied"))
                    .singleElement()
                    .asString()
                    .contains("c1 and c2");
        }
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aCriterionOfWeightZeroTakesNoPart(String variant) {
        RankingRun run = run(variant, "+-+", "1 0 5; 2 (-2,0,1) 3; 4 7 1", "2 0 1");

        assertThat(scores(run)).containsExactly(scores(run(variant, "++", "1 5; 2 3; 4 1", "2 1")));
        assertThat(messages(run.warnings(), "not-a-ratio")).isEmpty();
    }

    @Test
    void equalRegretsLeaveVikorToTheTotalShortfall() {
        RankingRun run = run("vikor", "+++", "0 1 1; 1 0 1; 1 0 0", "1 1 1");

        assertThat(scores(run)).containsExactly(new double[] {0, 0, 0.5}, within(1e-12));
        assertThat(messages(run.warnings(), "equal-regrets"))
                .singleElement()
                .asString()
                .contains("c1, c2 and c3", "S alone");
    }

    @Test
    void equalTotalsLeaveVikorToTheRegret() {
        RankingRun run = run("vikor", "++", "0 2; 1 1; 2 0", "1 1");

        assertThat(scores(run)).containsExactly(new double[] {0.5, 0, 0.5}, within(1e-12));
        assertThat(messages(run.warnings(), "equal-regrets"))
                .singleElement()
                .asString()
                .contains("R alone");
    }

    @Test
    void aFuzzyValueWhoseCentroidOverflowsIsAnError() {
        assertThatThrownBy(() -> run("vikor", "++", "1 2; 3 (1,2,1e200)", "1 0"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("A2 has (1, 2, 1e200) for c2");
    }

    @Test
    void nothingToRankIsAnError() {
        DecisionMatrix empty = matrix(Decisions.criteria("+"), List.of());

        assertThatThrownBy(() -> rank("topsis", empty, "1"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("Sites is empty");
    }
}
