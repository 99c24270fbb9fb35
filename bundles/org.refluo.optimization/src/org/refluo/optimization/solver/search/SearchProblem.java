package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.BitSet;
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

    /** For each flow, its gates: see {@link VariableUpperBounds}. */
    final SparseMatrix gates;

    final SiteStructure sites;
    final LinkChoices links;

    /** The whole columns: those of the original and then the counts. A place in here is called a <em>choice</em>. */
    final int[] integers;

    /** The number of the original's columns. */
    final int planColumns;

    /** To be minimized. */
    final double[] cost;

    private final BitSet optional = new BitSet();

    /** @param ceilings an upper bound that every plan keeps, for each of the original's columns */
    SearchProblem(Program original, double[] ceilings, SiteStructure sites, LinkChoices links) {
        this.sites = sites;
        this.links = links;
        planColumns = original.columns();
        ProgramBuilder builder = withoutRows(original, links.rows);
        for (int column = 0; column < planColumns; column++) {
            builder.setBounds(column, original.lower(column), ceilings[column]);
            optional.set(column, original.lower(column) == 0 && !original.isInteger(column));
        }
        for (LinkChoices.Link link : links.all) {
            builder.setBounds(link.flow(), 0, link.ceiling());
            optional.set(link.used());
        }
        int[] choices = original.integerColumns();
        for (int[] echelon : sites.echelons) {
            int count = builder.addColumn(0, echelon.length, () -> "count");
            builder.setInteger(count, true);
            int row = builder.addRow(0, 0, () -> "count");
            builder.add(row, count, -1);
            for (int site : echelon) {
                builder.add(row, choices[site], 1);
            }
        }
        program = builder.build();
        byColumn = program.matrix().transposed(program.columns());
        gates = VariableUpperBounds.of(program, byColumn);
        integers = program.integerColumns();
        cost = new double[program.columns()];
        Arrays.setAll(cost, column -> program.sense() * program.cost(column));
    }

    /** With sites and flows in one program. */
    static SearchProblem of(Program program) {
        double[] ceilings = BoundPropagation.implied(program);
        LinkChoices links = LinkChoices.of(program, ceilings);
        return new SearchProblem(program, ceilings, new SiteStructure(program, links), links);
    }

    private static ProgramBuilder withoutRows(Program program, BitSet dropped) {
        if (dropped.isEmpty()) {
            return program.toBuilder();
        }
        ProgramBuilder builder = new ProgramBuilder();
        builder.setMaximize(program.maximizes());
        builder.addOffset(program.offset());
        builder.addColumns(program.columns(), 0, 0, program::columnName);
        for (int column = 0; column < program.columns(); column++) {
            builder.setInteger(column, program.isInteger(column));
            builder.addCost(column, program.cost(column));
        }
        SparseMatrix matrix = program.matrix();
        for (int row = dropped.nextClearBit(0); row < program.rows(); row = dropped.nextClearBit(row + 1)) {
            int copy = builder.addRow(program.rowLower(row), program.rowUpper(row), () -> "row");
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                builder.add(copy, matrix.index(entry), matrix.value(entry));
            }
        }
        return builder;
    }

    int columns() {
        return cost.length;
    }

    int rows() {
        return program.rows();
    }

    /** The number of choices, the counts included. */
    int choices() {
        return integers.length;
    }

    /** Whether a column may be left out of the working set, which is to hold it at zero. */
    boolean isOptional(int column) {
        return optional.get(column);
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
