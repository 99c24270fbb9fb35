package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.value.Uncertain;

/** Extent analysis (Chang, European Journal of Operational Research 95, 1996). */
final class ExtentAnalysis extends PairwiseWeighting {
    ExtentAnalysis() {
        super(
                "extent",
                "Chang's extent analysis of fuzzy pairwise judgments; it often gives some criteria no weight.",
                Completion.LEAST_SQUARES);
    }

    @Override
    WeightsResult weigh(Judgments merged, Consistency consistency, WeightingContext weighing) {
        Uncertain[] sums = new Uncertain[merged.size()];
        Arrays.setAll(sums, row -> merged.row(row).stream().reduce(Uncertain.ZERO, Uncertain::plus));
        Uncertain total = Arrays.stream(sums).reduce(Uncertain.ZERO, Uncertain::plus);
        Uncertain[] extents = new Uncertain[sums.length];
        Arrays.setAll(extents, row -> sums[row].dividedBy(total));
        double[] least = new double[sums.length];
        Arrays.setAll(
                least,
                row -> Arrays.stream(extents)
                        .mapToDouble(other -> possibility(extents[row], other))
                        .min()
                        .orElseThrow());
        weighing.show(
                "Extents",
                "S is the row's sum over the sum of all rows. Each weight is the least possibility that its S is at"
                        + " least another's, over the sum of those possibilities.",
                merged.criteria(),
                List.of("Row sum", "S", "Least possibility"),
                (row, column) -> List.of(sums[row], extents[row], Uncertain.of(least[row]))
                        .get(column));
        List<String> unweighted = IntStream.range(0, least.length)
                .filter(row -> least[row] == 0)
                .mapToObj(row -> merged.criteria().get(row).name())
                .toList();
        if (!unweighted.isEmpty()) {
            weighing.warn(
                    "zero-weights",
                    weighing.problem().ofSites()
                            ? "Extent analysis rates " + Phrases.and(unweighted)
                                    + " at zero. Use geometric_mean to tell every location apart."
                            : "Extent analysis gives no weight to " + Phrases.and(unweighted) + ", so "
                                    + (unweighted.size() == 1 ? "it takes" : "they take")
                                    + " no part in a ranking. Use geometric_mean to keep every criterion.",
                    weighing.problem().origin(),
                    "geometric_mean");
        }
        return weighing.result(merged.criteria(), least);
    }

    /** Equal crisp extents may differ in their last digit, which must not cost one of them all its weight. */
    private static double possibility(Uncertain extent, Uncertain other) {
        return extent.coreHigh() >= other.coreLow() - 1e-12 ? 1 : extent.possibilityAtLeast(other);
    }
}
