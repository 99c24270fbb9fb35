package org.refluo.optimization.weights;

import java.util.List;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** Weights from Shannon's entropy (Hwang and Yoon, "Multiple Attribute Decision Making", 1981). */
final class Entropy extends DataWeighting {
    Entropy() {
        super("entropy", "Weighs each criterion by how unevenly its total is spread over the alternatives.");
    }

    @Override
    double[] information(DecisionMatrix data, double[][] columns, WeightingContext weighing) {
        double[][] shares = new double[columns.length][];
        double[] divergence = new double[columns.length];
        for (int at = 0; at < columns.length; at++) {
            double least = Vectors.min(columns[at]);
            if (least < 0 && !isConstant(columns[at])) {
                weighing.warn(
                        "not-a-ratio",
                        data.criteria().get(at).name() + " has negative values, which have no share of a total, so"
                                + " entropy measures it from its least value, " + Numbers.plain(least)
                                + ". critic takes any sign.",
                        weighing.problem().origin());
            }
            shares[at] = Vectors.shares(least < 0 ? Vectors.fromWorstToBest(columns[at], true) : columns[at]);
            divergence[at] = isConstant(columns[at]) ? 0 : Math.max(0, 1 - entropy(shares[at]));
        }
        showColumns("Shares", "p = x / Σx in each column.", data, shares, weighing);
        weighing.show(
                "Entropy",
                "E = −Σ p ln p / ln n for n alternatives. Each weight is 1 − E, scaled to sum to 1.",
                data.criteria(),
                List.of("E", "1 − E"),
                (row, column) -> Uncertain.of(column == 0 ? 1 - divergence[row] : divergence[row]));
        return divergence;
    }

    private static double entropy(double[] shares) {
        return -Vectors.sum(Vectors.map(shares, share -> share == 0 ? 0 : share * Math.log(share)))
                / Math.log(shares.length);
    }
}
