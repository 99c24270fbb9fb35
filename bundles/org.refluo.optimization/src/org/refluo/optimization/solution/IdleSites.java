package org.refluo.optimization.solution;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * Where opening costs nothing in the objective, or the same in every period, a solver opens sites at whim. This puts
 * off each opening, if need be for ever, as long as the plan stays feasible and gets no worse.
 */
public final class IdleSites {
    private static final double ROUNDING = 1e-9;

    private final Program program;
    private final double[] values;
    private @Nullable SparseMatrix byColumn;

    private IdleSites(Program program, double[] values) {
        this.program = program;
        this.values = values;
    }

    /** @return whether any of the values changed */
    public static boolean close(Formulation formulation, double[] values) {
        IdleSites sites = new IdleSites(formulation.program(), values);
        VariableIndex layout = formulation.layout();
        boolean changed = false;
        for (Node node : layout.network().nodes()) {
            for (int site = 0; node.isCandidate() && site < node.sites().size(); site++) {
                changed |= sites.postpone(idleColumns(formulation, node, site, values));
            }
        }
        return changed;
    }

    /** The periods in which a site is open before it first handles anything. */
    private static int[] idleColumns(Formulation formulation, Node node, int site, double[] values) {
        VariableIndex first = formulation.layout();
        return IntStream.range(0, first.network().periods())
                .takeWhile(period -> formulation.layouts().stream()
                        .flatMap(layout -> layout.amounts(node).stream())
                        .allMatch(amounts -> values[amounts.column(site, period)] <= ROUNDING))
                .map(period -> first.design().column(node, site, period))
                .filter(column -> values[column] > 0.5 && formulation.program().isInteger(column))
                .toArray();
    }

    private boolean postpone(int[] idle) {
        for (int count = idle.length; count > 0; count--) {
            if (tryClosing(Arrays.copyOf(idle, count))) {
                return true;
            }
        }
        return false;
    }

    private boolean tryClosing(int[] columns) {
        double saved = Arrays.stream(columns).mapToDouble(program::cost).sum();
        if ((program.maximizes() ? -saved : saved) < -ROUNDING) {
            return false;
        }
        Arrays.stream(columns).forEach(column -> values[column] = 0);
        boolean feasible = Arrays.stream(columns)
                .flatMap(this::rowsOf)
                .mapToObj(row -> RowValue.of(program, row, values))
                .allMatch(row -> row.excess() <= ROUNDING * (1 + row.size()));
        if (!feasible) {
            Arrays.stream(columns).forEach(column -> values[column] = 1);
        }
        return feasible;
    }

    private IntStream rowsOf(int column) {
        if (byColumn == null) {
            byColumn = program.matrix().transposed(program.columns());
        }
        return Arrays.stream(byColumn.indices(), byColumn.start(column), byColumn.end(column));
    }
}
