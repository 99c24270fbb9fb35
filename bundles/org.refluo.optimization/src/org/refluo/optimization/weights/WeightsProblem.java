package org.refluo.optimization.weights;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.diagnostic.Origin;

/**
 * A weights declaration with its values evaluated. The method checks the shape and the values of the rows.
 *
 * @param judges one without a name for plain rows; none for a method that reads data
 * @param data for a method that reads data: every column of the locations that is a criterion
 * @param groups by name, the other weights that rows name in place of a criterion
 * @param ofSites whether the rows are locations, whose priorities become a criterion's ratings
 */
public record WeightsProblem(
        String name,
        WeightingMethod method,
        Merge merge,
        List<Judge> judges,
        @Nullable DecisionMatrix data,
        Map<String, WeightsResult> groups,
        boolean ofSites,
        Origin origin) {
    /** Of criteria alone, merged as the method usually is. */
    public WeightsProblem(
            String name, WeightingMethod method, List<Judge> judges, @Nullable DecisionMatrix data, Origin origin) {
        this(name, method, method.usualMerge(), judges, data, Map.of(), false, origin);
    }

    WeightsProblem with(List<Judge> otherJudges, Map<String, WeightsResult> otherGroups) {
        return new WeightsProblem(name, method, merge, otherJudges, data, otherGroups, ofSites, origin);
    }

    double[] judgeWeights() {
        return judges.stream().mapToDouble(Judge::weight).toArray();
    }

    /** What a row is, for messages. */
    String noun() {
        return ofSites ? "location" : "criterion";
    }

    /** Such as {@code weighted geometric mean}. */
    String meanName() {
        return (judges.stream().map(Judge::weight).distinct().count() > 1 ? "weighted " : "") + merge.word() + " mean";
    }
}
