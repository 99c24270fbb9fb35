package org.refluo.optimization.sensitivity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.ranking.RankingRun;

/**
 * How firmly one run of a ranking stands. Its winner is the first alternative; of several tied, the first in the input.
 *
 * @param weightRanges one for each criterion, those of weight zero too; none where there is only one criterion
 * @param groupRanges one for each group of a hierarchy of weights, whose criteria move together
 * @param lead null where there is only one alternative
 * @param dominated in the order of the ranking
 */
public record Sensitivity(
        RankingRun run,
        List<WeightRange> weightRanges,
        List<WeightRange> groupRanges,
        Acceptability acceptability,
        @Nullable WinningMargin lead,
        List<DominatedAlternative> dominated,
        RankReversals reversals,
        List<JudgeInfluence> judges,
        List<Disagreement> disagreements) {

    public static Sensitivity of(RankingRun run) {
        return of(new RankingRescorer(run, () -> false));
    }

    /** Empty if it is cancelled before it is complete. */
    static Optional<Sensitivity> of(RankingRun run, BooleanSupplier cancelled) {
        try {
            return cancelled.getAsBoolean() ? Optional.empty() : Optional.of(of(new RankingRescorer(run, cancelled)));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    private static Sensitivity of(RankingRescorer contest) {
        RankingRun run = contest.run();
        // These two take about as long as all the others, and score nothing with the contest's scorer.
        ForkJoinTask<List<DominatedAlternative>> dominated =
                ForkJoinTask.adapt(() -> Dominance.find(contest)).fork();
        ForkJoinTask<RankReversals> reversals =
                ForkJoinTask.adapt(() -> RankReversals.of(contest)).fork();
        return new Sensitivity(
                run,
                WeightSearch.ranges(contest),
                WeightSearch.groupRanges(contest),
                RankSampler.sample(contest),
                run.alternatives().size() < 2 ? null : ShapleyValues.lead(contest),
                dominated.join(),
                reversals.join(),
                JudgeInfluence.allOf(contest),
                Disagreement.allOf(run.problem()));
    }

    public RankedAlternative winner() {
        return run.alternatives().get(0);
    }

    /** Those of the groups, then those of the criteria. */
    public List<WeightRange> allRanges() {
        return Stream.concat(groupRanges.stream(), weightRanges.stream()).toList();
    }

    /** The range of the criterion's weight whose smallest change would cost the winner its place; empty if no change would. */
    public Optional<WeightRange> tightestRange() {
        return weightRanges.stream()
                .filter(range -> Double.isFinite(range.slack()))
                .min(Comparator.comparingDouble(WeightRange::slack));
    }
}
