package org.refluo.optimization.solver.ojalgo;

import static org.refluo.optimization.program.ProgramBuilder.INFINITY;

import java.util.Arrays;
import org.ojalgo.optimisation.Optimisation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;

/**
 * The duals at an optimum; empty if none are found. ojAlgo reports no multiplier for a row that its
 * presolve took out, so they are solved for, from complementary slackness.
 */
final class DualSolution {
    private DualSolution() {}

    static double[] at(Program program, double[] values) {
        ProgramBuilder conditions = new ProgramBuilder();
        for (int column = 0; column < program.columns(); column++) {
            double cost = program.sense() * program.cost(column);
            conditions.addRow(
                    meets(values[column], program.lower(column)) ? -INFINITY : cost,
                    meets(values[column], program.upper(column)) ? INFINITY : cost,
                    () -> "reduced cost");
        }
        SparseMatrix matrix = program.matrix();
        for (int row = 0; row < program.rows(); row++) {
            double activity = program.activity(row, values);
            boolean equality = program.rowLower(row) == program.rowUpper(row);
            boolean atLower = equality || meets(activity, program.rowLower(row));
            boolean atUpper = equality || meets(activity, program.rowUpper(row));
            conditions.addColumn(atUpper ? -INFINITY : 0, atLower ? INFINITY : 0, () -> "dual");
            // Of several valid sets of prices, the smallest.
            conditions.addCost(row, (atLower ? 1 : 0) - (atUpper ? 1 : 0));
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                conditions.add(matrix.index(entry), row, matrix.value(entry));
            }
        }
        if (program.rows() == 0) {
            return new double[0];
        }
        Optimisation.Result result = OjAlgoEngine.solveLinear(conditions.build());
        return result.getState().isFeasible()
                ? Arrays.stream(OjAlgoEngine.valuesOf(result))
                        .map(price -> program.sense() * price + 0.0)
                        .toArray()
                : new double[0];
    }

    private static boolean meets(double value, double bound) {
        return Math.abs(value - bound) <= 1e-6 + 1e-9 * Math.abs(value);
    }
}
