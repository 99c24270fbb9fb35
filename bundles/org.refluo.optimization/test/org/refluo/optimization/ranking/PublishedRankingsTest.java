package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.cells;
import static org.refluo.optimization.decision.Decisions.figures;
import static org.refluo.optimization.decision.Decisions.matrix;
import static org.refluo.optimization.decision.Decisions.rank;
import static org.refluo.optimization.decision.Decisions.scores;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Thresholds;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/**
 * A published example for each method. The figures are the papers' as the tests of the library named with each quote
 * them; digits beyond the papers' come from an independent recomputation.
 */
class PublishedRankingsTest {

    /** Rizan et al., CITSM (2020), by way of pyrepo-mcda. */
    @Test
    void weightedSumGivesRizansScores() {
        RankingRun run = rank("weighted_sum", matrix("+++++++", """
                0.75 0.5  0.75 0 0   0    1
                0.75 1    0.75 0 0   0    0.75
                0.75 0.75 0.75 0 0.5 0.25 1
                0.5  0.5  0.75 1 0.5 0    0.75
                """), "0.1 0.1 0.1 0.15 0.2 0.25 0.1");

        assertThat(scores(run)).containsExactly(new double[] {0.35, 0.375, 0.825, 0.641667}, within(1e-6));
        assertThat(run.warnings())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("0.75 for c3");
    }

    /** Tzeng and Huang, "Multiple Attribute Decision Making" (2011), by way of scikit-criteria. */
    @Test
    void topsisGivesTzengsCloseness() {
        RankingRun run = rank("topsis", matrix("+++", "5 8 4; 7 6 8; 8 8 6; 7 4 6"), "0.3 0.4 0.3");

        assertThat(scores(run)).containsExactly(new double[] {0.50372, 0.658085, 0.748249, 0.333997}, within(1e-6));
    }

    /** Chen, Fuzzy Sets and Systems 114 (2000), by way of pyfdm. Its 0.62 for the first does not follow from these data. */
    @Test
    void fuzzyTopsisGivesChensOrder() {
        RankingRun run =
                rank("topsis", matrix("+++++", """
                (5.7,7.7,9.3) (5,7,9)   (5.7,7.7,9)  (8.33,9.67,10) (3,5,7)
                (6.3,8.3,9.7) (9,10,10) (8.3,9.7,10) (9,10,10)      (7,9,10)
                (6.3,8,9)     (7,9,10)  (7,9,10)     (7,9,10)       (6.3,8.3,9.7)
                """), "(0.7,0.9,1) (0.9,1,1) (0.77,0.93,1) (0.9,1,1) (0.43,0.63,0.83)");

        assertThat(scores(run)).containsExactly(new double[] {0.639794, 0.765676, 0.707064}, within(1e-6));
        assertThat(figures(run, "distanceToIdeal"))
                .containsExactly(new double[] {1.942127, 1.261751, 1.591105}, within(1e-6));
        assertThat(figures(run, "distanceToWorst"))
                .containsExactly(new double[] {3.449582, 4.12289, 3.840476}, within(1e-6));
    }

    /** Opricovic and Tzeng, European Journal of Operational Research 178 (2007), weights W3, by way of scikit-criteria. */
    @Test
    void vikorGivesOpricovicsCompromiseSet() {
        RankingRun run = rank("vikor", matrix("+-++---+", """
                4184.3 2914   407.2 251   195 244 15 2.41
                5211.9 3630   501.7 308.3 282 346 21 1.41
                5021.3 3920.5 504   278.6 12  56  3  4.42
                5566.1 3957.9 559.5 335.3 167 268 16 3.36
                5060.5 3293.5 514.1 284.2 69  90  7  4.04
                4317.9 2925.9 432.8 239.3 12  55  3  4.36
                """), "1 1 1 1 2 2 2 2");

        assertThat(scores(run))
                .containsExactly(new double[] {0.68424, 1.0, 0.147128, 0.553585, 0.041138, 0.191336}, within(1e-6));
        assertThat(figures(run, "S"))
                .containsExactly(
                        new double[] {0.683461, 0.800249, 0.193363, 0.480069, 0.243295, 0.232208}, within(1e-6));
        assertThat(figures(run, "R"))
                .containsExactly(
                        new double[] {0.112963, 0.166667, 0.080348, 0.121993, 0.044358, 0.083333}, within(1e-6));
        assertThat(run.details())
                .extracting("key", "value")
                .containsExactly(
                        tuple("compromise", List.of("A5", "A3", "A6")),
                        tuple("acceptableAdvantage", false),
                        tuple("acceptableStability", true));
    }

