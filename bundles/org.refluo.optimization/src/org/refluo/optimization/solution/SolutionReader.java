package org.refluo.optimization.solution;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/** Makes the reported {@link Solution} of a solved formulation of one network. */
public final class SolutionReader {
    /** Less than this is a solver's rounding, not an amount. */
    private static final double DUST = 1e-7;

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
            return without(outcome.status(), Explanations.of(formulation, objective, outcome, solver));
        }
        double[] values = outcome.values().clone();
        if (formulation.isSettled()) {
            return checked(values, formulation.program(), outcome.duals(), gap);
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
        return checked(values, settled, flows.duals(), gap);
    }

    private Solution checked(double[] values, Program settled, double[] duals, double gap) {
        double value = formulation.program().objective(values);
        List<Explanation.Statement> faults = SolutionCheck.faults(formulation, values);
        if (!faults.isEmpty()) {
            return without(SolveStatus.UNKNOWN, rejection(faults));
        }
        Arrays.setAll(values, column -> values[column] < DUST ? 0 : values[column]);
        Double bound = bound(formulation.program(), outcome, value);
        Double reached = bound == null ? null : SolveResult.gap(value, bound);
        double lost = objective.loss(value - Objects.requireNonNull(outcome.objective()));
        boolean optimal = (outcome.status() == SolveStatus.OPTIMAL && lost <= 1e-6 * Math.max(1, Math.abs(value)))
                || (reached != null && reached <= gap);
        VariableIndex layout = formulation.layout();
        MeasureEvaluator ledger = new MeasureEvaluator(layout, objective, values);
        return new Solution(
                optimal ? SolveStatus.OPTIMAL : SolveStatus.FEASIBLE,
                value + 0.0,
                bound,
                reached,
                outcome.solver(),
                outcome.seconds(),
                new OperationsReader(layout, values, ledger).read(),
                new IndicatorEvaluator(layout, objective, ledger).values(),
                new BindingLimits(layout, settled, values, duals, ledger).find(solver),
                null);
    }

    /** A solve's bound beside a value that was worked out anew, which may pass it or miss it by a rounding error. */
    public static @Nullable Double bound(Program program, SolveResult outcome, double value) {
        Double bound = outcome.bound();
        if (bound == null) {
            return null;
        }
        double room = program.maximizes() ? bound - value : value - bound;
        return room <= 1e-9 * Math.max(1, Math.abs(value)) ? value : bound;
    }

    private static Explanation rejection(List<Explanation.Statement> faults) {
        List<Explanation.Statement> shown = faults.subList(0, Math.min(MOST_FAULTS, faults.size()));
        String text = "No plan is reported, since the solver's failed the check against the network.\n"
                + shown.stream().map(fault -> fault.role() + "\n").collect(Collectors.joining())
                + "This happens where values differ by many orders of magnitude: choose units that bring them closer, or try the other solver.";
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
