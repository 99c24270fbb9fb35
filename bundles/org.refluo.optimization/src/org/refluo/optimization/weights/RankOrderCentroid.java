package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/**
 * Rank order centroid weights (Barron and Barrett, Management Science 42, 1996): the centre of all weights that keep an
 * order. Tied criteria share the weights of their places. Ranks have no mean, so several judges' weights are merged.
 */
final class RankOrderCentroid extends WeightingMethod {
    RankOrderCentroid() {
        super(
                "rank_order",
                "From an order alone: each row holds the criterion's rank, 1 for the most important.",
                Input.VALUES);
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<List<Uncertain>> ranks = weighing.problem().judges().stream()
                .map(judge -> WeightingContext.rows(judge, criteria, 1, "one, its rank").stream()
                        .map(row -> rank(row, criteria.size(), weighing))
                        .toList())
                .toList();
        List<List<Uncertain>> own =
                ranks.stream().map(RankOrderCentroid::centroid).toList();
        weighing.showWritten("Ranks", "1 is the most important.", criteria, ranks);
        weighing.showWritten(
                "Centroids",
                "Place k of n has (1/k + … + 1/n) / n, and tied criteria have the mean over their places."
                        + (own.size() > 1
                                ? " Each weight is the " + weighing.problem().meanName()
                                        + " of its row, scaled to sum to 1."
                                : ""),
                criteria,
                own);
        return weighing.result(criteria, weighing.merged(own));
    }

    private static Uncertain rank(Judge.Row row, int count, WeightingContext weighing) {
        Uncertain rank = weighing.required(row.cells().get(0));
        if (!rank.isCrisp() || rank.low() < 1 || rank.low() > count) {
            throw new ModelException(
                    "out-of-range",
                    "The rank of " + row.criterion().name() + " is " + rank
                            + ". Write one number from 1, for the most important, to " + count + ".",
                    row.cells().get(0).origin());
        }
        return rank;
    }

    private static List<Uncertain> centroid(List<Uncertain> ranks) {
        int count = ranks.size();
        double[] byPlace = new double[count + 1];
        for (int place = count - 1; place >= 0; place--) {
            byPlace[place] = byPlace[place + 1] + 1.0 / (place + 1) / count;
        }
        return ranks.stream()
                .map(rank -> {
                    int ahead = (int) ranks.stream()
                            .filter(other -> other.low() < rank.low())
                            .count();
                    int tied = Collections.frequency(ranks, rank);
                    return Uncertain.of(
                            Arrays.stream(byPlace, ahead, ahead + tied).sum() / tied);
                })
                .toList();
    }
}
