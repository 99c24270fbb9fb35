package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.NetworkCompiler;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.explanation.Explanations;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.check.NetworkChecks;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solution.IdleSites;
import org.refluo.optimization.solution.Proof;
import org.refluo.optimization.solver.Resolution;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Numbers;

/** The steps that the methods with one design for all scenarios have in common. */
final class TwoStageSolver {
    /** A figure gets a warning if the gap may have moved it by more than this share. */
    private static final double NOTABLE_MARGIN = 0.05;

    private final RunInput run;
    private final List<Network> networks;

    /** @throws ModelException if the scenarios differ in their sites or periods */
    TwoStageSolver(RunInput run) {
        this.run = run;
        networks = run.scenarios().stream()
                .map(scenario -> scenario.topology().network())
                .toList();
        for (RunInput.Scenario scenario : run.scenarios()) {
            NetworkChecks.requireSameSites(
                    networks.get(0), scenario.topology().network(), run.first().name() + " and " + scenario.name());
        }
        if (networks.get(0).nodes().stream().noneMatch(node -> node.isCandidate() || node.mayExpand())) {
            run.session()
                    .warn(
                            "no-design",
                            networks.get(0).name()
                                    + " has no candidates, so the scenarios share nothing and each has its own optimum. An 'opening cost' makes a node's sites candidates.",
                            run.first().objective().origin());
        }
    }

    /** @param design the values of a solution whose sites are to be kept, or null to choose them */
    NetworkCompiler compiler(double @Nullable [] design) {
        return new NetworkCompiler(networks, design);
    }

    /** Whether the design is that of another plan. The scenarios' own optima are not held to it. */
    boolean isGiven() {
        return FixedSites.hasDesign(networks.get(0));
    }

    /** Every scenario on its own, with the given design or else the best for it. */
    List<SolvedFormulation> each(String step, double @Nullable [] design) {
        return run.session().inHalves(networks.size(), (session, index) -> {
            RunInput.Scenario scenario = run.scenarios().get(index);
            Topology topology = design == null && isGiven()
                    ? new Topology(FixedSites.withoutDesign(scenario.topology().network()))
                    : scenario.topology();
            return solve(
                    session,
                    scenario.name().isEmpty() ? step : scenario.name() + " " + step,
                    formulate(topology, scenario.objective(), design),
                    scenario.objective());
        });
    }

    /** One network with the best design for it. */
    SolvedFormulation alone(String step, Topology topology, Objective objective) {
        return solve(run.session(), step, formulate(topology, objective, null), objective);
    }

    private Formulation formulate(Topology topology, Objective objective, double @Nullable [] design) {
        NetworkCompiler compiler =
                design == null ? new NetworkCompiler(List.of(topology.network()), null) : compiler(design);
        compiler.optimize(compiler.add(topology, Valuation.NOMINAL, ""), objective, 1);
        return compiler.build();
    }

    private static SolvedFormulation solve(
            SolveSession session, String step, Formulation formulation, Objective objective) {
        // Regrets and the two yardsticks are small differences between large optima, which the gap would swamp.
        return session.solve(
                step, formulation, objective, session.affordsExactness(formulation.program()) ? 0 : session.gap());
    }

    /** Values for a program that open every site that any of the given solves opens. */
    static double[] union(Formulation formulation, List<SolvedFormulation> designs) {
        double[] values = new double[formulation.program().columns()];
        formulation
                .layout()
                .design()
                .writeUnion(
                        designs.stream()
                                .filter(SolvedFormulation::hasPlan)
                                .map(design -> design.outcome().values())
                                .toList(),
                        values);
        return values;
    }

    /** Solves a program of all scenarios, beginning from the union of some designs. */
    SolvedFormulation together(Formulation formulation, List<SolvedFormulation> designs) {
        run.session().startFrom(union(formulation, designs));
        SolvedFormulation solved =
                solve(run.session(), "all scenarios", formulation, run.first().objective());
        if (solved.hasPlan()) {
            IdleSites.close(formulation, solved.outcome().values());
        }
        return solved;
    }

    /**
     * Each scenario's best flows through the design of a joint solve. Where a solve is cut short, or ends within its gap on worse ones, the flows of the joint
     * solve stand in.
     */
    List<SolvedFormulation> through(SolvedFormulation joint) {
        double[] values = joint.outcome().values();
        int shared = joint.formulation().layout().design().size();
        List<SolvedFormulation> flows = new ArrayList<>(each("with the shared design", values));
        int next = shared;
        for (int index = 0; index < flows.size(); index++) {
            SolvedFormulation own = flows.get(index);
            Program program = own.formulation().program();
            double[] slice = Arrays.copyOf(values, program.columns());
            System.arraycopy(values, next, slice, shared, slice.length - shared);
            double value = program.objective(slice);
            boolean unknown = own.outcome().status() == SolveStatus.UNKNOWN;
            if (unknown
                    || (own.hasPlan()
                            && program.hasIntegers()
                            && own.objective().loss(value) < own.loss())) {
                SolveResult base = unknown ? joint.outcome().withBound(SolveStatus.FEASIBLE, null) : own.outcome();
                flows.set(
                        index,
                        new SolvedFormulation(
                                own.formulation(), own.objective(), base.withPlan(slice, value, new double[0])));
            }
            next += program.columns() - shared;
        }
        return flows;
    }

