package org.refluo.optimization.plan;

import java.util.List;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;

/**
 * One run of a plan, ready to be solved.
 *
 * @param scenarios one, unless the method shares a design among them
 */
record RunInput(RunSetting setting, List<Scenario> scenarios, SolveSession session) {

    /** @param name empty where the plan names none */
    record Scenario(String name, Topology topology, PlanProblem problem) {
        Objective objective() {
            return problem.objectives().get(0);
        }

        Formulation formulate(Valuation valuation) {
            return Formulation.of(topology, valuation, objective());
        }
    }

    Scenario first() {
        return scenarios.get(0);
    }

    Options options() {
        return first().problem().options();
    }

    /** Solves the first scenario for its objective. */
    SolvedFormulation solve(String step, Valuation valuation) {
        return session.solve(step, first().formulate(valuation), first().objective());
    }
}
