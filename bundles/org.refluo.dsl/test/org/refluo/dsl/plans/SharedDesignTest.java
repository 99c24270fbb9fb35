package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.first;
import static org.refluo.dsl.plans.PlannedModels.load;
import static org.refluo.dsl.plans.PlannedModels.plan;
import static org.refluo.dsl.plans.PlannedModels.run;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.solver.SolveStatus;

/** One design for all scenarios. Low alone opens nothing, the mean opens Small, and High opens Large. */
class SharedDesignTest {
    private static final String MODEL = """
            material m
            parameter amount = 0
            parameter abroad = 1
            scenario Low { amount: 10 }
            scenario High { amount: 100 }
            network N {
              source S { supplies m amount amount }
              sink Small { opening cost 100  capacity 40  accepts m }
              sink Large { opening cost 330  capacity 100  accepts m }
              sink Export { available abroad  accepts m cost 9 }
              route S -> Small, Large, Export
            }
            """;

    @Test
    void stochasticReportsBothYardsticks() {
        PlanRun.Stochastic run = (PlanRun.Stochastic) first(
                MODEL + "plan P of N by stochastic { minimize cost  scenarios Low, High  probabilities: 0.5, 0.5 }");

        assertThat(run.design().opened()).containsOnly(entry("Small", List.of()), entry("Large", List.of("Large")));
        assertClose(run.design().objective(), 330);
        assertClose(run.waitAndSee(), (90 + 330) / 2.0);
        assertClose(run.valueOfPerfectInformation(), 120);
        assertClose(run.meanValueDesign(), 100 + 540 / 2.0);
        assertClose(run.valueOfStochasticSolution(), 40);
    }

    @Test
    void regretIsMeasuredAgainstEachScenariosOwnOptimum() {
        SharedDesign design = ((PlanRun.Regret)
                        first(MODEL + "plan P of N by regret { maximize profit  scenarios Low, High }"))
                .design();

        assertClose(design.objective(), 240);
        assertThat(design.scenarios())
                .extracting(SharedDesign.Scenario::ownOptimum, SharedDesign.Scenario::regret)
                .containsExactly(tuple(-90.0, 240.0), tuple(-330.0, 0.0));
    }

    @Test
    void eachSweepPointIsOneRunAndAFailingMeanDesignIsAWarning() {
        PlanResult result = run(
                plan(
                        MODEL
                                + "plan P of N by stochastic { minimize cost  scenarios Low, High  probabilities: 0.9, 0.1  sweep abroad: 1, 0 }"));

        assertThat(result.runs())
                .map(PlanRun.Stochastic.class::cast)
                .extracting(
                        PlanRun::label,
                        run -> run.design().opened().get("Large"),
                        run -> run.valueOfStochasticSolution() == null)
                .containsExactly(tuple("abroad = 1", List.of(), false), tuple("abroad = 0", List.of("Large"), true));
        assertThat(result.warnings())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("no plan in High at abroad = 0");
    }

    @Test
    void aCancelDuringTheJointSolveKeepsTheMeanValueDesignAndSaysSo() {
        AtomicBoolean cancelled = new AtomicBoolean();
        PlanMonitor monitor = new PlanMonitor() {
            @Override
            public void progress(Progress progress) {
                cancelled.compareAndSet(false, progress.label().equals("all scenarios"));
            }

            @Override
            public boolean isCancelled() {
                return cancelled.get();
            }
        };

        PlanResult result = Plans.run(
                plan(MODEL + "plan P of N by stochastic { minimize cost  scenarios Low, High }"),
                PlanSettings.DEFAULTS,
                monitor);

        SharedDesign design = ((PlanRun.Stochastic) result.runs().get(0)).design();
        assertThat(design.status()).isEqualTo(SolveStatus.FEASIBLE);
        assertClose(design.objective(), 370);
        assertThat(result.warnings()).extracting(Diagnostic::code).containsExactly("stopped-early");
    }

    @Test
    void aSiteThatIsShutInOneScenarioMayOpenForTheOthers() {
        SharedDesign design = ((PlanRun.Stochastic) first("""
                material m
                parameter running = 1
                scenario Usual
                scenario Flood { running: 0 }
                network N {
                  source S { supplies m amount 100 }
                  sink Plant { available running  opening cost 200  accepts m }
                  sink Export { accepts m cost 9 }
                  route S -> Plant, Export
                }
                plan P of N by stochastic { minimize cost  scenarios Flood, Usual  probabilities: 0.1, 0.9 }
                """)).design();

        assertThat(design.opened()).containsEntry("Plant", List.of("Plant"));
        assertClose(design.objective(), 290);
    }

    @Test
    void probabilitiesMustMatchTheScenariosAndAddUp() {
        String plan = MODEL + "plan P of N by stochastic { minimize cost  scenarios Low, High  probabilities: %s }";

        assertThat(load(plan.formatted("1")).diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("2 scenarios and 1 probability");
        assertThat(load(plan.formatted("0.5, 0.4")).diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("add up to 0.9");
    }

    @Test
    void scenariosThatNoOneDesignServesAreExplained() {
        SharedDesign design = ((PlanRun.Stochastic) first("""
                material m
                parameter amount = 0
                scenario Low { amount: 10 }
                scenario High { amount: 100 }
                network N {
                  source S { supplies m amount amount }
                  sink Plant { opening cost 1  accepts m min 25 }
                  sink Tip { capacity 20  accepts m }
                  route S -> Plant, Tip
                }
                plan P of N by stochastic { minimize cost  scenarios Low, High }
                """)).design();

        assertThat(design.status()).isEqualTo(SolveStatus.INFEASIBLE);
        assertThat(Objects.requireNonNull(design.explanation()).text())
                .startsWith("No one design serves all scenarios.")
                .contains("In scenario Low, at least 25 of m must be accepted at Plant and only 10 can be.");
    }

    @Test
    void aRegretSolveThatIsStoppedWithoutAPlanFallsBackOnTheSitesOfAllScenarios() {
        PlanMonitor stoppingTheJointSolve = new PlanMonitor() {
            private volatile boolean joint;

            @Override
            public void progress(Progress progress) {
                joint = progress.label().equals("all scenarios");
            }

            @Override
            public boolean isCancelled() {
                return joint;
            }
        };

        PlanResult result = Plans.run(PlannedModels.plan("""
                material m
                parameter amount = 10
                scenario Low
                scenario High { amount: 100 }
                network N {
                  source S { supplies m amount amount }
                  sink Plant { opening cost 200  accepts m }
                  sink Tip { accepts m cost 3 }
                  route S -> Plant, Tip
                }
                plan P of N by regret { minimize cost  scenarios Low, High }
                """), PlanSettings.DEFAULTS, stoppingTheJointSolve);

        SharedDesign design = ((PlanRun.Regret) result.runs().get(0)).design();
        assertThat(design.status()).isEqualTo(SolveStatus.FEASIBLE);
        assertClose(design.objective(), 200 - 30);
    }
}