    /** Papathanasiou and Ploskas, doi:10.1007/978-3-319-91648-4_3 (2018), by way of pyrepo-mcda. */
    @Test
    void prometheeGivesPapathanasiousNetFlows() {
        List<Criterion> criteria = Stream.of("c1", "c2", "c3", "c4")
                .map(name -> new Criterion(name, null, true, null, 1, 2, Origin.NONE))
                .toList();
        RankingRun run = rank("promethee", matrix(criteria, cells("""
                8  7  2 1
                5  3  7 5
                7  5  6 4
                9  9  7 3
                11 10 3 7
                6  9  5 4
                """)), "0.4 0.3 0.1 0.2");

        assertThat(scores(run)).containsExactly(new double[] {-0.26, -0.52, -0.22, 0.36, 0.7, -0.06}, within(1e-12));
    }

    /** Zavadskas et al., Elektronika ir Elektrotechnika 122 (2012), by way of MCDM-Workbench, which mends one misprint. */
    @Test
    void waspasGivesZavadskasSumsAndProducts() {
        DecisionMatrix facades = matrix("--++++++--++", """
                370 11 2.69 2.75 5  1.63 1.47 7.11 88   410 2.93 1.98
                314 7  3.37 3.27 35 1.72 2.07 5.6  12.6 100 2.13 3.21
                480 10 3.09 3.67 30 1.87 1.38 7.82 94   410 2.87 2.94
                850 16 3.17 4.1  50 1.91 2.22 8.25 23   65  1.1  4.37
                """);
        String weights = "0.0627 0.0508 0.1114 0.0874 0.0625 0.1183 0.0784 0.0984 0.053 0.1417 0.0798 0.0557";
        RankingRun run = rank("waspas", facades, weights, "lambda=0.49");
        assertThat(figures(run, "weightedProduct"))
                .containsExactly(new double[] {0.4912, 0.8173, 0.5873, 0.8015}, within(1e-4));
        // The paper does not scale its weights, which total 1.0001. Its sums are up to 0.0004 from what its data give.
        assertThat(Vectors.map(figures(run, "weightedSum"), sum -> 1.0001 * sum))
                .containsExactly(new double[] {0.612, 0.8292, 0.6972, 0.852}, within(5e-4));
        assertThat(scores(run)[1]).isCloseTo(0.8232, within(5e-4));
    }

    /** Yazdani et al., Sustainable Operations and Computers 1 (2020), by way of pymcdm. */
    @Test
    void edasGivesYazdanisScores() {
        RankingRun run = rank("edas", matrix("---++-++", """
                3873 39.55 0.27 0.87 150 0.07 12 2130
                5067 67.26 0.23 0.23 40 0.02 21 2200
                2213 24.69 0.08 0.17 200 0.04 35 570
                6243 132 0.07 0.25 100 0.04 16 100
                8312 460.47 0.05 0.21 25 0.1 25 200
                """), "0.131 0.113 0.126 0.125 0.126 0.129 0.132 0.117");
        assertThat(scores(run)).containsExactly(new double[] {0.841, 0.632, 0.883, 0.457, 0.104}, within(5e-4));
    }

