package org.refluo.optimization.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.figure;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.values;
import static org.refluo.optimization.decision.Decisions.weigh;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.value.Uncertain;

/**
 * A published example for each method. The figures are the papers' as the tests of the library named with each quote
 * them; digits beyond the papers' come from an independent recomputation.
 */
class PublishedWeightsTest {

    /** Saaty, Int. J. Services Sciences 1 (2008), by way of AHPy. */
    @Test
    void eigenvectorGivesSaatysSharesOfDrinks() {
        WeightsResult result = weigh("eigenvector", """
                1   9 5   2   1    1   0.5
                1/9 1 1/3 1/9 1/9  1/9 1/9
                0.2 3 1   1/3 0.25 1/3 1/9
                0.5 9 3   1   0.5  1   1/3
                1   9 4   2   1    2   0.5
                1   9 3   1   0.5  1   1/3
                2   9 9   3   2    3   1
                """);

        assertThat(values(result))
                .containsExactly(
                        new double[] {0.177457, 0.019149, 0.041831, 0.116417, 0.189572, 0.128781, 0.326793},
                        within(1e-6));
        assertThat(figure(result.details(), "eigenvalue")).isCloseTo(7.176629, within(1e-6));
        assertThat(figure(result.details(), "consistencyRatio")).isCloseTo(0.0223, within(5e-5));
        assertThat(result.warnings()).isEmpty();
    }

    /** Bozóki, Fülöp and Rónyai, Mathematical and Computer Modelling 52 (2010), by way of AHPy: Saaty's houses, with gaps. */
    @Test
    void eigenvectorFillsBozokisGaps() {
        assertThat(MissingJudgmentsTest.filled(weigh("eigenvector", "1 1 5 2; 1 3 4; 1 ?; 1")))
                .containsExactly(new double[] {0.7303}, within(5e-5));
        assertThat(
                        MissingJudgmentsTest.filled(
                                weigh(
                                        "eigenvector",
                                        "1 5 3 7 6 6 1/3 1/4; 1 ? 5 ? 3 ? 1/7; 1 ? 3 ? 6 ?; 1 ? 1/4 ? 1/8; 1 ? 1/5 ?; 1 ? 1/6; 1 ?; 1")))
                .containsExactly(
                        new double[] {
                            0.33, 1.7197, 0.4664, 9.9205, 4.8525, 0.5697, 0.5253, 0.1424, 0.9312, 0.1093, 0.2912, 0.4031
                        },
                        within(5e-4));
    }

    /** Sun, Expert Systems with Applications 37 (2010), by way of pyfdm. */
    @Test
    void geometricMeanGivesSunsFuzzyWeights() {
        WeightsResult result = weigh("geometric_mean", """
                (1,1,1) (0.88,1.14,1.37) (1.21,1.49,1.74) (0.87,0.98,1.07) (2.14,2.93,3.79) (1.06,1.28,1.55)
                (0.73,0.88,1.14) (1,1,1) (1.14,1.55,1.91) (1.76,1.94,2.09) (2.65,3.36,3.98) (2.14,2.7,3.19)
                (0.58,0.67,0.83) (0.52,0.64,0.88) (1,1,1) (1.4,1.63,1.93) (1.56,2.22,2.91) (1.67,2.13,2.56)
                (0.93,1.02,1.15) (0.48,0.52,0.57) (0.52,0.61,0.71) (1,1,1) (1.92,2.48,2.96) (1.64,2.24,2.75)
                (0.26,0.34,0.47) (0.25,0.3,0.38) (0.34,0.45,0.69) (0.34,0.4,0.52) (1,1,1) (0.95,1.12,1.25)
                (0.65,0.78,0.95) (0.31,0.37,0.47) (0.39,0.47,0.6) (0.36,0.45,0.61) (0.8,0.9,1.06) (1,1,1)
                """);

        assertThat(values(result))
                .containsExactly(new double[] {0.206173, 0.258386, 0.189312, 0.16717, 0.0826, 0.096359}, within(1e-6));
        Uncertain second = result.weights().get(1).fuzzy();
        assertThat(new double[] {second.low(), second.mode(), second.high()})
                .containsExactly(new double[] {0.186, 0.261, 0.358}, within(5e-4));
    }

    /** A test case of the library fuzzy-ahp-color; it is not known to be in a paper. */
    @Test
    void extentAnalysisLeavesACriterionWithoutWeightAndSaysSo() {
        WeightsResult result = weigh("extent", """
                (1,1,1)        (2,3,4)     (3,4,5)
                (0.25,1/3,0.5) (1,1,1)     (1,2,3)
                (0.2,0.25,1/3) (1/3,0.5,1) (1,1,1)
                """);

        assertThat(values(result)).containsExactly(new double[] {0.816354, 0.183646, 0.0}, within(1e-6));
        assertThat(result.warnings())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("no weight to c3", "geometric_mean");
    }

