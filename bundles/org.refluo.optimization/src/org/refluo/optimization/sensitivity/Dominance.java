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
        List<Aspect> aspects = aspects(run);
        int size = ranking.size();
        int[] twins = twins(aspects, size);
        int[] dominators = new int[size];
        Arrays.fill(dominators, -1);
        long[] rivals = new long[size * WORDS];
        for (int start = 0; start < size; start += BLOCK) {
            Arrays.fill(rivals, -1L);
            for (Aspect aspect : aspects) {
                contest.stopIfCancelled();
                keepAsGood(aspect, start, rivals);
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

    private static List<Aspect> aspects(RankingRun run) {
        List<Aspect> aspects = new ArrayList<>();
        List<Weight> weights = run.problem().weights().weights();
        int[] rows =
                run.alternatives().stream().mapToInt(RankedAlternative::row).toArray();
        for (int at = 0; at < weights.size(); at++) {
            if (weights.get(at).value() == 0) {
                continue;
            }
            FuzzyVector column =
                    FuzzyVector.of(run.problem().matrix().column(at).compared().values());
            double sign = weights.get(at).criterion().maximize() ? -1 : 1;
            Stream.of(column.low(), column.coreLow(), column.coreHigh(), column.high())
                    .distinct()
                    .forEach(corner -> {
                        double[] values = new double[rows.length];
                        Arrays.setAll(values, place -> sign * corner[rows[place]]);
                        aspects.add(new Aspect(values, Vectors.order(values)));
                    });
        }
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

    private static void keepAsGood(Aspect aspect, int start, long[] rivals) {
        long[] asGood = new long[WORDS];
        int reached = 0;
        for (int place : aspect.order) {
            while (reached < aspect.order.length && aspect.values[aspect.order[reached]] <= aspect.values[place]) {
                int bit = aspect.order[reached++] - start;
                if (bit >= 0 && bit < BLOCK) {
                    asGood[bit / Long.SIZE] |= 1L << bit;
                }
            }
            for (int word = 0; word < WORDS; word++) {
                rivals[place * WORDS + word] &= asGood[word];
            }
        }
    }
}
