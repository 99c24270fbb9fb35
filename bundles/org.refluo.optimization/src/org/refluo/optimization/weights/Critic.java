package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/** CRITIC (Diakoulaki, Mavrotas and Papayannakis, Computers and Operations Research 22, 1995). */
final class Critic extends DataWeighting {
    Critic() {
        super("critic", "Weighs each criterion by its spread, and by how much it disagrees with the other criteria.");
    }

    @Override
    double[] information(DecisionMatrix data, double[][] columns, WeightingContext weighing) {
        int size = columns.length;
        double[][] scaled = new double[size][];
        double[][] centred = new double[size][];
        double[] deviation = new double[size];
        for (int at = 0; at < size; at++) {
            scaled[at] =
                    Vectors.fromWorstToBest(columns[at], data.criteria().get(at).maximize());
            double mean = Vectors.sum(scaled[at]) / scaled[at].length;
            centred[at] = Vectors.map(scaled[at], value -> value - mean);
            deviation[at] = Math.sqrt(covariance(centred[at], centred[at]));
        }
        double[][] correlation = new double[size][size];
        double[] conflict = new double[size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                // A constant column has no correlation; 1 keeps it from adding to the conflict of the others.
                double spread = deviation[row] * deviation[column];
                correlation[row][column] =
                        spread == 0 ? 1 : Math.min(1, covariance(centred[row], centred[column]) / spread);
                conflict[row] += 1 - correlation[row][column];
            }
        }
        boolean unanimous = Vectors.max(conflict) < 1e-12;
        if (unanimous && Vectors.max(deviation) > 0) {
            List<String> varying = IntStream.range(0, size)
                    .filter(at -> deviation[at] > 0)
                    .mapToObj(at -> data.criteria().get(at).name())
                    .toList();
            weighing.warn(
                    "no-conflict",
                    "No criterion disagrees with " + Phrases.and(varying) + ", so critic weighs by spread alone.",
                    weighing.problem().origin());
        }
        double[] information = new double[size];
        Arrays.setAll(information, at -> deviation[at] * (unanimous ? 1 : conflict[at]));
        showColumns("Scaled values", "(x − worst) / (best − worst) in each column.", data, scaled, weighing);
        weighing.show(
                "Correlations",
                "Pearson's r between the scaled columns.",
                data.criteria(),
                data.criterionNames(),
                (row, column) -> Uncertain.of(correlation[row][column]));
        double[][] summary = {deviation, conflict, information};
        weighing.show(
                "Information",
                "C = σ × Σ(1 − r), with the standard deviation σ of the scaled column. Each weight is C over ΣC.",
                data.criteria(),
                List.of("σ", "Σ(1 − r)", "C"),
                (row, column) -> Uncertain.of(summary[column][row]));
        return information;
    }

    private static double covariance(double[] one, double[] other) {
        return Vectors.dot(one, other) / one.length;
    }
}
