package org.refluo.optimization.solver.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;

/**
 * A smaller program with the same optimum, in which the network is still to be seen. A limit on one column becomes its
 * bound, fixed columns go, and so does whatever is downstream of the last real choice: a flow to the cheapest of some
 * unlimited sinks is just a cost of its origin. No coefficient of a row changes.
 */
public final class Presolve {
    private static final double TOLERANCE = 1e-9;

    private final Program original;
    private final SparseMatrix matrix;
    private final SparseMatrix byColumn;
    private final double[] cost;
    private final double[] lower;
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private final boolean[] columnGone;
    private final boolean[] rowGone;
    private final int[] rowsOfColumn;
    private final Deque<Slack> slacks = new ArrayDeque<>();
    private double offset;
    private boolean infeasible;
    private int[] kept = {};

    /** A column that takes up whatever the others leave of an equality. */
    private record Slack(int column, int row, double coefficient) {}

    private Presolve(Program program) {
        original = program;
        matrix = program.matrix();
        byColumn = matrix.transposed(program.columns());
        offset = program.offset();
        cost = IntStream.range(0, program.columns()).mapToDouble(program::cost).toArray();
        lower = IntStream.range(0, program.columns())
                .mapToDouble(program::lower)
                .toArray();
        upper = IntStream.range(0, program.columns())
                .mapToDouble(program::upper)
                .toArray();
        rowLower = IntStream.range(0, program.rows())
                .mapToDouble(program::rowLower)
                .toArray();
        rowUpper = IntStream.range(0, program.rows())
                .mapToDouble(program::rowUpper)
                .toArray();
        columnGone = new boolean[cost.length];
        rowGone = new boolean[rowLower.length];
        rowsOfColumn = IntStream.range(0, cost.length).map(byColumn::length).toArray();
    }

    /** An incumbent for the smaller program, which pass on to these; empty if the program turns out to have no plan. */
    public static Optional<Incumbent> of(Incumbent incumbent) {
        Presolve reduction = new Presolve(incumbent.program());
        boolean changed = true;
        while (changed && !reduction.infeasible && !incumbent.isStopped()) {
            changed = false;
            for (int column = 0; column < reduction.cost.length; column++) {
                changed |= reduction.removeIfFixed(column);
            }
            for (int row = 0; row < reduction.rowGone.length; row++) {
                changed |= !reduction.rowGone[row] && (reduction.removeIfImplied(row) || reduction.removeSlack(row));
            }
        }
        if (reduction.infeasible) {
            return Optional.empty();
        }
        return Optional.of(incumbent.forEquivalent(reduction.build(), reduction::restore, reduction::project));
    }

    private boolean removeIfFixed(int column) {
        if (columnGone[column] || lower[column] < upper[column]) {
            return false;
        }
        double value = lower[column];
        infeasible |= value - upper[column] > TOLERANCE * (1 + Math.abs(value))
                || (original.isInteger(column) && value != Math.rint(value));
        columnGone[column] = true;
        offset += cost[column] * value;
        for (int entry = byColumn.start(column); entry < byColumn.end(column); entry++) {
            rowLower[byColumn.index(entry)] -= byColumn.value(entry) * value;
            rowUpper[byColumn.index(entry)] -= byColumn.value(entry) * value;
        }
        return true;
    }

