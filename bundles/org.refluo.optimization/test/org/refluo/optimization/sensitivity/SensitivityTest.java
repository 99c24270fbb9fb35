package org.refluo.optimization.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.rank;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.value.Uncertain;

class SensitivityTest {
    private static final String METHODS = "org.refluo.optimization.decision.Decisions#rankingMethods";

    @Test
    void aWeightsRangeEndsWhereTheScoresCross() {
        // The scores are w, 1 − w and 0.6 for the weight w of c1.
        Sensitivity sensitivity = Sensitivity.of(rank("weighted_sum", matrix("++", "10 0; 0 10; 6 6"), "55 45"));

        WeightRange range = sensitivity.weightRanges().get(0);
        assertThat(new double[] {range.low(), range.high()}).containsExactly(new double[] {0.4, 0.6}, within(1e-9));
        assertThat(Arrays.asList(range.below(), range.above())).containsExactly("A2", "A1");
        assertThat(sensitivity.tightestRange().orElseThrow().slack()).isCloseTo(0.05, within(1e-9));
    }

    @Test
    void aCriterionWithoutWeightHasARangeToo() {
        List<WeightRange> ranges = Sensitivity.of(rank("weighted_sum", matrix("++", "10 5; 5 10"), "1 0"))
                .weightRanges();

        assertThat(ranges.get(0).low()).isCloseTo(0.5, within(1e-9));
        assertThat(ranges.get(1).high()).isCloseTo(0.5, within(1e-9));
        assertThat(ranges.get(1).below()).isNull();
    }

    @ParameterizedTest
    @MethodSource(METHODS)
    void theWinnerStaysInsideEachRangeAndLosesJustOutside(String method) {
        Random random = new Random(3);
        int ends = 0;
        for (int round = 0; round < 12; round++) {
            DecisionMatrix data = Decisions.random(random, 6, 3, round % 2 == 0);
            Sensitivity sensitivity = Sensitivity.of(rank(method, data, "5 3 2", "samples=1"));
            WeightRange range = sensitivity.weightRanges().get(0);
            DoubleFunction<List<String>> first = weight ->
                    rank(method, data, weight + " " + 0.6 * (1 - weight) + " " + 0.4 * (1 - weight)).top(1).stream()
                            .map(RankedAlternative::name)
                            .toList();
            String winner = sensitivity.winner().name();
            for (double part : new double[] {0.001, 0.25, 0.5, 0.75, 0.999}) {
                assertThat(first.apply(range.low() + part * (range.high() - range.low())))
                        .contains(winner);
            }
            if (range.below() != null) {
                assertThat(first.apply(range.low() - 1e-5)).doesNotContain(winner);
                ends++;
            }
            if (range.above() != null) {
                assertThat(first.apply(range.high() + 1e-5)).doesNotContain(winner);
                ends++;
            }
        }
        assertThat(ends).isGreaterThan(5);
    }

    @Test
    void contributionsToASumAreTheDifferencesOfTheWeightedValues() {
        WinningMargin lead =
                Objects.requireNonNull(Sensitivity.of(rank("weighted_sum", matrix("+++", "10 5 2; 5 10 2"), "6 3 1"))
                        .lead());

        assertThat(lead.contributions()).map(part -> part.criterion().name()).containsExactly("c1", "c3", "c2");
        assertThat(lead.contributions().stream()
                        .mapToDouble(WinningMargin.Contribution::value)
                        .toArray())
                .containsExactly(new double[] {0.3, 0, -0.15}, within(1e-12));
    }

    @ParameterizedTest
    @MethodSource(METHODS)
    void contributionsAddUpToTheGap(String method) {
        for (int criteria : new int[] {4, 20}) {
            DecisionMatrix data = Decisions.random(new Random(4), 5, criteria, true);
            WinningMargin lead = ShapleyValues.lead(new RankingRescorer(
                    rank(method, data, "1 2 ".repeat(criteria / 2).strip()), () -> false));

            assertThat(lead.contributions().stream()
                            .mapToDouble(WinningMargin.Contribution::value)
                            .sum())
                    .isCloseTo(lead.gap(), within(1e-12));
        }
    }

    @Test
    void sampledWeightsGiveTheShareThatGeometryPredicts() {
        // A2 wins where 2 v > 3 u, for u and v uniform from 0 to 2: on a third of the square.
        RankingRun run = rank("weighted_sum", matrix("++", "1 0; 0 1"), "3 2", "spread=1", "samples=20000");

        assertThat(Sensitivity.of(run).acceptability().standings().get(1).shareOfTop(1))
                .isCloseTo(1 / 3.0, within(0.01));
    }

