package org.refluo.optimization.weights;

import java.util.List;

/** A method that weighs by pairwise judgments, once the judges are merged and their consistency is reported. */
abstract class PairwiseWeighting extends WeightingMethod {
    PairwiseWeighting(String name, String meaning) {
        super(name, meaning, Input.PAIRS);
    }

    abstract WeightsResult weigh(Judgments merged, Consistency consistency, WeightingContext weighing);

    @Override
    final WeightsResult weigh(WeightingContext weighing) {
        List<Judgments> judges = Judgments.of(weighing);
        Judgments merged = Judgments.merge(judges, weighing);
        return weigh(merged, Consistency.report(judges, merged, weighing), weighing);
    }
}
