package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * Units in which the simplex method sees numbers near 1. They are found once, where HiGHS would find them again for
 * every working set. All are powers of two, so that scaling rounds nothing.
 */
final class SimplexScaling {
    /** About a typical amount of a scaled program. */
    private static final double LARGEST_MASTER_UNIT = 128;

    /** The unit of each column. */
    final double[] columns;

    /** What each row is multiplied by. */
    final double[] rows;

    /** What the objective is multiplied by. */
    final double objective;

    private final Program program;

    private SimplexScaling(SearchProblem problem, IntToDoubleFunction amountUnits) {
        program = problem.program;
        columns = new double[program.columns()];
        Arrays.setAll(columns, column -> program.isInteger(column) ? 1 : amountUnits.applyAsDouble(column));
        rows = new double[program.rows()];
        Arrays.setAll(rows, this::factor);
        DoubleStream costs = sample(program).mapToDouble(column -> Math.abs(problem.cost[column]) * columns[column]);
        objective = 1 / powerOfTwo(median(costs));
    }

    /** For a problem whose amounts are flows. */
    static SimplexScaling ofFlows(SearchProblem problem) {
        Program program = problem.program;
        double typical = median(
                sample(program).filter(column -> !program.isInteger(column)).mapToDouble(program::upper));
        return new SimplexScaling(problem, column -> unit(program.upper(column), typical));
    }

    /** For the master of a {@link Decomposition}, whose amounts are of many kinds: shares, stocks and costs. */
    static SimplexScaling ofMaster(SearchProblem problem) {
        return new SimplexScaling(
                problem,
                column -> powerOfTwo(Math.max(1, Math.min(LARGEST_MASTER_UNIT, problem.program.upper(column)))));
    }

    private static IntStream sample(Program program) {
        int step = 1 + program.columns() / 2000;
        return IntStream.iterate(0, column -> column < program.columns(), column -> column + step);
    }

    /** Halfway between a flow's own ceiling and the typical one, since a ceiling may be far above the flow. */
    private static double unit(double ceiling, double typical) {
        double ratio = Double.isFinite(ceiling) && ceiling > 0 ? ceiling / typical : 1;
        return powerOfTwo(typical * Math.sqrt(Math.max(1e-4, Math.min(1e2, ratio))));
    }

    /** Makes the largest term of a flow about 1. */
    private double factor(int row) {
        SparseMatrix matrix = program.matrix();
        double largestFlow = 0;
        double largest = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double size = Math.abs(matrix.value(entry)) * columns[matrix.index(entry)];
            largest = Math.max(largest, size);
            largestFlow = program.isInteger(matrix.index(entry)) ? largestFlow : Math.max(largestFlow, size);
        }
        return largest == 0 ? 1 : 1 / powerOfTwo(largestFlow > 0 ? largestFlow : largest);
    }

    /** Of those that are positive and finite; 1 if there are none. */
    private static double median(DoubleStream numbers) {
        double[] sorted = numbers.filter(number -> number > 0 && Double.isFinite(number))
                .sorted()
                .toArray();
        return sorted.length == 0 ? 1 : sorted[sorted.length / 2];
    }

    private static double powerOfTwo(double number) {
        return Math.scalb(1.0, Math.getExponent(number));
    }
}
