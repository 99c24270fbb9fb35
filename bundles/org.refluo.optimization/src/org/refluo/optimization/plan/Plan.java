package org.refluo.optimization.plan;

import java.util.List;
import java.util.function.Supplier;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.RunSetting;

/**
 * A plan to run.
 *
 * @param variants one for each combination of scenarios and sweeps, scenarios outermost; never none
 */
public record Plan(String name, PlanMethod method, List<Variant> variants, Origin origin) {

    /** @param problem evaluates the model under the setting; it is called from one thread at a time, when needed */
    public record Variant(RunSetting setting, Supplier<PlanProblem> problem) {}
}
