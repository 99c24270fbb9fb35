package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.weights.Weight;

/**
 * Shares the gap between the first two alternatives out among the criteria (Shapley, 1953). The second takes over the
 * first's ratings one by one, and each criterion is credited with what that gains, averaged over the orders of doing so.
 * In a sum this is simply the difference of the two weighted values.
 */
final class ShapleyValues {
    /** Up to so many criteria on which the two differ, every order counts; beyond, a seeded sample of them. */
    private static final int MOST_EXACT = 12;

    private static final int SAMPLED_CELLS = 200_000;

    /** Only a method that ranks afresh for each mixture comes near this. */
    private static final long MOST_EXACT_WORK = 300_000_000;

    private final RankingRescorer contest;
    private final int first;
    private final int second;
    private final int[] differing;
    private final double[] values;

    private ShapleyValues(RankingRescorer contest, RankedAlternative first, RankedAlternative second) {
        double[] shares = contest.shares();
        this.contest = contest;
        this.first = first.row();
        this.second = second.row();
        differing = IntStream.range(0, shares.length)
                .filter(at -> shares[at] > 0
                        && !rating(first, at).value().equals(rating(second, at).value()))
                .toArray();
        values = new double[shares.length];
    }

    static WinningMargin lead(RankingRescorer contest) {
        RankedAlternative first = contest.run().alternatives().get(0);
        RankedAlternative second = contest.run().alternatives().get(1);
        ShapleyValues shapley = new ShapleyValues(contest, first, second);
        if (shapley.differing.length <= MOST_EXACT
                && contest.scorer().workOfMixture() << shapley.differing.length <= MOST_EXACT_WORK) {
            shapley.overAllOrders();
        } else {
            shapley.overSampledOrders();
        }
        List<Weight> weights = contest.weights();
        return new WinningMargin(
                first,
                second,
                Math.abs(first.score() - second.score()),
                IntStream.range(0, weights.size())
                        .filter(at -> weights.get(at).value() > 0)
                        .mapToObj(at -> new WinningMargin.Contribution(
                                weights.get(at).criterion(),
                                rating(first, at),
                                rating(second, at),
                                Math.abs(shapley.values[at]) < 1e-14 ? 0 : shapley.values[at]))
                        .sorted(Comparator.comparingDouble(WinningMargin.Contribution::value)
                                .reversed())
                        .toList());
    }

    private static Rating rating(RankedAlternative ranked, int criterion) {
        return ranked.alternative().ratings().get(criterion);
    }

    private void overAllOrders() {
        int count = differing.length;
        int[][] mixtures = new int[1 << count][];
        for (int taken = 0; taken < mixtures.length; taken++) {
            mixtures[taken] = contest.rowsOf(second);
            for (int at = 0; at < count; at++) {
                mixtures[taken][differing[at]] = (taken >> at & 1) == 1 ? first : second;
            }
        }
        double[] merits = contest.meritsOfMixtures(first, second, mixtures);
        // The share of all orders in which a given set of each size comes just before a given criterion.
        double[] orders = new double[count];
        for (int size = 0; size < count; size++) {
            orders[size] = size == 0 ? 1.0 / count : orders[size - 1] * size / (count - size);
        }
        for (int taken = 0; taken < merits.length; taken++) {
            for (int at = 0; at < count; at++) {
                if ((taken >> at & 1) == 0) {
                    values[differing[at]] +=
                            orders[Integer.bitCount(taken)] * (merits[taken | 1 << at] - merits[taken]);
                }
            }
        }
    }

    private void overSampledOrders() {
        int count = differing.length;
        int orders = (int) Math.max(4, SAMPLED_CELLS / count / contest.scorer().workOfMixture());
        List<Integer> order = new ArrayList<>(Arrays.stream(differing).boxed().toList());
        Random random = new Random(1);
        int[] taken = new int[orders * count];
        int[][] mixtures = new int[taken.length + 1][];
        mixtures[0] = contest.rowsOf(second);
        for (int step = 0; step < taken.length; step++) {
            if (step % count == 0) {
                Collections.shuffle(order, random);
            }
            taken[step] = order.get(step % count);
            mixtures[step + 1] = mixtures[step % count == 0 ? 0 : step].clone();
            mixtures[step + 1][taken[step]] = first;
        }
        double[] merits = contest.meritsOfMixtures(first, second, mixtures);
        for (int step = 0; step < taken.length; step++) {
            values[taken[step]] += (merits[step + 1] - merits[step % count == 0 ? 0 : step]) / orders;
        }
    }
}
