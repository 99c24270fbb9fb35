package org.refluo.optimization.weights;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.value.Numbers;

/**
 * The input-based consistency ratio of best-worst judgments (Liang, Brunelli and Rezaei, Omega 96, 2020). The best over
 * a criterion, times that criterion over the worst, should be the best over the worst.
 *
 * @param row the criterion whose product is furthest from that
 * @param span the best over the worst
 */
record BestWorstConsistency(double ratio, int row, double product, double span) {
    /** The paper's Table 3: rows for a span of 3 to 9, and columns for 3 to 9 criteria. */
    private static final double[][] THRESHOLDS = {
        {0.1667, 0.1667, 0.1667, 0.1667, 0.1667, 0.1667, 0.1667},
        {0.1121, 0.1529, 0.1898, 0.2206, 0.2527, 0.2577, 0.2683},
        {0.1354, 0.1994, 0.2306, 0.2546, 0.2716, 0.2844, 0.2960},
        {0.1330, 0.1990, 0.2643, 0.3044, 0.3144, 0.3221, 0.3262},
        {0.1294, 0.2457, 0.2819, 0.3029, 0.3144, 0.3251, 0.3403},
        {0.1309, 0.2521, 0.2958, 0.3154, 0.3408, 0.3620, 0.3657},
        {0.1359, 0.2681, 0.3062, 0.3337, 0.3517, 0.3620, 0.3662}
    };

    static BestWorstConsistency of(double[] bestOver, double[] overWorst, double span) {
        int row = IntStream.range(0, bestOver.length)
                .boxed()
                .max(Comparator.comparingDouble(at -> Math.abs(bestOver[at] * overWorst[at] - span)))
                .orElseThrow();
        double product = bestOver[row] * overWorst[row];
        double miss = Math.abs(product - span);
        return new BestWorstConsistency(
                span < 1 + 1e-9 || miss < 1e-9 ? 0 : miss / (span * span - span), row, product, span);
    }

    /** Beyond the table, its nearest entry counts. */
    void warnIfTooHigh(Judge judge, List<Judge.Row> rows, String bestOverWorst, WeightingContext weighing) {
        double threshold = THRESHOLDS[index(Math.rint(span))][index(rows.size())];
        if (ratio > threshold) {
            weighing.warn(
                    "inconsistent-judgment",
                    "The judgments" + judge.suffix() + " contradict each other: their consistency ratio is "
                            + Numbers.fixed(ratio, 2) + ", above " + Numbers.fixed(threshold, 2) + ". The two of "
                            + rows.get(row).criterion().name() + " multiply to " + Numbers.plain(product) + ", but "
                            + bestOverWorst + " is " + Numbers.plain(span) + ". Bring their product nearer to that.",
                    rows.get(row).origin());
        }
    }

    private static int index(double value) {
        return (int) Math.max(3, Math.min(9, value)) - 3;
    }
}
