package org.refluo.dsl.ide.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.MaterialDeclaration;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.ParameterDeclaration;
import org.refluo.dsl.model.Periods;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.ColumnScopes;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.syntax.Spelling;

/** The names that a field of a form completes: columns first, then parameters, then what is built in. */
final class ValueNames {
    private ValueNames() {}

    /** @param owner a node, a size or a route */
    static List<String> at(PropertySheet sheet, EObject owner) {
        Stream<String> columns = owner instanceof RouteDeclaration route
                ? ofRoute(route)
                : columns(ModelTraversal.enclosing(owner, NodeDeclaration.class));
        return Stream.of(columns, sheet.names(ParameterDeclaration.class).stream(), ofTime(owner))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Those of an indicator or a requirement, which measure the plan. */
    static List<String> ofMeasures(PropertySheet sheet, NetworkDeclaration network) {
        return Stream.of(
                        Stream.of(MeasureKind.values()).map(MeasureKind::word),
                        Stream.of("cost", "revenue", "profit"),
                        named(network, NodeDeclaration.class),
                        named(network, IndicatorDeclaration.class),
                        sheet.names(MaterialDeclaration.class).stream(),
                        sheet.names(ParameterDeclaration.class).stream(),
                        ofTime(network))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private static Stream<String> ofRoute(RouteDeclaration route) {
        return Stream.of(
                        BuiltIn.hasHours(route) ? Stream.of("distance", "hours") : Stream.of("distance"),
                        ColumnScopes.linksOf(route).stream().flatMap(links -> named(links, ColumnDeclaration.class)),
                        route.getOrigins().stream().flatMap(ValueNames::columns).map(name -> "from." + name),
                        route.getDestinations().stream()
                                .flatMap(ValueNames::columns)
                                .map(name -> "to." + name))
                .flatMap(names -> names);
    }

    private static Stream<String> columns(@Nullable NodeDeclaration node) {
        return named(node == null ? null : NameResolver.locationsOf(node), ColumnDeclaration.class);
    }

    private static Stream<String> ofTime(EObject place) {
        NetworkDeclaration network = ModelTraversal.enclosing(place, NetworkDeclaration.class);
        boolean years = network != null
                && ModelTraversal.only(network.getStatements(), Periods.class).stream()
                        .anyMatch(periods -> periods.getLast() != null);
        return years ? Stream.of("year", "period") : Stream.of("period");
    }

    private static Stream<String> named(@Nullable EObject owner, Class<? extends EObject> type) {
        return owner == null
                ? Stream.empty()
                : ModelTraversal.only(owner.eContents(), type).stream()
                        .map(member -> Spelling.name(ModelTraversal.nameOf(member)));
    }
}
