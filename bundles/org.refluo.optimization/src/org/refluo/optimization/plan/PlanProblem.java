package org.refluo.optimization.plan;

import java.util.List;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.option.Options;

/** @param objectives one, or two for a trade-off */
public record PlanProblem(Network network, List<Objective> objectives, Options options) {}
