package org.refluo.optimization.sensitivity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.cells;
import static org.refluo.optimization.decision.Decisions.criteria;
import static org.refluo.optimization.decision.Decisions.given;
import static org.refluo.optimization.decision.Decisions.judge;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.rank;
import static org.refluo.optimization.decision.Decisions.weigh;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsProblem;
import org.refluo.optimization.weights.WeightsResult;

/** Groups of weights, removed alternatives, single judges, and the consensus of several rankings. */
class RobustnessTest {
    private static WeightsResult hierarchy(List<Criterion> criteria) {
        WeightsResult group = given(criteria.subList(0, 2), "3 1");
        List<Criterion> rows = List.of(Criterion.named("W", Origin.NONE), criteria.get(2));
        return Weightings.weigh(new WeightsProblem(
                "Top",
                Weightings.GIVEN,
                Merge.GEOMETRIC,
                List.of(judge("", rows, cells("4; 1"))),
                null,
                Map.of("W", group),
                false,
                Origin.NONE));
    }

    @Test
    void aGroupsCriteriaMoveTogether() {
        // For the group's weight g, the scores are 0.75 g and 0.25 g + 1 − g.
        DecisionMatrix data = matrix("+++", "1 0 0; 0 1 1");
        WeightRange range = Sensitivity.of(rank("weighted_sum", data, hierarchy(data.criteria())))
                .groupRanges()
                .get(0);
        assertThat(new double[] {range.weight(), range.low(), range.high()})
                .containsExactly(new double[] {0.8, 2 / 3.0, 1}, within(1e-9));
        assertThat(Arrays.asList(range.criterion().name(), range.below(), range.above()))
                .containsExactly("W", "A2", null);
    }

    @Test
    void removingAnAlternativeThatSetsAScaleCanChangeTheWinner() {
        RankReversals reversals = Sensitivity.of(rank("weighted_sum", matrix("++", "10 1; 8 2; 1 10"), "2 1"))
                .reversals();
        assertThat(reversals.tried()).isEqualTo(3);
        assertThat(reversals.found())
                .extracting(
                        one -> one.removed().name(), one -> one.rises().name(), RankReversals.Reversal::changesWinner)
                .containsExactly(tuple("A3", "A2", true));
    }

    @ParameterizedTest
    @MethodSource("org.refluo.optimization.decision.Decisions#rankingMethods")
    void reversalsAgreeWithRankingAgainAndComparingEveryPair(String method) {
        Random random = new Random(7);
        int found = 0;
        for (int round = 0; round < 25; round++) {
            RankingRun run = rank(method, Decisions.random(random, 6, 3, round % 2 == 0), "3 2 4");
            List<String> expected = run.alternatives().stream()
                    .filter(removed ->
                            isReversed(run, Rankings.rank(run.problem().without(removed.row()))))
                    .map(RankedAlternative::name)
                    .toList();
            assertThat(RankReversals.of(new RankingRescorer(run, () -> false)).found())
                    .map(one -> one.removed().name())
                    .containsExactlyInAnyOrderElementsOf(expected);
            found += expected.size();
        }
        assertThat(found).isPositive();
    }

    private static boolean isReversed(RankingRun before, RankingRun after) {
        Map<String, Integer> ranks = before.alternatives().stream()
                .collect(Collectors.toMap(RankedAlternative::name, RankedAlternative::rank));
        return after.alternatives().stream()
                .anyMatch(one -> after.alternatives().stream()
                        .anyMatch(
                                other -> one.rank() < other.rank() && ranks.get(one.name()) > ranks.get(other.name())));
    }

    @Test
    void aLargeRankingTriesSomeRemovals() {
        RankingRun run = rank(
                "topsis",
                Decisions.random(new Random(8), 5_000, 10, false),
                "1 ".repeat(10).strip());
        assertThat(RankReversals.of(new RankingRescorer(run, () -> false)).tried())
                .isEqualTo(20);
    }

    @Test
    void aJudgeWithoutWhomAnotherWinsIsDecisive() {
        RankingRun run = rank("weighted_sum", matrix("++", "1 0; 0 1"), weigh("given", "9; 1", "2; 3", "2; 3"));
        assertThat(Sensitivity.of(run).judges())
                .containsExactly(
                        new JudgeInfluence("J1", "A2", "A1", true),
                        new JudgeInfluence("J2", "A1", "A2", false),
                        new JudgeInfluence("J3", "A1", "A2", false));
    }

    @Test
    void aJudgeWhoseRowsStandInAnotherOrderKeepsTheirMeaning() {
        List<Criterion> two = criteria("++");
        WeightsResult weights = weigh(
                "given",
                List.of(judge("A", two, cells("9; 1")), judge("B", List.of(two.get(1), two.get(0)), cells("3; 2"))));
        assertThat(Sensitivity.of(rank("weighted_sum", matrix("++", "1 0; 0 1"), weights))
                        .judges())
                .map(JudgeInfluence::alone)
                .containsExactly("A1", "A2");
    }

    @Test
    void theConsensusIsByTheMeanPlace() {
        DecisionMatrix data = matrix("+++", "3 3 1; 2 2 3; 1 2 2");
        Consensus consensus = Consensus.among(Stream.of("1 0 0", "0 1 0", "0 0 1")
                        .map(weights -> RankingResult.of(List.of(rank("weighted_sum", data, weights))))
                        .toList())
                .get(0);
        assertThat(consensus.places())
                .extracting(
                        place -> place.alternative().name(),
                        Consensus.Place::rank,
                        place -> 3 * place.meanPlace(),
                        Consensus.Place::ranks)
                .containsExactly(
                        tuple("A1", 1, 5.0, List.of(1, 1, 3)),
                        tuple("A2", 2, 5.5, List.of(2, 2, 1)),
                        tuple("A3", 3, 7.5, List.of(3, 2, 2)));
        assertThat(consensus.majority()).isTrue();
    }
}
