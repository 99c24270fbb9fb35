package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.dsl.Models;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.solver.SolverChoice;
import org.refluo.optimization.value.Uncertain;

class DecisionLoweringTest {
    private static final String CRITERIA = """
            scale Level { low: (0, 1, 2)  very_high: (2, 3, 4) }
            criterion income maximize
            criterion noise minimize
            criterion support maximize on Level
            """;

    private static final String SITES = CRITERIA + """
            locations Sites (income, noise, support) { A: 1, 9, low  B: 9, 1, very_high  C: 5, 5, low  D: 5, 5, low }
            weights W { income: 3  noise: 1 }
            """;

    private static final String FROM_FILE =
            CRITERIA + "locations L (latitude, longitude, income, support) from \"l.csv\"";

    private static List<Double> weights(String declaration, String... files) {
        return sound(CRITERIA + declaration, files).weights("W").weights().stream()
                .map(weight -> Math.rint(weight.value() * 1000) / 1000)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",income,noise\nincome,1,3\nnoise,1/3,1\n",
                ",NOISE,Income\nincome,3,1\nnoise,1,1/3\n",
                ",income,noise\nincome,1,3\nnoise,,1\n",
                ",income,noise\nincome,,\nnoise,1/3,\n"
            })
    void readsJudgmentsFromAWholeOrHalfMatrix(String matrix) {
        assertThat(weights("weights W by eigenvector from \"j.csv\"", "j.csv", matrix))
                .containsExactly(0.75, 0.25);
    }

    @Test
    void aRoundedReciprocalIsReciprocal() {
        assertThat(weights("weights W by eigenvector { income: 1, 3  noise: 0.33, 1 }")
                        .get(0))
                .isCloseTo(0.75, within(0.002));
    }

    @Test
    void mergesJudgesFromTheModelAndFromFiles() {
        assertThat(weights(
                        "weights W by geometric_mean { judge A { income: 1, 8  noise: 1 }  judge B from \"b.csv\" }",
                        "b.csv",
                        ",noise,income\nnoise,1,1/2\nincome,2,1\n"))
                .containsExactly(0.8, 0.2);
    }

    @Test
    void readsGivenWeightsFromAFile() {
        assertThat(weights("weights W from \"w.csv\"", "w.csv", "criterion,weight\nincome,60%\nnoise,40%\n"))
                .containsExactly(0.6, 0.4);
        assertThat(weights("weights W from \"w.csv\"", "w.csv", "income,3\nnoise,1\n"))
                .containsExactly(0.75, 0.25);
    }

    @Test
    void weighsByEveryColumnThatIsACriterion() {
        assertThat(sound(SITES + "weights E by entropy of Sites").weights("E").criteria())
                .extracting(Criterion::name)
                .containsExactly("income", "noise", "support");
    }

    @Test
    void aFaultOfAJudgmentIsInItsFile() {
        String text = CRITERIA + "weights W by eigenvector from \"j.csv\"";
        fault(DiagnosticCodes.UNKNOWN_NAME, text, "j.csv", ",income,noise\nincome,1,3\n«nosie»,1/3,1\n");
        fault(DiagnosticCodes.MISSING_CELL, text, "j.csv", ",income,«noise»\nincome,1,3\n");
        fault("not-reciprocal", text, "j.csv", ",income,noise\nincome,1,3\nnoise,«3»,1\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out-of-range    | Bor,«91»,20,5,low
            out-of-range    | Bor,44,«-181»,5,low
            missing-cell    | Bor,44,20,«»,low
            malformed-value | Bor,44,20,«5 t»,low
            not-finite      | Bor,44,20,«NaN»,low
            unknown-term    | Bor,44,20,5,«medium»
            data-file       | Bor,44,20,«#N/A»,low
            duplicate-name  | «Niš»,44,20,5,low
            """)
    void aFaultOfACellIsInItsFile(String code, String row) {
        Diagnostic found = fault(
                code, FROM_FILE, "l.csv", "name,latitude,longitude,income,support\nNiš,43,21,1,Very high\n" + row);
        assertThat(found.origin().line()).isEqualTo(3);
    }

    @Test
    void anOptionOnFromSettlesTheDecimalMark() {
        String data = "name;income\nA;14.478\nB;2.500\n";
        String text = CRITERIA + "locations L (income) from \"l.csv\"";
        assertThat(Models.load(text, "l.csv", data).hasErrors()).isTrue();
        LoadedModel model = sound(text + " decimal \",\" separator \";\"", "l.csv", data);
        assertThat(model.locations(
                                model.symbols().all(LocationsDeclaration.class).get(0))
                        .cells())
                .containsExactly(List.of("14478"), List.of("2500"));
        fault(DiagnosticCodes.BAD_OPTION, text + " decimal «\"x\"»", "l.csv", data);
    }

    @Test
    void aNodeStandsAtTheBestOfARankingWithTiesAtTheCut() {
        Network network = sound(SITES + "ranking R of Sites using W by weighted_sum\n"
                        + network("sink M at R top 2 { accepts a max income }  route S -> K, M"))
                .network("N");
        assertThat(network.node("M").sites()).extracting(Site::name).containsExactly("B", "C", "D");
        assertThat(network.node("M").activities().get(0).max().at(0, 0)).isEqualTo(Uncertain.of(9));
    }

    @Test
    void aSweepOfAWeightRanksAgain() {
        RankingResult result = sound(SITES + """
                        parameter w = 1
                        criterion size maximize
                        locations Two (income, size) { Rich: 9, 1  Large: 1, 9 }
                        weights V { income: w  size: 1 }
                        ranking R of Two using V by topsis { sweep w: 0.5, 2 }
                        """).ranking("R");
        assertThat(result.runs())
                .extracting(run -> run.alternatives().get(0).name())
                .containsExactly("Large", "Rich");
    }

    @Test
    void ranksTheRunsOfAPlanByTheirIndicators() {
        LoadedModel model = sound(network("route S -> K { cost rate }  indicator clean = rate * inflow(K)") + """
                parameter rate = 1
                criterion cost minimize
                criterion clean maximize
                weights W { cost: 1  clean: 9 }
                plan P of N { minimize cost  sweep rate: 1, 2 }
                ranking R of P using W by weighted_sum
                """);
        PlanResult runs =
                Plans.run(model.plan("P"), new PlanSettings(SolverChoice.OJALGO, null, null), PlanMonitor.NONE);
        assertThat(model.rankedPlan("R")).contains("P");
        assertThat(model.ranking("R", runs).runs().get(0).alternatives())
                .extracting(RankedAlternative::name)
                .containsExactly("rate = 2", "rate = 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unknown-method | weights V by «ahp» { income: 1 }                                | eigenvector, extent
            unknown-option | ranking R of Sites using W by topsis { normalize: «vectr» }     | Did you mean vector?
            unknown-option | criterion c maximize { «threshold»: 1 }                         | indifference, preference, veto
            unknown-option | units { «weight»: "t" }                                         | mass or money
            bad-option     | criterion c maximize { indifference: 2  «preference: 1» }       | below the indifference
            incomplete     | criterion «c» on Level                                          | 'maximize' or 'minimize'
            incomplete     | ranking «R» of Sites using W                                    | pareto, hurwicz
            incomplete     | ranking «R» of Sites by topsis                                  | Add 'using'
            incomplete     | scale «Empty» { }                                               | no terms
            misplaced      | weights «V» by entropy of Sites { income: 1 }                   | takes no rows
            misplaced      | weights «V» { income: 1  judge A { income: 2 } }                | rows, or judges
            missing-cell   | locations L (income, noise) { «A: 1» }                          | Add its noise
            missing-cell   | locations L (income) { «Novi» Sad: 1 }                          | double quotes
            ambiguous-name | locations L { Novi «Sad» }                                      | two locations
            missing-column | locations L («latitude») { A: 1 }                               | longitude
            missing-column | locations L (income) { A: 1 }  ranking R of «L» using W by topsis | weighs noise
            missing-column | network M { }  plan P of M { minimize cost }  ranking R of «P» using W by topsis | no indicator
            unknown-name   | ranking R of Sites using W by pareto  network M { sink K at R class «F» { } } | A, B or C
            misplaced      | ranking R of Sites using W by topsis  network M { sink K «at R class A» { } } | no classes
            unknown-name   | network M { sink K at «A» { } }                                 | Write Sites.A
            unknown-option | ranking R of Sites using W by promethee { «preference»: 5 }     | belongs to a criterion
            unknown-option | ranking R of Sites using W by topsis { «scenarios»: High }      | without the colon
            out-of-range   | ranking R of Sites using W by vikor { samples: «2.5» }          | whole number
            missing-cell   | weights V { «income: 0,5» }                                     | decimal point
            unknown-name   | parameter p = «"5"»                                             | no quotes
            unknown-name   | parameter p = «root»(4)                                         | sqrt
            misplaced      | import «"sites.csv"»                                            | this is a data file
            inconsistent-judgment | weights V by best_worst { «income: 1, 1»  noise: 4, 4 }  | both the best and the worst
            """)
    void reports(String code, String declarations, String message) {
        assertThat(fault(code, SITES + declarations).message()).contains(message);
    }
}
