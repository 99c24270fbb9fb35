package org.refluo.dsl.lowering;

import java.util.Arrays;
import java.util.List;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.model.LocationsDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.SetMembers;
import org.refluo.optimization.diagnostic.ModelException;

/** The locations or sites that {@code sum} adds over. */
public record SumMembers(DataFiles files, DiagnosticCollector findings) implements SetMembers {
    @Override
    public List<EvaluationContext> of(Reference each, Evaluator evaluator, EvaluationContext around) {
        LoweringContext lowering = new LoweringContext(evaluator.environment(), files, new RoadFiles(null), findings);
        ResolvedName meaning = NameResolver.of(each);
        if (meaning instanceof ResolvedName.Unknown unknown) {
            throw new ModelException(unknown.fault());
        }
        NodeDeclaration node = meaning instanceof ResolvedName.Node named ? named.node() : null;
        LocationsDeclaration set = node != null
                ? NameResolver.locationsOf(node)
                : ColumnScopes.tableOf(((ResolvedName.Locations) meaning).set());
        int[] rows = node != null
                ? NodeSites.of(node, lowering).rows()
                : new LocationTable(((ResolvedName.Locations) meaning).set(), lowering).rows();
        List<Integer> group = node == null ? null : around.groupOf(node);
        return (group == null ? Arrays.stream(rows) : group.stream().mapToInt(site -> rows[site]))
                .<EvaluationContext>mapToObj(
                        row -> LocationCells.ofRow(node, set, row, evaluator.horizon(), lowering, around))
                .toList();
    }
}
