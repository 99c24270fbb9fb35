package org.refluo.optimization.solution;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.MeasureEvaluator;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.explanation.Explanations;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.result.Explanation;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.Resolution;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/** Makes the reported {@link Solution} of a solved formulation of one network. */
public final class SolutionReader {
    /** The cause of a solve that falls short although nothing stopped it, and what may help. */
    public static final String IMPRECISION =
            "This happens where values of one kind differ by many orders of magnitude: lower the largest penalties and limits, or try the other solver.";

    private static final int MOST_FAULTS = 5;

    private final Formulation formulation;
    private final Objective objective;
    private final SolveResult outcome;
    private final Function<Program, SolveResult> solver;

    /** @param solver for the further solves that price the limits or explain the lack of a plan */
    public SolutionReader(
            Formulation formulation, Objective objective, SolveResult outcome, Function<Program, SolveResult> solver) {
        this.formulation = formulation;
        this.objective = objective;
        this.outcome = outcome;
        this.solver = solver;
    }

    /** @param gap within which a plan counts as optimal */
    public Solution read(double gap) {
        if (!outcome.hasPlan()) {
            boolean failed =
                    outcome.status() == SolveStatus.UNKNOWN && !outcome.effort().stopped();
            return without(
                    outcome.status(),
                    failed
                            ? imprecision("The solver found neither a plan nor a proof that there is none.")
                            : Explanations.of(formulation, objective, outcome, solver));
        }
        double[] values = outcome.values().clone();
        if (formulation.isSettled()) {
            return checked(values, formulation.program(), outcome, gap);
        }
        // Solving for the flows once more removes what leaks through closed sites within the solver's tolerance.
        IdleSites.close(formulation, values);
        Program settled;
        SolveResult flows;
        do {
            settled = formulation.settled(values);
            flows = solver.apply(settled);
            if (flows.status() == SolveStatus.OPTIMAL) {
                values = flows.values().clone();
            }
        } while (flows.status() == SolveStatus.OPTIMAL && IdleSites.close(formulation, values));
        if (flows.status() == SolveStatus.UNBOUNDED) {
            return without(SolveStatus.UNBOUNDED, Explanations.of(formulation, objective, flows, solver));
        }
        return checked(values, settled, flows, gap);
    }

    /** @param flows the solve of the settled program */
    private Solution checked(double[] values, Program settled, SolveResult flows, double gap) {
        double value = formulation.program().objective(values);
        Resolution resolution = outcome.resolution().coarser(flows.resolution());
        List<Explanation.Statement> faults = SolutionCheck.faults(formulation, values, resolution.amount());
        if (!faults.isEmpty()) {
            return without(SolveStatus.UNKNOWN, rejection(faults));
        }
        Proof proof = Proof.of(formulation.program(), value, outcome.bound(), resolution, gap);
        boolean unproven =
                proof.status() != SolveStatus.OPTIMAL && !outcome.effort().stopped();
        VariableIndex layout = formulation.layout();
        MeasureEvaluator ledger = new MeasureEvaluator(layout, objective, values);
        return new Solution(
                proof.status(),
                value + 0.0,
                proof.bound(),
                proof.gap(),
                outcome.solver(),
                outcome.seconds(),
                new OperationsReader(layout, values, ledger).read(),
                new IndicatorEvaluator(layout, objective, ledger).values(),
                new BindingLimits(layout, settled, values, flows.duals(), ledger).find(solver),
                unproven ? imprecision("The plan is not proven to be the best.") : null);
    }

    private static Explanation imprecision(String finding) {
        return new Explanation(finding + " " + IMPRECISION, List.of(), List.of());
    }

    private static Explanation rejection(List<Explanation.Statement> faults) {
        List<Explanation.Statement> shown = faults.subList(0, Math.min(MOST_FAULTS, faults.size()));
        String text = "No plan is reported, since the solver's failed the check against the network.\n"
                + shown.stream().map(fault -> fault.role() + "\n").collect(Collectors.joining())
                + IMPRECISION;
        return new Explanation(text, List.copyOf(shown), List.of());
    }

    /** A solution without a plan. */
    public Solution without(SolveStatus status, @Nullable Explanation explanation) {
        VariableIndex layout = formulation.layout();
        double[] zeros = new double[formulation.program().columns()];
        Operations sites =
                new OperationsReader(layout, zeros, new MeasureEvaluator(layout, objective, zeros)).readIdle();
        return new Solution(
                status,
                null,
                status == SolveStatus.UNKNOWN ? outcome.bound() : null,
                null,
                outcome.solver(),
                outcome.seconds(),
                sites,
                IndicatorEvaluator.none(layout.network()),
                List.of(),
                explanation);
    }
}
