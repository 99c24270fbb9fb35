package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.highs.Highs;

/**
 * A first basis, in which each source sends everything along its cheapest path through the network, as if no site could
 * be full. The dual simplex method then only has to relieve the sites that overflow. Any basis will do for a start, so no
 * bound rests on this one.
 *
 * <p>A row with a supply or a demand takes the column that is cheapest to raise. What that column costs includes the
 * other rows that it disturbs, such as the balance of the site that it leads to, each of which takes a column in turn.
 */
final class CheapestPaths {
    private static final int UNSEEN = -1;

    /** The row is on the path that is being followed. A column that leads back to it would close a loop. */
    private static final int ON_PATH = -2;

    /** The row has room, and takes no column. */
    private static final int SLACK = -3;

    /** No column can make up for a disturbance of the row. */
    private static final int BLOCKED = -4;

    /** Longer paths are cut short, which keeps the stack small. */
    private static final int LONGEST = 60;

    private final SearchProblem problem;
    private final double[] costs;
    private final Program program;
    private final SparseMatrix byColumn;

    /** By row, the column that it took, or one of the states above. */
    private final int[] taken;

    private final boolean[] atUpper;
    private final double[] duals;

    /** @param costs by column */
    CheapestPaths(SearchProblem problem, double[] costs) {
        this.problem = problem;
        this.costs = costs;
        program = problem.program;
        byColumn = problem.byColumn;
        taken = new int[problem.rows()];
        atUpper = new boolean[taken.length];
        duals = new double[taken.length];
        Arrays.fill(taken, UNSEEN);
        for (int row = 0; row < taken.length; row++) {
            boolean limited = program.rowUpper(row) > 0 && Double.isFinite(program.rowUpper(row));
            if (taken[row] == UNSEEN && (limited || program.rowLower(row) > 0)) {
                takeCheapest(row, 1, 0);
            }
        }
    }

    /** Gives a row the cheapest column whose term has this sign, unless the row is better left as it is. */
    private void takeCheapest(int row, int sign, int length) {
        taken[row] = ON_PATH;
        SparseMatrix matrix = program.matrix();
        int cheapest = BLOCKED;
        double least = Double.POSITIVE_INFINITY;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            double term = sign * matrix.value(entry);
            double cost = term > 0 ? costOfRaising(matrix.index(entry), row, length) / term : least;
            if (cost < least) {
                least = cost;
                cheapest = matrix.index(entry);
            }
        }
        // A column that earns rises to the far limit of the row, and one that costs only to the near limit.
        atUpper[row] = (least < 0) == (sign > 0);
        double limit = atUpper[row] ? program.rowUpper(row) : program.rowLower(row);
        boolean binds = Double.isFinite(limit) && (length > 0 || limit > 0);
        taken[row] = cheapest >= 0 && !binds ? SLACK : cheapest;
        duals[row] = taken[row] >= 0 ? sign * least : 0;
    }

    /** For one unit, with all that it sets off in the rows other than this one; infinite if it cannot rise. */
    private double costOfRaising(int column, int from, int length) {
        if (program.lower(column) >= program.upper(column)) {
            return Double.POSITIVE_INFINITY;
        }
        double cost = costs[column];
        for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
            int row = byColumn.index(entry);
            double term = byColumn.value(entry);
            if (taken[row] == UNSEEN) {
                double room = term > 0 ? program.rowUpper(row) : -program.rowLower(row);
                if (room > 0 || length == LONGEST) {
                    taken[row] = SLACK;
                } else {
                    takeCheapest(row, term > 0 ? -1 : 1, length + 1);
                }
            }
            if (taken[row] == BLOCKED || (taken[row] == ON_PATH && row != from)) {
                return Double.POSITIVE_INFINITY;
            }
            cost -= term * duals[row];
        }
        return cost;
    }

    /**
     * The paths and their basis, with a few more columns of each row: those that are the smallest detours.
     *
     * @param earlier its columns are added, since they make a plan where the sites are so small that the detours do not
     */
    WorkingSet workingSet(int perRow, WorkingSet earlier) {
        double[] detours = costs.clone();
        boolean[] basic = new boolean[detours.length];
        int[] rowStatus = new int[taken.length];
        for (int row = 0; row < taken.length; row++) {
            rowStatus[row] = Highs.BASIC;
            if (taken[row] >= 0) {
                program.matrix().addTo(row, -duals[row], detours);
                basic[taken[row]] = true;
                rowStatus[row] = atUpper[row] ? Highs.AT_UPPER : Highs.AT_LOWER;
            }
        }
        boolean[] chosen = basic.clone();
        Arrays.stream(earlier.columns()).forEach(column -> chosen[column] = true);
        int[] columns = WorkingSet.leastOfEachRow(problem, perRow, detours, chosen);
        int[] columnStatus = new int[columns.length];
        Arrays.setAll(columnStatus, place -> basic[columns[place]] ? Highs.BASIC : Highs.AT_LOWER);
        return new WorkingSet(columns, new Cut[0], new Highs.Basis(columnStatus, rowStatus));
    }
}