    /** Removes a row that the bounds of its columns keep, or can be made to keep because there is only one. */
    private boolean removeIfImplied(int row) {
        int count = 0;
        int last = -1;
        double least = 0;
        double most = 0;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            int column = matrix.index(entry);
            if (!columnGone[column]) {
                double coefficient = matrix.value(entry);
                least += coefficient * (coefficient > 0 ? lower[column] : upper[column]);
                most += coefficient * (coefficient > 0 ? upper[column] : lower[column]);
                last = entry;
                count++;
            }
        }
        if (count == 1) {
            bound(
                    matrix.index(last),
                    rowLower[row] / matrix.value(last),
                    rowUpper[row] / matrix.value(last),
                    matrix.value(last) > 0);
        } else if (count == 0) {
            infeasible |= rowLower[row] > 1e-7 || rowUpper[row] < -1e-7;
        } else if (least < rowLower[row] || most > rowUpper[row]) {
            return false;
        }
        rowGone[row] = true;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            rowsOfColumn[matrix.index(entry)]--;
        }
        return true;
    }

    private void bound(int column, double one, double other, boolean inOrder) {
        lower[column] = Math.max(lower[column], inOrder ? one : other) + 0.0;
        upper[column] = Math.min(upper[column], inOrder ? other : one) + 0.0;
        if (original.isInteger(column)) {
            lower[column] = Math.ceil(lower[column] - TOLERANCE) + 0.0;
            upper[column] = Math.floor(upper[column] + TOLERANCE) + 0.0;
        }
    }

    /** Where the columns of one sign in an equality are in no other row, the cheapest becomes its slack. */
    private boolean removeSlack(int row) {
        return original.rowLower(row) == original.rowUpper(row)
                && rowLower[row] == rowUpper[row]
                && (removeSlack(row, 1) || removeSlack(row, -1));
    }

    private boolean removeSlack(int row, int sign) {
        List<Integer> entries = new ArrayList<>();
        int cheapest = -1;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            int column = matrix.index(entry);
            if (!columnGone[column] && sign * matrix.value(entry) > 0) {
                if (rowsOfColumn[column] > 1
                        || original.isInteger(column)
                        || lower[column] < 0
                        || lower[column] >= upper[column]) {
                    return false;
                }
                entries.add(entry);
                cheapest = cheapest < 0 || unitCost(entry) < unitCost(cheapest) ? entry : cheapest;
            }
        }
        if (cheapest < 0 || (entries.size() > 1 && Double.isFinite(upper[matrix.index(cheapest)]))) {
            return false;
        }
        for (int entry : entries) {
            if (entry != cheapest) {
                upper[matrix.index(entry)] = Math.min(upper[matrix.index(entry)], lower[matrix.index(entry)]);
                removeIfFixed(matrix.index(entry));
            }
        }
        substitute(matrix.index(cheapest), row, matrix.value(cheapest));
        return true;
    }

    private double unitCost(int entry) {
        return original.sense() * cost[matrix.index(entry)] / Math.abs(matrix.value(entry));
    }

    private void substitute(int column, int row, double coefficient) {
        double level = rowLower[row];
        double price = cost[column] / coefficient;
        columnGone[column] = true;
        offset += price * level;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            cost[matrix.index(entry)] -= price * matrix.value(entry);
        }
        rowLower[row] = level - coefficient * (coefficient > 0 ? upper[column] : lower[column]);
        rowUpper[row] = level - coefficient * (coefficient > 0 ? lower[column] : upper[column]);
        slacks.push(new Slack(column, row, coefficient));
    }

    private Program build() {
        kept = IntStream.range(0, cost.length)
                .filter(column -> !columnGone[column])
                .toArray();
        ProgramBuilder builder = new ProgramBuilder();
        builder.setMaximize(original.maximizes());
        builder.addOffset(offset);
        builder.addColumns(kept.length, 0, 0, place -> original.columnName(kept[place]));
        int[] placeOf = new int[cost.length];
        for (int place = 0; place < kept.length; place++) {
            placeOf[kept[place]] = place;
            builder.setBounds(place, lower[kept[place]], upper[kept[place]]);
            builder.setInteger(place, original.isInteger(kept[place]));
            builder.addCost(place, cost[kept[place]]);
            if (original.isLinking(kept[place])) {
                builder.markLinking(place, 1);
            }
        }
        int[] rows =
                IntStream.range(0, rowGone.length).filter(row -> !rowGone[row]).toArray();
        builder.addRows(rows.length, 0, 0, place -> original.rowName(rows[place]));
        for (int place = 0; place < rows.length; place++) {
            builder.setRowBounds(place, rowLower[rows[place]], rowUpper[rows[place]]);
            for (int entry = matrix.start(rows[place]); entry < matrix.end(rows[place]); entry++) {
                if (!columnGone[matrix.index(entry)]) {
                    builder.add(place, placeOf[matrix.index(entry)], matrix.value(entry));
                }
            }
        }
        for (int[] echelon : original.echelons()) {
            builder.addEchelon(Arrays.stream(echelon)
                    .map(row -> Arrays.binarySearch(rows, row))
                    .filter(place -> place >= 0)
                    .toArray());
        }
        return builder.build();
    }

    private double[] project(double[] values) {
        return Arrays.stream(kept).mapToDouble(column -> values[column]).toArray();
    }

    private double[] restore(double[] reduced) {
        double[] values = lower.clone();
        for (int place = 0; place < kept.length; place++) {
            values[kept[place]] = reduced[place];
        }
        for (Slack slack : slacks) {
            values[slack.column()] = 0;
            values[slack.column()] =
                    (original.rowLower(slack.row()) - original.activity(slack.row(), values)) / slack.coefficient()
                            + 0.0;
        }
        return values;
    }
}
