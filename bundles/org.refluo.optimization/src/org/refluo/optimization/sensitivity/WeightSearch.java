package org.refluo.optimization.sensitivity;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankOrder;

/**
 * Moves one weight until the winner loses its place.
 *
 * <p>The search steps towards the end with all alternatives, finds where the one that has passed the winner does so, and
 * looks there for an earlier one. That is exact where scores are linear in the weights. Elsewhere it misses a rival that
 * leads only between two steps.
 */
final class WeightSearch {
    private static final long CELLS_FOR_STEPS = 32_000_000;
    private static final int MOST_STEPS = 100;
    private static final int MOST_REFINEMENTS = 60;
    private static final double PRECISION = 1e-9;

    private final RankingRescorer contest;
    private final double[] shares;
    private final int criterion;
    private final int winner;

    private WeightSearch(RankingRescorer contest, int criterion) {
        this.contest = contest;
        this.criterion = criterion;
        shares = contest.shares();
        winner = contest.run().alternatives().get(0).row();
    }

    private record End(double weight, @Nullable String successor) {}

    static List<WeightRange> ranges(RankingRescorer contest) {
        int criteria = contest.weights().size();
        if (criteria < 2) {
            return List.of();
        }
        int steps = (int) Math.max(2, Math.min(MOST_STEPS, CELLS_FOR_STEPS / (2 * criteria * contest.cells())));
        return IntStream.range(0, criteria)
                .mapToObj(at -> new WeightSearch(contest, at).range(steps))
                .toList();
    }

    private WeightRange range(int steps) {
        End low = towards(0, steps);
        End high = towards(1, steps);
        return new WeightRange(
                contest.weights().get(criterion).criterion(),
                shares[criterion],
                low.weight,
                high.weight,
                low.successor,
                high.successor);
    }

    private End towards(double end, int steps) {
        double start = shares[criterion];
        double safe = start;
        for (int step = 1; step <= steps && start != end; step++) {
            // At the very end criteria drop out, which makes some scores jump.
            double weight = start + (end - start) * Math.min(1 - 1e-7, (double) step / steps);
            int rival = passer(weight);
            if (rival >= 0) {
                return firstCrossing(safe, weight, rival);
            }
            safe = weight;
        }
        return new End(end, null);
    }

    private End firstCrossing(double safe, double lost, int rival) {
        double crossing = lost;
        int successor = rival;
        int next = rival;
        for (int round = 0; next >= 0 && round < MOST_REFINEMENTS; round++) {
            successor = next;
            crossing = crossing(safe, crossing, successor);
            next = crossing == safe ? -1 : passer(crossing);
        }
        return new End(
                crossing,
                contest.run().problem().matrix().alternatives().get(successor).name());
    }

    /** The last weight at which the rival has not passed, by the Illinois form of false position. */
    private double crossing(double from, double to, int rival) {
        double safe = from;
        double lost = to;
        double ahead = margin(safe, rival);
        double behind = margin(lost, rival);
        int lastMoved = 0;
        for (int round = 0; round < MOST_REFINEMENTS && Math.abs(lost - safe) > PRECISION; round++) {
            // A tie may last for a stretch, and then tells nothing about where it ends.
            double part = ahead > RankOrder.TIE ? ahead / (ahead - behind) : 0.5;
            double weight = safe + (lost - safe) * part;
            double margin = margin(weight, rival);
            if (ahead > RankOrder.TIE && Math.abs(margin) < 1e-12) {
                return weight;
            }
            if (margin >= -1e-12) {
                safe = weight;
                ahead = margin;
                behind /= lastMoved > 0 ? 2 : 1;
                lastMoved = 1;
            } else {
                lost = weight;
                behind = margin;
                ahead /= lastMoved < 0 ? 2 : 1;
                lastMoved = -1;
            }
        }
        return safe;
    }

    private double margin(double weight, int rival) {
        double[] merits = contest.merits(sharesAt(weight), contest.rowsOf(winner), contest.rowsOf(rival));
        return merits[0] - merits[1];
    }

    /** The best alternative if it is ahead of the winner, or else -1. */
    private int passer(double weight) {
        double[] merits = contest.merits(sharesAt(weight));
        int best = -1;
        double most = merits[winner] + RankOrder.TIE;
        for (int row = 0; row < merits.length; row++) {
            if (merits[row] > most) {
                most = merits[row];
                best = row;
            }
        }
        return best;
    }

    /** Where the criterion has all the weight, the others share equally what it gives up. */
    private double[] sharesAt(double weight) {
        double[] others = shares.clone();
        others[criterion] = 0;
        double rest = Vectors.sum(others);
        double[] moved =
                Vectors.map(others, share -> (1 - weight) * (rest == 0 ? 1.0 / (others.length - 1) : share / rest));
        moved[criterion] = weight;
        return moved;
    }
}
