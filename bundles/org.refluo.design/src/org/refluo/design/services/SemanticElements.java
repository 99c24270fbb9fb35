package org.refluo.design.services;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.refluo.design.resource.ModelResource;
import org.refluo.dsl.ide.edit.DiagramElement;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.NetworkOutline;
import org.refluo.optimization.network.NetworkOutline.NodeOutline;
import org.refluo.optimization.network.NetworkOutline.RouteOutline;

/** Leads from the elements that Sirius shows to what the built-in diagram draws and edits. */
public final class SemanticElements {
    private SemanticElements() {}

    /** The network, node or route that an element stands in. A route is given by its first arrow. */
    public static Optional<DiagramElement> around(EObject element) {
        NodeDeclaration node = ModelTraversal.enclosing(element, NodeDeclaration.class);
        if (node != null) {
            return Optional.of(of(node));
        }
        if (element instanceof RouteDeclaration route && hasArrow(route)) {
            return Optional.of(
                    of(route, route.getOrigins().get(0), route.getDestinations().get(0)));
        }
        return element instanceof NetworkDeclaration network
                ? Optional.of(new DiagramElement.OfNetwork(network.getName()))
                : Optional.empty();
    }

    static DiagramElement.OfNode of(NodeDeclaration node) {
        return new DiagramElement.OfNode(networkName(node), node.getName());
    }

    /** One arrow of a route. */
    public static DiagramElement.OfRoute of(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        long earlier = joining(from, to).takeWhile(other -> other != route).count();
        return new DiagramElement.OfRoute(networkName(route), from.getName(), to.getName(), (int) earlier);
    }

    /** The routes with an arrow from one node to another, in their order. */
    public static Stream<RouteDeclaration> joining(NodeDeclaration from, NodeDeclaration to) {
        return Stream.ofNullable(ModelTraversal.enclosing(from, NetworkDeclaration.class))
                .flatMap(network -> ModelTraversal.only(network.getStatements(), RouteDeclaration.class).stream())
                .filter(route -> route.getOrigins().contains(from)
                        && route.getDestinations().contains(to));
    }

    static String networkName(EObject element) {
        NetworkDeclaration network = ModelTraversal.enclosing(element, NetworkDeclaration.class);
        return network == null ? "" : network.getName();
    }

    static Optional<NetworkOutline> network(EObject element) {
        return ModelResource.of(element).flatMap(resource -> resource.shown().outline(networkName(element)));
    }

    static Optional<NodeOutline> outline(NodeDeclaration node) {
        return network(node).stream()
                .flatMap(network -> network.nodes().stream())
                .filter(outline -> outline.name().equals(node.getName()))
                .findFirst();
    }

    static List<RouteOutline> routes(EObject element) {
        return network(element).map(NetworkOutline::routes).orElse(List.of());
    }

    /** The place of one arrow among the {@link #routes}. */
    static Optional<Integer> index(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        List<RouteOutline> routes = routes(route);
        return IntStream.range(0, routes.size())
                .filter(index -> routes.get(index).from().equals(from.getName())
                        && routes.get(index).to().equals(to.getName()))
                .skip(of(route, from, to).ordinal())
                .boxed()
                .findFirst();
    }

    /** The text of a node or a route. */
    static Optional<Origin> originOf(EObject element) {
        if (element instanceof NodeDeclaration node) {
            return outline(node).map(NodeOutline::origin);
        }
        if (element instanceof RouteDeclaration route && hasArrow(route)) {
            return index(
                            route,
                            route.getOrigins().get(0),
                            route.getDestinations().get(0))
                    .map(index -> routes(route).get(index).origin());
        }
        return Optional.empty();
    }

    /** An end that names no node is left out of the tree. */
    private static boolean hasArrow(RouteDeclaration route) {
        return !route.getOrigins().isEmpty() && !route.getDestinations().isEmpty();
    }
}
