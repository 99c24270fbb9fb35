package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.optimization.decision.Decisions.messages;
import static org.refluo.optimization.decision.Decisions.rank;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.weights.WeightsResult;

/** What follows from the data of Ćurčić et al., "Fuzzy Multi-criteria Model for Selecting the Best Location ..." (2011). */
class CurcicTest {
    private static final String PRINTED_WEIGHTS =
            "0.075 0.071 0.075 0.076 0.069 0.064 0.045 0.069 0.069 0.071 0.064 0.076 0.071 0.045 0.064";

    private final DecisionMatrix sites = Decisions.matrix(
            Decisions.criteria("--+-+-+----+-++"),
            ExampleData.read("regional-landfill/sites.csv", 1, ExampleData.scale("""
                    low=(1,1,2) rather_low=(1.5,2,2.5) fairly_moderate=(2,3,4) moderate=(3.5,5,6.5)
                    highly_moderate=(6,7,8) high=(7.5,8,8.5) very_high=(8,9,9)
                    """)));

    private final WeightsResult team = Decisions.weigh(
            "extent",
            List.of(
                    Decisions.judge(
                            "",
                            sites.criteria(),
                            ExampleData.read(
                                    "regional-landfill/judgments.csv",
                                    1,
                                    ExampleData.scale(
                                            "equal=(1,1,2) moderate=(1,2,3) strong=(2,3,4) very_strong=(3,4,5) most=(4,5,5)")))));

    @Test
    void numericCriteriaAreNormalisedAsInTables3To5ButForThreeCells() {
        Worksheet normalised =
                rank("hurwicz", sites, PRINTED_WEIGHTS).worksheets().get(0);
        Map<Integer, double[]> printed = new TreeMap<>(Map.of(
                1, new double[] {1, 0.9, 0.98, 0.715, 0.975, 0.55, 0.811, 0.851, 0.065},
                2, new double[] {0.925, 0.824, 1, 0.891, 0.878, 0.811, 0.343, 0.686, 0.514},
                3, new double[] {0.06, 0.113, 0.087, 0.275, 0.069, 0.073, 0.09, 0.115, 0.122},
                12, new double[] {0.06, 0.262, 0.02, 0.036, 0.081, 0.123, 0.183, 0.148, 0.061},
                14, new double[] {0.038, 0.042, 0.087, 0.223, 0.066, 0.053, 0.095, 0.078, 0.317}));
        List<String> differing = new ArrayList<>();
        printed.forEach((criterion, column) -> IntStream.range(0, column.length)
                .filter(row ->
                        Math.abs(normalised.cells().at(row, criterion - 1).low() - column[row]) > 0.012)
                .forEach(row -> differing.add("site " + (row + 1) + ", criterion " + criterion)));

        assertThat(differing).containsExactly("site 6, criterion 1", "site 6, criterion 12", "site 1, criterion 14");
    }

    @Test
    void theOptimistChoosesSite1() {
        assertThat(rank("hurwicz", sites, PRINTED_WEIGHTS, "pessimism=0").top(1))
                .map(RankedAlternative::name)
                .containsExactly("A1");
        assertThat(rank("hurwicz", sites, team, "pessimism=0").top(1))
                .map(RankedAlternative::name)
                .containsExactly("A1");
    }

    @Test
    void thePapersJudgmentsLeaveFourCriteriaWithoutWeightAndOneCellIsNotReciprocal() {
        assertThat(messages(team.warnings(), "zero-weights"))
                .singleElement()
                .asString()
                .contains("c7, c11, c14 and c15");
        assertThat(messages(team.warnings(), "not-reciprocal"))
                .singleElement()
                .asString()
                .contains("c13 over c10");
    }

    @Test
    void eachRangeOfPessimismEndsWhereItsWinnerIsPassed() {
        List<List<MethodDetail>> ranges = MethodDetail.find(
                        rank("hurwicz", sites, PRINTED_WEIGHTS).details(), "winners", MethodDetail.Rows.class)
                .orElseThrow()
                .value();

        assertThat(ranges).hasSizeGreaterThan(2);
        double reached = 0;
        for (List<MethodDetail> range : ranges) {
            assertThat(Decisions.figure(range, "from")).isEqualTo(reached);
            double end = Decisions.figure(range, "to");
            for (double pessimism : new double[] {reached + 1e-4, end - 1e-4}) {
                assertThat(rank("hurwicz", sites, PRINTED_WEIGHTS, "pessimism=" + pessimism)
                                .top(1))
                        .map(RankedAlternative::name)
                        .isEqualTo(MethodDetail.find(range, "alternatives", MethodDetail.Names.class)
                                .orElseThrow()
                                .value());
            }
            reached = end;
        }
        assertThat(reached).isEqualTo(1);
    }
}
