package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolverChoice;

/** Loads and plans models, to a gap of 0. */
final class PlannedModels {
    private PlannedModels() {}

    static LoadedModel load(String text) {
        return new ModelLoader().read(Path.of("model.rfl"), text);
    }

    /** The plan called P. */
    static Plan plan(String text) {
        LoadedModel model = load(text);
        assertThat(model.diagnostics()).noneMatch(Diagnostic::isError);
        return model.plan("P");
    }

    static Plan example(String folder, String plan) {
        LoadedModel model =
                ModelLoader.load(Path.of(System.getProperty("refluo.root"), "examples", folder, "model.rfl"));
        assertThat(model.diagnostics()).noneMatch(Diagnostic::isError);
        return model.plan(plan);
    }

    static PlanResult run(Plan plan, SolverChoice solver) {
        return Plans.run(plan, new PlanSettings(solver, 0.0, null), PlanMonitor.NONE);
    }

    static PlanResult run(Plan plan) {
        return run(plan, SolverChoice.AUTO);
    }

    static PlanRun first(String text) {
        return run(plan(text)).runs().get(0);
    }

    static Solution solve(String text) {
        return only(run(plan(text)));
    }

    static Solution only(PlanResult result) {
        return result.runs().get(0).cases().get(0).solution();
    }

    static void assertClose(@Nullable Double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-6 * Math.max(1, Math.abs(expected))));
    }
}
