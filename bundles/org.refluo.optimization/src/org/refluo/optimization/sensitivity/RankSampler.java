package org.refluo.optimization.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankOrder;
import org.refluo.optimization.ranking.SamplingOptions;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Weight;

/** Ranks again and again with weights and fuzzy values drawn at random, and counts who takes the first places. */
final class RankSampler {
    private static final int PLACES = 10;
    private static final int USUAL_SAMPLES = 1_000;
    private static final int FEWEST_SAMPLES = 100;
    private static final int FEWEST_VALUE_DRAWS = 10;
    private static final long CELLS_TO_SCORE = 40_000_000;
    private static final long CELLS_TO_DRAW = 4_000_000;

    private final RankingRescorer contest;
    private final SamplingOptions sampling;
    private final SplittableRandom random;
    private final FuzzyVector weights;
    private final double[][] counts;

    private RankSampler(RankingRescorer contest) {
        this.contest = contest;
        sampling = SamplingOptions.of(contest.run().problem().options());
        random = new SplittableRandom(sampling.seed());
        weights = FuzzyVector.of(contest.weights().stream().map(this::range).toArray(Uncertain[]::new));
        int size = contest.run().alternatives().size();
        counts = new double[size][Math.min(PLACES, size)];
    }

    static Acceptability sample(RankingRescorer contest) {
        return new RankSampler(contest).sample();
    }

    private Acceptability sample() {
        int samples = sampling.samples().orElse(affordable(CELLS_TO_SCORE, FEWEST_SAMPLES));
        int valueDraws =
                hasFuzzyValues() ? sampling.samples().orElse(affordable(CELLS_TO_DRAW, FEWEST_VALUE_DRAWS)) : 0;
        RankingRescorer drawn = contest;
        int draws = 0;
        for (int sample = 0; sample < samples; sample++) {
            if ((long) draws * samples <= (long) sample * valueDraws && draws < valueDraws) {
                drawn = contest.drawn(random);
                draws++;
            }
            count(drawn.merits(Vectors.shares(weights.drawn(random).low())));
        }
        List<Acceptability.Standing> standings = contest.run().alternatives().stream()
                .filter(ranked -> ranked.rank() <= PLACES || Vectors.max(counts[ranked.row()]) > 0)
                .map(ranked -> new Acceptability.Standing(
                        ranked,
                        Arrays.stream(counts[ranked.row()])
                                .mapToObj(count -> Math.min(1, count / samples))
                                .toList()))
                .toList();
        return new Acceptability(samples, draws, sampling.spread(), sampling.seed(), standings);
    }

    private int affordable(long cells, int fewest) {
        return (int) Math.max(fewest, Math.min(USUAL_SAMPLES, cells / contest.cells()));
    }

    private boolean hasFuzzyValues() {
        return IntStream.range(0, contest.weights().size())
                .anyMatch(at -> contest.weights().get(at).value() > 0
                        && contest.run().problem().matrix().column(at).isFuzzy());
    }

    private Uncertain range(Weight weight) {
        return weight.fuzzy().isCrisp()
                ? weight.fuzzy().times(Uncertain.interval(1 - sampling.spread(), 1 + sampling.spread()))
                : weight.fuzzy();
    }

    /** Shares each of the first places among those that are tied for it. */
    private void count(double[] merits) {
        int places = counts[0].length;
        double[] leading = largest(merits, places);
        int[] contenders = new int[merits.length];
        int found = 0;
        for (int row = 0; row < merits.length; row++) {
            if (merits[row] >= leading[places - 1] - RankOrder.TIE) {
                contenders[found++] = row;
            }
        }
        int place = 0;
        while (place < places) {
            int end = place;
            for (int at = place; at < found; at++) {
                int row = contenders[at];
                if (merits[row] >= leading[place] - RankOrder.TIE) {
                    contenders[at] = contenders[end];
                    contenders[end++] = row;
                }
            }
            for (int at = place; at < end; at++) {
                for (int shared = place; shared < Math.min(places, end); shared++) {
                    counts[contenders[at]][shared] += 1.0 / (end - place);
                }
            }
            place = Math.max(end, place + 1);
        }
    }

    /** So many of the largest values, in falling order. */
    private static double[] largest(double[] values, int count) {
        double[] largest = new double[count];
        Arrays.fill(largest, Double.NEGATIVE_INFINITY);
        for (double value : values) {
            int at = count;
            while (at > 0 && value > largest[at - 1]) {
                if (at < count) {
                    largest[at] = largest[at - 1];
                }
                largest[--at] = value;
            }
        }
        return largest;
    }
}
