package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;

/**
 * The order that several rankings of the same alternatives give together: by the mean of an alternative's places, which
 * is Borda's count. Tied alternatives take the mean of their places.
 *
 * @param runs one of each ranking
 * @param places best first; tied ones in input order
 * @param majority whether most of the rankings put the first ahead of each other alternative, one by one
 */
public record Consensus(List<RankingRun> runs, List<Place> places, boolean majority) {
    /** @param ranks one for each run */
    public record Place(Alternative alternative, int rank, double meanPlace, List<Integer> ranks) {}

    /** One for each set of alternatives that several rankings order, by the first run of each. */
    static List<Consensus> among(List<RankingResult> rankings) {
        Map<List<Object>, List<RankingRun>> bySubject = new LinkedHashMap<>();
        for (RankingResult ranking : rankings) {
            RankingRun run = ranking.runs().get(0);
            bySubject
                    .computeIfAbsent(run.problem().matrix().subject(), subject -> new ArrayList<>())
                    .add(run);
        }
        return bySubject.values().stream()
                .filter(runs -> runs.size() > 1 && runs.get(0).alternatives().size() > 1)
                .map(Consensus::of)
                .toList();
    }

    private static Consensus of(List<RankingRun> runs) {
        List<Alternative> alternatives = runs.get(0).problem().matrix().alternatives();
        List<int[]> ranks = runs.stream().map(RankCorrelations::ranks).toList();
        // Sums of halves are exact, so ties are too.
        double[] sums = new double[alternatives.size()];
        ranks.forEach(own -> Vectors.addTimes(sums, 1, RankCorrelations.places(own)));
        int[] order = Vectors.order(sums);
        List<Place> places = new ArrayList<>();
        for (int at = 0; at < order.length; at++) {
            int row = order[at];
            int rank = at > 0 && sums[row] == sums[order[at - 1]] ? places.get(at - 1).rank : at + 1;
            places.add(new Place(
                    alternatives.get(row),
                    rank,
                    sums[row] / runs.size(),
                    ranks.stream().map(own -> own[row]).toList()));
        }
        boolean majority = Arrays.stream(order)
                .skip(1)
                .allMatch(row -> 2
                                * ranks.stream()
                                        .filter(own -> own[order[0]] < own[row])
                                        .count()
                        > runs.size());
        return new Consensus(List.copyOf(runs), List.copyOf(places), majority);
    }

    /** The name of the location set or plan whose alternatives these are. */
    public String subject() {
        return runs.get(0).problem().matrix().name();
    }
}
