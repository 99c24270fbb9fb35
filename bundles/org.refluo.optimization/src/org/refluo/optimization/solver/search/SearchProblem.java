package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.program.VariableUpperBounds;

/**
 * The program that is searched, with what is known of its structure. It has the plans of the original, tighter bounds,
 * and after the original's columns one for each echelon that counts its open sites. Branching on a count settles at
 * once what would take many branches on single sites, such as that two shredders cannot take it all.
 */
final class SearchProblem {
    final Program program;
    final SparseMatrix byColumn;
    final SparseMatrix gates;
    final SiteStructure sites;
    final int[] integers;

    /** The number of the original's columns. */
    final int planColumns;

    /** To be minimized. */
    final double[] cost;

    SearchProblem(Program original) {
        planColumns = original.columns();
        sites = new SiteStructure(original);
        ProgramBuilder builder = original.toBuilder();
        double[] ceilings = BoundPropagation.implied(original);
        for (int column = 0; column < planColumns; column++) {
            builder.setBounds(column, original.lower(column), ceilings[column]);
        }
        for (int[] echelon : sites.echelons) {
            int count = builder.addColumn(0, echelon.length, () -> "count");
            builder.setInteger(count, true);
            int row = builder.addRow(0, 0, () -> "count");
            builder.add(row, count, -1);
            for (int site : echelon) {
                builder.add(row, site, 1);
            }
        }
        program = builder.build();
        byColumn = program.matrix().transposed(program.columns());
        gates = VariableUpperBounds.of(program, byColumn);
        integers = program.integerColumns();
        cost = new double[program.columns()];
        Arrays.setAll(cost, column -> program.sense() * program.cost(column));
    }

    int columns() {
        return cost.length;
    }

    int rows() {
        return program.rows();
    }

    double offset() {
        return program.sense() * program.offset();
    }

    /** Whether a column may be left out of the working set, which is to hold it at zero. */
    boolean isOptional(int column) {
        return program.lower(column) == 0 && !program.isInteger(column);
    }

    /** The gate of a flow that is least open, or -1 if it has none. */
    int narrowestGate(int column, double[] openness) {
        int narrowest = -1;
        for (int entry = gates.start(column); entry < gates.end(column); entry++) {
            if (narrowest < 0 || openness[gates.index(entry)] < openness[narrowest]) {
                narrowest = gates.index(entry);
            }
        }
        return narrowest;
    }
}
