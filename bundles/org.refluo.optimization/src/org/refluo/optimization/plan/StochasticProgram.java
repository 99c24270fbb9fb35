package org.refluo.optimization.plan;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.NetworkCompiler;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.solution.IdleSites;
import org.refluo.optimization.solver.SolveStatus;

/**
 * The two-stage stochastic program in its extensive form, and its two yardsticks (Birge and Louveaux, 1997): the
 * design for the mean values, and a design of its own for each scenario.
 */
final class StochasticProgram {
    private final RunInput run;
    private final List<Double> probabilities;
    private final TwoStageSolver stages;
    private final Objective objective;

    StochasticProgram(RunInput run, List<Double> probabilities) {
        this.run = run;
        this.probabilities = probabilities;
        stages = new TwoStageSolver(run);
        objective = run.first().objective();
    }

    Formulation formulate() {
        NetworkCompiler compiler = stages.compiler(null);
        for (int index = 0; index < probabilities.size(); index++) {
            RunInput.Scenario scenario = run.scenarios().get(index);
            compiler.optimize(
                    compiler.add(scenario.topology(), Valuation.NOMINAL, scenario.name()),
                    scenario.objective(),
                    probabilities.get(index));
        }
        return compiler.build();
    }

    /** The shared design comes before the scenarios' own, so that there is a plan early, and one to keep after a cancel. */
    PlanRun solve() {
        SolvedFormulation mean = meanValuePlan();
        List<SolvedFormulation> meanFlows = mean.hasPlan() && !stages.isGiven()
                ? stages.each("with the mean-value design", mean.outcome().values())
                : List.of();
        Double meanValue = mean.hasPlan() && !stages.isGiven()
                ? expected(index -> meanFlows.get(index).outcome().objective())
                : null;
        SolvedFormulation joint = stages.together(formulate(), List.of(mean));
        List<SolvedFormulation> own = stages.each("on its own", null);
        Optional<SolvedFormulation> hopeless =
                own.stream().filter(solved -> Double.isInfinite(solved.loss())).findFirst();
        if (hopeless.isPresent()) {
            return without(hopeless.get(), own);
        }
        List<SolvedFormulation> flows;
        if (meanValue != null && !(joint.loss() <= objective.loss(meanValue))) {
            // Within the gap or the time limit, the joint solve found nothing better.
            flows = meanFlows;
            joint = joint.hasPlan()
                    ? joint
                    : joint.withBound(SolveStatus.FEASIBLE, joint.outcome().bound());
        } else if (joint.hasPlan()) {
            flows = stages.through(joint);
        } else {
            return without(joint, own);
        }
        warnOfFailures(meanFlows);
        SharedDesign design = stages.design(
                joint,
                flows,
                own,
                probabilities,
                scenarios -> Objects.requireNonNull(
                        expected(index -> scenarios.get(index).solution().objective())));
        Double waitAndSee = expected(index -> design.scenarios().get(index).ownOptimum());
        Double overMean = advantage(design.objective(), meanValue, joint);
        Double information = advantage(waitAndSee, design.objective(), joint);
        if (information != null) {
            stages.warnOfMargin(
                    "regrets and the values of the stochastic solution and of perfect information",
                    Math.min(information, Objects.requireNonNullElse(overMean, information)),
                    design,
                    own);
        }
        return new PlanRun.Stochastic(run.setting(), design, waitAndSee, meanValue, overMean, information);
    }

    private SolvedFormulation meanValuePlan() {
        MeanValues mean = new MeanValues(probabilities);
        Network network = mean.network(run.scenarios().stream()
                .map(scenario -> scenario.topology().network())
                .toList());
        LinearFormula value = mean.formula(run.scenarios().stream()
                .map(scenario -> scenario.objective().value())
                .toList());
        SolvedFormulation solved = stages.alone(
                "mean values",
                new Topology(network),
                new Objective(objective.name(), objective.maximize(), value, objective.origin()));
        if (solved.hasPlan()) {
            IdleSites.close(solved.formulation(), solved.outcome().values());
        }
        return solved;
    }

    private void warnOfFailures(List<SolvedFormulation> meanFlows) {
        List<String> failing = IntStream.range(0, meanFlows.size())
                .filter(index -> meanFlows.get(index).outcome().status() == SolveStatus.INFEASIBLE)
                .mapToObj(index -> run.scenarios().get(index).name())
                .toList();
        if (!failing.isEmpty()) {
            String setting = run.setting().label();
            run.session()
                    .warn(
                            "mean-design-fails",
                            "The design for the mean values has no plan in " + Phrases.and(failing)
                                    + (setting.isEmpty() ? "" : " at " + setting)
                                    + ", so the stochastic solution's advantage over it has no finite value. A costly sink for the overflow would give it one.",
                            objective.origin());
        }
    }

    /** Null if any of the values is. */
    private @Nullable Double expected(IntFunction<@Nullable Double> values) {
        double sum = 0;
        for (int index = 0; index < probabilities.size(); index++) {
            Double value = values.apply(index);
            if (value == null) {
                return null;
            }
            sum += probabilities.get(index) * value;
        }
        return sum;
    }

    private @Nullable Double advantage(@Nullable Double better, @Nullable Double worse, SolvedFormulation joint) {
        if (better == null || worse == null) {
            return null;
        }
        double advantage = objective.loss(worse - better);
        return advantage < 2 * joint.resolution() ? 0 : advantage + 0.0;
    }

    private PlanRun without(SolvedFormulation failed, List<SolvedFormulation> own) {
        return new PlanRun.Stochastic(
                run.setting(), stages.without(failed, own, probabilities), null, null, null, null);
    }
}
