package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.highs.Highs;

/**
 * The few columns and cuts that the simplex method is shown, and a basis to start from. The rows of the problem are
 * always there, ahead of the cuts.
 */
record WorkingSet(int[] columns, Cut[] cuts, Highs.@Nullable Basis basis) {
    static final WorkingSet EMPTY = new WorkingSet(new int[0], new Cut[0], null);

    /** The cheapest few columns of each row. */
    static WorkingSet cheapest(SearchProblem problem, int perRow) {
        return new WorkingSet(
                leastOfEachRow(problem, perRow, problem.cost, new boolean[problem.columns()]), new Cut[0], null);
    }

    /**
     * The columns of either sign that have the least keys in each row, and all that cannot be left out.
     *
     * @param chosen marks further columns, and is overwritten
     */
    static int[] leastOfEachRow(SearchProblem problem, int perRow, double[] keys, boolean[] chosen) {
        SparseMatrix matrix = problem.program.matrix();
        for (int row = 0; row < matrix.lines(); row++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                for (int column : SmallestKeys.of(matrix.indicesOfSign(row, sign), perRow, keys)) {
                    chosen[column] = true;
                }
            }
        }
        return IntStream.range(0, chosen.length)
                .filter(column -> chosen[column] || !problem.isOptional(column))
                .toArray();
    }

    /** A rough measure, for the limit on the tree's memory. */
    long bytes() {
        return 8L * (columns.length + cuts.length) + (basis == null ? 0 : 4L * basis.rows().length);
    }

    WorkingSet with(Highs.Basis other) {
        return new WorkingSet(columns, cuts, other);
    }

    /** The new columns start at zero, and the new cuts slack. */
    WorkingSet plus(int[] moreColumns, List<Cut> moreCuts) {
        int[] allColumns = Arrays.copyOf(columns, columns.length + moreColumns.length);
        System.arraycopy(moreColumns, 0, allColumns, columns.length, moreColumns.length);
        Cut[] allCuts = Arrays.copyOf(cuts, cuts.length + moreCuts.size());
        for (int index = 0; index < moreCuts.size(); index++) {
            allCuts[cuts.length + index] = moreCuts.get(index);
        }
        if (basis == null) {
            return new WorkingSet(allColumns, allCuts, null);
        }
        int[] columnStatus = Arrays.copyOf(basis.columns(), allColumns.length);
        Arrays.fill(columnStatus, columns.length, allColumns.length, Highs.AT_LOWER);
        int[] rowStatus = Arrays.copyOf(basis.rows(), basis.rows().length + moreCuts.size());
        Arrays.fill(rowStatus, basis.rows().length, rowStatus.length, Highs.BASIC);
        return new WorkingSet(allColumns, allCuts, new Highs.Basis(columnStatus, rowStatus));
    }

    /** Keeps the columns and the cuts at the places that pass. HiGHS completes a basis that this leaves short. */
    WorkingSet keeping(IntPredicate keepsColumn, IntPredicate keepsCut) {
        Highs.Basis old = Objects.requireNonNull(basis);
        int rows = old.rows().length - cuts.length;
        int[] keptColumns = new int[columns.length];
        int[] columnStatus = new int[columns.length];
        int columnCount = 0;
        for (int place = 0; place < columns.length; place++) {
            if (keepsColumn.test(place)) {
                keptColumns[columnCount] = columns[place];
                columnStatus[columnCount++] = old.columns()[place];
            }
        }
        Cut[] keptCuts = new Cut[cuts.length];
        int[] rowStatus = old.rows().clone();
        int cutCount = 0;
        for (int place = 0; place < cuts.length; place++) {
            if (keepsCut.test(place)) {
                rowStatus[rows + cutCount] = old.rows()[rows + place];
                keptCuts[cutCount++] = cuts[place];
            }
        }
        return new WorkingSet(
                Arrays.copyOf(keptColumns, columnCount),
                Arrays.copyOf(keptCuts, cutCount),
                new Highs.Basis(Arrays.copyOf(columnStatus, columnCount), Arrays.copyOf(rowStatus, rows + cutCount)));
    }
}
