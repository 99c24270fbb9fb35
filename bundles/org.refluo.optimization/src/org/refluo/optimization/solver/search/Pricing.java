package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * Extends the multipliers of a working set to the whole formulation. Its Lagrangian bound holds for any multipliers at
 * all, so neither the columns left out nor the tolerances of the simplex method can make it untrue.
 *
 * <p>A flow that would pay is charged to its gate, as if {@code flow <= ceiling × gate} were a row. So the routes of a
 * closed site are wanted only when together they would pay for opening it.
 */
final class Pricing {
    private static final double TOLERANCE = 1e-9;
    private static final int ALWAYS_WANTED = 100;
    private static final int WANTED_PER_ROW = 3;

    private final SearchProblem formulation;
    private final NodeBounds domain;
    private final double[] reduced;
    private final int[] paying;
    private int payingCount;

    Pricing(SearchProblem formulation, NodeBounds domain) {
        this.formulation = formulation;
        this.domain = domain;
        reduced = new double[formulation.columns()];
        paying = new int[formulation.columns()];
    }

    /** No plan in the domain costs less than this. */
    double bound(double[] duals, Cut[] cuts, double[] values) {
        System.arraycopy(formulation.cost, 0, reduced, 0, reduced.length);
        return formulation.offset() + price(duals, cuts, values);
    }

    /** Whether a dual ray of the working set shows that the domain has no plan (Farkas). */
    boolean refutes(double[] ray, Cut[] cuts) {
        Arrays.fill(reduced, 0);
        double largest = Arrays.stream(ray).map(Math::abs).max().orElse(0);
        return largest > 0
                && price(Arrays.stream(ray).map(entry -> entry / largest).toArray(), cuts, domain.upper) > 1e-6;
    }

    private double price(double[] duals, Cut[] cuts, double[] openness) {
        double bound = subtractRows(duals);
        for (int place = 0; place < cuts.length; place++) {
            double dual = duals[formulation.rows() + place];
            if (dual < 0) {
                reduced[cuts[place].flow()] -= dual;
                reduced[cuts[place].gate()] += dual * domain.upper[cuts[place].flow()];
            }
        }
        payingCount = 0;
        Program program = formulation.program;
        for (int column = 0; column < reduced.length; column++) {
            if ((reduced[column] >= 0 && domain.lower[column] == 0)
                    || program.isInteger(column)
                    || domain.isShut(column)) {
                continue;
            }
            int gate = formulation.narrowestGate(column, openness);
            if (gate >= 0 && reduced[column] < 0) {
                reduced[gate] += reduced[column] * domain.upper[column];
            } else {
                bound += least(column);
            }
            if (reduced[column] < -TOLERANCE) {
                paying[payingCount++] = column;
            }
        }
        for (int column : formulation.integers) {
            bound += least(column);
        }
        return bound;
    }

    private double subtractRows(double[] duals) {
        Program program = formulation.program;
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
        double end = reduced[column] > 0 ? domain.lower[column] : domain.upper[column];
        return Double.isInfinite(end)
                        && Math.abs(reduced[column]) <= TOLERANCE * (1 + Math.abs(formulation.cost[column]))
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
                    int gate = formulation.narrowestGate(column, openness);
                    return placeOf[column] < 0 && (gate < 0 || domain.lower[gate] > 0 || reduced[gate] < 0);
                })
                .boxed()
                .toArray(Integer[]::new);
        Arrays.sort(
                all,
                Comparator.<Integer>comparingDouble(column -> reduced[column])
                        .thenComparingDouble(column -> formulation.cost[column]));
        SparseMatrix byColumn = formulation.byColumn;
        int[] taken = new int[formulation.rows()];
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
