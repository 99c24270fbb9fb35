package org.refluo.optimization.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.NetworkCompiler;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.SolveStatus;

/** One design for the least largest regret. */
final class RegretMethod extends PlanMethod implements OneDesignMethod {
    RegretMethod() {
        super(
                "regret",
                "One design for all scenarios, whose largest shortfall against a scenario's own optimum is least.");
    }

    @Override
    public boolean sharesDesign() {
        return true;
    }

    @Override
    List<PlanRun> run(RunInput run) {
        return List.of(new PlanRun.Regret(run.setting(), design(run)));
    }

    private static SharedDesign design(RunInput run) {
        TwoStageSolver stages = new TwoStageSolver(run);
        List<SolvedFormulation> own = stages.each("on its own", null);
        Optional<SolvedFormulation> failed =
                own.stream().filter(solved -> !solved.hasPlan()).findFirst();
        if (failed.isPresent()) {
            return stages.without(failed.get(), own, null);
        }
        SolvedFormulation joint =
                stages.together(formulate(run, stages, index -> own.get(index).value()), own);
        List<SolvedFormulation> flows = List.of();
        if (joint.hasPlan()) {
            flows = stages.through(joint);
        } else if (joint.outcome().status() == SolveStatus.UNKNOWN) {
            flows = stages.each("with the sites of all scenarios", TwoStageSolver.union(joint.formulation(), own));
        }
        if (!joint.hasPlan() && (flows.isEmpty() || !flows.stream().allMatch(SolvedFormulation::hasPlan))) {
            return stages.without(joint, own, null);
        }
        if (!joint.hasPlan() || own.stream().anyMatch(solved -> solved.outcome().status() != SolveStatus.OPTIMAL)) {
            joint = joint.withBound(SolveStatus.FEASIBLE, joint.outcome().bound());
        }
        SharedDesign design = stages.design(
                joint,
                flows,
                own,
                null,
                scenarios -> scenarios.stream()
                        .mapToDouble(scenario -> Objects.requireNonNull(scenario.regret()))
                        .max()
                        .orElse(0));
        stages.warnOfMargin("regrets", Objects.requireNonNullElse(design.objective(), 0.0), design, own);
        return design;
    }

    @Override
    public Formulation formulateLike(RunInput run, PlanRun solved) {
        return formulate(
                run,
                new TwoStageSolver(run),
                index -> Objects.requireNonNull(((PlanRun.Shared) solved)
                        .design()
                        .scenarios()
                        .get(index)
                        .ownOptimum()));
    }

    @Override
    Program program(RunInput run) {
        TwoStageSolver stages = new TwoStageSolver(run);
        List<SolvedFormulation> own = stages.each("on its own", null);
        return own.stream()
                .filter(solved -> !solved.hasPlan())
                .findFirst()
                .map(SolvedFormulation::formulation)
                .orElseGet(() -> formulate(run, stages, index -> own.get(index).value()))
                .program();
    }

    /** Minimizes a column that makes up, in every scenario, for what the design falls short of its own optimum. */
    private static Formulation formulate(RunInput run, TwoStageSolver stages, IntToDoubleFunction ownOptimum) {
        NetworkCompiler compiler = stages.compiler(null);
        List<VariableIndex> layouts = run.scenarios().stream()
                .map(scenario -> compiler.add(scenario.topology(), Valuation.NOMINAL, scenario.name()))
                .toList();
        int regret =
                compiler.builder().addColumn(-ProgramBuilder.INFINITY, ProgramBuilder.INFINITY, () -> "largest regret");
        compiler.builder().addCost(regret, 1);
        for (int index = 0; index < layouts.size(); index++) {
            Objective objective = run.scenarios().get(index).objective();
            compiler.builder()
                    .add(
                            compiler.demand(layouts.get(index), objective, ownOptimum.applyAsDouble(index)),
                            regret,
                            objective.loss(-1));
        }
        return compiler.build();
    }
}
