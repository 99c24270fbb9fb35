package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.program.ProgramBuilder;

/**
 * Builds a program from networks that share a design. It writes the textbook formulation, with balances and
 * {@code throughput <= capacity × open}, and leaves it to the solver to strengthen that.
 */
public final class NetworkCompiler {
    private final ProgramBuilder builder = new ProgramBuilder();
    private final DesignVariables design;
    private final List<VariableIndex> layouts = new ArrayList<>();

    /**
     * @param scenarios all that share the design, whether or not they are added; with the same sites and periods
     * @param fixed the values of a solution whose design is to be kept, or null to choose one
     */
    public NetworkCompiler(List<Network> scenarios, double @Nullable [] fixed) {
        design = new DesignVariables(builder, scenarios, fixed);
    }

    /** @throws ModelException if a value cannot be evaluated, or nothing limits a candidate */
    public VariableIndex add(Topology topology, Valuation valuation, String scenario) {
        VariableIndex layout = new VariableIndex(
                topology,
                valuation,
                scenario,
                design,
                new LinkedHashMap<>(),
                new HashMap<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(design.ties()));
        ConstraintWriter rows = new ConstraintWriter(builder, layout);
        BalanceConstraints balances = new BalanceConstraints(rows);
        for (Node node : topology.network().nodes()) {
            new NodeCompiler(rows, balances, node).compile();
        }
        new RouteCompiler(rows, balances).compile();
        new RequirementCompiler(rows).compile();
        layouts.add(layout);
        return layout;
    }

    /** Adds a multiple of the objective to the program's, and takes its direction. */
    public void optimize(VariableIndex layout, Objective objective, double weight) {
        builder.setMaximize(objective.maximize());
        double constant =
                write(layout, objective, (column, coefficient) -> builder.addCost(column, weight * coefficient));
        builder.addOffset(weight * constant);
    }

    /**
     * Keeps an objective at least as good as a value.
     *
     * @return the row
     */
    public int demand(VariableIndex layout, Objective objective, double value) {
        ProgramNames names = new ProgramNames(layout.network(), layout.scenario());
        int row = builder.addRow(0, 0, () -> names.of("goal", VariableIndex.OVERALL, objective.name()));
        double bound = value - write(layout, objective, (column, coefficient) -> builder.add(row, column, coefficient));
        ConstraintWriter.bound(
                builder,
                row,
                objective.maximize() ? Requirement.Relation.AT_LEAST : Requirement.Relation.AT_MOST,
                bound);
        return row;
    }

    private static double write(VariableIndex layout, Objective objective, LinearExpression.Coefficients coefficients) {
        boolean high = layout.valuation().takesHigh(objective.maximize());
        LinearExpression form = new LinearExpression(layout, VariableIndex.OVERALL).plus(objective.value());
        return form.write(high, coefficients)
                + layout.valuation()
                        .coefficient(
                                LinearExpression.constant(objective.value(), VariableIndex.OVERALL),
                                objective.maximize());
    }

    /** For the rows and columns that a method adds of its own. */
    public ProgramBuilder builder() {
        return builder;
    }

    public Formulation build() {
        return new Formulation(builder.build(), List.copyOf(layouts));
    }
}
