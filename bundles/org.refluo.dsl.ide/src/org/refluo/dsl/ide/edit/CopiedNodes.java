package org.refluo.dsl.ide.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.rewrite.DeclarationEdits;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** Nodes on the clipboard, with the routes among them. They are a model's text, so a text editor can paste them too. */
final class CopiedNodes {
    private static final String OPENING = "network n {\n";

    private CopiedNodes() {}

    static String text(NetworkDeclaration network, Collection<String> names) {
        List<String> statements = new ArrayList<>();
        NetworkEdits.nodes(network).stream()
                .filter(node -> names.contains(node.getName()))
                .forEach(node -> statements.add(from(node, Spans.of(node).offset())));
        for (RouteDeclaration route : ModelTraversal.only(network.getStatements(), RouteDeclaration.class)) {
            List<String> origins = NetworkEdits.names(route, "origins").stream()
                    .filter(names::contains)
                    .toList();
            List<String> destinations = NetworkEdits.names(route, "destinations").stream()
                    .filter(names::contains)
                    .toList();
            if (!origins.isEmpty() && !destinations.isEmpty()) {
                statements.add(NetworkEdits.route(origins, destinations)
                        + from(
                                route,
                                Spans.around(Spans.of(route, "destinations")).end()));
            }
        }
        return String.join("\n", statements);
    }

    /** A node whose name the network has gets a number. Gives the names of the new nodes. */
    static List<String> paste(EditSequence draft, SymbolTable symbols, String network, String clipboard)
            throws RefusedEditException {
        NetworkDeclaration copied = parse(clipboard.strip().replaceAll("\\R", "\n"));
        Set<String> taken = new HashSet<>();
        NetworkEdits.nodes(ElementLookup.network(draft.source(), network)).forEach(node -> taken.add(node.getName()));
        Map<String, String> renamed = new HashMap<>();
        for (NodeDeclaration node : NetworkEdits.nodes(copied)) {
            String name = node.getName();
            for (int number = 2; !taken.add(name); number++) {
                name = node.getName().replaceFirst("(?<=\\D)\\d+$", "") + number;
            }
            renamed.put(node.getName(), name);
        }
        NetworkDeclaration fresh = parse(withNames(copied, renamed));
        for (NodeDeclaration node : NetworkEdits.nodes(fresh)) {
            String rest = from(node, Spans.of(node, "name").get(0).end()).strip();
            NetworkEdits.addNode(
                    draft, ElementLookup.network(draft.source(), network), node.getKeyword(), node.getName(), rest);
        }
        for (RouteDeclaration route : ModelTraversal.only(fresh.getStatements(), RouteDeclaration.class)) {
            NetworkEdits.addRoute(
                    draft,
                    ElementLookup.network(draft.source(), network),
                    from(route, Spans.of(route).offset()));
        }
        DeclarationEdits.missingMaterials(
                draft, symbols, PropertySyntax.materials(SourceFile.of(fresh), Spans.of(fresh)));
        return NetworkEdits.nodes(fresh).stream().map(NodeDeclaration::getName).toList();
    }

    private static NetworkDeclaration parse(String statements) throws RefusedEditException {
        SourceFile probe = SourceFile.parse(Path.of("clipboard.rfl"), OPENING + statements + "\n}");
        if (!probe.hasSyntaxErrors()
                && probe.root().getElements().size() == 1
                && probe.root().getElements().get(0) instanceof NetworkDeclaration network
                && !NetworkEdits.nodes(network).isEmpty()
                && network.getStatements().stream()
                        .allMatch(any -> any instanceof NodeDeclaration || any instanceof RouteDeclaration)) {
            return network;
        }
        throw new RefusedEditException(
                "Only nodes and their routes can be pasted here. Select nodes and copy them first.");
    }

    /** The statements, with new names for the nodes wherever they are named. */
    private static String withNames(NetworkDeclaration copied, Map<String, String> renamed) {
        String text = SourceFile.of(copied).text();
        List<TextEdit> edits = ModelTraversal.within(copied, EObject.class).stream()
                .flatMap(CopiedNodes::nodeNames)
                .sorted(Comparator.comparingInt(Span::offset))
                .flatMap(span -> Stream.ofNullable(renamed.get(Spelling.readName(span.in(text))))
                        .map(name -> TextEdit.replace(span, Spelling.name(name))))
                .toList();
        String all = TextEdit.apply(text, edits);
        return all.substring(OPENING.length(), all.length() - "\n}".length());
    }

    private static Stream<Span> nodeNames(EObject element) {
        if (element instanceof RouteDeclaration) {
            return Stream.concat(Spans.of(element, "origins").stream(), Spans.of(element, "destinations").stream());
        }
        boolean named = element instanceof NodeDeclaration
                || (element instanceof Reference column && column.getMember() != null);
        return named ? Spans.of(element, "name").stream() : Stream.empty();
    }

    /** A statement from an offset on, with line feeds, and without the indentation of its first line. */
    private static String from(EObject statement, int offset) {
        LineIndex lines = new LineIndex(SourceFile.of(statement).text());
        Span whole = Spans.of(statement);
        return Span.between(offset, whole.end())
                .in(lines.text())
                .replaceAll("\\R", "\n")
                .replace("\n" + lines.indentAt(whole.offset()), "\n");
    }
}
