package org.refluo.optimization.weights;

import java.util.List;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/**
 * Weights that sum to one, and how they came about.
 *
 * @param weights of the criteria, in the order of the rows; in a hierarchy, a group's criteria stand in its place
 * @param local of the declaration's own rows, be they criteria or groups
 * @param panel what each judge's rows alone would give; empty unless there are several judges
 * @param warnings those of its groups too
 */
public record WeightsResult(
        WeightsProblem problem,
        List<Weight> weights,
        List<Weight> local,
        List<JudgeWeights> panel,
        List<MethodDetail> details,
        List<Worksheet> worksheets,
        List<Diagnostic> warnings) {
    /** @param shares in the order of the local weights; empty if the judge has left out too much to be weighed alone */
    public record JudgeWeights(Judge judge, List<Double> shares) {}

    public String name() {
        return problem.name();
    }

    public WeightingMethod method() {
        return problem.method();
    }

    public Origin origin() {
        return problem.origin();
    }

    public List<Criterion> criteria() {
        return weights.stream().map(Weight::criterion).toList();
    }

    public boolean isHierarchy() {
        return !problem.groups().isEmpty();
    }

    /** These weights, then those of each group below them. */
    public Stream<WeightsResult> withGroups() {
        return Stream.concat(
                Stream.of(this), WeightNode.allOf(this).stream().flatMap(node -> Stream.ofNullable(node.group())));
    }
}
