package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * The flows of one scenario or period in a {@link Decomposition}: a linear program whose bounds depend on some columns
 * of the master, its <em>inputs</em>. They move the limits of its rows, and each flow is held to {@code ceiling × gate}.
 * So the variable upper bounds that make the relaxation strong are plain bounds here, and cost no rows. Immutable.
 */
final class Block {
    private static final double TOLERANCE = 1e-9;

    /** By column of the block, that of the program. */
    final int[] columns;

    /** By input, its column in the master. */
    final int[] inputs;

    /** The block's own terms, column by column. */
    final SparseMatrix matrix;

    final double[] cost;
    final double[] lower;
    private final double[] ceiling;
    private final double[] rowLower;
    private final double[] rowUpper;

    /** The terms of the inputs, row by row. */
    private final SparseMatrix inputTerms;

    /** For each column, the inputs that are its gates. */
    private final SparseMatrix gates;

    /** The linear function {@code constant + slopes · inputs}. */
    record Support(double constant, double[] slopes) {}

    /** @param masterColumn by column of the program, that of the master, or -1 */
    Block(
            Program program,
            SparseMatrix byColumn,
            SparseMatrix allGates,
            int[] masterColumn,
            int[] rows,
            int[] columns) {
        this.columns = columns;
        cost = Arrays.stream(columns)
                .mapToDouble(column -> program.sense() * program.cost(column))
                .toArray();
        lower = Arrays.stream(columns).mapToDouble(program::lower).toArray();
        ceiling = Arrays.stream(columns).mapToDouble(program::upper).toArray();
        rowLower = Arrays.stream(rows).mapToDouble(program::rowLower).toArray();
        rowUpper = Arrays.stream(rows).mapToDouble(program::rowUpper).toArray();
        matrix = byColumn.selected(columns, row -> Arrays.binarySearch(rows, row));
        BitSet used = new BitSet();
        Arrays.stream(program.matrix()
                        .selected(rows, column -> masterColumn[column])
                        .indices())
                .forEach(used::set);
        Arrays.stream(allGates.selected(columns, gate -> masterColumn[gate]).indices())
                .forEach(used::set);
        inputs = used.stream().toArray();
        inputTerms = program.matrix().selected(rows, column -> Arrays.binarySearch(inputs, masterColumn[column]));
        gates = allGates.selected(columns, gate -> Arrays.binarySearch(inputs, masterColumn[gate]));
    }

    int rows() {
        return rowLower.length;
    }

    /** Whatever the inputs are; it may be negative infinity. */
    double leastCost() {
        double least = 0;
        for (int column = 0; column < cost.length; column++) {
            least += cost[column] == 0 ? 0 : cost[column] * (cost[column] > 0 ? lower[column] : ceiling[column]);
        }
        return least;
    }

    /** The inputs in a row. */
    int[] inputsOf(int row) {
        return Arrays.copyOfRange(inputTerms.indices(), inputTerms.start(row), inputTerms.end(row));
    }

    /** Writes the bounds that hold for some values of the inputs. */
    void writeBounds(double[] given, double[] upper, double[] least, double[] most) {
        for (int column = 0; column < upper.length; column++) {
            int gate = narrowestGate(column, given);
            upper[column] = gate < 0 ? ceiling[column] : ceiling[column] * Math.max(0, given[gate]);
        }
        for (int row = 0; row < least.length; row++) {
            double taken = inputTerms.dot(row, given);
            least[row] = rowLower[row] - taken;
            most[row] = rowUpper[row] - taken;
        }
    }

    private int narrowestGate(int column, double[] given) {
        int narrowest = -1;
        for (int entry = gates.start(column); entry < gates.end(column); entry++) {
            if (narrowest < 0 || given[gates.index(entry)] < given[narrowest]) {
                narrowest = gates.index(entry);
            }
        }
        return narrowest;
    }

    /**
     * The Lagrangian bound on the block's cost as a function of the inputs. It holds for any multipliers of the rows, so
     * the simplex method's tolerances cannot make it untrue. Its constant is negative infinity where they prove nothing.
     *
     * @param costWeight 1; or 0 for a dual ray, whose function is positive only where the block has no solution
     * @param given the inputs at which it is to be highest
     */
    Support support(double[] multipliers, double costWeight, double[] given) {
        double constant = 0;
        double[] slopes = new double[inputs.length];
        double[] duals = new double[multipliers.length];
        for (int row = 0; row < duals.length; row++) {
            double side = multipliers[row] > 0 ? rowLower[row] : rowUpper[row];
            if (multipliers[row] != 0 && Double.isFinite(side)) {
                duals[row] = multipliers[row];
                constant += duals[row] * side;
                for (int entry = inputTerms.start(row); entry < inputTerms.end(row); entry++) {
                    slopes[inputTerms.index(entry)] -= duals[row] * inputTerms.value(entry);
                }
            }
        }
        for (int column = 0; column < cost.length; column++) {
            double reduced = costWeight * cost[column] - matrix.dot(column, duals);
            int gate = reduced < 0 ? narrowestGate(column, given) : -1;
            double end = reduced > 0 ? lower[column] : ceiling[column];
            if (gate >= 0) {
                slopes[gate] += reduced * end;
            } else if (Double.isFinite(end) || Math.abs(reduced) > TOLERANCE * (1 + Math.abs(cost[column]))) {
                constant += reduced * end;
            }
        }
        return new Support(constant, slopes);
    }
}
