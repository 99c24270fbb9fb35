package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/** The model's fuzzy weights as shapes, which can be stretched to any shares. A weight of zero counts as crisp. */
final class FuzzyWeights {
    private final Uncertain[] shapes;

    FuzzyWeights(List<Weight> stated) {
        shapes = stated.stream()
                .map(weight -> weight.value() == 0
                        ? Uncertain.ONE
                        : weight.fuzzy().dividedBy(Uncertain.of(weight.fuzzy().high())))
                .toArray(Uncertain[]::new);
    }

    /** A weight over its upper end. */
    Uncertain shape(int criterion) {
        return shapes[criterion];
    }

    /** By how much each shape must be stretched for its centroid to be its share. */
    double[] stretches(double[] shares) {
        double[] stretches = new double[shares.length];
        Arrays.setAll(stretches, at -> shares[at] / shapes[at].centroid());
        return stretches;
    }
}
