package org.refluo.optimization.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.weights.Weight;

/**
 * Finds dominated alternatives. A fuzzy value is as good as another if each of its four corners is.
 *
 * <p>Each alternative has a set of bits for those that may dominate it, and each corner of each criterion strikes out
 * the ones that are worse there, 64 at a time.
 */
final class Dominance {
    /** How many possible dominators are taken at once, which bounds the memory. */
    private static final int BLOCK = 2048;

    private static final int WORDS = BLOCK / Long.SIZE;

    private Dominance() {}

    /** One corner of one criterion by place in the ranking, where less is better, and the places in that order. */
    private record Aspect(double[] values, int[] order) {}

    static List<DominatedAlternative> find(RankingRescorer contest) {
        RankingRun run = contest.run();
        List<RankedAlternative> ranking = run.alternatives();
        List<Aspect> aspects = aspects(contest);
        int size = ranking.size();
        int[] twins = twins(aspects, size);
        int[] dominators = new int[size];
        Arrays.fill(dominators, -1);
        long[] rivals = new long[size * WORDS];
        for (int start = 0; start < size; start += BLOCK) {
            Arrays.fill(rivals, -1L);
            boolean[] inDoubt = new boolean[size];
            for (int place = 0; place < size; place++) {
                inDoubt[place] = dominators[place] < 0;
                if (place >= start && place < start + BLOCK) {
                    rivals[place * WORDS + (place - start) / Long.SIZE] &= ~(1L << (place - start));
                }
            }
            for (Aspect aspect : aspects) {
                contest.stopIfCancelled();
                keepAsGood(aspect, start, rivals, inDoubt);
            }
            for (int place = 0; place < size; place++) {
                for (int word = 0; word < WORDS && dominators[place] < 0; word++) {
                    for (long bits = rivals[place * WORDS + word];
                            bits != 0 && dominators[place] < 0;
                            bits &= bits - 1) {
                        int rival = start + word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                        dominators[place] = twins[rival] == twins[place] ? -1 : rival;
                    }
                }
            }
        }
        return IntStream.range(0, size)
                .filter(place -> dominators[place] >= 0)
                .mapToObj(place -> new DominatedAlternative(ranking.get(place), ranking.get(dominators[place])))
                .toList();
    }

    private static List<Aspect> aspects(RankingRescorer contest) {
        RankingRun run = contest.run();
        List<Aspect> aspects = new ArrayList<>();
        List<Aspect> further = new ArrayList<>();
        List<Weight> weights = run.problem().weights().weights();
        int[] rows =
                run.alternatives().stream().mapToInt(RankedAlternative::row).toArray();
        for (int at = 0; at < weights.size(); at++) {
            if (weights.get(at).value() == 0) {
                continue;
            }
            FuzzyVector column = FuzzyVector.of(contest.scorer().column(at).values());
            double sign = weights.get(at).criterion().maximize() ? -1 : 1;
            Stream.of(column.low(), column.coreLow(), column.coreHigh(), column.high())
                    .distinct()
                    .forEach(corner -> {
                        double[] values = new double[rows.length];
                        Arrays.setAll(values, place -> sign * corner[rows[place]]);
                        (corner == column.low() ? aspects : further).add(new Aspect(values, Vectors.order(values)));
                    });
        }
        // A criterion's second corner strikes out far fewer rivals than the first of another.
        aspects.addAll(further);
        return aspects;
    }

    /** For each place, the first with the very same ratings. */
    private static int[] twins(List<Aspect> aspects, int size) {
        int[] twins = new int[size];
        for (Aspect aspect : aspects) {
            int[] earlier = twins.clone();
            int[] firsts = new int[size];
            Arrays.fill(firsts, -1);
            for (int place : aspect.order) {
                int first = firsts[earlier[place]];
                twins[place] = first >= 0 && aspect.values[first] == aspect.values[place] ? first : place;
                firsts[earlier[place]] = twins[place];
            }
        }
        return twins;
    }

    /** @param inDoubt by place, whether it has no dominator yet and some rival left; the others are passed over */
    private static void keepAsGood(Aspect aspect, int start, long[] rivals, boolean[] inDoubt) {
        long[] asGood = new long[WORDS];
        int reached = 0;
        for (int place : aspect.order) {
            if (!inDoubt[place]) {
                continue;
            }
            while (reached < aspect.order.length && aspect.values[aspect.order[reached]] <= aspect.values[place]) {
                int bit = aspect.order[reached++] - start;
                if (bit >= 0 && bit < BLOCK) {
                    asGood[bit / Long.SIZE] |= 1L << bit;
                }
            }
            long left = 0;
            for (int word = 0; word < WORDS; word++) {
                rivals[place * WORDS + word] &= asGood[word];
                left |= rivals[place * WORDS + word];
            }
            inDoubt[place] = left != 0;
        }
    }
}