    /** Ulutaş et al., Mathematics 8 (2020), by way of pymcdm. */
    @Test
    void marcosGivesUlutasUtilities() {
        RankingRun run = rank("marcos", matrix("-++++", """
                660 1000 1600 18 1200
                800 1000 1600 24 900
                980 1000 2500 24 900
                920 1500 1600 24 900
                1380 1500 1500 24 1150
                1230 1000 1600 24 1150
                680 1500 1600 18 1100
                960 2000 1600 12 1150
                """), "0.1061 0.3476 0.3330 0.1185 0.0949");
        assertThat(scores(run))
                .containsExactly(
                        new double[] {0.5649, 0.5543, 0.6410, 0.6174, 0.6016, 0.5453, 0.6282, 0.6543}, within(5e-5));
    }

    /** Podvezko, Engineering Economics 22 (2011), variant II, by way of mateo-mcdm. */
    @Test
    void coprasGivesPodvezkosSignificances() {
        RankingRun run =
                rank("copras", matrix("++--", "42 19 13 110; 71 18 11 200; 53 20 12 149"), "0.26 0.23 0.24 0.27");
        assertThat(figures(run, "costs")).containsExactly(new double[] {0.151, 0.191, 0.168}, within(5e-4));
        assertThat(figures(run, "significance")).containsExactly(new double[] {0.332, 0.334, 0.335}, within(5e-4));
        assertThat(run.alternatives()).map(RankedAlternative::name).containsExactly("A3", "A2", "A1");
    }

    /**
     * The Swiss incinerators of Rogers, Bruen and Maystre (1999), as Wang and Triantaphyllou solve them in Omega 36
     * (2008), by way of MCDM-Workbench. They have no veto.
     */
    @Test
    void electreGivesWangsCredibilitiesAndDistillations() {
        double[] indifference = {1000, 0.1, 0.1, 5, 0.1, 0.1, 0.1, 2, 0.2, 0, 0};
        List<Criterion> criteria = IntStream.range(0, indifference.length)
                .mapToObj(at -> new Criterion(
                        "c" + at,
                        null,
                        at == 1 || at == 5 || at == 6,
                        null,
                        null,
                        new Thresholds(
                                Thresholds.Shape.LINEAR,
                                indifference[at],
                                indifference[at] == 0 ? 1 : 2 * indifference[at],
                                null,
                                0,
                                indifference[at] == 0.1),
                        Origin.NONE))
                .toList();
        RankingRun run = rank(
                "electre",
                matrix(criteria, cells("""
                125   866 9.81  218 1.41 542 483 23 1.5 1 1
                11980 900 11.45 189 1.45 452 303 12 1.5 6 6
                31054 883 9.86  172 1.82 341 311 0  0   3 3
                28219 840 10.38 171 1.95 339 318 0  0   3 3
                31579 903 10.74 165 1.7  312 281 0  0   5 5
                39364 922 13.87 167 1.65 287 269 0  0   8 7
                125   769 9.33  182 1.64 458 180 0  1.5 1 1
                8075  896 9.82  172 1.7  408 121 0  1.5 6 6
                3089  770 9.39  177 1.9  430 228 0  1   2 2
                6449  766 7.22  172 1.65 401 157 0  1   4 4
                12074 897 10.61 169 1.65 378 162 0  1   7 6
                """)),
                "0.16 0.033 0.033 0.097 0.097 0.16 0.097 0.16 0.033 0.033 0.097");

        assertThat(IntStream.range(0, 11)
                        .mapToDouble(column -> OutrankingTest.cell(run, "Credibility", 8, column))
                        .toArray())
                .containsExactly(
                        new double[] {0.35, 0.78, 0.85, 0.85, 0.74, 0.73, 0.67, 0.97, 1, 0.94, 0.89}, within(5e-3));
        // A9, A4, A7, A10, then A3, A5, A8 and A11 tied, then A1, A2 and A6.
        assertThat(figures(run, "descending")).containsExactly(9, 10, 6.5, 2, 6.5, 11, 3, 6.5, 1, 4, 6.5);
        // A1 with A7, then A9, A4, A10, A2 with A5, A3 with A11, A8 and A6.
        assertThat(figures(run, "ascending")).containsExactly(1.5, 6.5, 8.5, 4, 6.5, 11, 1.5, 10, 3, 5, 8.5);
    }

