package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RequireStatement;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.dsl.value.Cells;
import org.refluo.optimization.diagnostic.ModelException;

/** Groups the sites of the nodes that a requirement names by their text in a column. */
final class SiteGroups {
    private SiteGroups() {}

    /** By text, in the order in which the texts first stand. A site without a text is in no group. */
    static Map<String, EachSite> of(RequireStatement requirement, NetworkScope scope) {
        Reference each = requirement.getEach();
        Map<NodeDeclaration, ColumnDeclaration> grouped = new LinkedHashMap<>();
        for (NodeDeclaration node : nodesIn(requirement)) {
            SymbolTable.of(requirement)
                    .member(NameResolver.locationsOf(node), ColumnDeclaration.class, each.getName())
                    .ifPresent(column -> grouped.put(node, column));
        }
        if (grouped.isEmpty()) {
            throw fault(
                    each,
                    "The requirement names no node that has the column " + each.getName()
                            + ". An indicator always means the whole network: write its measures out here.");
        }
        Map<String, Map<NodeDeclaration, List<Integer>>> groups = new LinkedHashMap<>();
        grouped.forEach((node, column) -> {
            Cells cells = scope.at(node).column(column);
            if (cells.kind() != Cells.Kind.TEXTS || cells.extent().periods() > 0) {
                throw fault(
                        each,
                        "Sites are grouped by a text that is the same in all periods. Declare the column of "
                                + node.getName() + " as '" + Spelling.name(each.getName()) + " text'.");
            }
            for (int site = 0; site < scope.sites(node).sites().size(); site++) {
                if (cells.text(site, site, 0).isEmpty()) {
                    scope.lowering()
                            .findings()
                            .warning(
                                    DiagnosticCodes.MISSING_CELL,
                                    "Some sites of " + node.getName() + " have no " + each.getName()
                                            + ", so the requirement leaves them out. To make them a group, give the column a 'default'.",
                                    SourceFile.originOf(each));
                    continue;
                }
                Map<NodeDeclaration, List<Integer>> group =
                        groups.computeIfAbsent(cells.text(site, site, 0), text -> new HashMap<>());
                grouped.keySet().forEach(one -> group.computeIfAbsent(one, none -> new ArrayList<>()));
                Objects.requireNonNull(group.get(node)).add(site);
            }
        });
        Map<String, String> spellings = new HashMap<>();
        for (String text : groups.keySet()) {
            String earlier = spellings.putIfAbsent(Lookalikes.wording(text), text);
            if (earlier != null) {
                Lookalikes.warnOfTwo(earlier, text, each, scope.lowering().findings());
            }
        }
        Map<String, EachSite> found = new LinkedHashMap<>();
        groups.forEach((text, members) -> found.put(text, EachSite.ofGroup(members)));
        return found;
    }

    /** In measures and sums, and as the ends of named routes. */
    private static Set<NodeDeclaration> nodesIn(RequireStatement requirement) {
        Set<NodeDeclaration> nodes = new LinkedHashSet<>();
        for (Reference reference : ModelTraversal.within(requirement, Reference.class)) {
            ResolvedName meaning = NameResolver.of(reference);
            if (meaning instanceof ResolvedName.Unknown unknown) {
                throw new ModelException(unknown.fault());
            }
            if (reference.getMember() == null) {
                nodes.addAll(meaning.nodes());
            }
        }
        return nodes;
    }

    private static ModelException fault(Reference each, String message) {
        return new ModelException(DiagnosticCodes.MISPLACED, message, SourceFile.originOf(each));
    }
}
