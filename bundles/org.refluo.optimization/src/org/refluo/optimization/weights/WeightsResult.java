package org.refluo.optimization.weights;

import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;

/** Weights that sum to one, in the order of the declaration's rows, and how they came about. */
public record WeightsResult(
        String name,
        WeightingMethod method,
        List<Weight> weights,
        List<MethodDetail> details,
        List<Worksheet> worksheets,
        List<Diagnostic> warnings,
        Origin origin) {
    public List<Criterion> criteria() {
        return weights.stream().map(Weight::criterion).toList();
    }
}
