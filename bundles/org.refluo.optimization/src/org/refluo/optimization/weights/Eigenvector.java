package org.refluo.optimization.weights;

import java.util.List;
import org.refluo.optimization.value.Uncertain;

/** The analytic hierarchy process (Saaty, 1980). Fuzzy judgments count at their mode. */
final class Eigenvector extends PairwiseWeighting {
    Eigenvector() {
        super(
                "eigenvector",
                "Saaty's analytic hierarchy process: the principal eigenvector of pairwise judgments, with their"
                        + " consistency ratio.",
                Completion.LEAST_EIGENVALUE);
    }

    @Override
    WeightsResult weigh(Judgments merged, Consistency consistency, WeightingContext weighing) {
        double[] vector = consistency.vector();
        weighing.show(
                "Eigenvector",
                "The judgments A (fuzzy ones at their mode) times the weights w give λ times w. The consistency ratio"
                        + " is (λ − n) / (n − 1) over Saaty's random index for n criteria.",
                merged.criteria(),
                List.of("w", "A × w"),
                (row, column) -> Uncertain.of(vector[row] * (column == 0 ? 1 : consistency.eigenvalue())));
        return weighing.result(merged.criteria(), vector);
    }
}
