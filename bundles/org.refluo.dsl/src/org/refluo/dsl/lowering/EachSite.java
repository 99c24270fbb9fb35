package org.refluo.dsl.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.value.Cells;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.optimization.network.Place;

/**
 * What the {@code for each} of a requirement, and those of the sums within it, are at.
 *
 * @param sites the one site that each of these nodes means
 * @param context reads the columns of those sites, and knows the sites of a group
 */
record EachSite(Map<NodeDeclaration, Integer> sites, EvaluationContext context) {
    static final EachSite NONE = new EachSite(Map.of(), EvaluationContext.NONE);

    /** Each of some nodes means the listed sites. */
    static EachSite ofGroup(Map<NodeDeclaration, List<Integer>> members) {
        return new EachSite(Map.of(), new EvaluationContext() {
            @Override
            public @Nullable Cells cells(Reference reference, ResolvedName name) {
                return null;
            }

            @Override
            public @Nullable List<Integer> groupOf(NodeDeclaration node) {
                return members.get(node);
            }
        });
    }

    EachSite at(NodeDeclaration node, int site, NetworkScope scope) {
        Map<NodeDeclaration, Integer> more = new HashMap<>(sites);
        more.put(node, site);
        return new EachSite(
                more,
                LocationCells.ofRow(
                        node,
                        NameResolver.locationsOf(node),
                        scope.sites(node).rows()[site],
                        scope.horizon(),
                        scope.lowering(),
                        context));
    }

    /** What the name of a node means here. */
    List<Place> places(NodeDeclaration node) {
        List<Integer> meant = sites.containsKey(node) ? List.of(sites.get(node)) : context.groupOf(node);
        return meant == null
                ? List.of(Place.of(node.getName()))
                : meant.stream().map(site -> new Place(node.getName(), site)).toList();
    }
}
