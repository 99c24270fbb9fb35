package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.inInputOrder;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.rank;
import static org.refluo.optimization.decision.Decisions.scores;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

class RankingsTest {

    @ParameterizedTest
    @CsvSource({"max, 0.625, 0.875", "sum, 0.385714, 0.614286", "minmax, 0.5, 0.5", "vector, 0.321268, 0.585071"})
    void weightedSumNormalisesAsAsked(String normalisation, double first, double second) {
        RankingRun run = rank("weighted_sum", matrix("+-", "1 3; 4 4"), "1 1", "normalize=" + normalisation);

        assertThat(scores(run)).containsExactly(new double[] {first, second}, within(1e-6));
    }

    @Test
    void prometheeAgreesWithComparingEveryPair() {
        Random random = new Random(2);
        for (int round = 0; round < 200; round++) {
            double indifference = random.nextInt(3);
            double preference = indifference + random.nextInt(4);
            boolean maximize = random.nextBoolean();
            double[] values =
                    random.ints(9, 0, 16).mapToDouble(value -> value / 2.0).toArray();
            DoubleUnaryOperator prefer =
                    lead -> lead <= indifference ? 0 : Math.min(1, (lead - indifference) / (preference - indifference));
            double[] expected = Arrays.stream(values)
                    .map(own -> Arrays.stream(values)
                                    .map(other -> prefer.applyAsDouble(own - other) - prefer.applyAsDouble(other - own))
                                    .sum()
                            * (maximize ? 1 : -1)
                            / 8)
                    .toArray();
            DecisionMatrix data = matrix(
                    List.of(new Criterion("c", null, maximize, null, indifference, preference, Origin.NONE)),
                    Arrays.stream(values)
                            .mapToObj(value -> List.of(Rating.of(Uncertain.of(value), Origin.NONE)))
                            .toList());

            assertThat(scores(rank("promethee", data, "1"))).containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void paretoMirrorsTermsToMinimizeAndTurnsNumbersIntoTerms() {
        Scale scale = ExampleData.scale("low=(1,1,4) middle=(4,5,6) high=(6,10,10)");
        Criterion less = new Criterion("c", null, false, scale, 0, 0, Origin.NONE);
        List<List<Rating>> terms =
                List.of(List.of(Rating.of(scale, scale.terms().get(0), Origin.NONE)));

        assertThat(rank("pareto", matrix(List.of(less), terms), "1")
                        .alternatives()
                        .get(0)
                        .fuzzyScore())
                .contains(Uncertain.triangle(0.7, 1, 1));
        assertThat(scores(rank(
                        "pareto", matrix(List.of(less), Decisions.cells("10; 19; 25; 400")), "1", "defuzzify=mode")))
                .containsExactly(new double[] {1, 0.5, 0.5, 0.1}, within(1e-12));
    }

    @Test
    void aClassEndsAtTheNearestCumulativeShareAndNeverSplitsATie() {
        RankingRun run = rank("pareto", matrix("+", "40; 20; 20; 15; 5"), "1", "classes=0.65,0.93");

        assertThat(inInputOrder(run))
                .map(ranked -> ranked.className().orElseThrow())
                .containsExactly("A", "A", "A", "B", "C");
        assertThat(run.top(2)).hasSize(3);
        assertThatThrownBy(() -> rank("pareto", matrix("+", "1; 2"), "1", "classes=0.9,0.5"))
                .hasMessageContaining("rising order");
    }

    @Test
    void theOptionsInForceIncludeTheDefaults() {
        assertThat(rank("vikor", matrix("+", "1; 2"), "1", "defuzzify=mode").options())
                .extracting("key", "value")
                .containsExactly(tuple("consensus", 0.5), tuple("defuzzify", "mode"));
    }

    @Test
    void fuzzyWeightsAboveOneAreDividedByTheLargestHoweverLarge() {
        DecisionMatrix data = matrix("++", "(1,2,3) 4; 3 1");
        double[] expected = scores(rank("topsis", data, "(0.1,0.2,0.5) 1"));

        assertThat(scores(rank("topsis", data, "(1,2,5) 10"))).containsExactly(expected, within(1e-12));
        assertThat(DoubleStream.of(scores(rank("topsis", data, "(0,0,1) 1e308"))))
                .allMatch(Double::isFinite);
    }

    @Test
    void anOptionThatFuzzyTopsisIgnoresGetsAWarning() {
        RankingRun run = rank("topsis", matrix("+", "(1,2,3); 4"), "1", "normalize=minmax");

        assertThat(Decisions.messages(run.warnings(), "unused-option"))
                .singleElement()
                .asString()
                .contains("normalize", "c1");
    }

    @Test
    void aTrapezoidsDistanceRunsOverFourCorners() {
        assertThat(scores(rank("topsis", matrix("+", "(0,7,8,10); (5,5.5,6,6.5)"), "1")))
                .containsExactly(new double[] {0.579, 0.574}, within(5e-4));
    }

    @Test
    void equalCentroidsAreNotSetApartByTheirRounding() {
        assertThat(rank("vikor", matrix("++", "(0.1,0.2,0.3) 1; (0,0.2,0.4) 9; (0.05,0.1,0.45) 5"), "9 1")
                        .alternatives())
                .map(RankedAlternative::name)
                .containsExactly("A2", "A3", "A1");
        assertThat(Uncertain.of(0.3).minus(Uncertain.of(0.1)).minus(Uncertain.of(0.2)))
                .isEqualTo(Uncertain.ZERO);
    }
}
