package org.refluo.optimization.ranking;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Vectors;

/** What is to be scored: all alternatives, or some that are put together from real ones. */
public final class ScoredAlternatives {
    private final int size;
    private final int @Nullable [][] rows;

    private ScoredAlternatives(int size, int @Nullable [][] rows) {
        this.size = size;
        this.rows = rows;
    }

    static ScoredAlternatives all(int size) {
        return new ScoredAlternatives(size, null);
    }

    /** Takes, for each alternative to be scored and each criterion, the row of the one whose rating counts. */
    public static ScoredAlternatives of(int[]... rows) {
        return new ScoredAlternatives(rows.length, rows);
    }

    int size() {
        return size;
    }

    boolean isAll() {
        return rows == null;
    }

    /** The selected values of a criterion, which the caller must not change. */
    double[] pick(int criterion, double[] column) {
        if (rows == null) {
            return column;
        }
        double[] picked = new double[size];
        for (int at = 0; at < size; at++) {
            picked[at] = column[rows[at][criterion]];
        }
        return picked;
    }

    /** The rows of the selected alternatives, each of which must have all its ratings from one row. */
    int[] wholeRows() {
        int[] whole = new int[size];
        Arrays.setAll(whole, at -> rows == null ? at : rows[at][0]);
        return whole;
    }

    /** The Euclidean distance of the weighted values from a weighted point. */
    double[] distances(double[] weights, double[][] columns, double[] point) {
        double[] squares = new double[size];
        for (int at = 0; at < weights.length; at++) {
            addSquares(squares, weights[at], pick(at, columns[at]), point[at]);
        }
        return Vectors.map(squares, Math::sqrt);
    }

    private static void addSquares(double[] squares, double weight, double[] values, double point) {
        for (int row = 0; row < squares.length; row++) {
            double gap = weight * (values[row] - point);
            squares[row] += gap * gap;
        }
    }

    /** The sum over the criteria of weight times value. */
    double[] sums(double[] weights, double[][] columns) {
        double[] sums = new double[size];
        for (int at = 0; at < weights.length; at++) {
            Vectors.addTimes(sums, weights[at], pick(at, columns[at]));
        }
        return sums;
    }

    /** The largest of weight times value, or with a sign of −1 the least, over the criteria that have a weight. */
    double[] extremes(int sign, double[] weights, double[][] columns) {
        double[] extremes = new double[size];
        Arrays.fill(extremes, Double.NEGATIVE_INFINITY);
        for (int at = 0; at < weights.length; at++) {
            if (weights[at] > 0) {
                raise(extremes, sign * weights[at], pick(at, columns[at]));
            }
        }
        return sign > 0 ? extremes : Vectors.map(extremes, extreme -> -extreme);
    }

    private static void raise(double[] extremes, double factor, double[] values) {
        for (int row = 0; row < extremes.length; row++) {
            extremes[row] = Math.max(extremes[row], factor * values[row]);
        }
    }
}
