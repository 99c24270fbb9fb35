package org.refluo.optimization.ranking;

import java.util.Arrays;
import org.refluo.optimization.decision.Vectors;

/** Alternatives in order of their scores. Scores that differ by no more than {@link #TIE} share a rank. */
public final class RankOrder {
    public static final double TIE = 1e-9;

    private final double[] scores;
    private final int[] rows;
    private final int[] ranks;

    RankOrder(double[] scores, boolean lowestWins) {
        this.scores = scores;
        rows = Vectors.order(lowestWins ? scores : Vectors.map(scores, score -> -score));
        ranks = new int[scores.length];
        int start = 0;
        while (start < rows.length) {
            int end = start;
            do {
                ranks[rows[end++]] = start + 1;
            } while (end < rows.length && Math.abs(scores[rows[end]] - scores[rows[start]]) <= TIE);
            Arrays.sort(rows, start, end);
            start = end;
        }
    }

    /** The row of the alternative in a place, both from 0. */
    int row(int place) {
        return rows[place];
    }

    int rank(int row) {
        return ranks[row];
    }

    double score(int row) {
        return scores[row];
    }

    /** Whether no alternative after this place is tied with it. */
    boolean endsRank(int place) {
        return place == rows.length - 1 || ranks[rows[place + 1]] != ranks[rows[place]];
    }
}
