package org.refluo.dsl.lowering;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.RouteDeclaration;
import org.refluo.dsl.scoping.MeasureArguments;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Place;

/** Reads the nodes, sites and material of a measure such as {@code flow(Region.Bor, Centre, elv)}. */
final class MeasureLowering {
    private final Call call;
    private final MeasureKind kind;
    private final NetworkScope scope;
    private final EachSite each;

    MeasureLowering(Call call, NetworkScope scope, EachSite each) {
        this.call = call;
        this.scope = scope;
        this.each = each;
        kind = MeasureKind.named(call.getName()).orElseThrow();
    }

    /** One, or one for each site of a group, or for each pair of nodes that routes of a name join. */
    List<Measure> measures() {
        List<RouteDeclaration> routes = MeasureArguments.routesOf(call);
        int places = routes.isEmpty() ? kind.places() : 1;
        int count = call.getArguments().size();
        if (count < places
                || count > places + (kind.takesMaterial() || kind.takesSize() ? 1 : 0)
                || call.getEach() != null) {
            if (call.getArguments().get(0) instanceof Reference first
                    && NameResolver.of(first) instanceof ResolvedName.Unknown unknown) {
                throw new ModelException(unknown.fault());
            }
            throw malformed(call);
        }
        List<Place> first = routes.isEmpty() ? places(0) : List.of();
        Material material = count > places && kind.takesMaterial()
                ? NetworkScope.material(
                        last(places, ResolvedName.Material.class).material())
                : null;
        if (!routes.isEmpty()) {
            return routes.stream()
                    .flatMap(route -> along(route, material))
                    .distinct()
                    .toList();
        }
        if (places == 2) {
            return between(first, places(1), material, null).toList();
        }
        String size = count > 1 && kind.takesSize()
                ? last(1, ResolvedName.Size.class).size().getName()
                : null;
        return first.stream()
                .<Measure>map(place -> switch (kind) {
                    case INFLOW -> new Measure.Inflow(place, material);
                    case OUTFLOW -> new Measure.Outflow(place, material);
                    case STOCK -> new Measure.Stock(place, material);
                    case OPENED -> new Measure.Opened(place, size);
                    case SPENDING, FLOW, HAULAGE -> new Measure.Spending(place);
                })
                .toList();
    }

    /** For one site of a node that a route joins to itself, this is what the site ships. */
    private Stream<Measure> along(RouteDeclaration route, @Nullable Material material) {
        return route.getOrigins().stream()
                .flatMap(from -> route.getDestinations().stream()
                        .flatMap(to -> between(
                                each.places(from),
                                from == to && each.sites().containsKey(to)
                                        ? List.of(Place.of(to.getName()))
                                        : each.places(to),
                                material,
                                route.getLabel().getName())));
    }

    private Stream<Measure> between(
            List<Place> origins, List<Place> destinations, @Nullable Material material, @Nullable String label) {
        scope.evaluator().count((long) origins.size() * destinations.size(), call);
        return origins.stream()
                .flatMap(from -> destinations.stream().<Measure>map(to -> switch (kind) {
                    case FLOW -> new Measure.Flow(from, to, material, label);
                    case HAULAGE -> new Measure.Haulage(from, to, material, label);
                    default -> new Measure.RouteSpending(from, to, Objects.requireNonNull(label));
                }));
    }

    private List<Place> places(int index) {
        Reference argument = argument(index);
        NodeDeclaration node = meaning(argument, ResolvedName.Node.class).node();
        String site = argument.getMember();
        if (site == null) {
            return each.places(node);
        }
        NodeSites sites = scope.sites(node);
        Integer found = sites.indices().get(site);
        if (found == null) {
            throw NodeSites.unknownSite(
                    site,
                    sites.sites(),
                    node.getName(),
                    SourceFile.originOf(argument, ModelPackage.Literals.REFERENCE__MEMBER));
        }
        return List.of(new Place(node.getName(), found));
    }

    /** The material or the size after the nodes. */
    private <T extends ResolvedName> T last(int index, Class<T> type) {
        Reference argument = argument(index);
        if (argument.getMember() != null) {
            throw malformed(argument);
        }
        return meaning(argument, type);
    }

    private Reference argument(int index) {
        if (call.getArguments().get(index) instanceof Reference name) {
            return name;
        }
        throw malformed(call.getArguments().get(index));
    }

    private static <T extends ResolvedName> T meaning(Reference argument, Class<T> type) {
        ResolvedName meaning = NameResolver.of(argument);
        if (meaning instanceof ResolvedName.Unknown unknown) {
            throw new ModelException(unknown.fault());
        }
        return type.cast(meaning);
    }

    private ModelException malformed(Expression at) {
        return new ModelException(
                DiagnosticCodes.MALFORMED_VALUE,
                "This measure is written " + kind.signature() + ", with Node.Site for one site of a node.",
                SourceFile.originOf(at));
    }
}
