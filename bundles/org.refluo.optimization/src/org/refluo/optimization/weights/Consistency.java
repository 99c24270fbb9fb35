package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * The principal eigenvector of a matrix of judgments, and how far they contradict each other (Saaty, "The Analytic
 * Hierarchy Process", 1980).
 *
 * @param vector sums to one
 */
record Consistency(double[] vector, double eigenvalue) {
    private static final double ACCEPTABLE = 0.1;
    private static final double[] RANDOM_INDEX = {
        0.58, 0.90, 1.12, 1.24, 1.32, 1.41, 1.45, 1.49, 1.51, 1.48, 1.56, 1.57, 1.59
    };
    /** Of the logarithm of a reciprocal that is written with two decimals. */
    private static final double ROUNDING = 0.1;

    private static final int MOST_STEPS = 10_000;

    /** Power iteration, averaged with the step before so that it converges on wildly circular judgments too. */
    static Consistency of(double[][] matrix) {
        double[] vector = Vectors.shares(new double[matrix.length]);
        double eigenvalue = matrix.length;
        double change = 1;
        for (int step = 0; step < MOST_STEPS && change > 1e-14; step++) {
            double[] product = new double[matrix.length];
            for (int row = 0; row < matrix.length; row++) {
                for (int column = 0; column < matrix.length; column++) {
                    product[row] += matrix[row][column] * vector[column];
                }
            }
            eigenvalue = Vectors.sum(product);
            change = 0;
            for (int row = 0; row < matrix.length; row++) {
                double next = product[row] / eigenvalue;
                change = Math.max(change, Math.abs(next / vector[row] - 1));
                vector[row] = (vector[row] + next) / 2;
            }
        }
        return new Consistency(vector, eigenvalue);
    }

    /** Reports the ratio of the merged judgments, and warns of each judge whose own is too high. */
    static Consistency report(List<Judgments> judges, Judgments merged, WeightingContext weighing) {
        Consistency whole = of(merged.modes());
        weighing.add(new MethodDetail.Figure("consistencyRatio", "Consistency ratio", whole.ratio()));
        weighing.add(new MethodDetail.Figure("eigenvalue", "Principal eigenvalue", whole.eigenvalue));
        List<List<MethodDetail>> rows = new ArrayList<>();
        for (int at = 0; at < judges.size(); at++) {
            if (!judges.get(at).isConnected()) {
                continue;
            }
            Consistency own = judges.size() == 1 ? whole : of(judges.get(at).modes());
            if (own.ratio() > ACCEPTABLE) {
                own.warn(judges.get(at), weighing);
            }
            rows.add(List.of(
                    new MethodDetail.Word(
                            "name", "Judge", weighing.problem().judges().get(at).name()),
                    new MethodDetail.Figure("consistencyRatio", "Consistency ratio", own.ratio())));
        }
        if (judges.size() > 1) {
            weighing.add(new MethodDetail.Rows("judges", "Judges", rows));
        }
        return whole;
    }

    /** Never below zero, where rounded reciprocals such as 0.33 would take it. */
    double ratio() {
        int size = vector.length;
        if (size <= 2 || eigenvalue - size < 1e-12) {
            return 0;
        }
        return (eigenvalue - size) / (size - 1) / RANDOM_INDEX[Math.min(size - 3, RANDOM_INDEX.length - 1)];
    }

    /** Warns on the judgment that adds most to the eigenvalue (Saaty, European J. of Operational Research 145, 2003). */
    private void warn(Judgments judgments, WeightingContext weighing) {
        double[][] matrix = judgments.modes();
        int first = 0;
        int second = 1;
        double most = 0;
        for (int row = 0; row < matrix.length; row++) {
            for (int column = row + 1; column < matrix.length; column++) {
                double ratio = vector[row] / vector[column];
                double contribution = matrix[row][column] / ratio + matrix[column][row] * ratio;
                if (judgments.isKnown(row, column) && contribution > most * (1 + 1e-9)) {
                    most = contribution;
                    first = row;
                    second = column;
                }
            }
        }
        // Of two cells that are not reciprocal, the one further from the other judgments is at fault.
        double implied = impliedByTheOthers(judgments, first, second);
        double upperMiss = Math.abs(Math.log(matrix[first][second] / implied));
        double lowerMiss = Math.abs(Math.log(matrix[second][first] * implied));
        boolean upper = judgments.written(first, second) != null
                && (judgments.written(second, first) == null || lowerMiss < upperMiss + ROUNDING);
        warn(judgments, upper ? first : second, upper ? second : first, weighing);
    }

    private void warn(Judgments judgments, int row, int column, WeightingContext weighing) {
        double better = impliedByTheOthers(judgments, row, column);
        double[][] matrix = judgments.modesWith(row, column, better);
        String value = Ratios.text(Uncertain.of(better));
        Rating cell = Objects.requireNonNull(judgments.written(row, column));
        String mirror = judgments.written(column, row) == null
                ? ""
                : " (with " + Ratios.text(Uncertain.of(1 / better)) + " for " + judgments.pair(column, row) + ")";
        weighing.warn(
                "inconsistent-judgment",
                "The judgments" + judgments.suffix() + " contradict each other: their consistency ratio is "
                        + Numbers.fixed(ratio(), 3) + ", above 0.1. That of " + judgments.pair(row, column)
                        + " contributes most. It is " + Ratios.text(cell.value()) + ", and the others suggest "
                        + value + mirror + ", which would make the ratio "
                        + Numbers.fixed(of(matrix).ratio(), 3) + ".",
                cell.origin(),
                hints(value, 1 / better, judgments.written(column, row)));
    }

    /** The better value; and where its mirror image is written too, that cell's value, offset and length. */
    private static String[] hints(String value, double reciprocal, @Nullable Rating mirror) {
        return mirror == null
                ? new String[] {value}
                : new String[] {
                    value,
                    Ratios.text(Uncertain.of(reciprocal)),
                    Integer.toString(mirror.origin().offset()),
                    Integer.toString(mirror.origin().length())
                };
    }

    /** The geometric mean of the comparisons through each third criterion, at the nearest of 1/9, ..., 1, ..., 9. */
    private static double impliedByTheOthers(Judgments judgments, int row, int column) {
        // Filled gaps must not echo the judgment in question.
        double[][] matrix = judgments.hasGaps() ? judgments.modesWith(row, column, null) : judgments.modes();
        double logarithm = 0;
        for (int third = 0; third < matrix.length; third++) {
            if (third != row && third != column) {
                logarithm += (Math.log(matrix[row][third]) + Math.log(matrix[third][column])) / (matrix.length - 2);
            }
        }
        double step = Math.min(9, Math.rint(Math.exp(Math.abs(logarithm))));
        return logarithm < 0 ? 1 / step : step;
    }
}
