package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * Multiplies weights along the paths of a hierarchy. A criterion that stands in several groups has the sum over its
 * paths, as where each group holds one party's weights of the same criteria.
 */
final class Hierarchy {
    private static final int MOST_NODES = 2_000;

    private Hierarchy() {}

    /** The weights of the criteria. A fuzzy one has the shape of the product, and its share as its centroid. */
    static List<Weight> criteria(List<Weight> local, WeightingContext weighing) {
        WeightsProblem problem = weighing.problem();
        if (problem.groups().isEmpty()) {
            return local;
        }
        requireFew(problem);
        Map<String, Weight> merged = new LinkedHashMap<>();
        List<Set<String>> members = new ArrayList<>();
        Set<String> repeated = new LinkedHashSet<>();
        for (Weight row : local) {
            WeightsResult group = problem.groups().get(row.criterion().name());
            List<Weight> below =
                    group == null ? List.of(new Weight(row.criterion(), 1, Uncertain.ONE)) : group.weights();
            members.add(below.stream().map(weight -> weight.criterion().name()).collect(Collectors.toSet()));
            for (Weight weight : below) {
                Weight product = product(row, weight);
                merged.merge(weight.criterion().name(), product, (earlier, later) -> {
                    repeated.add(later.criterion().name());
                    return new Weight(
                            later.criterion(),
                            earlier.value() + later.value(),
                            earlier.fuzzy().plus(later.fuzzy()));
                });
            }
        }
        if (!repeated.isEmpty() && Set.copyOf(members).size() > 1) {
            weighing.warn(
                    "duplicate-name",
                    Phrases.and(repeated) + (repeated.size() == 1 ? " stands" : " stand")
                            + " in more than one place under " + problem.name()
                            + ", and the weights of all places are added. Keep one place, unless that is meant.",
                    problem.origin());
        }
        return List.copyOf(merged.values());
    }

    private static Weight product(Weight above, Weight below) {
        double value = above.value() * below.value();
        if (value == 0 || (above.fuzzy().isCrisp() && below.fuzzy().isCrisp())) {
            return new Weight(below.criterion(), value, Uncertain.of(value));
        }
        Uncertain shape = overItsUpperEnd(above.fuzzy()).times(overItsUpperEnd(below.fuzzy()));
        return new Weight(below.criterion(), value, shape.times(value / shape.centroid()));
    }

    private static Uncertain overItsUpperEnd(Uncertain weight) {
        return weight.dividedBy(Uncertain.of(weight.high()));
    }

    /** Groups that share their own groups double the tree with every level. */
    private static void requireFew(WeightsProblem problem) {
        if (problem.groups().values().stream()
                        .mapToInt(group -> WeightNode.allOf(group).size())
                        .sum()
                > MOST_NODES) {
            throw new ModelException(
                    "too-large",
                    "The groups of " + problem.name() + " have more than " + Numbers.amount(MOST_NODES)
                            + " rows along all their paths, which is the limit. Use fewer.",
                    problem.origin());
        }
    }
}