    /**
     * @param own each scenario's solve with its own design
     * @param probabilities null under regret
     * @param objective of the design, from the results of its scenarios
     */
    SharedDesign design(
            SolvedFormulation joint,
            List<SolvedFormulation> flows,
            List<SolvedFormulation> own,
            @Nullable List<Double> probabilities,
            ToDoubleFunction<List<SharedDesign.Scenario>> objective) {
        List<SharedDesign.Scenario> scenarios = new ArrayList<>();
        for (int index = 0; index < flows.size(); index++) {
            scenarios.add(scenario(index, run.session().report(flows.get(index)), own.get(index), probabilities));
        }
        SolveResult outcome = joint.outcome();
        Optional<Solution> failed = scenarios.stream()
                .map(SharedDesign.Scenario::solution)
                .filter(solution -> !solution.hasPlan())
                .findFirst();
        if (failed.isPresent()) {
            return noDesign(
                    failed.get().status(), outcome, scenarios, failed.get().explanation());
        }
        double value = objective.applyAsDouble(scenarios);
        Resolution resolution = flows.stream()
                .map(solved -> solved.outcome().resolution())
                .reduce(outcome.resolution(), Resolution::coarser);
        Double bound = outcome.bound();
        if (probabilities == null && bound != null && value >= 0) {
            // The program's regret may be below zero, since it is measured against optima that are within the gap.
            bound = Math.max(0, bound);
        }
        Proof proof = Proof.of(
                joint.formulation().program(),
                value,
                bound,
                resolution,
                run.session().gap());
        return new SharedDesign(
                outcome.status() == SolveStatus.OPTIMAL ? proof.status() : outcome.status(),
                value,
                proof.bound(),
                proof.gap(),
                outcome.solver(),
                outcome.seconds(),
                scenarios.get(0).solution().operations().opened(),
                scenarios,
                null);
    }

    /**
     * Says how far the gap may have moved some figures, if that is notable beside the smallest of them.
     *
     * @param figures such as {@code the regrets}
     */
    void warnOfMargin(String figures, double smallest, SharedDesign design, List<SolvedFormulation> own) {
        Double value = design.objective();
        Double bound = design.bound();
        if (design.status() != SolveStatus.OPTIMAL || value == null || bound == null) {
            return;
        }
        double margin = Math.abs(value - bound)
                + own.stream().mapToDouble(SolvedFormulation::margin).max().orElse(0);
        if (Double.isFinite(margin) && margin > NOTABLE_MARGIN * Math.abs(smallest)) {
            String setting = run.setting().label();
            run.session()
                    .warn(
                            "within-gap",
                            (setting.isEmpty() ? "The " : "For " + setting + ", the ") + figures
                                    + " are differences between solves that each ended within the gap, so they may be off by "
                                    + Numbers.amount(margin) + ". Set 'gap: 0' to have them exact.",
                            run.first().objective().origin());
        }
    }

    /**
     * The shared design is one of a scenario's own choices, so within the gap it may be the best that is known. It does
     * better than the scenario's bound only by opening a site while that is shut in the scenario.
     */
    private SharedDesign.Scenario scenario(
            int index, Solution solution, SolvedFormulation own, @Nullable List<Double> probabilities) {
        Double value = solution.objective();
        Double optimum = own.outcome().objective();
        Double regret = null;
        if (value != null && optimum != null) {
            regret = own.objective().loss(value - optimum);
            double rounding = 2 * own.resolution();
            if (regret < -own.margin() - rounding) {
                run.session()
                        .warn(
                                "opens-while-shut",
                                "The shared design does better in "
                                        + run.scenarios().get(index).name()
                                        + " than that scenario can on its own, so its regret is negative. It opens a site in a period in which the scenario has it shut.",
                                own.objective().origin());
            } else if (regret <= rounding) {
                regret = 0.0;
                optimum = value;
            }
        }
        return new SharedDesign.Scenario(
                run.scenarios().get(index).name(),
                probabilities == null ? null : probabilities.get(index),
                solution,
                optimum,
                regret);
    }

    /** @param failed a solve without a plan, of one scenario or of all */
    SharedDesign without(SolvedFormulation failed, List<SolvedFormulation> own, @Nullable List<Double> probabilities) {
        SolveResult outcome = failed.outcome();
        Explanation explanation =
                Explanations.of(failed.formulation(), failed.objective(), outcome, run.session()::assist);
        int culprit = own.indexOf(failed);
        if (explanation != null && own.size() > 1) {
            String lead = culprit >= 0
                    ? "The scenario " + run.scenarios().get(culprit).name()
                            + " has no optimum even with a design of its own."
                    : "No one design serves all scenarios.";
            explanation = new Explanation(
                    lead + "\n" + explanation.text(), explanation.statements(), explanation.relaxations());
        }
        List<SharedDesign.Scenario> scenarios = new ArrayList<>();
        for (int index = 0; index < own.size(); index++) {
            Solution solution = run.session()
                    .reader(own.get(index))
                    .without(outcome.status(), index == Math.max(0, culprit) ? explanation : null);
            scenarios.add(scenario(index, solution, own.get(index), probabilities));
        }
        return noDesign(outcome.status(), outcome, scenarios, explanation);
    }

    private static SharedDesign noDesign(
            SolveStatus status,
            SolveResult outcome,
            List<SharedDesign.Scenario> scenarios,
            @Nullable Explanation explanation) {
        return new SharedDesign(
                status, null, null, null, outcome.solver(), outcome.seconds(), Map.of(), scenarios, explanation);
    }
}
