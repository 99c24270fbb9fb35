package org.refluo.optimization.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.figure;
import static org.refluo.optimization.decision.Decisions.messages;
import static org.refluo.optimization.decision.Decisions.values;
import static org.refluo.optimization.decision.Decisions.weigh;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.optimization.decision.MethodDetail;

class MissingJudgmentsTest {
    private static double eigenvalue(WeightsResult result) {
        return figure(result.details(), "eigenvalue");
    }

    /** The upper triangle of a random matrix whose neighbours are all judged, so that it is connected. */
    private static String withGaps(Random random, int size, double left) {
        StringBuilder rows = new StringBuilder();
        for (int row = 0; row < size; row++) {
            rows.append(" 1");
            for (int column = row + 1; column < size; column++) {
                boolean gap = column > row + 1 && (random.nextDouble() < left || column == size - 1);
                rows.append(gap ? " ?" : (random.nextBoolean() ? " " : " 1/") + (1 + random.nextInt(9)));
            }
            rows.append(";");
        }
        return rows.toString();
    }

    static double[] filled(WeightsResult result) {
        return MethodDetail.find(result.details(), "filled", MethodDetail.Rows.class).orElseThrow().value().stream()
                .mapToDouble(row -> figure(row, "value"))
                .toArray();
    }

    private static String with(String rows, double[] gaps) {
        String whole = rows;
        for (double gap : gaps) {
            whole = whole.replaceFirst("\\?", Double.toString(gap));
        }
        return whole;
    }

    @ParameterizedTest
    @ValueSource(strings = {"eigenvector", "geometric_mean"})
    void aChainOfJudgmentsIsEnough(String method) {
        WeightsResult result = weigh(method, "1 2 ? ?; 1 3 ?; 1 1/2; 1");
        assertThat(values(result)).containsExactly(new double[] {6 / 12.0, 3 / 12.0, 1 / 12.0, 2 / 12.0}, within(1e-9));
        assertThat(figure(result.details(), "consistencyRatio")).isCloseTo(0, within(1e-9));
    }

    @Test
    void noOtherValueInAGapGivesALowerEigenvalue() {
        Random random = new Random(1);
        for (int round = 0; round < 20; round++) {
            String rows = withGaps(random, 4 + round % 6, 0.2 + round % 3 * 0.3);
            WeightsResult result = weigh("eigenvector", rows);
            double[] gaps = filled(result);
            assertThat(eigenvalue(weigh("eigenvector", with(rows, gaps)))).isCloseTo(eigenvalue(result), within(1e-9));
            for (int at = 0; at < 2 * gaps.length; at++) {
                double[] moved = gaps.clone();
                moved[at / 2] *= at % 2 == 0 ? 1.001 : 0.999;
                assertThat(eigenvalue(weigh("eigenvector", with(rows, moved))))
                        .as(rows)
                        .isGreaterThan(eigenvalue(result));
            }
        }
    }

    @Test
    void leastSquaresLeaveEachRowsLogarithmicErrorsSummingToZero() {
        double[] weights = values(weigh("geometric_mean", "1 2 ? 9; 1 5 1/3; 1 4; 1"));
        assertThat(2 * weights[1] / weights[0] * 9 * weights[3] / weights[0]).isCloseTo(1, within(1e-9));
        assertThat(weights[1] / weights[2] / 5 * 4 * weights[3] / weights[2]).isCloseTo(1, within(1e-9));
        assertThat(weights[0] / weights[1] / 2 * 5 * weights[2] / weights[1] * weights[3] / weights[1] / 3)
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aFuzzyGapIsTheProductAlongItsChain() {
        assertThat(values(weigh("geometric_mean", "1 (1,2,3) ?; 1 (2,3,4); 1")))
                .containsExactly(values(weigh("geometric_mean", "1 (1,2,3) (2,6,12); 1 (2,3,4); 1")), within(1e-9));
    }

    @Test
    void aMirrorImageOrAnotherJudgeStandsIn() {
        double[] whole = values(weigh("eigenvector", "1 2 7; 1 3; 1"));
        assertThat(values(weigh("eigenvector", "? ? 7; 1/2 1 3; ? ? 1"))).containsExactly(whole, within(1e-12));
        assertThat(values(weigh("eigenvector", "1 2 ?; 1 ?; 1", "1 ? 7; 1 3; 1")))
                .containsExactly(whole, within(1e-12));
        assertThat(values(weigh("given", "1; ?", "1; 3"))).containsExactly(0.25, 0.75);
    }

    @Test
    void criteriaThatNothingConnectsAreNamed() {
        assertThatThrownBy(() -> weigh("eigenvector", "1 2 ? ?; 1 ? ?; 1 3; 1"))
                .hasMessageContaining("connects c1 and c2 with c3 and c4");
        assertThatThrownBy(() -> weigh("best_worst", "1 3; ? 2; 3 1")).hasMessageContaining("needs every value");
        assertThatThrownBy(() -> weigh("given", "1; ?")).hasMessageContaining("c2 has no weight");
    }

    @Test
    void aContradictionIsBlamedOnAJudgmentThatWasMade() {
        WeightsResult result = weigh("eigenvector", "1 2 ? 1/8 8; 1 1 2 4; 1 2 4; 1 2; 1");
        assertThat(messages(result.warnings(), "inconsistent-judgment"))
                .singleElement()
                .asString()
                .contains("c1 over c4", "suggest 4", "ratio 0.000");
    }
}
