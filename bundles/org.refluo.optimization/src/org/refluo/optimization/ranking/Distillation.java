package org.refluo.optimization.ranking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Vectors;

/**
 * The distillations of ELECTRE III, which turn a matrix of credibilities into an order with ties.
 *
 * <p>At a cut level, a outranks b if its credibility over b is above the level, and above that of b over a by more than
 * the discrimination threshold s(λ) = 0.3 − 0.15 λ. An alternative's qualification is the number that it outranks less
 * the number that outrank it. Those of the best qualification are cut again among themselves at ever lower levels, until
 * one is left or the level is zero. They take the next place, and the rest start afresh.
 */
final class Distillation {
    private static final double NOISE = 1e-12;

    private Distillation() {}

    /** Picks the best first. Places count from 1, and tied alternatives have the mean of theirs. */
    static double[] descending(double[][] credibility) {
        return places(credibility, 1);
    }

    /** Picks the worst first. Place 1 is still the best. */
    static double[] ascending(double[][] credibility) {
        return Vectors.map(places(credibility, -1), place -> credibility.length + 1 - place);
    }

    private static double[] places(double[][] credibility, int sign) {
        double[] places = new double[credibility.length];
        int[] rest = IntStream.range(0, places.length).toArray();
        while (rest.length > 0) {
            int[] picked = rest;
            double level = largestBelow(credibility, rest, Double.POSITIVE_INFINITY);
            while (picked.length > 1 && level > 0) {
                level = largestBelow(credibility, picked, level - discrimination(level));
                picked = bestQualified(credibility, picked, level, sign);
            }
            for (int row : picked) {
                places[row] = places.length - rest.length + (picked.length + 1) / 2.0;
            }
            rest = Arrays.stream(rest).filter(row -> places[row] == 0).toArray();
        }
        return places;
    }

    private static double discrimination(double credibility) {
        return 0.3 - 0.15 * credibility;
    }

    /** The largest credibility between two of the rows that is below a limit, or else zero. */
    private static double largestBelow(double[][] credibility, int[] rows, double limit) {
        double largest = 0;
        for (int one : rows) {
            double[] own = credibility[one];
            for (int other : rows) {
                if (own[other] > largest && own[other] < limit - NOISE && one != other) {
                    largest = own[other];
                }
            }
        }
        return largest;
    }

    private static int[] bestQualified(double[][] credibility, int[] rows, double level, int sign) {
        int[] qualification = new int[credibility.length];
        for (int one : rows) {
            for (int other : rows) {
                double own = credibility[one][other];
                if (own > level + NOISE && own > credibility[other][one] + discrimination(own) + NOISE) {
                    qualification[one] += sign;
                    qualification[other] -= sign;
                }
            }
        }
        int best = Arrays.stream(rows).map(row -> qualification[row]).max().orElseThrow();
        return Arrays.stream(rows).filter(row -> qualification[row] == best).toArray();
    }
}
