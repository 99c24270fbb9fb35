package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * Extends the multipliers of a working set to the whole problem. Its Lagrangian bound holds for any multipliers at
 * all, so neither the columns left out nor the tolerances of the simplex method can make it untrue.
 *
 * <p>A flow that would pay is charged to its gate, as if {@code flow <= ceiling × gate} were a row. So the routes of a
 * closed site are wanted only when together they would pay for opening it.
 */
final class Pricing {
    private static final double TOLERANCE = 1e-9;

    /** A round adds so many of the columns that pay most, and beyond those a few for each row. */
    private static final int ALWAYS_WANTED = 100;

    private static final int WANTED_PER_ROW = 3;

    private final SearchProblem problem;
    private final NodeBounds bounds;
    private final double[] reduced;
    private final int[] paying;
    private int payingCount;

    Pricing(SearchProblem problem, NodeBounds bounds) {
        this.problem = problem;
        this.bounds = bounds;
        reduced = new double[problem.columns()];
        paying = new int[problem.columns()];
    }

    /** No plan of the node costs less than this. */
    double bound(double[] duals, Cut[] cuts, double[] values) {
        System.arraycopy(bounds.cost, 0, reduced, 0, reduced.length);
        return bounds.offset() + price(duals, cuts, values);
    }

    /** Whether a dual ray of the working set shows that the node has no plan (Farkas). */
    boolean refutes(double[] ray, Cut[] cuts) {
        Arrays.fill(reduced, 0);
        double largest = Arrays.stream(ray).map(Math::abs).max().orElse(0);
        return largest > 0
                && price(Arrays.stream(ray).map(entry -> entry / largest).toArray(), cuts, bounds.upper) > 1e-6;
    }

    private double price(double[] duals, Cut[] cuts, double[] openness) {
        double bound = subtractRows(duals);
        for (int place = 0; place < cuts.length; place++) {
            double dual = duals[problem.rows() + place];
            if (dual < 0) {
                Cut cut = cuts[place];
                bound += dual * cut.limit();
                for (int term = 0; term < cut.columns().length; term++) {
                    reduced[cut.columns()[term]] -= dual * cut.coefficients()[term];
                }
            }
        }
        payingCount = 0;
        Program program = problem.program;
        for (int column = 0; column < reduced.length; column++) {
            if ((reduced[column] >= 0 && bounds.lower[column] == 0)
                    || program.isInteger(column)
                    || bounds.isShut(column)) {
                continue;
            }
            int gate = problem.narrowestGate(column, openness);
            if (gate >= 0 && reduced[column] < 0) {
                reduced[gate] += reduced[column] * bounds.upper[column];
            } else {
                bound += least(column);
            }
            if (reduced[column] < -TOLERANCE) {
                paying[payingCount++] = column;
            }
        }
        for (int column : problem.integers) {
            bound += least(column);
        }
        return bound;
    }

    private double subtractRows(double[] duals) {
        Program program = problem.program;
        SparseMatrix matrix = program.matrix();
        double worth = 0;
        for (int row = 0; row < program.rows(); row++) {
            double dual = duals[row];
            double side = dual > 0 ? program.rowLower(row) : program.rowUpper(row);
            if (dual != 0 && Double.isFinite(side)) {
                worth += dual * side;
                for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                    reduced[matrix.index(entry)] -= dual * matrix.value(entry);
                }
            }
        }
        return worth;
    }

    private double least(int column) {
        double end = reduced[column] > 0 ? bounds.lower[column] : bounds.upper[column];
        return Double.isInfinite(end) && Math.abs(reduced[column]) <= TOLERANCE * (1 + Math.abs(problem.cost[column]))
                ? 0
                : reduced[column] * end;
    }

    /** After the last pricing. A gate's includes what its flows would gain. */
    double reducedCost(int column) {
        return reduced[column];
    }

    int[] nearestToPaying(int[] columns, int count) {
        return SmallestKeys.of(columns, count, reduced);
    }

    /**
     * The columns outside the working set that hold the last bound down. Of many, it takes the few of each row that pay
     * most, since one source that lacks routes would otherwise crowd out the others.
     */
    int[] wanted(int[] placeOf, double[] openness) {
        Integer[] all = Arrays.stream(paying, 0, payingCount)
                .filter(column -> {
                    int gate = problem.narrowestGate(column, openness);
                    return placeOf[column] < 0 && (gate < 0 || bounds.lower[gate] > 0 || reduced[gate] < 0);
                })
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(
                all,
                Comparator.<Integer>comparingDouble(column -> reduced[column])
                        .thenComparingDouble(column -> problem.cost[column]));
        SparseMatrix byColumn = problem.byColumn;
        int[] taken = new int[problem.rows()];
        IntStream.Builder wanted = IntStream.builder();
        for (int rank = 0; rank < all.length; rank++) {
            boolean needed = rank < ALWAYS_WANTED;
            for (int entry = byColumn.start(all[rank]); entry < byColumn.end(all[rank]); entry++) {
                needed |= taken[byColumn.index(entry)]++ < WANTED_PER_ROW;
            }
            if (needed) {
                wanted.add(all[rank]);
            }
        }
        return wanted.build().toArray();
    }
}
