package org.refluo.optimization.ranking;

import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.weights.WeightsResult;

/**
 * One run of a ranking, with its values evaluated.
 *
 * @param matrix has the criteria of the weights, in their order, those of weight zero too
 */
public record RankingProblem(
        String name,
        RankingMethod method,
        WeightsResult weights,
        DecisionMatrix matrix,
        Options options,
        RunSetting setting,
        Origin origin) {}
