package org.refluo.optimization.plan.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.SolveStatus;

/**
 * Sites that are opened once for all scenarios, and the flows of each scenario through them.
 *
 * @param objective the expected objective or the largest regret; null where there is no plan
 * @param opened the open sites of each node of candidates
 * @param explanation why there is no plan
 */
public record SharedDesign(
        SolveStatus status,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        String solver,
        double seconds,
        Map<String, List<String>> opened,
        List<Scenario> scenarios,
        @Nullable Explanation explanation) {

    /**
     * @param name empty where the plan names no scenarios
     * @param probability null under {@code regret}
     * @param ownOptimum the objective of the best design for this scenario alone
     * @param regret how much worse than that the shared design does
     */
    public record Scenario(
            String name,
            @Nullable Double probability,
            Solution solution,
            @Nullable Double ownOptimum,
            @Nullable Double regret) {}

    List<PlanRun.Case> cases() {
        return scenarios.stream()
                .map(scenario -> new PlanRun.Case(scenario.name(), scenario.solution()))
                .toList();
    }
}
