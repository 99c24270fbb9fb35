package org.refluo.dsl.ide.rewrite;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.Model;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** Adds nodes and routes where a reader would look for them. */
public final class NetworkEdits {
    /** In the order in which a network lists them. */
    public static final List<String> NODE_KINDS = List.of("source", "facility", "sink");

    private NetworkEdits() {}

    /** Whether a route may start at it. Of the sinks, those with returns do. */
    public static boolean ships(NodeDeclaration node) {
        return !node.getKeyword().equals("sink")
                || ModelTraversal.only(node.getStatements(), ActivityStatement.class).stream()
                        .anyMatch(activity -> !activity.getYields().isEmpty());
    }

    public static boolean receives(NodeDeclaration node) {
        return !node.getKeyword().equals("source");
    }

    /** The names that are written for a reference, which need not be linked. */
    public static List<String> names(EObject element, String feature) {
        return SourceFile.namesOf(element, element.eClass().getEStructuralFeature(feature));
    }

    public static Optional<NetworkDeclaration> find(SourceFile source, String name) {
        return ModelTraversal.only(source.root().getElements(), NetworkDeclaration.class).stream()
                .filter(network -> name.equals(network.getName()))
                .findFirst();
    }

    public static List<NodeDeclaration> nodes(NetworkDeclaration network) {
        return ModelTraversal.only(network.getStatements(), NodeDeclaration.class);
    }

    public static Optional<NodeDeclaration> node(NetworkDeclaration network, String name) {
        return nodes(network).stream()
                .filter(node -> name.equals(node.getName()))
                .findFirst();
    }

    /** @param block with its braces */
    public static void addNode(EditSequence draft, NetworkDeclaration network, String kind, String name, String block) {
        List<NetworkStatement> earlier = network.getStatements().stream()
                .filter(statement -> statement instanceof Periods
                        || (statement instanceof NodeDeclaration node
                                && NODE_KINDS.indexOf(node.getKeyword()) <= NODE_KINDS.indexOf(kind)))
                .toList();
        boolean apart = !earlier.isEmpty() && standsApart(draft, earlier.get(earlier.size() - 1));
        BlockEdits.addAfter(
                draft, network, earlier, (apart ? "\n" : "") + kind + " " + Spelling.name(name) + " " + block);
    }

    public static void addRoute(EditSequence draft, NetworkDeclaration network, String from, String to) {
        addRoute(draft, network, route(List.of(from), List.of(to)));
    }

    /** @param route the whole statement */
    public static void addRoute(EditSequence draft, NetworkDeclaration network, String route) {
        List<RouteDeclaration> routes = ModelTraversal.only(network.getStatements(), RouteDeclaration.class);
        BlockEdits.addAfter(
                draft, network, routes.isEmpty() ? nodes(network) : routes, (routes.isEmpty() ? "\n" : "") + route);
    }

    /** The stem, or the stem and a number, such that the text and the models that it imports have no such name. */
    public static String freshName(SymbolTable symbols, String stem) {
        Set<String> taken = new HashSet<>();
        for (Model model : symbols.models()) {
            model.eAllContents().forEachRemaining(element -> taken.add(ModelTraversal.nameOf(element)));
        }
        String name = stem;
        for (int number = 2; taken.contains(name); number++) {
            name = stem + number;
        }
        return name;
    }

    public static String route(List<String> origins, List<String> destinations) {
        return "route " + listed(origins) + " -> " + listed(destinations);
    }

    private static String listed(List<String> names) {
        return names.stream().map(Spelling::name).collect(Collectors.joining(", "));
    }

    /** Whether a blank line should follow it: it is no one-line node, and the text does not go on without one. */
    private static boolean standsApart(EditSequence draft, NetworkStatement statement) {
        Span span = Spans.of(statement);
        LineIndex lines = draft.lines();
        int last = lines.lineAt(span.end());
        boolean followed = !lines.isBlank(last + 1)
                && !lines.span(last + 1).in(lines.text()).strip().startsWith("}");
        return !followed && (statement instanceof Periods || lines.lineAt(span.offset()) < last);
    }
}
