package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * Units in which the simplex method sees numbers near 1. They are found once, where HiGHS would find them again for
 * every working set. All are powers of two, so that scaling rounds nothing.
 */
final class SimplexScaling {
    /** The unit of each column. */
    final double[] columns;

    /** What each row is multiplied by. */
    final double[] rows;

    /** What the objective is multiplied by. */
    final double objective;

    private final Program program;

    SimplexScaling(SearchProblem formulation) {
        program = formulation.program;
        double typical =
                median(sample().filter(column -> !program.isInteger(column)).mapToDouble(program::upper));
        columns = new double[program.columns()];
        Arrays.setAll(columns, column -> program.isInteger(column) ? 1 : unit(program.upper(column), typical));
        rows = new double[program.rows()];
        Arrays.setAll(rows, this::factor);
        objective = 1
                / powerOfTwo(
                        median(sample().mapToDouble(column -> Math.abs(formulation.cost[column]) * columns[column])));
    }

    private IntStream sample() {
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
