package org.refluo.optimization.weights;

import java.util.List;

/** A method that weighs by pairwise judgments, once the judges are merged and their consistency is reported. */
abstract class PairwiseWeighting extends WeightingMethod {
    private final Completion completion;

    PairwiseWeighting(String name, String meaning, Completion completion) {
        super(name, meaning, Input.PAIRS);
        this.completion = completion;
    }

    abstract WeightsResult weigh(Judgments merged, Consistency consistency, WeightingContext weighing);

    @Override
    final WeightsResult weigh(WeightingContext weighing) {
        List<Judgments> judges = Judgments.of(weighing, completion);
        Judgments merged = Judgments.merge(judges, weighing);
        return weigh(merged, Consistency.report(judges, merged, weighing), weighing);
    }
}