    /** Stanujkic, Djordjevic and Karabasevic, Quaestus 7 (2015), by way of pymcdm. */
    @Test
    void arasGivesStanujkicsUtilities() {
        RankingRun run = rank("aras", matrix("++++++", """
                4.64 3 3 3 2.88 3.63
                4 4 4.64 3.56 3.63 5
                3.3 4.31 3.3 4 3.3 4
                2.62 5 4.22 4.31 5 5
                """), "0.28 0.25 0.19 0.15 0.08 0.04");
        assertThat(scores(run)).containsExactly(new double[] {0.74, 0.86, 0.78, 0.86}, within(5e-3));
    }

    /** Siregar et al., IOP Conference Series: Materials Science and Engineering 1088 (2021), by way of pymcdm. */
    @Test
    void mooraGivesSiregarsScores() {
        RankingRun run = rank("moora", matrix("-+++", """
                1.5 3 5 3.3
                2 7 5 3.35
                3 1 5 3.07
                2.2 4 5 3.5
                2 5 3 3.09
                3.2 2 3 3.48
                2.775 3 5 3.27
                """), "0.3 0.2 0.1 0.4");
        assertThat(scores(run))
                .containsExactly(new double[] {0.1801, 0.2345, 0.0625, 0.1757, 0.1683, 0.0742, 0.1197}, within(5e-5));
    }

    /** Badi, Shetwan and Abdulshahed, ICMNEE (2017), by way of pymcdm. */
    @Test
    void codasGivesBadisScores() {
        RankingRun run = rank("codas", matrix("+-++", """
                45 3600 45 0.9
                25 3800 60 0.8
                23 3100 35 0.9
                14 3400 50 0.7
                15 3300 40 0.8
                28 3000 30 0.6
                """), "0.2857 0.3036 0.2321 0.1786");
        assertThat(scores(run))
                .containsExactly(new double[] {1.3914, 0.3411, -0.2170, -0.5381, -0.7292, -0.2481}, within(5e-5));
    }

    /** Opricovic, Int. J. of Uncertainty, Fuzziness and Knowledge-Based Systems 15 (2007), by way of pyfdm. */
    @Test
    void fuzzyVikorGivesOpricovicsScores() {
        RankingRun run = rank(
                "vikor",
                matrix("+-++---+", """
                (3800,4184.3,4184.3) (2914,2914,3100) (350,407.2,440) (250,251,260) 195 244 15 (2.4,2.41,2.5)
                (4300,5211.9,5211.9) (3630,3630,3700) (420,501.7,550) (300,308.3,340) 282 346 21 (1.2,1.41,1.41)
                (4500,5021.3,5021.3) (3920.5,3920.5,4500) (480,504,510) (275,278.6,280) 12 56 3 (4.3,4.42,4.45)
                (5000,5566.1,5566.1) (3957.9,3957.9,4200) (540,559.5,580) (330,335.3,340) 167 268 16 (3.3,3.36,3.9)
                (4600,5060.5,5060.5) (3293.5,3293.5,3500) (500,514.1,520) (270,284.2,300) 69 90 7 (4,4.04,4.2)
                (4000,4317.9,4317.9) (2925.9,2925.9,3200) (420,432.8,450) (230,239.3,240) 12 55 3 (4.3,4.36,4.5)
                """),
                "(1,1.5,4) (1,1.5,4) (1,1.5,4) (1,1.5,4) 1 1 1 1",
                "variant=fuzzy",
                "consensus=0.5625");
        assertThat(scores(run)).containsExactly(new double[] {0.254, 0.2, 0.095, 0.081, 0.003, 0.148}, within(5e-4));
    }

