package org.refluo.dsl.ide.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.rewrite.EditSequence;
import org.refluo.dsl.ide.rewrite.NetworkEdits;
import org.refluo.dsl.ide.rewrite.RouteEnds;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NetworkStatement;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;

/** Finds the statement of an element, and the elements of a statement. */
final class ElementLookup {
    private ElementLookup() {}

    static Optional<? extends EObject> find(SourceFile source, DiagramElement element) {
        Optional<NetworkDeclaration> network = NetworkEdits.find(source, element.network());
        if (element instanceof DiagramElement.OfNode node) {
            return network.flatMap(found -> NetworkEdits.node(found, node.name()));
        }
        return element instanceof DiagramElement.OfRoute route
                ? arrow(source, route).map(RouteEnds::route)
                : network;
    }

    static EObject require(SourceFile source, DiagramElement element) throws RefusedEditException {
        return find(source, element)
                .orElseThrow(() -> new RefusedEditException(
                        source.path().getFileName() + " does not declare " + describe(element) + "."));
    }

    static NetworkDeclaration network(SourceFile source, String name) throws RefusedEditException {
        return (NetworkDeclaration) require(source, new DiagramElement.OfNetwork(name));
    }

    static NodeDeclaration node(SourceFile source, String network, String name) throws RefusedEditException {
        return (NodeDeclaration) require(source, new DiagramElement.OfNode(network, name));
    }

    static Optional<RouteEnds> arrow(SourceFile source, DiagramElement.OfRoute route) {
        return NetworkEdits.find(source, route.network()).stream()
                .flatMap(network -> RouteEnds.allOf(network).stream())
                .filter(arrow -> arrow.from().equals(route.from()) && arrow.to().equals(route.to()))
                .skip(route.ordinal())
                .findFirst();
    }

    /** The arrow in a statement of its own, which it is given if it shares one. */
    static RouteEnds isolated(EditSequence draft, DiagramElement.OfRoute route) throws RefusedEditException {
        require(draft.source(), route);
        arrow(draft.source(), route).orElseThrow().isolate(draft);
        return arrow(draft.source(), route).orElseThrow();
    }

    static List<DiagramElement> at(SourceFile source, int caret) {
        for (NetworkDeclaration network : ModelTraversal.only(source.root().getElements(), NetworkDeclaration.class)) {
            if (network.getName() != null && Spans.of(network).touches(caret)) {
                return network.getStatements().stream()
                        .filter(statement -> Spans.of(statement).touches(caret))
                        .map(statement -> of(network, statement))
                        .filter(elements -> !elements.isEmpty())
                        .findFirst()
                        .orElse(List.of(new DiagramElement.OfNetwork(network.getName())));
            }
        }
        return List.of();
    }

    static String describe(DiagramElement element) {
        if (element instanceof DiagramElement.OfRoute route) {
            return "route " + Spelling.name(route.from()) + " -> " + Spelling.name(route.to());
        }
        return element instanceof DiagramElement.OfNode node
                ? "node " + Spelling.name(node.name())
                : "network " + Spelling.name(element.network());
    }

    private static List<DiagramElement> of(NetworkDeclaration network, NetworkStatement statement) {
        if (statement instanceof NodeDeclaration node) {
            return List.of(new DiagramElement.OfNode(network.getName(), ModelTraversal.nameOf(node)));
        }
        List<DiagramElement> arrows = new ArrayList<>();
        Map<List<String>, Integer> counts = new HashMap<>();
        for (RouteEnds arrow : RouteEnds.allOf(network)) {
            int ordinal = counts.merge(List.of(arrow.from(), arrow.to()), 1, Integer::sum) - 1;
            if (arrow.route() == statement) {
                arrows.add(new DiagramElement.OfRoute(network.getName(), arrow.from(), arrow.to(), ordinal));
            }
        }
        return arrows;
    }
}