    /** Rezaei, Omega 64 (2016), by way of the R package BWM. */
    @Test
    void bestWorstGivesRezaeisWeights() {
        WeightsResult result = weigh("best_worst", "2 4; 1 8; 4 2; 3 3; 8 1");

        assertThat(values(result))
                .containsExactly(new double[] {0.229508, 0.448087, 0.114754, 0.153005, 0.054645}, within(1e-6));
        assertThat(figure(result.details(), "xi")).isCloseTo(0.010929, within(1e-6));
    }

    /** Xu, European Journal of Operational Research 156 (2004), by way of pyrepo-mcda. */
    @Test
    void entropyGivesXusWeights() {
        WeightsResult result = weigh("entropy", matrix("++++", """
                30 30 38 29
                19 54 86 29
                19 15 85 28.9
                68 70 60 29
                """));

        assertThat(values(result)).containsExactly(new double[] {0.462952, 0.399204, 0.137841, 3e-06}, within(1e-6));
    }

    /** Diakoulaki, Mavrotas and Papayannakis, Computers and Operations Research 22 (1995), by way of scikit-criteria. */
    @Test
    void criticGivesTheWeightsOfDiakoulakisFirms() {
        WeightsResult result = weigh("critic", matrix("+++", """
                61    1.08 4.33
                20.7  0.26 4.34
                16.3  1.98 2.53
                9     3.29 1.65
                5.4   2.77 2.33
                4     4.12 1.21
                -6.1  3.52 2.1
                -34.6 3.31 0.98
                """));

        assertThat(values(result)).containsExactly(new double[] {0.202226, 0.480902, 0.316873}, within(1e-6));
    }

    /** Keršulienė, Zavadskas and Turskis (2010), by way of mateo-mcdm; Karabasevic et al. (2015), by way of crispyn. */
    @Test
    void swaraGivesKersulienesAndKarabasevicsWeights() {
        assertThat(values(weigh("swara", "0; 0.15; 0.04; 0.29; 0.02; 0.04")))
                .containsExactly(new double[] {0.22, 0.19, 0.18, 0.14, 0.14, 0.13}, within(5e-3));
        assertThat(values(weigh("swara", "0; 0; 0.35; 0.2; 0.3; 0; 0.4")))
                .containsExactly(new double[] {0.215, 0.215, 0.159, 0.133, 0.102, 0.102, 0.073}, within(5e-4));
    }

    /** Pamučar, Stević and Sremac, Symmetry 10 (2018), example 2, by way of mateo-mcdm. */
    @Test
    void fucomGivesPamucarsWeights() {
        assertThat(values(weigh("fucom", "2.1; 1; 3; 3; 7")))
                .containsExactly(new double[] {0.208, 0.437, 0.146, 0.146, 0.063}, within(6e-4));
    }

    /** The weights for four criteria in Roszkowska, Optimum 5 (2013), by way of MCDM-Workbench. */
    @Test
    void rankOrderGivesTheCentroid() {
        assertThat(values(weigh("rank_order", "2; 1; 4; 3")))
                .containsExactly(new double[] {0.2708, 0.5208, 0.0625, 0.1458}, within(5e-5));
    }

    /**
     * Chen, Tzeng and Huang, Technological and Economic Development of Economy 24 (2018), by way of mateo-mcdm. The sums
     * of the last factor are misprinted there; these are those of the printed matrix.
     */
    @Test
    void dematelGivesChensInfluences() {
        WeightsResult result =
                weigh("dematel", "1 2 1 1 0 4; 0 3 0 3 0 2; 4 2 0 3 3 1; 3 3 0 3 0 3; 2 2 2 4 2 3; 3 4 2 4 2 2");
        List<List<MethodDetail>> rows = MethodDetail.find(result.details(), "influences", MethodDetail.Rows.class)
                .orElseThrow()
                .value();
        assertThat(rows.stream()
                        .mapToDouble(row -> Decisions.figure(row, "given"))
                        .toArray())
                .containsExactly(new double[] {1.561, 1.281, 2.107, 1.916, 2.548, 2.736}, within(1e-3));
        assertThat(rows.stream()
                        .mapToDouble(row -> Decisions.figure(row, "taken"))
                        .toArray())
                .containsExactly(new double[] {2.038, 2.85, 0.779, 2.992, 0.906, 2.583}, within(1e-3));
    }

    /** A test case of JMcDM, which names Çelikbilek (2018) for the method. */
    @Test
    void dematelGivesTheWeightsOfJmcdm() {
        assertThat(values(weigh("dematel", """
                0 3 0 2 0 0 0 0 3 0
                3 0 0 0 0 0 0 0 0 2
                4 1 0 2 1 3 1 2 3 2
                4 1 4 0 1 2 0 1 0 0
                3 2 3 1 0 3 0 2 0 0
                4 1 4 4 0 0 0 1 1 3
                3 0 0 0 0 2 0 0 0 0
                3 0 4 3 2 3 1 0 0 0
                4 3 2 0 0 1 0 0 0 2
                2 1 0 0 0 0 0 0 3 0
                """)))
                .containsExactly(
                        new double[] {0.1687, 0.0799, 0.1401, 0.1075, 0.0879, 0.1253, 0.0307, 0.1049, 0.0927, 0.0625},
                        within(5e-5));
    }
}
