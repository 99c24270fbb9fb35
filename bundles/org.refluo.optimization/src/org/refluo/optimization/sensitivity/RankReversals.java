package org.refluo.optimization.sensitivity;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Defuzzifier;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankOrder;
import org.refluo.optimization.ranking.RankedAlternative;

/**
 * Whether the order of the other alternatives changes when one is removed. It can, because most methods normalise by the
 * alternatives at hand or compare them with each other (Belton and Gear, Omega 11, 1983).
 *
 * @param tried how many alternatives were removed in turn: all of them, unless the ranking is large or has only two
 * @param found those that cost the winner its place first, and otherwise in the order of the ranking
 */
public record RankReversals(int tried, List<Reversal> found) {
    private static final long CELLS = 1_000_000;
    private static final int FEWEST_TRIES = 5;

    /**
     * The highest placed change that one removal brings.
     *
     * @param rises comes to stand ahead of {@code falls}, behind which it was
     */
    public record Reversal(RankedAlternative removed, RankedAlternative rises, RankedAlternative falls) {
        public boolean changesWinner() {
            return falls.rank() == 1;
        }
    }

    static RankReversals of(RankingRescorer contest) {
        List<RankedAlternative> removed = candidates(contest);
        return new RankReversals(
                removed.size(),
                removed.stream()
                        .flatMap(one -> without(one, contest).stream())
                        .sorted(Comparator.comparing((Reversal one) -> !one.changesWinner())
                                .thenComparingInt(one -> one.removed.rank()))
                        .toList());
    }

    /** Where not all can be tried, those that hold an end of a heavy criterion's range are the likeliest to matter. */
    private static List<RankedAlternative> candidates(RankingRescorer contest) {
        List<RankedAlternative> ranking = contest.run().alternatives();
        long affordable = Math.max(FEWEST_TRIES, (ranking.size() <= 50 ? 10 * CELLS : CELLS) / contest.cells());
        if (ranking.size() < 3 || ranking.size() <= affordable) {
            return ranking.size() < 3 ? List.of() : ranking;
        }
        Stream<RankedAlternative> ends = Arrays.stream(Vectors.order(Vectors.map(contest.shares(), share -> -share)))
                .limit(affordable)
                .boxed()
                .flatMap(at -> {
                    double[] values = contest.scorer().column(at).crisp(Defuzzifier.CENTROID);
                    Comparator<RankedAlternative> rising = Comparator.comparingDouble(ranked -> values[ranked.row()]);
                    return Stream.of(Collections.min(ranking, rising), Collections.max(ranking, rising));
                });
        Set<Integer> rows = new HashSet<>();
        return Stream.concat(ends, ranking.stream())
                .filter(ranked -> rows.add(ranked.row()))
                .limit(affordable)
                .toList();
    }

    private static Optional<Reversal> without(RankedAlternative removed, RankingRescorer contest) {
        double[] merits = contest.meritsWithout(removed.row());
        ToDoubleFunction<RankedAlternative> merit =
                ranked -> merits[ranked.row() - (ranked.row() > removed.row() ? 1 : 0)];
        List<RankedAlternative> rest = contest.run().alternatives().stream()
                .filter(ranked -> ranked.row() != removed.row())
                .toList();
        // Going up the ranking, with the one that is now the best of those ranked strictly lower.
        Reversal highest = null;
        RankedAlternative bestBelow = null;
        int below = rest.size();
        for (int place = rest.size() - 1; place >= 0; place--) {
            RankedAlternative own = rest.get(place);
            while (rest.get(below - 1).rank() > own.rank()) {
                RankedAlternative next = rest.get(--below);
                bestBelow = bestBelow == null || merit.applyAsDouble(next) >= merit.applyAsDouble(bestBelow)
                        ? next
                        : bestBelow;
            }
            if (bestBelow != null && merit.applyAsDouble(bestBelow) > merit.applyAsDouble(own) + RankOrder.TIE) {
                highest = new Reversal(removed, bestBelow, own);
            }
        }
        return Optional.ofNullable(highest);
    }
}
