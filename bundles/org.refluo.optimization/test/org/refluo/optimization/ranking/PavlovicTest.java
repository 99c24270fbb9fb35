package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.decision.Decisions.cells;
import static org.refluo.optimization.decision.Decisions.figure;
import static org.refluo.optimization.decision.Decisions.figures;
import static org.refluo.optimization.decision.Decisions.inInputOrder;
import static org.refluo.optimization.decision.Decisions.rank;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.WeightsResult;

/** The figures printed by Pavlović et al., "Network Design for the Dismantling Centers ..." (2011). */
class PavlovicTest {
    private static final String PRINTED_WEIGHTS = "0.052 0.442 0.225 0.104 0.104 0.036 0.036";

    /** Table 2: each town's fuzzy score and share. */
    private static final List<List<Rating>> TABLE_2 = cells("""
            0.11731 0.18618 0.25505 0.019918
            0.8431 0.957 0.985 0.102382
            0.14485 0.19314 0.25099 0.020663
            0.17822 0.26103 0.34592 0.027926
            0.21413 0.28536 0.35867 0.030528
            0.25644 0.35171 0.4241 0.037627
            0.23148 0.32817 0.42558 0.035108
            0.47426 0.60174 0.71396 0.064376
            0.09727 0.15866 0.22005 0.016974
            0.12639 0.19766 0.26685 0.021146
            0.04295 0.0859 0.14285 0.00919
            0.05051 0.09418 0.15185 0.010076
            0.56398 0.72852 0.87128 0.077939
            0.11392 0.15747 0.26026 0.016847
            0.74758 0.86092 0.8982 0.092103
            0.21516 0.3145 0.4124 0.033646
            0.03718 0.06812 0.135 0.007288
            0.10496 0.15598 0.2219 0.016687
            0.25769 0.32246 0.34875 0.034498
            0.06635 0.1197 0.17665 0.012806
            0.0026 0.0052 0.1025 0.000556
            0.09855 0.1635 0.22845 0.017492
            0.17954 0.26515 0.38404 0.028366
            0.34592 0.4456 0.5238 0.04756
            0.15431 0.22338 0.28725 0.023898
            0.2642 0.3717 0.474 0.039765
            0.1626 0.23125 0.2999 0.02474
            0.0026 0.0052 0.1025 0.000556
            0.09727 0.15866 0.22005 0.016974
            0.10455 0.1701 0.23565 0.018198
            0.04839 0.09366 0.14309 0.01002
            0.24141 0.33908 0.45755 0.036276
            0.06087 0.11186 0.16285 0.011967
            0.24993 0.33564 0.42135 0.035908
            """);

    private final DecisionMatrix towns = Decisions.matrix(
            Decisions.criteria("+++++++"),
            ExampleData.read("dismantling-centres/towns.csv", 3, ExampleData.scale("""
                    very_low=(0,0,0.1) low=(0.05,0.1,0.15) fairly_low=(0.12,0.18,0.2) fairly_medium=(0.18,0.22,0.28)
                    medium=(0.26,0.33,0.4) fairly_high=(0.4,0.55,0.7) high=(0.5,0.7,0.9) very_high=(0.9,1,1)
                    """)));

    private final WeightsResult weights =
            Decisions.weigh("eigenvector", "1 1/7 1/5 1/3 1/3 2 2; 1 3 5 5 9 9; 1 3 3 5 5; 1 1 3 3; 1 3 3; 1 1; 1");

    @Test
    void weightsAndConsistencyAreAsPrinted() {
        assertThat(Decisions.values(weights))
                .containsExactly(new double[] {0.052, 0.442, 0.225, 0.104, 0.104, 0.036, 0.036}, within(5e-4));
        assertThat(figure(weights.details(), "consistencyRatio")).isCloseTo(0.024, within(5e-4));
    }

    @Test
    void orderAndClassesAreThoseOfTable3() {
        RankingRun run = rank("pareto", towns, weights, "defuzzify=mode");

        assertThat(run.inClass("A"))
                .map(town -> town.row() + 1)
                .containsExactly(2, 15, 13, 8, 24, 26, 6, 32, 34, 7, 19, 16, 5, 23, 4, 27, 25, 10);
        assertThat(run.inClass("B")).map(town -> town.row() + 1).containsExactly(3, 1, 30, 22, 9, 29, 14, 18, 20);
        assertThat(run.inClass("C")).map(town -> town.row() + 1).containsExactly(33, 12, 31, 11, 17, 21, 28);
    }

    @Test
    void sharesAreThoseOfTable2() {
        assertThat(figures(rank("pareto", towns, PRINTED_WEIGHTS, "defuzzify=mode"), "share"))
                .containsExactly(
                        TABLE_2.stream()
                                .mapToDouble(row -> row.get(3).value().low())
                                .toArray(),
                        within(2e-5));
    }

    @Test
    void fuzzyScoresAreThoseOfTable2ButForThreeMisprints() {
        double sumOfPrintedWeights = 0.999;
        List<Integer> differing = inInputOrder(rank("pareto", towns, PRINTED_WEIGHTS)).stream()
                .filter(town -> {
                    Uncertain score = town.fuzzyScore().orElseThrow().times(sumOfPrintedWeights);
                    double[] corners = {score.low(), score.mode(), score.high()};
                    return IntStream.range(0, 3)
                            .anyMatch(at -> Math.abs(corners[at]
                                            - TABLE_2.get(town.row())
                                                    .get(at)
                                                    .value()
                                                    .low())
                                    > 5e-5);
                })
                .map(town -> town.row() + 1)
                .toList();

        assertThat(differing).containsExactly(23, 24, 31);
    }

    @Test
    void theFirstTwoBeliefsOfClassBAreAsPrinted() {
        List<RankedAlternative> second =
                rank("pareto", towns, PRINTED_WEIGHTS, "defuzzify=mode").inClass("B");

        assertThat(figure(second.get(0).details(), "belief")).isCloseTo(0.9649, within(2e-4));
        assertThat(figure(second.get(1).details(), "belief")).isCloseTo(0.9180, within(2e-4));
    }
}
