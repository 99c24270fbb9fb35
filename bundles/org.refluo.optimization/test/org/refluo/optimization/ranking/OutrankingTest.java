package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.cells;
import static org.refluo.optimization.decision.Decisions.figures;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.rank;
import static org.refluo.optimization.decision.Decisions.scores;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.diagnostic.Origin;

/** ELECTRE on constructed data that can be followed by hand, and the short cuts of CODAS against its definition. */
class OutrankingTest {
    private static DecisionMatrix data(String rows, double... vetoes) {
        return matrix(
                IntStream.range(0, vetoes.length)
                        .mapToObj(at -> new Criterion(
                                "c" + (at + 1),
                                null,
                                true,
                                null,
                                null,
                                new Thresholds(Thresholds.Shape.LINEAR, 1, 3, vetoes[at], 0),
                                Origin.NONE))
                        .toList(),
                cells(rows));
    }

    static double cell(RankingRun run, String title, int row, int column) {
        return run.worksheets().stream()
                .filter(sheet -> sheet.title().equals(title))
                .findFirst()
                .orElseThrow()
                .cells()
                .at(row, column)
                .low();
    }

    @Test
    void aDiscordanceAboveTheConcordanceLowersTheCredibility() {
        // A1 falls short by 2, half way from q to p, and by 12, nine tenths of the way from p to the veto.
        RankingRun run = rank("electre", data("9 3 0; 1 5 12", 13, 13, 13), "5 2 3");
        assertThat(cell(run, "Concordance", 0, 1)).isCloseTo(0.5 + 0.2 / 2, within(1e-12));
        assertThat(cell(run, "Credibility", 0, 1)).isCloseTo(0.6 * 0.1 / 0.4, within(1e-12));
        assertThat(cell(run, "Credibility", 1, 0)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aVetoOverridesTheMajority() {
        double none = 1000;
        assertThat(scores(rank("electre", data("9 9 0; 5 5 20", none, none, none), "1 1 1")))
                .containsExactly(1, 2);
        assertThat(scores(rank("electre", data("9 9 0; 5 5 20", none, none, 15), "1 1 1")))
                .containsExactly(2, 1);
    }

    @Test
    void anAlternativeThatNoOtherComparesWithIsPickedLateByBothDistillations() {
        double[][] credibility = {{1, 1, 1, 0}, {0, 1, 1, 0}, {0, 0, 1, 0}, {0, 0, 0, 1}};
        assertThat(Distillation.descending(credibility)).containsExactly(1, 2, 3.5, 3.5);
        assertThat(Distillation.ascending(credibility)).containsExactly(1.5, 3, 4, 1.5);
    }

    @Test
    void aTieAtOneLevelIsCutAgainAtTheNext() {
        double[][] credibility = {{1, 0.2, 1}, {0.6, 1, 1}, {0, 0, 1}};
        assertThat(Distillation.descending(credibility)).containsExactly(2, 1, 3);
    }

    @Test
    void tooManyAlternativesAreRefusedWithARemedy() {
        assertThatThrownBy(() -> rank("electre", Decisions.random(new Random(1), 201, 2, false), "1 1"))
                .hasMessageContaining("at most 200")
                .hasMessageContaining("'where'");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.02, 0.1})
    void codasAgreesWithComparingEveryPair(double threshold) {
        RankingRun run =
                rank("codas", Decisions.random(new Random(2), 40, 3, false), "3 2 4", "threshold=" + threshold);
        double[] far = figures(run, "euclidean");
        double[] taxicab = figures(run, "taxicab");
        double[] expected = new double[far.length];
        Arrays.setAll(
                expected,
                own -> IntStream.range(0, far.length)
                        .mapToDouble(other -> far[own]
                                - far[other]
                                + (Math.abs(far[own] - far[other]) >= threshold ? taxicab[own] - taxicab[other] : 0))
                        .sum());
        assertThat(scores(run)).containsExactly(expected, within(1e-9));
    }
}