    /** Kore, Ravi and Patil, IRJET 4 (2017), by way of JMcDM. */
    @Test
    void fuzzyTopsisWithItsIdealFromTheDataGivesKoresCloseness() {
        RankingRun run = rank("topsis", matrix("-+++", """
                (3,5,7) (7,9,9) (1,4,7) (3,5,7)
                (5,7,9) (5,8,9) (1,3,5) (1,3,5)
                """), "(3,6,9) (5,8,9) (5,8,9) (1,4,7)", "ideal=data");
        assertThat(scores(run)).containsExactly(new double[] {0.51, 0.39}, within(5e-3));
    }

    /** Ecer, Hacettepe Üniversitesi İİBF Dergisi 25 (2007), by way of JMcDM. */
    @Test
    void fuzzyTopsisOnTrapezoidsGivesEcersCloseness() {
        RankingRun run = rank(
                "topsis",
                matrix("++++++", """
                (4,6.3,6.7,9) (7,8.3,8.7,10) (1,3.3,3.7,6) (8,9,10,10) (2,5.3,5.7,9) (2,4.7,5.3,8)
                (4,5.3,5.7,8) (7,8.3,8.7,10) (7,8.3,8.7,10) (2,4.7,5.3,8) (5,7.7,8.3,10) (7,8.3,8.7,10)
                (2,4,5,8) (7,8.3,8.7,10) (0,1.7,2.3,5) (7,8.7,9.3,10) (4,5.3,5.7,8) (2,3.7,4.3,6)
                (4,6.3,6.7,10) (7,8.7,9.3,10) (8,9,10,10) (0,0.7,1.3,3) (8,9,10,10) (8,9,10,10)
                """),
                "(0.4,0.73,0.77,1) (0.7,0.87,0.93,1) (0.8,0.9,1,1) (0.5,0.77,0.83,1) (0.7,0.87,0.93,1) (0.5,0.7,0.8,1)",
                "ideal=data");
        assertThat(scores(run)).containsExactly(new double[] {0.477, 0.558, 0.422, 0.561}, within(1e-3));
    }

    /** Brans, Vincke and Mareschal, European Journal of Operational Research 24 (1986), by way of MCDM-Workbench. */
    @Test
    void theSixPreferenceFunctionsGiveBransNetFlows() {

        List<Thresholds> shapes = List.of(
                new Thresholds(Thresholds.Shape.U_SHAPE, 10, 0, null, 0),
                new Thresholds(Thresholds.Shape.V_SHAPE, 0, 30, null, 0),
                new Thresholds(Thresholds.Shape.LINEAR, 50, 500, null, 0),
                new Thresholds(Thresholds.Shape.LEVEL, 1, 6, null, 0),
                new Thresholds(Thresholds.Shape.USUAL, 0, 0, null, 0),
                new Thresholds(Thresholds.Shape.GAUSSIAN, 0, 0, null, 5));
        List<Criterion> criteria = IntStream.range(0, 6)
                .mapToObj(at ->
                        new Criterion("c" + at, null, at == 1 || at == 5, null, null, shapes.get(at), Origin.NONE))
                .toList();
        RankingRun run = rank("promethee", matrix(criteria, cells("""
                80 90 600  5.4 8 5
                65 58 200  9.7 1 1
                83 60 400  7.2 4 7
                40 80 1000 7.5 7 10
                52 72 600  2   3 8
                94 96 700  3.6 5 6
                """)), "1 1 1 1 1 1");
        // The paper sums over the five rivals, from preferences that it has rounded.
        assertThat(Vectors.map(scores(run), mean -> 5 * mean))
                .containsExactly(new double[] {-0.728, 0.085, -0.447, -0.102, 1.466, -0.274}, within(2.5e-3));
    }
}
