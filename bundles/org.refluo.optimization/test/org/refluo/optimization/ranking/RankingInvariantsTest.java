package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.cells;
import static org.refluo.optimization.decision.Decisions.criteria;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.rank;
import static org.refluo.optimization.decision.Decisions.scores;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.sensitivity.DominatedAlternative;
import org.refluo.optimization.sensitivity.Sensitivity;

/** What holds for every method, on seeded data with ties, dominance and fuzzy values. */
class RankingInvariantsTest {
    private static final String VARIANTS = "org.refluo.optimization.ranking.DegenerateRankingsTest#variants";
    private static final int ROUNDS = 60;

    /**
     * These do not look at every difference, so a dominated alternative can share the first place with its better:
     * hurwicz counts two criteria of each alternative, and electre counts only a clear lead in credibility.
     */
    private static final Set<String> MAY_TIE_WITH_THE_DOMINATED = Set.of("hurwicz", "electre");

    private static RankingRun run(String variant, DecisionMatrix data) {
        String[] words = variant.split(" ");
        return rank(words[0], data, "3 2 4", Arrays.copyOfRange(words, 1, words.length));
    }

    private static Stream<DecisionMatrix> samples() {
        Random random = new Random(1);
        return IntStream.range(0, ROUNDS).mapToObj(round -> Decisions.random(random, 7, 3, round % 2 == 0));
    }

    private static DecisionMatrix mapped(DecisionMatrix data, BiFunction<Integer, Integer, Double> factor) {
        return matrix(
                data.criteria(),
                IntStream.range(0, data.alternatives().size())
                        .mapToObj(row -> IntStream.range(0, 3)
                                .mapToObj(at ->
                                        Rating.of(data.column(at).value(row).times(factor.apply(row, at)), Origin.NONE))
                                .toList())
                        .toList());
    }

    @Test
    void everyMethodIsAmongTheVariants() {
        assertThat(DegenerateRankingsTest.variants()).containsAll(Decisions.rankingMethods());
    }

    @ParameterizedTest
    @MethodSource(VARIANTS)
    void theOrderOfTheRowsChangesNoScore(String variant) {
        Random random = new Random(2);
        samples().forEach(data -> {
            List<Alternative> shuffled = new ArrayList<>(data.alternatives());
            Collections.shuffle(shuffled, random);
            double[] expected = scores(run(variant, data));
            run(variant, new DecisionMatrix("Sites", data.criteria(), shuffled))
                    .alternatives()
                    .forEach(ranked -> assertThat(ranked.score())
                            .isCloseTo(expected[data.alternatives().indexOf(ranked.alternative())], within(1e-12)));
        });
    }

    @ParameterizedTest
    @MethodSource(VARIANTS)
    void theUnitOfACriterionChangesNoScore(String variant) {
        double[] units = {1e-7, 1609.344, 0.1};
        samples()
                .forEach(data -> assertThat(scores(run(variant, mapped(data, (row, at) -> units[at]))))
                        .containsExactly(scores(run(variant, data)), within(1e-9)));
    }

    @ParameterizedTest
    @MethodSource(VARIANTS)
    void roundingNoiseChangesNoScore(String variant) {
        DecisionMatrix data = matrix("+-+", "0.3 5 10; 0.3 5 90; 0.3 7 90");
        assertThat(scores(run(variant, mapped(data, (row, at) -> row == 0 ? Math.nextUp(1.0) : 1.0))))
                .containsExactly(scores(run(variant, data)), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource(VARIANTS)
    void aDominatedAlternativeNeverWins(String variant) {
        long dominated = 0;
        for (DecisionMatrix data : samples().toList()) {
            RankingRun run = run(variant + " samples=1", data);
            for (DominatedAlternative one : Sensitivity.of(run).dominated()) {
                dominated++;
                assertThat(one.alternative().rank())
                        .as(data.toString())
                        .isGreaterThan(
                                MAY_TIE_WITH_THE_DOMINATED.contains(variant)
                                                && one.by().rank() == 1
                                        ? 0
                                        : 1);
            }
        }
        assertThat(dominated).isGreaterThan(ROUNDS);
    }

    @ParameterizedTest
    @MethodSource(VARIANTS)
    void aTargetIsTheDistanceFromItMinimized(String variant) {
        List<Criterion> criteria = new ArrayList<>(criteria("+-+"));
        criteria.set(1, new Criterion("c2", null, false, 7.0, null, Thresholds.NONE, Origin.NONE));
        RankingRun run = run(variant, matrix(criteria, cells("1 6.9 5; 2 7.1 4; 3 (5,6,8) 2; 2 9 6")));
        assertThat(scores(run))
                .containsExactly(
                        scores(run(variant, matrix("+-+", "1 0.1 5; 2 0.1 4; 3 (0,1,2) 2; 2 2 6"))), within(1e-9));
        assertThat(run.warnings()).noneMatch(warning -> warning.code().equals("not-a-ratio"));
    }
}
