package org.refluo.optimization.plan;

import java.util.List;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.option.Options;

/** @param objectives one, or two for a trade-off; they are kept with the options' discount */
public record PlanProblem(Network network, List<Objective> objectives, Options options) {
    public PlanProblem {
        double rate = options.number(PlanMethod.DISCOUNT, 0);
        objectives = objectives.stream()
                .map(objective -> objective.discounted(rate, network.periods()))
                .toList();
    }
}
