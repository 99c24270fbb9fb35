package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.sound;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.Models;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.ranking.Exclusion;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.sensitivity.JudgeInfluence;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.sensitivity.WinningMargin;
import org.refluo.optimization.value.Coordinates;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/** Hierarchies, panels, ratings, targets and exclusions, from their text to their results. The data are constructed, but for one example. */
class PanelLoweringTest {
    private static final String CRITERIA = """
            scale Level { low: (0, 1, 2)  high: (2, 4, 8) }
            criterion a maximize
            criterion b maximize
            criterion c maximize on Level
            """;

    private static final String SITES = CRITERIA + "locations S (a) { N: 1  M: 2  O: 4 }\n";

    private static double[] weights(String declarations) {
        return sound(CRITERIA + declarations).weights("W").weights().stream()
                .mapToDouble(Weight::value)
                .toArray();
    }

    private static RankingRun run(LoadedModel model) {
        return model.ranking("R").runs().get(0);
    }

    private static List<Uncertain> column(LoadedModel model, int criterion) {
        return List.of(run(model).problem().matrix().column(criterion).values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            weights W { G: 3  c: 1 }  weights G by eigenvector { a: 1, 2  b: 1 }                  | 0.5 0.25 0.25
            weights W { G: 1  c: 1 }  weights G { H: 1 }  weights H by rank_order { a: 1  b: 2 }  | 0.375 0.125 0.5
            weights W { a: 1  b: 3 }  weights a { c: 1 }                                          | 0.25 0.75
            weights W by eigenvector { a: 1, 2, ?  b: 1, 3  c: 1 }                                | 0.6 0.3 0.1
            weights W by geometric_mean { a: 1, ?, 6  b: ?, 1, 3  c: 1 }                          | 0.6 0.3 0.1
            weights W by eigenvector { judge X weight 2 { a: 1, 8  b: 1 }  judge Y { a: 1, 1  b: 1 } } | 0.8 0.2
            weights W merge arithmetic { judge X weight 3 { a: 1  b: 1 }  judge Y { a: 9  b: 1 } } | 0.75 0.25
            weights W { judge X weight 0 { a: 1  b: 1 }  judge Y { a: 9  b: 1 } }                 | 0.9 0.1
            weights W { judge X { a: ?  b: 1 }  judge Y { a: 4  b: 1 } }                          | 0.8 0.2
            weights W { a: 33%  b: 33%  c: 33% }                                                  | 0.3333333 0.3333333 0.3333333
            locations L (a, b, c) { N: 1, 1, 1  M: 2, 2, 9 }  weights W (b, a) by entropy of L    | 0.5 0.5
            """)
    void weighs(String declarations, String expected) {
        assertThat(weights(declarations))
                .containsExactly(
                        Stream.of(expected.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-6));
    }

    @Test
    void aLowVoteIsWarnedOfAndTheOfferedMergeMendsIt() {
        String panel = """
                scale I { none: (0, 0, 0.1)  medium: (0.3, 0.5, 0.7)  top: (0.9, 1, 1) }
                weights «W» on I { judge X { a: top  b: medium }  judge Y { a: top  b: medium }  judge Z { a: none  b: medium } }
                """;
        assertThat(fault("low-vote", CRITERIA + panel).hints()).containsExactly("merge arithmetic");
        assertThat(weights(panel.replace("«W»", "W merge arithmetic")))
                .containsExactly(new double[] {0.567, 0.433}, within(5e-4));
    }

    @Test
    void aPanelsCellsAreMergedPartByPartWithTheJudgesWeights() {
        LoadedModel model = sound(CRITERIA + """
                locations S (latitude, longitude, zone text, a, c, b = 2 * a) {
                  judge X weight 3 { N: 44.1, 20.1, up, 1, low  "M m": 45, 21, ?, ?, high }
                  judge Y from "y.csv"
                }
                weights W { a: 1  c: 1  b: 1 }
                ranking R of S where zone <> down or a > 0 using W by topsis
                """, "y.csv", "site;C;A;zone\nm-m;High;7,5;down\nN;high;5;\n");

        assertThat(column(model, 0)).containsExactly(Uncertain.of(2), Uncertain.of(7.5));
        assertThat(column(model, 1)).containsExactly(Uncertain.triangle(0.5, 1.75, 3.5), Uncertain.triangle(2, 4, 8));
        assertThat(column(model, 2)).containsExactly(Uncertain.of(4), Uncertain.of(15));
        assertThat(run(model).problem().matrix().alternatives().get(0).coordinates())
                .isEqualTo(new Coordinates(44.1, 20.1));
        assertThat(run(model).problem().judges()).containsExactly("X", "Y");
    }

    @Test
    void judgesCanShareOneFile() {
        LoadedModel model = sound(CRITERIA + """
                locations S (a) { judge X from "all.csv"  judge Y from "all.csv" }
                weights W { a: 1 }
                ranking R of S using W by topsis
                """, "all.csv", "judge,site,a\nX,N,1\nX,M,2\nY,M,8\nY,N,5\nZ,N,100\n");
        assertThat(column(model, 0)).containsExactly(Uncertain.of(3), Uncertain.of(5));
    }

    @Test
    void aMeanOfTermsStaysOnItsScale() {
        LoadedModel model = sound("""
                scale Mark { poor: 1  fair: 3  good: 5  best: 10 }
                criterion a maximize on Mark
                locations S (a) { judge X { N: poor  M: good }  judge Y { N: fair  M: good } }
                weights W { a: 1 }
                ranking R of S using W by pareto
                """);
        assertThat(run(model).alternatives()).map(RankedAlternative::score).containsExactly(0.5, 0.2);
    }

    @Test
    void oneJudgeOfTheRatingsCanDecideTheWinner() {
        RankingResult ranking = sound(CRITERIA + """
                locations S { N, M }
                ratings a of S { judge X { N: 5  M: 4 }  judge Y { N: 5  M: 4 }  judge Z { N: 1  M: 9 } }
                weights W { a: 1 }
                ranking R of S using W by weighted_sum
                """).ranking("R");
        assertThat(Sensitivities.of(List.of(ranking), () -> false)
                        .of(ranking.runs().get(0))
                        .orElseThrow()
                        .judges())
                .extracting(JudgeInfluence::judge, JudgeInfluence::without, JudgeInfluence::decisive)
                .containsExactly(tuple("X", "M", false), tuple("Y", "M", false), tuple("Z", "N", true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eigenvector", "geometric_mean"})
    void pairwiseRatingsGiveTheClassicalHierarchy(String method) {
        LoadedModel model = sound(CRITERIA + """
                locations S { North, South }
                ratings a of S by METHOD { North: 1, 3  South: 1 }
                ratings b of S by METHOD { South: 1, 4  North: 1 }
                weights W { a: 3  b: 2 }
                ranking R of S using W by weighted_sum { normalize: sum }
                """.replace("METHOD", method));
        assertThat(run(model).alternatives().get(0).name()).isEqualTo("North");
        assertThat(run(model).alternatives().get(0).score()).isCloseTo(0.6 * 0.75 + 0.4 * 0.2, within(1e-9));
    }

    /** Wikipedia's example of choosing a leader, with the priorities that AHPy finds for it. */
    @Test
    void aWholeAnalyticHierarchyGivesThePublishedPriorities() {
        RankingRun run = run(sound("""
                criterion experience maximize  criterion education maximize
                criterion charisma maximize  criterion age maximize
                locations S { Tom, Dick, Harry }
                ratings experience of S by eigenvector { Tom: 1, 1/4, 4  Dick: 1, 9  Harry: 1 }
                ratings education of S by eigenvector { Tom: 1, 3, 1/5  Dick: 1, 1/7  Harry: 1 }
                ratings charisma of S by eigenvector { Tom: 1, 5, 9  Dick: 1, 4  Harry: 1 }
                ratings age of S by eigenvector { Tom: 1, 1/3, 5  Dick: 1, 9  Harry: 1 }
                weights W by eigenvector { experience: 1, 4, 3, 7  education: 1, 1/3, 3  charisma: 1, 5  age: 1 }
                ranking R of S using W by weighted_sum { normalize: sum }
                """));
        assertThat(run.alternatives()).map(RankedAlternative::name).containsExactly("Dick", "Tom", "Harry");
        assertThat(run.alternatives().stream()
                        .mapToDouble(RankedAlternative::score)
                        .toArray())
                .containsExactly(new double[] {0.493, 0.358, 0.15}, within(1e-3));
    }

    @Test
    void conditionsNodesAndWeightsByDataReadARatedColumn() {
        LoadedModel model = sound(SITES + """
                locations Some = S where a > 1
                ratings b of Some by eigenvector { M: 1, 3  O: 1 }
                weights W by entropy of Some
                ranking R of S where a > 1 and b > 0.1 using W by topsis
                material m
                network Net {
                  source From { supplies m amount 1 }
                  sink To at Some where b > 0.5 { accepts m max 100 * b }
                  route From -> To
                }
                """);
        assertThat(model.weights("W").criteria()).map(Criterion::name).containsExactly("a", "b");
        assertThat(model.network("Net").node("To").sites()).map(Site::name).containsExactly("M");
        assertThat(model.network("Net")
                        .node("To")
                        .activities()
                        .get(0)
                        .max()
                        .at(0, 0)
                        .low())
                .isCloseTo(75, within(1e-6));
    }

    @Test
    void aSweepReachesAGroupARatingAndAJudgesWeight() {
        for (String swept : List.of(
                "weights G { a: p  b: 1 }  ratings b of S { N: 9  M: 1  O: 1 }",
                "weights G { b: 1 }  ratings b of S { N: 1  M: 0  O: p }",
                "weights G { b: 1 }  ratings b of S { judge X { N: 2  M: 0  O: 0 }  judge Y weight p { N: 0  M: 0  O: 2 } }")) {
            LoadedModel model = sound(SITES + swept + """
                     parameter p = 1  weights W { G: 1 }
                    ranking R of S using W by weighted_sum { sweep p: 0.1, 10 }
                    """);
            assertThat(model.ranking("R").runs())
                    .map(run -> run.alternatives().get(0).name())
                    .containsExactly("N", "O");
        }
    }

    @Test
    void theNearestToATargetWinsAndExcludedLocationsCountForNothing() {
        String model = """
                criterion ph target 7
                locations S (ph, slope) { Acid: 5, 1  Mild: 7.5, 2  Basic: 8, 3  ROW }
                weights W { ph: 1 }
                ranking R of S where ph > 0 and slope <= 15 using W by weighted_sum { normalize: minmax }
                """;
        RankingRun run = run(sound(model.replace("ROW", "Steep: 7, 16")));

        assertThat(run.alternatives()).map(RankedAlternative::name).containsExactly("Mild", "Basic", "Acid");
        assertThat(run.alternatives())
                .map(RankedAlternative::score)
                .isEqualTo(run(sound(model.replace("ROW", ""))).alternatives().stream()
                        .map(RankedAlternative::score)
                        .toList());
        assertThat(run.problem().excluded())
                .extracting(Exclusion::name, Exclusion::comparison, Exclusion::value)
                .containsExactly(tuple("Steep", "slope <= 15", "16"));
    }

    @Test
    void theSecondIsBetterOnlyByItsDistanceAndNeverByRounding() {
        RankingResult ranking = Models.load("""
                criterion ph target 7  criterion noise maximize  criterion jobs maximize
                locations S (ph, noise, jobs) { North: 3, 0.1 + 0.2, 10  South: 8, 0.3, 90 }
                weights W { ph: 1  noise: 6  jobs: 4 }
                ranking R of S using W by vikor
                """).ranking("R");
        WinningMargin lead = Sensitivities.of(List.of(ranking), () -> false)
                .of(ranking.runs().get(0))
                .orElseThrow()
                .lead();
        assertThat(lead.first().name()).isEqualTo("South");
        assertThat(lead.contributions()).hasSize(3).noneMatch(WinningMargin.Contribution::isSecondBetter);
    }

    @Test
    void aSubsetAndAConditionThatKeepTheSameLocationsHaveOneConsensus() {
        LoadedModel model = sound(SITES + """
                locations Some = S where a > 1
                locations Other (a) { M: 2  O: 4 }
                weights W { a: 1 }
                ranking R of S where a > 1 using W by topsis
                ranking Q of Some using W by vikor
                ranking P of Other using W by vikor
                """);
        assertThat(Sensitivities.of(Stream.of("R", "Q", "P").map(model::ranking).toList(), () -> false)
                        .consensus())
                .singleElement()
                .satisfies(consensus ->
                        assertThat(consensus.runs()).map(RankingRun::title).containsExactly("R", "Q"));
    }

    @Test
    void theNewWordsAreStillNames() {
        LoadedModel model = sound("""
                parameter merge = 2  parameter target = 7
                criterion weight target target
                criterion ratings maximize
                locations judge (weight, ratings) { judge: 1, 2  merge: 7, 2 * merge }
                weights merge { judge weight weight merge { weight: merge  ratings: 1 } }
                ranking R of judge using merge by topsis
                """);
        assertThat(run(model).alternatives()).map(RankedAlternative::name).containsExactly("merge", "judge");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cycle           | weights V { G: 1 }  weights G { a: 1  «V: 1» }                        | within themselves, through G
            cycle           | weights V { «V: 1» }                                                  | within themselves.
            missing-cell    | weights «V» by eigenvector { a: 1, 2, ?  b: 1, ?  c: 1 }              | connects a and b with c
            missing-cell    | weights V by best_worst { a: 1, «?»  b: 2, 1 }                        | needs every value
            ambiguous-value | weights «V» { a: 40%  b: 30%  c: 3% }                                 | total 73%
            unknown-method  | weights V merge «median» { a: 1 }                                     | geometric or arithmetic
            out-of-range    | weights V { judge X weight «-1» { a: 1 } }                            | 2 to count twice
            out-of-range    | weights V { judge «X» weight 0 { a: 1 } }                             | Every judge
            misplaced       | weights «V» (a) { a: 1 }                                              | no file
            missing-column  | weights «V» (b) by entropy of S                                       | no column b
            misplaced       | criterion d «maximize» target 7                                       | Remove 'maximize'
            malformed-value | criterion d target «[6, 8]»                                           | plain number
            bad-option      | criterion d maximize { thresholds: relative }  locations L (d) { N: 1 }  weights W { d: 1 }  ranking «R» of L using W by promethee | rank by electre
            incomplete      | locations «L» (a, b = known(a)) { judge X { } }                       | has no locations
            incomplete      | ratings «b» { N: 1 }                                                  | Add 'of'
            duplicate-name  | ratings «a» of S { N: 1 }                                             | already has a column
            duplicate-name  | ratings b of S { N: 1 }  ratings «b» of S { N: 2 }                    | already rated
            unknown-name    | ratings b of S by eigenvector { N: 1, 2  «Q»: 1 }                     | S has no location
            unknown-method  | ratings b of S by «entropy»                                           | eigenvector
            missing-cell    | ratings b of S { «N: 1, 2» }                                          | by eigenvector
            misplaced       | ratings b of S merge «geometric» { N: 1 }                             | arithmetic mean
            ambiguous-value | criterion d minimize  ratings «d» of S by extent { N: 1 }             | counts as the worst
            missing-cell    | ratings «b» of S { N: 1  M: 2 }  weights W { b: 1 }  ranking R of S using W by topsis | leave O without
            missing-cell    | locations L (a) { judge X { N: 1  M: 2 }  judge «Y» { N: 1 } }        | no row for M
            unknown-name    | locations L (a) { judge X { North: 1 }  judge Y { «Nort»: 1 } }       | Did you mean North?
            duplicate-name  | locations L (a) { judge X { N: 1  «N»: 2 } }                          | two rows
            missing-cell    | locations L (a, b) { judge X { «N: 1» } }                             | Add its b
            missing-cell    | locations L (a) { judge X { N: 1  «M»: ? }  judge Y { N: 1  M: ? } }  | No judge gives M
            malformed-value | locations L (z text) { judge X { N: up }  judge Y { «N»: down } }     | Texts have no mean
            misplaced       | locations L (a) { «N»: 1  judge X { N: 1 } }                          | rows or judges
            unknown-term    | locations L (c) { judge X { N: «hihg» } }                             | high
            syntax          | locations L (a) { N: «?» }                                            | judge
            """)
    void reports(String code, String declarations, String message) {
        assertThat(fault(code, SITES + declarations).message()).contains(message);
    }
}
