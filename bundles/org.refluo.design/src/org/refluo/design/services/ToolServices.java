package org.refluo.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.ide.edit.ModelEdits;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.ui.model.Editors;
import org.refluo.ui.support.Ui;

/** The tools of the network diagram. Each gives back an element, as an expression must have a value. */
public final class ToolServices {
    private final ToolRunner editing;

    public ToolServices() {
        this(ToolRunner.WITH_DIALOGS);
    }

    public ToolServices(ToolRunner editing) {
        this.editing = editing;
    }

    /**
     * Adds a node to a network, or one that a node ships to.
     *
     * @param kind {@code source}, {@code facility} or {@code sink}
     */
    public EObject addNode(EObject place, String kind) {
        editing.edit(place, edits -> {
            String name = edits.freshName(Phrases.capitalised(kind));
            return place instanceof NodeDeclaration from
                    ? edits.addNodeFrom(SemanticElements.of(from), kind, name)
                    : edits.addNode(SemanticElements.networkName(place), kind, name);
        });
        return place;
    }

    /** Whether a route may start at it. */
    public boolean ships(NodeDeclaration node) {
        return SemanticElements.outline(node).filter(NodeOutline::ships).isPresent();
    }

    public EObject connect(NodeDeclaration from, NodeDeclaration to) {
        editing.edit(from, edits -> edits.addRoute(SemanticElements.networkName(from), from.getName(), to.getName()));
        return from;
    }

    /** Moves one arrow of a route to other ends. */
    public EObject reconnect(
            RouteDeclaration route,
            NodeDeclaration from,
            NodeDeclaration to,
            NodeDeclaration newFrom,
            NodeDeclaration newTo) {
        editing.edit(
                route,
                edits -> edits.reconnect(SemanticElements.of(route, from, to), newFrom.getName(), newTo.getName()));
        return newFrom;
    }

    public EObject rename(NodeDeclaration node, String name) {
        editing.edit(node, edits -> edits.rename(SemanticElements.of(node), name));
        return node;
    }

    /** With its routes, and the indicators, requirements and plans that need it. */
    public EObject deleteNode(NodeDeclaration node) {
        delete(node, SemanticElements.of(node));
        return node;
    }

    /** Deletes one arrow of a route, unless it has gone already with one of its ends. */
    public EObject deleteArrow(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        if (route.getOrigins().contains(from) && route.getDestinations().contains(to)) {
            delete(route, SemanticElements.of(route, from, to));
        }
        return route;
    }

    /** Opens the text at the node or route that an element stands in. */
    public EObject showText(EObject element) {
        NodeDeclaration node = ModelTraversal.enclosing(element, NodeDeclaration.class);
        SemanticElements.originOf(node == null ? element : node)
                .ifPresent(origin -> Ui.later(() -> Editors.reveal(origin)));
        return element;
    }

    /** Tells what else went that the diagram does not show. */
    private void delete(EObject shown, DiagramElement element) {
        editing.run(shown, resource -> {
            List<String> others = new ModelEdits(resource.shown().document())
                    .dependents(List.of(element)).stream()
                            .filter(other -> !other.startsWith("route "))
                            .toList();
            resource.edit(edits -> edits.delete(List.of(element)));
            if (!others.isEmpty()) {
                editing.user().accept("Also deleted: " + Phrases.and(others) + ". Undo brings everything back.");
            }
        });
    }
}
