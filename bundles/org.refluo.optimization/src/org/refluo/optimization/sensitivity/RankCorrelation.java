package org.refluo.optimization.sensitivity;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.ranking.RankingRun;

/**
 * How far two runs that rank the same alternatives agree. Each coefficient runs from −1, the reverse order, to 1, the
 * same order, and is null where one of the runs has all alternatives tied.
 *
 * @param spearman the correlation of the ranks, with tied alternatives at the mean of their places
 * @param kendall τ-b: the pairs that both put in the same order, less those that they do not, over all pairs
 * @param sameWinner whether some alternative is first in both
 */
public record RankCorrelation(
        RankingRun first,
        RankingRun second,
        @Nullable Double spearman,
        @Nullable Double kendall,
        boolean sameWinner) {}
