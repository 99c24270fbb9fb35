package org.refluo.dsl.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.rewrite.RouteEnds;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.lowering.OutlineLowering;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.statement.ActivityStatements;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Remedies for routes that are missing or lead nowhere, and for yields that do not add up. */
final class NetworkFixes {
    private static final String RESIDUE = "residue";

    private final NetworkDeclaration network;
    private final List<Change> fixes = new ArrayList<>();

    private NetworkFixes(NetworkDeclaration network) {
        this.network = network;
    }

    /** @param element the one at the diagnostic's origin */
    static List<Change> of(Diagnostic fault, @Nullable EObject element) {
        NetworkDeclaration network = ModelTraversal.enclosing(element, NetworkDeclaration.class);
        if (network == null) {
            return List.of();
        }
        NetworkFixes found = new NetworkFixes(network);
        List<String> hints = fault.hints();
        switch (fault.code()) {
            case "nowhere-to-go" -> found.leadAway(hints.get(0), hints.get(1), hints.subList(2, hints.size()));
            case "unreached-node" -> NetworkEdits.node(network, hints.get(0)).ifPresent(found::reach);
            case "empty-route" ->
                Optional.ofNullable(ModelTraversal.enclosing(element, RouteDeclaration.class))
                        .ifPresent(found::emptyRoute);
            case "missing-rest", "yields-over" ->
                Optional.ofNullable(ModelTraversal.enclosing(element, ActivityStatement.class))
                        .ifPresent(process -> {
                            found.rest(process, fault.code().equals("missing-rest"));
                            found.unbalanced(process);
                        });
            default -> {}
        }
        return found.fixes;
    }

    private void leadAway(String node, String material, List<String> takers) {
        takers.forEach(taker -> route(node, taker));
        String sink = NetworkEdits.freshName(SymbolTable.of(network), Phrases.capitalised(material) + "Outlet");
        add("Add a sink that accepts " + Suggestions.quoted(material) + ", and a route to it", draft -> {
            NetworkEdits.addNode(draft, network, "sink", sink, "{ accepts " + Spelling.name(material) + " }");
            NetworkEdits.addRoute(
                    draft, NetworkEdits.find(draft.source(), network.getName()).orElseThrow(), node, sink);
        });
    }

    private void reach(NodeDeclaration node) {
        List<RouteEnds> arrows = RouteEnds.allOf(network);
        for (NodeDeclaration other : NetworkEdits.nodes(network)) {
            boolean joined = arrows.stream()
                    .anyMatch(arrow ->
                            arrow.from().equals(other.getName()) && arrow.to().equals(node.getName()));
            if (other != node && !joined && feeds(other, node)) {
                route(other.getName(), node.getName());
            }
        }
    }

    private void route(String from, String to) {
        add("Add route " + from + " -> " + to, draft -> NetworkEdits.addRoute(draft, network, from, to));
    }

    private void emptyRoute(RouteDeclaration route) {
        List<RouteEnds> arrows = RouteEnds.allOf(route);
        if (arrows.size() == 1) {
            RouteEnds arrow = arrows.get(0);
            NodeDeclaration from = route.getOrigins().get(0);
            NodeDeclaration to = route.getDestinations().get(0);
            if (feeds(to, from) && !feeds(from, to)) {
                add("Turn the route round", draft -> {
                    draft.reword(Spans.of(route, "destinations").get(0), Spelling.name(arrow.from()));
                    draft.reword(Spans.of(route, "origins").get(0), Spelling.name(arrow.to()));
                });
            }
            add("Remove the route", draft -> RouteEnds.remove(draft, route, arrows));
        }
    }

    private void rest(ActivityStatement process, boolean mayAdd) {
        List<YieldRow> yields = process.getYields();
        List<YieldRow> masses =
                yields.stream().filter(row -> !row.getMaterial().isCounted()).toList();
        if (masses.isEmpty()
                || masses.stream().anyMatch(row -> Spans.header(row.getValue()).equals("rest"))) {
            return;
        }
        if (mayAdd) {
            SymbolTable symbols = SymbolTable.of(network);
            boolean taken = symbols.find(MaterialDeclaration.class, RESIDUE)
                    .filter(residue ->
                            residue.isCounted() || yields.stream().anyMatch(row -> row.getMaterial() == residue))
                    .isPresent();
            String material = taken ? NetworkEdits.freshName(symbols, "loss") : RESIDUE;
            add("Add the output '" + material + ": rest'", draft -> {
                draft.apply(
                        TextEdit.insert(Spans.of(yields.get(yields.size() - 1)).end(), ", " + material + ": rest"));
                DeclarationEdits.missingMaterials(draft, symbols, List.of(material));
            });
        }
        YieldRow last = masses.get(masses.size() - 1);
        add(
                "Make " + Suggestions.quoted(last.getMaterial().getName()) + " the rest",
                draft -> draft.reword(Spans.of(last.getValue()), "rest"));
    }

    /** For mass that leaves or enters as something that is not modelled. */
    private void unbalanced(ActivityStatement process) {
        boolean hasRest = process.getYields().stream()
                .anyMatch(row -> Spans.header(row.getValue()).equals("rest"));
        if (hasRest
                || Statements.first(process.getOptions(), ActivityStatements.UNBALANCED)
                        .isPresent()) {
            return;
        }
        String word = ActivityStatements.UNBALANCED.words();
        Spans.keyword(process, "->")
                .ifPresent(arrow -> add(
                        "Mark the process '" + word + "': water, gas or reagents make up the difference",
                        draft -> draft.reword(arrow, word + " ->")));
    }

    private static boolean feeds(NodeDeclaration from, NodeDeclaration to) {
        return !OutlineLowering.cargo(from, to).isEmpty();
    }

    private void add(String label, Consumer<EditSequence> edit) {
        EditSequence draft = new EditSequence(SourceFile.of(network));
        edit.accept(draft);
        fixes.add(draft.change(label));
    }
}
