package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;

/** Chooses the runs that are worth comparing, and compares them. */
final class RankCorrelations {

    private RankCorrelations() {}

    /**
     * Compares different rankings under each setting that they share, or else by their first runs; and each ranking's
     * later runs with its first.
     */
    static List<RankCorrelation> among(List<RankingResult> rankings) {
        List<RankCorrelation> agreements = new ArrayList<>();
        for (int at = 0; at < rankings.size(); at++) {
            List<RankingRun> own = rankings.get(at).runs();
            for (RankingResult later : rankings.subList(at + 1, rankings.size())) {
                Map<RunSetting, RankingRun> others = new HashMap<>();
                later.runs().forEach(run -> others.putIfAbsent(run.setting(), run));
                if (own.stream().noneMatch(run -> others.containsKey(run.setting()))) {
                    others.put(own.get(0).setting(), later.runs().get(0));
                }
                own.forEach(run -> Optional.ofNullable(others.get(run.setting()))
                        .flatMap(other -> between(run, other))
                        .ifPresent(agreements::add));
            }
        }
        for (RankingResult ranking : rankings) {
            ranking.runs().stream()
                    .skip(1)
                    .forEach(run -> between(ranking.runs().get(0), run).ifPresent(agreements::add));
        }
        return List.copyOf(agreements);
    }

    private static Optional<RankCorrelation> between(RankingRun first, RankingRun second) {
        DecisionMatrix matrix = first.problem().matrix();
        DecisionMatrix other = second.problem().matrix();
        if (matrix.alternatives().size() < 2 || !matrix.subject().equals(other.subject())) {
            return Optional.empty();
        }
        int[] one = ranks(first);
        int[] two = ranks(second);
        boolean sameWinner = IntStream.range(0, one.length).anyMatch(row -> one[row] == 1 && two[row] == 1);
        return Optional.of(
                new RankCorrelation(first, second, spearman(one, two), kendall(first, one, two), sameWinner));
    }

    static int[] ranks(RankingRun run) {
        int[] ranks = new int[run.alternatives().size()];
        run.alternatives().forEach(ranked -> ranks[ranked.row()] = ranked.rank());
        return ranks;
    }

    /** How many alternatives have each rank. */
    private static int[] ties(int[] ranks) {
        int[] ties = new int[ranks.length + 1];
        Arrays.stream(ranks).forEach(rank -> ties[rank]++);
        return ties;
    }

    private static @Nullable Double spearman(int[] one, int[] two) {
        double[] x = fromMiddle(one);
        double[] y = fromMiddle(two);
        return over(Vectors.dot(x, y), Vectors.dot(x, x) * Vectors.dot(y, y));
    }

    private static double[] fromMiddle(int[] ranks) {
        return Vectors.map(places(ranks), place -> place - (ranks.length + 1) / 2.0);
    }

    /** The ranks, with tied alternatives at the mean of their places. */
    static double[] places(int[] ranks) {
        int[] ties = ties(ranks);
        return Arrays.stream(ranks)
                .mapToDouble(rank -> rank + (ties[rank] - 1) / 2.0)
                .toArray();
    }

    /** Goes down the first order, with a Fenwick tree over the second ranks of those that it has left behind. */
    private static @Nullable Double kendall(RankingRun first, int[] one, int[] two) {
        List<RankedAlternative> order = first.alternatives();
        int[] tree = new int[one.length + 1];
        int behind = 0;
        long balance = 0;
        for (RankedAlternative ranked : order) {
            while (behind < ranked.rank() - 1) {
                for (int at = two[order.get(behind++).row()]; at < tree.length; at += at & -at) {
                    tree[at]++;
                }
            }
            int rank = two[ranked.row()];
            balance += countUpTo(tree, rank - 1) - (behind - countUpTo(tree, rank));
        }
        return over(balance, untiedPairs(one) * untiedPairs(two));
    }

    private static int countUpTo(int[] tree, int rank) {
        int count = 0;
        for (int at = rank; at > 0; at -= at & -at) {
            count += tree[at];
        }
        return count;
    }

    private static double untiedPairs(int[] ranks) {
        return Arrays.stream(ties(ranks))
                        .mapToDouble(tied -> (double) tied * (ranks.length - tied))
                        .sum()
                / 2;
    }

    private static @Nullable Double over(double value, double square) {
        return square == 0 ? null : Double.valueOf(Math.max(-1, Math.min(1, value / Math.sqrt(square))));
    }
}
