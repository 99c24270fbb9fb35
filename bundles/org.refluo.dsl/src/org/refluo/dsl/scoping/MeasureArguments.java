package org.refluo.dsl.scoping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteName;
import org.refluo.dsl.model.SizeDeclaration;

/** Resolves the arguments of a measure: its nodes or the name of routes, and then a material or a size. */
public final class MeasureArguments {
    private MeasureArguments() {}

    /** The routes of a network that have a name. */
    public static List<RouteDeclaration> routesCalled(@Nullable NetworkDeclaration network, @Nullable String name) {
        return namedRoutes(network).stream()
                .filter(route -> ModelTraversal.nameOf(route.getLabel()).equals(name))
                .toList();
    }

    /** The first use of each name of routes, which counts as its declaration. */
    public static List<RouteName> routeNames(@Nullable NetworkDeclaration network) {
        Map<String, RouteName> names = new LinkedHashMap<>();
        namedRoutes(network)
                .forEach(route -> names.putIfAbsent(ModelTraversal.nameOf(route.getLabel()), route.getLabel()));
        return List.copyOf(names.values());
    }

    /** The routes that a measure's first argument names; none if it names a node. */
    public static List<RouteDeclaration> routesOf(Call measure) {
        NetworkDeclaration network = NameResolver.networkAt(measure);
        return MeasureKind.named(measure.getName())
                                .filter(MeasureKind::takesRoute)
                                .isPresent()
                        && measure.getArguments().get(0) instanceof Reference first
                        && first.getMember() == null
                        && SymbolTable.of(measure)
                                .member(network, NodeDeclaration.class, first.getName())
                                .isEmpty()
                ? routesCalled(network, first.getName())
                : List.of();
    }

    static ResolvedName resolve(Reference reference, Call call) {
        SymbolTable symbols = SymbolTable.of(reference);
        String name = reference.getName();
        MeasureKind kind = MeasureKind.named(call.getName()).orElseThrow();
        int index = call.getArguments().indexOf(reference);
        List<RouteDeclaration> routes = routesOf(call);
        if (kind.takesSize() && index > 0) {
            return size(reference, call);
        }
        if (index >= (routes.isEmpty() ? kind.places() : 1)) {
            return symbols.find(MaterialDeclaration.class, name)
                    .<ResolvedName>map(ResolvedName.Material::new)
                    .orElseGet(() -> NameResolver.unknown(
                            reference, MaterialDeclaration.class, () -> symbols.all(MaterialDeclaration.class)));
        }
        if (!routes.isEmpty()) {
            return new ResolvedName.Routes(routes);
        }
        NetworkDeclaration network = NameResolver.networkAt(reference);
        return symbols.member(network, NodeDeclaration.class, name)
                .<ResolvedName>map(ResolvedName.Node::new)
                .orElseGet(() -> NameResolver.unknown(reference, NodeDeclaration.class, () -> {
                    List<EObject> candidates = new ArrayList<>(symbols.members(network, NodeDeclaration.class));
                    candidates.addAll(kind.takesRoute() && index == 0 ? routeNames(network) : List.of());
                    return candidates;
                }));
    }

    /** A size of the node that a measure names first. Where that is no node, the fault is there. */
    private static ResolvedName size(Reference reference, Call call) {
        ResolvedName first = call.getArguments().get(0) instanceof Reference name
                ? resolve(name, call)
                : new ResolvedName.Word(reference.getName());
        if (!(first instanceof ResolvedName.Node named)) {
            return first;
        }
        SymbolTable symbols = SymbolTable.of(reference);
        return symbols.member(named.node(), SizeDeclaration.class, reference.getName())
                .<ResolvedName>map(ResolvedName.Size::new)
                .orElseGet(() -> NameResolver.unknown(
                        reference, SizeDeclaration.class, () -> symbols.members(named.node(), SizeDeclaration.class)));
    }

    private static List<RouteDeclaration> namedRoutes(@Nullable NetworkDeclaration network) {
        return network == null
                ? List.of()
                : ModelTraversal.only(network.getStatements(), RouteDeclaration.class).stream()
                        .filter(route -> route.getLabel() != null)
                        .toList();
    }
}
