package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/** Fuzzy hierarchical analysis (Buckley, Fuzzy Sets and Systems 17, 1985). */
final class GeometricMean extends PairwiseWeighting {
    GeometricMean() {
        super(
                "geometric_mean",
                "Buckley's method: the geometric mean of each row of crisp or fuzzy pairwise judgments.",
                Completion.LEAST_SQUARES);
    }

    @Override
    WeightsResult weigh(Judgments merged, Consistency consistency, WeightingContext weighing) {
        Uncertain[] means = new Uncertain[merged.size()];
        double[] equally = Vectors.map(new double[merged.size()], none -> 1);
        Arrays.setAll(means, row -> Merge.GEOMETRIC.mean(merged.row(row), equally));
        Uncertain total = Arrays.stream(means).reduce(Uncertain.ZERO, Uncertain::plus);
        Uncertain[] fuzzy = new Uncertain[means.length];
        Arrays.setAll(fuzzy, row -> means[row].dividedBy(total));
        weighing.show(
                "Row means",
                "Each row's geometric mean is divided by the sum of all the means. The weights are the centroids of"
                        + " these quotients, scaled to sum to 1.",
                merged.criteria(),
                List.of("Geometric mean", "Quotient", "Centroid"),
                (row, column) -> List.of(means[row], fuzzy[row], Uncertain.of(fuzzy[row].centroid()))
                        .get(column));
        return weighing.result(merged.criteria(), fuzzy);
    }
}
