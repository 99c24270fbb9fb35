package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/** Carries upper bounds through the rows: no route ships more than its origin has, or its destination takes. */
final class BoundPropagation {
    private static final int MOST_PASSES = 12;

    private final Program program;
    private final double[] upper;

    private BoundPropagation(Program program) {
        this.program = program;
        upper = new double[program.columns()];
        Arrays.setAll(upper, program::upper);
    }

    /** Upper bounds that every plan keeps. Those of whole columns stay as they are. */
    static double[] of(Program program) {
        BoundPropagation ceilings = new BoundPropagation(program);
        boolean changed = true;
        for (int pass = 0; pass < MOST_PASSES && changed; pass++) {
            changed = false;
            for (int row = 0; row < program.rows(); row++) {
                changed |= ceilings.tighten(row, 1, program.rowUpper(row));
                changed |= ceilings.tighten(row, -1, -program.rowLower(row));
            }
        }
        return ceilings.upper;
    }

    /** From {@code sign × row <= limit}. */
    private boolean tighten(int row, int sign, double limit) {
        SparseMatrix matrix = program.matrix();
        double room = limit;
        for (int entry = matrix.start(row); entry < matrix.end(row) && Double.isFinite(room); entry++) {
            double coefficient = sign * matrix.value(entry);
            int column = matrix.index(entry);
            room -= coefficient * (coefficient > 0 ? program.lower(column) : upper[column]);
        }
        if (!Double.isFinite(room) || room < 0) {
            return false;
        }
        boolean changed = false;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double coefficient = sign * matrix.value(entry);
            int column = matrix.index(entry);
            if (coefficient > 0 && !program.isInteger(column)) {
                double ceiling = program.lower(column) + room / coefficient;
                if (ceiling + 1e-4 * Math.abs(ceiling) < upper[column]) {
                    upper[column] = ceiling;
                    changed = true;
                }
            }
        }
        return changed;
    }
}
