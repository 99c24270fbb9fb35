package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankOrder;
import org.refluo.optimization.weights.WeightNode;
import org.refluo.optimization.weights.WeightsResult;

/**
 * Moves the weight of one criterion or group until the winner loses its place.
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
    private final int winner;

    /** How the weight that moves is shared among the criteria, and how the rest is. Each sums to one. */
    private final double[] moving;

    private final double[] rest;

    private WeightSearch(RankingRescorer contest, double[] moving, double start) {
        this.contest = contest;
        this.moving = moving;
        winner = contest.run().alternatives().get(0).row();
        double[] others = contest.shares();
        Vectors.addTimes(others, -start, moving);
        others = Vectors.map(others, share -> share < 1e-15 ? 0 : share);
        // Where all the weight moves, the criteria outside it share equally what it gives up.
        rest = Vectors.shares(Vectors.sum(others) > 0 ? others : Vectors.map(moving, share -> share > 0 ? 0 : 1));
    }

    private record End(double weight, @Nullable String successor) {}

    static List<WeightRange> ranges(RankingRescorer contest) {
        int criteria = contest.weights().size();
        if (criteria < 2) {
            return List.of();
        }
        return IntStream.range(0, criteria)
                .mapToObj(at -> {
                    double[] moving = new double[criteria];
                    moving[at] = 1;
                    return range(
                            contest,
                            contest.weights().get(at).criterion(),
                            moving,
                            contest.weights().get(at).value());
                })
                .toList();
    }

    /** A group's criteria keep their proportions too. A group that holds every criterion and all the weight has none. */
    static List<WeightRange> groupRanges(RankingRescorer contest) {
        Map<String, Double> globals = new HashMap<>();
        Map<String, WeightsResult> groups = new LinkedHashMap<>();
        for (WeightNode node : WeightNode.allOf(contest.run().problem().weights())) {
            WeightsResult group = node.group();
            if (group != null) {
                groups.put(group.name(), group);
                globals.merge(group.name(), node.global(), Double::sum);
            }
        }
        List<String> names = contest.run().problem().matrix().criterionNames();
        List<WeightRange> ranges = new ArrayList<>();
        groups.forEach((name, group) -> {
            double[] moving = new double[names.size()];
            group.weights()
                    .forEach(weight -> moving[names.indexOf(weight.criterion().name())] = weight.value());
            double global = Math.min(1, globals.getOrDefault(name, 0.0));
            if (names.size() > 1 && (global < 1 - 1e-12 || Vectors.min(moving) == 0)) {
                ranges.add(range(contest, Criterion.named(name, group.origin()), moving, global));
            }
        });
        return ranges;
    }

    private static WeightRange range(RankingRescorer contest, Criterion subject, double[] moving, double start) {
        int steps = (int) Math.max(2, Math.min(MOST_STEPS, CELLS_FOR_STEPS / (2 * moving.length * contest.cells())));
        WeightSearch search = new WeightSearch(contest, moving, start);
        End low = search.towards(start, 0, steps);
        End high = search.towards(start, 1, steps);
        return new WeightRange(subject, start, low.weight, high.weight, low.successor, high.successor);
    }

    private End towards(double start, double end, int steps) {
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

    private double[] sharesAt(double weight) {
        return Vectors.blend(weight, moving, rest);
    }
}
