package org.refluo.optimization.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.cells;
import static org.refluo.optimization.decision.Decisions.criteria;
import static org.refluo.optimization.decision.Decisions.figure;
import static org.refluo.optimization.decision.Decisions.judge;
import static org.refluo.optimization.decision.Decisions.messages;
import static org.refluo.optimization.decision.Decisions.values;
import static org.refluo.optimization.decision.Decisions.weigh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Numbers;

class PanelsAndHierarchiesTest {
    private static WeightsResult panel(String method, Merge merge, double firstCounts, String... judges) {
        List<Judge> all = new ArrayList<>(weigh(method, judges).problem().judges());
        all.set(0, new Judge("J1", firstCounts, all.get(0).rows(), Origin.NONE));
        return Weightings.weigh(new WeightsProblem(
                "W",
                Weightings.named(method).orElse(Weightings.GIVEN),
                merge,
                all,
                null,
                Map.of(),
                false,
                Origin.NONE));
    }

    private static WeightsResult group(String name, String rows, String weights, WeightsResult... groups) {
        List<Criterion> named = Stream.of(rows.split(" "))
                .map(row -> Criterion.named(row, Origin.NONE))
                .toList();
        return Weightings.weigh(new WeightsProblem(
                name,
                Weightings.GIVEN,
                Merge.GEOMETRIC,
                List.of(judge("", named, cells(weights))),
                null,
                Stream.of(groups).collect(Collectors.toMap(WeightsResult::name, group -> group)),
                false,
                Origin.NONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            given          | 1; 2; 5               | (1,2,3); 4; 1
            eigenvector    | 1 2 3; 1 2; 1         | 1 1/3 ?; 1 4; 1
            geometric_mean | 1 (1,2,3) 3; 1 2; 1   | 1 1/3 1; 1 4; 1
            extent         | 1 (1,2,3) 1; 1 1; 1   | 1 (1/3,1,2) 1; 1 1; 1
            best_worst     | 1 4; 2 2; 4 1         | 3 1; 1 3; 2 2
            swara          | 0; 0.2; 0.5           | 0; 0; 1
            fucom          | 1; 2; 5               | 3; 1; 2
            rank_order     | 1; 2; 3               | 3; 1; 1
            dematel        | 0 1 2; 3 0 1; 1 1 0   | 0 4 1; 1 0 2; 0 1 0
            """)
    void aJudgeOfWeightTwoCountsAsTwoJudges(String method, String first, String second) {
        for (Merge merge : Merge.values()) {
            double[] doubled = values(panel(method, merge, 2, first, second));
            assertThat(doubled).containsExactly(values(panel(method, merge, 1, first, first, second)), within(1e-9));
            assertThat(Math.abs(doubled[0] - values(panel(method, merge, 1, first, second))[0]))
                    .isGreaterThan(1e-3);
        }
    }

    @Test
    void oneLowVoteIsNamedAndTheArithmeticMeanOffered() {
        String high = "(0.9,1,1); (0.3,0.5,0.7)";
        String low = "(0,0,0.1); (0.3,0.5,0.7)";
        assertThat(messages(weigh("given", high, high, low).warnings(), "low-vote"))
                .singleElement()
                .asString()
                .contains("Judge J3", "c1", "merge arithmetic");
        WeightsResult mean = panel("given", Merge.ARITHMETIC, 1, high, high, low);
        assertThat(values(mean)).containsExactly(new double[] {0.567, 0.433}, within(5e-4));
        assertThat(mean.warnings()).isEmpty();
        assertThat(weigh("given", "9; 5", "9; 5", "0.02; 5").warnings()).hasSize(1);
        assertThat(weigh("given", "9; 5", "90; 50", "2; 5").warnings()).isEmpty();
    }

    @Test
    void eachJudgesOwnWeightsAreKept() {
        assertThat(weigh("given", "1; 3", "1; 1", "?; 2").panel())
                .map(WeightsResult.JudgeWeights::shares)
                .containsExactly(List.of(0.25, 0.75), List.of(0.5, 0.5), List.of());
    }

    @Test
    void judgesWhoOrderTheStepsDifferentlyAreWeighedAlone() {
        List<Criterion> two = criteria("++");
        WeightsResult result = weigh(
                "swara",
                List.of(judge("A", two, cells("0; 3")), judge("B", List.of(two.get(1), two.get(0)), cells("0; 0"))));
        assertThat(values(result)).containsExactly(new double[] {2 / 3.0, 1 / 3.0}, within(1e-12));
    }

    @Test
    void bestWorstJudgmentsThatContradictEachOtherGetTheirRatio() {
        WeightsResult result = weigh("best_worst", "1 9; 2 2; 8 8; 9 1");
        assertThat(figure(result.details(), "consistencyRatio")).isCloseTo(55 / 72.0, within(1e-12));
        assertThat(messages(result.warnings(), "inconsistent-judgment"))
                .singleElement()
                .asString()
                .contains("0.76", "0.27", "c3 multiply to 64");
        assertThat(weigh("best_worst", "1 5; 2 3; 5 1").warnings()).isEmpty();
    }

    @Test
    void tiedRanksShareTheirPlacesAndCirclingInfluencesStillGiveWeights() {
        assertThat(values(weigh("rank_order", "1; 1; 2")))
                .containsExactly(new double[] {4 / 9.0, 4 / 9.0, 1 / 9.0}, within(1e-12));
        assertThat(values(weigh("dematel", "0 2; 2 0"))).containsExactly(new double[] {0.5, 0.5}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            swara      | 1; 0.2    | Write 0 here
            swara      | 0; -0.2   | most important criterion down
            fucom      | 2; 3      | must be 1
            rank_order | 1; 7      | from 1, for the most important, to 2
            dematel    | 0 1; 0    | needs 2
            dematel    | 0 0; 0 0  | at least one influence
            dematel    | 0 -1; 1 0 | c1 on c2
            """)
    void rowsThatDoNotFitTheMethodSayWhatItTakes(String method, String rows, String message) {
        assertThatThrownBy(() -> weigh(method, rows))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aCriterionsWeightIsTheProductAlongItsPath() {
        WeightsResult nature = group("Nature", "soil Water", "1; 1", group("Water", "river well", "(1,3,5); 1"));
        WeightsResult top = group("Top", "cost Nature", "1; 4", nature);
        assertThat(top.criteria()).map(Criterion::name).containsExactly("cost", "soil", "river", "well");
        assertThat(values(top)).containsExactly(new double[] {0.2, 0.4, 0.3, 0.1}, within(1e-12));
        assertThat(top.weights().get(2).fuzzy().toString()).isEqualTo("(0.1, 0.3, 0.5)");
        assertThat(WeightNode.allOf(top))
                .map(node -> node.parent() + ">" + node.criterion().name() + " " + Numbers.plain(node.global()))
                .containsExactly(
                        "Top>cost 0.2",
                        "Top>Nature 0.8",
                        "Nature>soil 0.4",
                        "Nature>Water 0.4",
                        "Water>river 0.3",
                        "Water>well 0.1");
    }

    @Test
    void aCriterionInSeveralGroupsHasTheSumWithAWarningUnlessAllWeighTheSame() {
        WeightsResult council = group("Council", "a b", "3; 1");
        WeightsResult parties = group("Top", "Council Town", "1; 1", council, group("Town", "b a", "3; 1"));
        assertThat(values(parties)).containsExactly(0.5, 0.5);
        assertThat(parties.warnings()).isEmpty();
        assertThat(messages(group("Top", "Council a", "1; 1", council).warnings(), "duplicate-name"))
                .singleElement()
                .asString()
                .startsWith("a stands in more than one place");
    }
}
