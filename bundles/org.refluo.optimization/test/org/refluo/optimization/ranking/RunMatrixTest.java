package org.refluo.optimization.ranking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.decision.Decisions;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.IndicatorValue;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Uncertain;

class RunMatrixTest {
    private static final Operations NOTHING =
            new Operations(1, Set.of(), List.of(), List.of(), List.of(), List.of(), List.of());
    private static final Solution NO_PLAN =
            new Solution(SolveStatus.INFEASIBLE, null, null, null, "HiGHS", 0, NOTHING, List.of(), List.of(), null);

    private static Solution solution(@Nullable Double indicator) {
        List<IndicatorValue> indicators = List.of(new IndicatorValue("c1", indicator, List.of(), true, Origin.NONE));
        return new Solution(SolveStatus.OPTIMAL, 1.0, 1.0, 0.0, "HiGHS", 0, NOTHING, indicators, List.of(), null);
    }

    private static Range range(double best, double worst) {
        return new Range(solution(best), solution(worst), true, List.of());
    }

    private static RunMatrix of(PlanRun... runs) {
        PlanResult plan =
                new PlanResult("P", "N", "nominal", List.of(), Map.of(), List.of(runs), List.of(), Origin.NONE);
        return RunMatrix.of(plan, Decisions.criteria("+"), Origin.NONE);
    }

    private static PlanRun nominal(String scenario, Solution solution) {
        return new PlanRun.Nominal(new RunSetting(scenario, Map.of()), solution);
    }

    @Test
    void runsWithoutAPlanOrAValueAreLeftOutAndNamed() {
        RunMatrix runs = of(nominal("Low", solution(2.0)), nominal("High", NO_PLAN), nominal("Idle", solution(null)));

        assertThat(runs.matrix().alternativeNames()).containsExactly("Low");
        assertThat(runs.warnings())
                .map(Diagnostic::message)
                .containsExactly(
                        "The run 'High' of P is not ranked: it has no plan.",
                        "The run 'Idle' of P is not ranked: c1 has no value in it.");
    }

    @Test
    void aSolversNoiseTellsNoRunsApart() {
        assertThat(of(nominal("A", solution(0.85)), nominal("B", solution(0.85 + 1e-13)))
                        .matrix()
                        .column(0)
                        .isConstant())
                .isTrue();
    }

    @Test
    void runsWithSeveralSolutionsCountAsRangesOrAtTheirExpectedValue() {
        SharedDesign design = new SharedDesign(
                SolveStatus.OPTIMAL,
                1.0,
                1.0,
                0.0,
                "HiGHS",
                0,
                Map.of(),
                List.of(
                        new SharedDesign.Scenario("A", 0.75, solution(4.0), null, null),
                        new SharedDesign.Scenario("B", 0.25, solution(8.0), null, null)),
                null);

        RunMatrix runs = of(
                new PlanRun.Interval(RunSetting.NONE, range(9, 3)),
                new PlanRun.Cuts(
                        RunSetting.NONE, List.of(new PlanRun.Cut(0, range(9, 3)), new PlanRun.Cut(1, range(6, 5)))),
                new PlanRun.Stochastic(RunSetting.NONE, design, null, null, null, null),
                new PlanRun.Regret(RunSetting.NONE, design));

        assertThat(runs.matrix().column(0).values())
                .containsExactly(
                        Uncertain.interval(3, 9), new Uncertain(3, 5, 6, 9), Uncertain.of(5), Uncertain.interval(4, 8));
    }
}
