package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.example;
import static org.refluo.dsl.plans.PlannedModels.only;
import static org.refluo.dsl.plans.PlannedModels.run;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.SolverChoice;

/** The papers' figures, and optima that were computed independently with SciPy. */
class ExamplePlansTest {

    @Test
    void istanbulShredsAndLandfillsWhatBalciAndAyvazPrint() {
        Solution solution = only(run(example("istanbul-elv", "Design")));

        assertThat(solution.indicator("hulks").orElseThrow()).isCloseTo(11_647, within(0.5));
        assertThat(solution.indicator("landfilled_asr").orElseThrow()).isCloseTo(2154.693, within(0.0005));
        assertThat(solution.indicator("dismantlers")).contains(3.0);
        assertClose(solution.objective(), 26_324_273.6);
    }

    @Test
    void istanbulNeedsMoreDismantlersAsItGrowsUntilAllFiveAreTooFew() {
        List<Solution> runs = run(example("istanbul-elv", "Growth")).runs().stream()
                .map(run -> run.cases().get(0).solution())
                .toList();

        assertThat(runs)
                .extracting(run -> run.indicator("dismantlers").orElse(null))
                .containsExactly(4.0, 4.0, 4.0, 5.0, 5.0, null);
        assertClose(runs.get(4).objective(), 41_059_879);
        assertThat(runs.get(5).status()).isEqualTo(SolveStatus.INFEASIBLE);
        Explanation explanation = Objects.requireNonNull(runs.get(5).explanation());
        assertThat(explanation.text())
                .contains("28,758 t of elv must be processed and the Dismantler sites take 25,000 t.");
        assertClose(
                explanation.relaxations().stream()
                        .mapToDouble(Explanation.Relaxation::shortfall)
                        .sum(),
                3758);
    }

    @Test
    void theBatteryRoadmapMeetsItsRisingQuota() {
        assertClose(only(run(example("battery-recycling", "Roadmap"))).objective(), 38_723_408);
    }

    @Test
    void serbiaRollsOutOverThreeYears() {
        assertClose(only(run(example("serbia-network", "Rollout"))).objective(), 44_945_594);
    }

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "OJALGO"})
    void theWeeeChainHasTheBoundsThatTadicPrints(SolverChoice solver) {
        PlanRun.Satisfaction run = (PlanRun.Satisfaction)
                run(example("weee-chain", "PrintedFlows"), solver).runs().get(0);

        assertThat(run.tightObjective()).isCloseTo(268.5188, within(0.00005));
        assertThat(run.looseObjective()).isCloseTo(308.4412, within(0.00005));
        assertClose(run.satisfaction(), 0.5);
        assertClose(run.solution().objective(), 288.48);
    }

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "OJALGO"})
    void theWeeeChainsRevenueIsAFuzzyNumber(SolverChoice solver) {
        PlanRun run = run(example("weee-chain", "Spread"), solver).runs().get(0);

        assertObjectives(List.of(run), 384.685763, 334.164274, 372.055391, 346.794646, 359.425018, 359.425018);
    }

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "OJALGO"})
    void anIncineratorHelpsTheFactorysBestCaseAndNotItsWorst(SolverChoice solver) {
        List<PlanRun> runs = run(example("vehicle-factory", "Outlook"), solver).runs();

        assertObjectives(
                runs,
                35_798_464.2,
                8_162_629.5,
                36_455_664.2,
                8_162_629.5,
                36_237_965.2,
                10_655_270.8,
                36_895_165.2,
                10_655_270.8,
                46_307_590.5,
                8_092_011.42,
                46_964_790.5,
                8_092_011.42);
        assertThat(runs).allMatch(run -> ((PlanRun.Interval) run).range().exact());
    }

    @Test
    void theStricterQuotasStopAFactoryWithoutAThermalPlant() {
        assertObjectives(
                run(example("vehicle-factory", "Quotas")).runs(),
                36_131_797.5,
                8_022_629.5,
                36_131_797.5,
                8_022_629.5,
                -103_983.75,
                -155_256.75,
                35_728_052.8,
                6_872_851.72);
    }

    private static void assertObjectives(List<PlanRun> runs, double... expected) {
        List<PlanRun.Case> cases =
                runs.stream().flatMap(run -> run.cases().stream()).toList();
        assertThat(cases).hasSize(expected.length);
        for (int index = 0; index < expected.length; index++) {
            assertClose(cases.get(index).solution().objective(), expected[index]);
        }
    }
}