    @Test
    void sampledValuesFollowTheirMembershipFunction() {
        // An eighth of the triangle lies above 3.
        Acceptability drawn = Sensitivity.of(rank("vikor", matrix("+", "3; (0,2,4)"), "1", "samples=10000"))
                .acceptability();

        assertThat(drawn.valueDraws()).isEqualTo(10_000);
        assertThat(drawn.standings().get(1).shareOfTop(1)).isCloseTo(0.125, within(0.01));
        FuzzyVector corners = FuzzyVector.of(new Uncertain[] {new Uncertain(0, 2, 4, 6), Uncertain.interval(2, 6)});
        assertThat(corners.quantile(0, 0.375)).isCloseTo(2.5, within(1e-12));
        assertThat(corners.quantile(1, 0.25)).isEqualTo(3);
    }

    @ParameterizedTest
    @MethodSource(METHODS)
    void everyPlaceIsGivenOutOnceAndTheSeedDecidesTheSample(String method) {
        DecisionMatrix data = Decisions.random(new Random(5), 14, 2, true);
        Function<String, List<List<Double>>> shares = seed ->
                RankSampler.sample(new RankingRescorer(rank(method, data, "2 1", "samples=50", seed), () -> false))
                        .standings()
                        .stream()
                        .map(Acceptability.Standing::shares)
                        .toList();

        List<List<Double>> first = shares.apply("seed=1");
        IntStream.range(0, 10)
                .forEach(place -> assertThat(first.stream()
                                .mapToDouble(row -> row.get(place))
                                .sum())
                        .isCloseTo(1, within(1e-9)));
        assertThat(shares.apply("seed=1")).isEqualTo(first);
        assertThat(shares.apply("seed=2")).isNotEqualTo(first);
    }

    @Test
    void tiedAlternativesShareTheirPlaces() {
        Acceptability drawn =
                Sensitivity.of(rank("topsis", matrix("+", "2; 2; 1"), "1")).acceptability();

        assertThat(drawn.standings())
                .map(Acceptability.Standing::shares)
                .containsExactly(List.of(0.5, 0.5, 0.0), List.of(0.5, 0.5, 0.0), List.of(0.0, 0.0, 1.0));
    }

    @ParameterizedTest
    @CsvSource({"12, 2, false", "60, 3, true", "2200, 9, false"})
    void dominanceAgreesWithComparingEveryPair(int alternatives, int criteria, boolean fuzzy) {
        RankingRun run = rank(
                "weighted_sum",
                Decisions.random(new Random(6), alternatives, criteria, fuzzy),
                "1 ".repeat(criteria).strip());
        List<String> expected = run.alternatives().stream()
                .flatMap(one -> run.alternatives().stream()
                        .filter(other -> dominates(other, one))
                        .limit(1)
                        .map(other -> one.name() + " by " + other.name()))
                .toList();

        assertThat(Dominance.find(new RankingRescorer(run, () -> false)))
                .map(one -> one.alternative().name() + " by " + one.by().name())
                .isNotEmpty()
                .isEqualTo(expected);
    }

    private static boolean dominates(RankedAlternative one, RankedAlternative other) {
        List<Rating> own = one.alternative().ratings();
        for (int at = 0; at < own.size(); at++) {
            Uncertain more =
                    (at % 2 == 0 ? one : other).alternative().ratings().get(at).value();
            Uncertain less =
                    (at % 2 == 0 ? other : one).alternative().ratings().get(at).value();
            if (more.low() < less.low() || more.mode() < less.mode() || more.high() < less.high()) {
                return false;
            }
        }
        return !own.equals(other.alternative().ratings());
    }

    private static List<RankCorrelation> agreements(String rows) {
        DecisionMatrix data = matrix("++", rows);
        return RankCorrelations.among(Stream.of("1 0", "0 1")
                .map(weights -> RankingResult.of(List.of(rank("weighted_sum", data, weights))))
                .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "1 1; 2 2; 3 3, 1, 1, true",
        "1 3; 2 2; 3 1, -1, -1, false",
        "1 2; 2 1; 3 4; 4 3; 5 5, 0.8, 0.6, true",
        "12 1; 2 4; 1 7; 12 1; 2 0, -0.540738, -0.471405, false"
    })
    void agreementIsSpearmansRhoAndKendallsTauB(String rows, double spearman, double kendall, boolean sameWinner) {
        RankCorrelation agreement = agreements(rows).get(0);

        assertThat(agreement.spearman()).isCloseTo(spearman, within(1e-6));
        assertThat(agreement.kendall()).isCloseTo(kendall, within(1e-6));
        assertThat(agreement.sameWinner()).isEqualTo(sameWinner);
    }

    @Test
    void anOrderWithAllTiedHasNoCoefficientsAndOtherSetsAreNotCompared() {
        assertThat(agreements("1 5; 2 5"))
                .extracting(RankCorrelation::spearman, RankCorrelation::kendall)
                .containsExactly(tuple(null, null));
        assertThat(RankCorrelations.among(Stream.of("1; 2", "1; 2; 3")
                        .map(rows -> RankingResult.of(List.of(rank("topsis", matrix("+", rows), "1"))))
                        .toList()))
                .isEmpty();
    }
}
