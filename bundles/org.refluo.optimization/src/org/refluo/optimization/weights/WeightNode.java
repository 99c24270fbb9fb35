package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.decision.Criterion;

/**
 * A criterion or a group at one place in a hierarchy of weights.
 *
 * @param path the names of the weights above it, from the top down
 * @param local its share of its parent
 * @param global the product of the local weights along its path
 * @param group null for a criterion
 */
public record WeightNode(
        Criterion criterion,
        List<String> path,
        double local,
        double global,
        @Nullable WeightsResult group) {
    /** Every node below the top, each followed by its own. */
    public static List<WeightNode> allOf(WeightsResult top) {
        List<WeightNode> nodes = new ArrayList<>();
        collect(top, List.of(top.name()), 1, nodes);
        return nodes;
    }

    private static void collect(WeightsResult parent, List<String> path, double share, List<WeightNode> nodes) {
        for (Weight row : parent.local()) {
            WeightsResult group = parent.problem().groups().get(row.criterion().name());
            nodes.add(new WeightNode(row.criterion(), path, row.value(), share * row.value(), group));
            if (group != null) {
                collect(
                        group,
                        Stream.concat(path.stream(), Stream.of(group.name())).toList(),
                        share * row.value(),
                        nodes);
            }
        }
    }

    public String parent() {
        return path.get(path.size() - 1);
    }

    /** 1 for a row of the top weights. */
    public int depth() {
        return path.size();
    }
}
