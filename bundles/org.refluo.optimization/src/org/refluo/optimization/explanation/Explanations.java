package org.refluo.optimization.explanation;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.SolveResult;

/** Explains an outcome that holds no plan. */
public final class Explanations {
    private Explanations() {}

    /**
     * @param solver for the further solves that it takes
     * @return null unless the outcome is infeasible or unbounded
     */
    public static @Nullable Explanation of(
            Formulation formulation, Objective objective, SolveResult outcome, Function<Program, SolveResult> solver) {
        ExplanationWording wording =
                new ExplanationWording(formulation.layout().network().units(), objective.origin());
        return switch (outcome.status()) {
            case INFEASIBLE ->
                ElasticProgram.relax(formulation, objective, solver)
                        .map(strains -> new InfeasibilityExplainer(wording, strains).explain())
                        .orElseGet(() -> new Explanation(
                                "No plan meets all limits. The search for the smallest relaxation ended without one.",
                                List.of(),
                                List.of()));
            case UNBOUNDED -> new UnboundednessExplainer(wording, formulation, objective, outcome.ray()).explain();
            default -> null;
        };
    }
}
