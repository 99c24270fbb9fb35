package org.refluo.optimization.sensitivity;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.ranking.ScoredAlternatives;
import org.refluo.optimization.ranking.Scorer;
import org.refluo.optimization.weights.Weight;

/**
 * A run of a ranking, ready to be scored again. Its merits are the scores, turned so that more is better.
 *
 * @param cancelled once true, scoring throws a {@link CancellationException}
 */
record RankingRescorer(RankingRun run, Scorer scorer, BooleanSupplier cancelled) {
    RankingRescorer(RankingRun run, BooleanSupplier cancelled) {
        this(run, Rankings.scorer(run.problem()), cancelled);
    }

    RankingRescorer drawn(SplittableRandom random) {
        return new RankingRescorer(run, scorer.drawn(random), cancelled);
    }

    void stopIfCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }

    List<Weight> weights() {
        return run.problem().weights().weights();
    }

    double[] shares() {
        return weights().stream().mapToDouble(Weight::value).toArray();
    }

    /** The work of scoring all alternatives: for most methods, the number of ratings. */
    long cells() {
        return scorer.work();
    }

    double[] merits(double[] shares) {
        stopIfCancelled();
        return turned(scorer.scores(shares));
    }

    double[] merits(double[] shares, int[]... rows) {
        stopIfCancelled();
        return turned(scorer.scores(shares, ScoredAlternatives.of(rows)));
    }

    double[] meritsOfMixtures(int leader, int rival, int[][] mixtures) {
        stopIfCancelled();
        return turned(scorer.scoresOfMixtures(shares(), leader, rival, mixtures));
    }

    /** The merits of the other alternatives once one is removed. */
    double[] meritsWithout(int row) {
        stopIfCancelled();
        return turned(scorer.without(row).scores(shares()));
    }

    /** The merits in a variation of the run's problem, under that one's own weights. */
    double[] meritsIn(RankingProblem variation) {
        stopIfCancelled();
        return turned(Rankings.scorer(variation)
                .scores(variation.weights().weights().stream()
                        .mapToDouble(Weight::value)
                        .toArray()));
    }

    /** The rows from which an alternative has its ratings: its own, on every criterion. */
    int[] rowsOf(int row) {
        int[] rows = new int[weights().size()];
        Arrays.fill(rows, row);
        return rows;
    }

    private double[] turned(double[] scores) {
        return run.problem().method().lowestScoreWins() ? Vectors.map(scores, score -> -score) : scores;
    }
}
