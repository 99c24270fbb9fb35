package org.refluo.optimization.compiler;

import java.util.List;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;

/** A program, and the networks in it: one, or one for each scenario of a shared design. */
public record Formulation(Program program, List<VariableIndex> layouts) {

    public static Formulation of(Topology topology, Valuation valuation, Objective objective) {
        NetworkCompiler compiler = new NetworkCompiler(List.of(topology.network()), null);
        compiler.optimize(compiler.add(topology, valuation, ""), objective, 1);
        return compiler.build();
    }

    /**
     * The linear program that is left once the sites and single destinations of a solution are settled. The ties that
     * then have no work are lifted, so that their duals take nothing from those of the model's limits.
     */
    public Program settled(double[] values) {
        Program fixed = program.withIntegersFixed(values);
        if (hasNoTies()) {
            return fixed;
        }
        ProgramBuilder builder = fixed.toBuilder();
        for (VariableIndex layout : layouts) {
            for (VariableIndex.Tie tie : layout.ties()) {
                if (values[tie.binary()] > 0.5) {
                    builder.setRowBounds(tie.row(), -ProgramBuilder.INFINITY, ProgramBuilder.INFINITY);
                }
            }
        }
        return builder.build();
    }

    /** Whether there is nothing to settle, so that the program's own duals price its limits. */
    public boolean isSettled() {
        return !program.hasIntegers() && hasNoTies();
    }

    private boolean hasNoTies() {
        return layouts.stream().allMatch(layout -> layout.ties().isEmpty());
    }

    /** The only one. */
    public VariableIndex layout() {
        return layouts.get(0);
    }
}
