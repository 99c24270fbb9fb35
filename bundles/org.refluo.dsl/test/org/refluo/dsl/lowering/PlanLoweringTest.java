package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.network;
import static org.refluo.dsl.Models.sound;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanProblem;

class PlanLoweringTest {
    private static final String MODEL = """
            parameter x = 1  parameter y = 2  parameter z = 3
            parameter total = 100 * x + 10 * y + z
            scenario Base
            scenario High { y: y + 1  z: 9 }
            """ + network("route S -> K { cost total }");

    private static double routeCost(Plan.Variant variant) {
        return variant.problem()
                .get()
                .network()
                .routes()
                .get(0)
                .cost()
                .at(0, 0, 0)
                .mode();
    }

    @Test
    void scenariosAreOutermostAndSweepsFollowAsWritten() {
        Plan plan = sound(MODEL + "plan P of N { sweep z: 4, 5  minimize cost  sweep x: 6, 7  scenarios High, Base }")
                .plan("P");
        assertThat(plan.variants())
                .extracting(PlanLoweringTest::routeCost)
                .containsExactly(634.0, 734.0, 635.0, 735.0, 624.0, 724.0, 625.0, 725.0);
        assertThat(plan.variants().get(1).setting().label()).isEqualTo("High, z = 4, x = 7");
    }

    @Test
    void aScenarioOverridesTheCommandLineAndThatTheModel() {
        Plan plan = new ModelLoader()
                .withOverrides(Map.of("y", "5", "z", "700%"))
                .read(Path.of("model.rfl"), MODEL + "plan P of N { minimize cost  scenarios Base, High }")
                .plan("P");
        assertThat(plan.variants()).extracting(PlanLoweringTest::routeCost).containsExactly(157.0, 169.0);
    }

    @Test
    void aSweepReachesAnObjectiveThoughTheNetworkReadsNoParameter() {
        Plan plan = sound("parameter w = 1\n" + network("route S -> K")
                        + "plan P of N { minimize w * inflow(K)  sweep w: 2, 3 }")
                .plan("P");
        assertThat(plan.variants())
                .extracting(run -> run.problem()
                        .get()
                        .objectives()
                        .get(0)
                        .value()
                        .terms()
                        .get(0)
                        .factor()
                        .at(0)
                        .mode())
                .containsExactly(2.0, 3.0);
    }

    @Test
    void aSweepReachesTheCellsOfLocations() {
        Plan plan = sound("parameter w = 1  locations L (room) { A: 5 * w }\n"
                        + network("sink M at L { accepts a  capacity room }  route S -> K, M")
                        + "plan P of N { minimize cost  sweep w: 2, 3 }")
                .plan("P");
        assertThat(plan.variants())
                .extracting(run -> run.problem()
                        .get()
                        .network()
                        .node("M")
                        .capacity()
                        .at(0, 0)
                        .mode())
                .containsExactly(10.0, 15.0);
    }

    @Test
    void aPlanHasItsObjectivesInOrderAndItsOptions() {
        PlanProblem problem = sound(MODEL + "plan P of N { maximize inflow(K)  gap: x / 100  minimize cost }")
                .plan("P")
                .variants()
                .get(0)
                .problem()
                .get();
        assertThat(problem.objectives())
                .extracting(Objective::name, Objective::maximize)
                .containsExactly(tuple("inflow(K)", true), tuple("cost", false));
        assertThat(problem.options().numbers()).containsEntry("gap", List.of(0.01));
    }

    @Test
    void aFaultOfOneRunNamesTheRun() {
        String text = "parameter m = 1\n" + network("route S -> K { max «m» }")
                + "plan P of N { minimize cost  sweep m: 1, -1 }";
        assertThat(fault(DiagnosticCodes.NEGATIVE_VALUE, text).message()).startsWith("In the run m = -1: ");
    }

    @Test
    void oneDesignNeedsTheSamePeriodsInEveryScenario() {
        fault(
                "different-sites",
                "parameter n = 1  scenario A  scenario B { n: 2 }  «network N { periods n }»  plan P of N by regret { minimize cost  scenarios A, B }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            unknown-method | plan P of N by «robust» { minimize cost }                    | nominal, interval, cuts
            unknown-option | plan P of N by interval { minimize cost  «levels»: 0 }       | no option 'levels'. Choose from discount, gap, seconds, open
            out-of-range   | plan P of N { minimize cost  gap: «5» }                      | write 5%
            bad-option     | plan P of N { minimize cost  «gap: 0, 1» }                   | one number
            incomplete     | plan «P» of N { }                                            | no objective
            incomplete     | plan «P» { minimize cost }                                   | no network
            misplaced      | plan P of N by cuts { minimize cost  «maximize revenue» }    | plan by nominal
            misplaced      | plan P of N { minimize cost  maximize revenue  «maximize profit» } | two objectives at most
            non-linear     | plan P of N { «minimize cost / inflow(K)» }                  | is a ratio
            no-effect      | plan P of N { «minimize total» }                             | same in every plan
            no-effect      | parameter w = 1  plan P of N { minimize cost  sweep «w»: 1, 2 } | Nothing in P uses w
            repeated       | plan P of N by cuts by «interval» { minimize cost }          | takes the place of 'cuts'
            repeated       | plan P of N { minimize cost  sweep x: 1  «sweep x: 2» }      | A sweep of x
            probabilities  | plan P of N by stochastic { minimize cost  scenarios Base, High  «probabilities: 1» } | 2 scenarios
            """)
    void reports(String code, String plan, String message) {
        assertThat(fault(code, MODEL + plan).message()).contains(message);
    }
}
