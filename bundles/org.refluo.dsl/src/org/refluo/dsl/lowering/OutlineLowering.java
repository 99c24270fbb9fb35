package org.refluo.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.model.ActivityStatement;
import org.refluo.dsl.model.Existing;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.NodeProperty;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.model.RouteMaterials;
import org.refluo.dsl.model.SizeDeclaration;
import org.refluo.dsl.model.YieldRow;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.SymbolTable;
import org.refluo.dsl.statement.ActivityStatements;
import org.refluo.dsl.statement.SiteStatements;
import org.refluo.dsl.statement.StatementType;
import org.refluo.dsl.statement.Statements;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.NetworkOutline;

/** What a diagram shows of a network. It goes by the names as they are written, so it can be had whatever is wrong. */
public final class OutlineLowering {
    private OutlineLowering() {}

    public static NetworkOutline of(NetworkDeclaration network, LoweringContext lowering) {
        Map<String, NetworkOutline.NodeOutline> nodes = new LinkedHashMap<>();
        for (NodeDeclaration node : SymbolTable.of(network).members(network, NodeDeclaration.class)) {
            nodes.put(node.getName(), node(node, lowering));
        }
        List<NetworkOutline.RouteOutline> routes =
                ModelTraversal.only(network.getStatements(), RouteDeclaration.class).stream()
                        .flatMap(route -> route.getOrigins().stream()
                                .flatMap(
                                        from -> route.getDestinations().stream().map(to -> route(route, from, to))))
                        .limit(ModelLimits.ROUTES)
                        .toList();
        return new NetworkOutline(
                ModelTraversal.nameOf(network), List.copyOf(nodes.values()), routes, SourceFile.originOf(network));
    }

    private static NetworkOutline.NodeOutline node(NodeDeclaration node, LoweringContext lowering) {
        List<NodeProperty> properties = ModelTraversal.only(node.getStatements(), NodeProperty.class);
        return new NetworkOutline.NodeOutline(
                node.getName(),
                NodeLowering.kindOf(node),
                siteCount(node, lowering),
                text(node.getPlacement()).replaceFirst("^at ?", ""),
                Statements.first(properties, SiteStatements.CAPACITY)
                        .map(property -> text(property.getValue()))
                        .orElse(""),
                isBuilt(node) || has(node, SiteStatements.CLOSING_COST),
                growth(node),
                activities(node),
                SourceFile.originOf(node));
    }

    private static NetworkOutline.Growth growth(NodeDeclaration node) {
        return new NetworkOutline.Growth(
                existing(node),
                ModelTraversal.only(node.getStatements(), SizeDeclaration.class).stream()
                        .map(ModelTraversal::nameOf)
                        .toList(),
                has(node, SiteStatements.EXPANSION),
                has(node, SiteStatements.CLOSING_COST),
                node.getStatements().stream()
                        .filter(statement -> !(statement instanceof ActivityStatement)
                                && Statements.typeOf(statement) != SiteStatements.CAPACITY)
                        .map(OutlineLowering::text)
                        .toList());
    }

    private static NetworkOutline.Existing existing(NodeDeclaration node) {
        List<Existing> statements = ModelTraversal.only(node.getStatements(), Existing.class);
        if (statements.isEmpty()) {
            return has(node, SiteStatements.CLOSING_COST) && !isBuilt(node)
                    ? NetworkOutline.Existing.ALL
                    : NetworkOutline.Existing.NONE;
        }
        return statements.stream()
                        .allMatch(one -> Statements.first(one.getOptions(), SiteStatements.EXISTING_WHERE)
                                .isPresent())
                ? NetworkOutline.Existing.SOME
                : NetworkOutline.Existing.ALL;
    }

    /** Whether a site is absent until the plan opens it, unless {@code existing} names it. */
    private static boolean isBuilt(NodeDeclaration node) {
        return has(node, SiteStatements.OPENING_COST)
                || has(node, SiteStatements.SIZE)
                || has(node, SiteStatements.EXISTING);
    }

    private static boolean has(NodeDeclaration node, StatementType type) {
        return Statements.first(node.getStatements(), type).isPresent();
    }

    private static @Nullable Integer siteCount(NodeDeclaration node, LoweringContext lowering) {
        try {
            return NodeSites.of(node, lowering).sites().size();
        } catch (ModelException unknown) {
            return null;
        }
    }

    private static List<NetworkOutline.ActivityOutline> activities(NodeDeclaration node) {
        return ModelTraversal.only(node.getStatements(), ActivityStatement.class).stream()
                .map(statement -> new NetworkOutline.ActivityOutline(
                        statement.getKeyword(),
                        SourceFile.namesOf(statement, ModelPackage.Literals.ACTIVITY_STATEMENT__MATERIALS),
                        statement.getAmounts().stream()
                                .map(OutlineLowering::text)
                                .toList(),
                        Statements.first(statement.getOptions(), ActivityStatements.UNBALANCED)
                                .isPresent(),
                        statement.getYields().stream()
                                .flatMap(row ->
                                        SourceFile.namesOf(row, ModelPackage.Literals.YIELD_ROW__MATERIAL).stream()
                                                .map(material -> new NetworkOutline.YieldOutline(material, share(row))))
                                .toList(),
                        SourceFile.originOf(statement)))
                .toList();
    }

    private static String share(YieldRow row) {
        return text(row.getValue()) + (row.getDelay() == null ? "" : " after " + text(row.getDelay()));
    }

    private static NetworkOutline.RouteOutline route(RouteDeclaration route, NodeDeclaration from, NodeDeclaration to) {
        List<String> materials = ModelTraversal.only(route.getStatements(), RouteMaterials.class).stream()
                .findFirst()
                .map(carrying -> SourceFile.namesOf(carrying, ModelPackage.Literals.ROUTE_MATERIALS__MATERIALS))
                .orElseGet(() -> cargo(from, to));
        List<String> notes = Stream.concat(
                        Stream.ofNullable(route.getLabel()).map(ModelTraversal::nameOf),
                        route.getStatements().stream()
                                .filter(statement ->
                                        Statements.typeOf(statement).has(StatementType.Rule.LABELS_ARROW))
                                .map(OutlineLowering::text))
                .toList();
        return new NetworkOutline.RouteOutline(
                from.getName(), to.getName(), materials, notes, SourceFile.originOf(route));
    }

    /** What a route carries unless it says otherwise: all that one end puts out and the other takes in. */
    public static List<String> cargo(NodeDeclaration from, NodeDeclaration to) {
        List<String> taken = to.getKeyword().equals("source")
                ? List.of()
                : activities(to).stream()
                        .flatMap(activity -> activity.materials().stream())
                        .toList();
        return outputsOf(from).stream().filter(taken::contains).toList();
    }

    /** The names of the materials that a node puts out. */
    private static List<String> outputsOf(NodeDeclaration node) {
        Set<String> outputs = new LinkedHashSet<>();
        for (ActivityStatement activity : ModelTraversal.only(node.getStatements(), ActivityStatement.class)) {
            if (Statements.typeOf(activity).has(StatementType.Rule.SHIPS_MATERIALS)) {
                outputs.addAll(SourceFile.namesOf(activity, ModelPackage.Literals.ACTIVITY_STATEMENT__MATERIALS));
            }
            activity.getYields()
                    .forEach(row -> outputs.addAll(SourceFile.namesOf(row, ModelPackage.Literals.YIELD_ROW__MATERIAL)));
        }
        return List.copyOf(outputs);
    }

    private static String text(@Nullable EObject element) {
        return element == null ? "" : SourceFile.textOf(element);
    }
}
