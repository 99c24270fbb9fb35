package org.refluo.optimization.solver.engine;

import java.util.Arrays;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * The bound that some duals prove for a scaled linear program, by weak duality. It holds for any duals at all, so it
 * shows whether a solver's optimum is one, without trusting the solver.
 */
final class DualBound {
    /** A reduced cost that is this small beside the terms that it is made of is their rounding error. */
    private static final double CANCELLATION = 1e-9;

    private static final double NOISE = 1e-11;

    private DualBound() {}

    /** A cost that no plan undercuts; negative infinity where the duals prove none. */
    static double of(Program program, double[] duals) {
        if (duals.length != program.rows()) {
            return Double.NEGATIVE_INFINITY;
        }
        double[] reduced = new double[program.columns()];
        double[] gross = new double[program.columns()];
        Arrays.setAll(reduced, column -> program.sense() * program.cost(column));
        Arrays.setAll(gross, column -> Math.abs(reduced[column]));
        double bound = program.sense() * program.offset();
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < duals.length; row++) {
            double dual = program.sense() * duals[row];
            double side = dual > 0 ? program.rowLower(row) : program.rowUpper(row);
            if (Math.abs(dual) > NOISE && Double.isFinite(side)) {
                bound += dual * side;
                for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                    reduced[matrix.index(entry)] -= dual * matrix.value(entry);
                    gross[matrix.index(entry)] += Math.abs(dual * matrix.value(entry));
                }
            }
        }
        double[] ceilings = null;
        for (int column = 0; column < reduced.length; column++) {
            if (Math.abs(reduced[column]) <= NOISE + CANCELLATION * gross[column]) {
                continue;
            }
            double end = reduced[column] > 0 ? program.lower(column) : program.upper(column);
            if (end == Double.POSITIVE_INFINITY) {
                ceilings = ceilings == null ? BoundPropagation.implied(program) : ceilings;
                end = ceilings[column];
            }
            bound += reduced[column] * end;
        }
        return bound;
    }
}
