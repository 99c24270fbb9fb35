package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.SolverChoice;

/** Constructed models whose numbers are hard for a solver, with results that can be worked out by hand. */
class NumericsTest {
    private static final List<SolverChoice> SOLVERS = List.of(SolverChoice.HIGHS, SolverChoice.OJALGO);

    /** Three shops need 10, 20 and 30. North alone costs 500 + 20 + 90, South 700 + 30 + 40, and both 1,220. */
    private static final String PLANTS = """
            material w
            locations Plots (fee, x) { North: 500, 0  South: 700, 3 }
            locations Shops (need, x) { A: 10, 0  B: 20, 1  C: 30, 3 }
            network N {
              source Plant at Plots { opening cost fee  offers w %s }
              sink Shop at Shops { accepts w min need }
              route Plant -> Shop { cost ((from.x - to.x) ^ 2) ^ 0.5 }
            }
            plan P of N { minimize cost }
            """;

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-8, 1, 1e18})
    void tinyAndHugeCostsDecideThePlan(double rate) {
        assertOptimum(11e8 * rate, """
                material w
                locations Mills (rate) { Far: 5 * %1$s  Near: 2 * %1$s  Farthest: 7 * %1$s }
                network N { source S { supplies w amount 4e8 }  sink K at Mills { accepts w cost rate max 3e8 }  route S -> K }
                plan P of N { minimize cost }
                """.formatted(rate));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "opening cost 5"})
    void aTinyGainWithoutEndIsUnbounded(String candidate) {
        for (SolverChoice solver : SOLVERS) {
            Solution solution = solve(trade("", candidate), solver);
            assertThat(solution.status()).isEqualTo(SolveStatus.UNBOUNDED);
            assertThat(Objects.requireNonNull(solution.explanation()).text()).contains("gains 3e-9");
        }
    }

    @Test
    void aHugeLimitThatIsReachedCounts() {
        assertOptimum(3e6 - 5, trade("max 1e15", "opening cost 5"));
    }

    private static String trade(String limit, String candidate) {
        return """
                material w
                network N { source S { offers w cost 1e-9 %s }  sink K { %s accepts w price 4e-9 min 2 }  route S -> K }
                plan P of N { maximize profit }
                """.formatted(limit, candidate);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "max 1e9", "max 1e15", "max 1e40"})
    void aLimitFarAboveTheFlowsOrNoneChangesNothing(String limit) {
        assertOptimum(610, PLANTS.formatted(limit));
        // Here the shops pay less than the goods cost, so only the cost of a plan limits its flows.
        assertOptimum(
                -670,
                PLANTS.formatted("cost 3 " + limit)
                        .replace("min need", "min need price 2")
                        .replace("minimize cost", "maximize profit"));
        // And here a sale at the plant's door neither gains nor loses, so nothing does.
        assertOptimum(
                -610,
                PLANTS.formatted("cost 2 " + limit)
                        .replace("min need", "min need price 2")
                        .replace("minimize cost", "maximize profit"));
    }

    @Test
    void anExportHasTheLimitThatTheDemandsGive() {
        Program program = Plans.program(PlannedModels.plan(PLANTS.formatted("")));

        assertThat(Arrays.stream(program.matrix().values()).min()).hasValue(-60);
        assertThatThrownBy(() -> Plans.program(PlannedModels.plan(trade("", "opening cost 5"))))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("Give the candidates a 'capacity'");
    }

    /** The 0.003 t of gold earn 9,000 more at B, which is worth its fee of 4,000, and 3,000 more again at C, which is not. */
    @Test
    void aTraceDoesNotPassAClosedSite() {
        assertOptimum(10_000 * 900 + 0.003 * 53e6 - 24_000, """
                material scrap, gold, tin, slag
                locations Smelters (fee, sn, au) { A: 20000, 900, 50e6  B: 4000, 800, 53e6  C: 8000, 700, 54e6 }
                network N {
                  source S { supplies scrap amount 30000 }
                  facility F { process scrap -> gold: 1e-7, tin: 1 / 3, slag: rest }
                  sink Smelter at Smelters { opening cost fee  capacity 20000  accepts tin price sn  accepts gold price au }
                  sink Dump { accepts slag }
                  route S -> F  route F -> Smelter, Dump
                }
                plan P of N { maximize profit }
                """);
    }

    @Test
    void aLimitOnATraceHasItsPrice() {
        for (SolverChoice solver : SOLVERS) {
            Solution solution = solve("""
                    material scrap, gold, slag
                    network N {
                      source S { supplies scrap amount 500 }
                      facility F { process scrap cost 40 -> gold: 1e-7, slag: rest }
                      sink Bank { accepts gold price 58e6 max 0.00002 }
                      sink Dealer { accepts gold price 55e6 }
                      sink Dump { accepts slag }
                      route S -> F  route F -> Bank, Dealer, Dump
                    }
                    plan P of N { maximize profit }
                    """, solver);
            PlannedModels.assertClose(solution.limits().get(0).shadowPrice(), 3e6);
        }
    }

    /** Alone, Late has to wait for the dear second period. The shared design builds in the first. */
    @Test
    void aScenarioOnItsOwnCannotOpenASiteThatItHasShut() {
        PlanResult result = PlannedModels.run(PlannedModels.plan("""
                material w
                parameter ready = 1
                scenario Late { ready: 0 }  scenario Timely
                network N { periods 2
                  source S { supplies w amount series(0, 10) }
                  sink K { accepts w  opening cost series(20, 70)  available series(ready, 1) }
                  sink L { accepts w cost 9 }
                  route S -> K, L }
                plan P of N by stochastic { minimize cost  scenarios Late, Timely }
                """));

        assertThat(((PlanRun.Shared) result.runs().get(0)).design().scenarios())
                .extracting(SharedDesign.Scenario::ownOptimum)
                .containsExactly(70.0, 20.0);
        assertThat(result.warnings()).extracting(Diagnostic::code).containsExactly("opens-while-shut");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 11})
    void aLargeConstantDoesNotDrownTheYardsticksInTheGap(int seed) {
        String text = RandomStudy.text(seed, "stochastic", RandomStudy.UnitSystem.PLAIN);
        PlanRun.Stochastic exact = (PlanRun.Stochastic) PlannedModels.first(text);
        Plan shifted = PlannedModels.plan(text.replace("  scenarios Low", " + 1e8  scenarios Low"));

        PlanRun.Stochastic run = (PlanRun.Stochastic) Plans.run(shifted, PlanSettings.DEFAULTS, PlanMonitor.NONE)
                .runs()
                .get(0);

        assertThat(run.valueOfPerfectInformation()).isCloseTo(exact.valueOfPerfectInformation(), within(0.1));
        assertThat(run.valueOfStochasticSolution()).isCloseTo(exact.valueOfStochasticSolution(), within(0.1));
        assertThat(Plans.run(shifted, new PlanSettings(SolverChoice.AUTO, 0.01, null), PlanMonitor.NONE)
                        .warnings())
                .extracting(Diagnostic::code)
                .contains("within-gap");
    }

    @ParameterizedTest
    @CsvSource({"'', 1", "final 0, 0", "max 5 min 5, 0"})
    void aStoreThatServesAsASinkIsPointedOut(String options, int warnings) {
        PlanResult result = PlannedModels.run(PlannedModels.plan("""
                material w
                network N { periods 3  source S { supplies w amount 8 }
                  facility F { stores w cost 1 %s  passes w cost 30 }  sink K { accepts w }  route S -> F  route F -> K }
                plan P of N { minimize cost }
                """.formatted(options)));

        assertThat(result.warnings())
                .hasSize(warnings)
                .allMatch(warning -> warning.code().equals("left-in-store"));
    }

    @ParameterizedTest
    @CsvSource({
        "3, indicator i = 5 * opened(K) + inflow(K), minimize i, 1",
        "3, '', minimize 5 * opened(K) + cost, 1",
        "3, require opened(K) + inflow(K) <= 99 overall, minimize cost, 1",
        "3, require opened(K) + inflow(K) <= 99, minimize opened(K), 0",
        "1, indicator i = 5 * opened(K) + inflow(K), minimize i, 0"
    })
    void openedBesideAmountsIsPointedOut(int periods, String statement, String objective, int warnings) {
        assertThat(PlannedModels.load("""
                material w
                network N { periods %d  source S { supplies w amount 8 }  sink K { opening cost 1  accepts w }  route S -> K  %s }
                plan P of N { %s }
                """.formatted(periods, statement, objective))
                        .diagnostics())
                .hasSize(warnings)
                .allMatch(warning -> warning.code().equals("counted-once"));
    }

    private static Solution solve(String text, SolverChoice solver) {
        PlanSettings settings = new PlanSettings(solver, null, null);
        return PlannedModels.only(Plans.run(PlannedModels.plan(text), settings, PlanMonitor.NONE));
    }

    private static void assertOptimum(double expected, String text) {
        for (SolverChoice solver : SOLVERS) {
            Solution solution = solve(text, solver);
            assertThat(solution.status()).as("%s", solver).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(solution.objective()).as("%s", solver).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
        }
    }
}
