package org.refluo.dsl.lowering;

import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.ModelPackage;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Reference;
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
    private final QuantityLowering.@Nullable Each each;

    MeasureLowering(Call call, NetworkScope scope, QuantityLowering.@Nullable Each each) {
        this.call = call;
        this.scope = scope;
        this.each = each;
        kind = MeasureKind.named(call.getName()).orElseThrow();
    }

    Measure measure() {
        int count = call.getArguments().size();
        if (count < kind.places() || count > kind.places() + (kind.takesMaterial() || kind.takesSize() ? 1 : 0)) {
            throw malformed(call);
        }
        Place first = place(0);
        Material material = count > kind.places() && kind.takesMaterial()
                ? NetworkScope.material(
                        last(kind.places(), ResolvedName.Material.class).material())
                : null;
        return switch (kind) {
            case INFLOW -> new Measure.Inflow(first, material);
            case OUTFLOW -> new Measure.Outflow(first, material);
            case FLOW -> new Measure.Flow(first, place(1), material, null);
            case HAULAGE -> new Measure.Haulage(first, place(1), material, null);
            case STOCK -> new Measure.Stock(first, material);
            case OPENED ->
                new Measure.Opened(
                        first,
                        count > 1 ? last(1, ResolvedName.Size.class).size().getName() : null);
            case SPENDING -> new Measure.Spending(first);
        };
    }

    private Place place(int index) {
        Reference argument = argument(index);
        NodeDeclaration node = meaning(argument, ResolvedName.Node.class).node();
        String site = argument.getMember();
        if (site == null) {
            return each != null && each.node() == node
                    ? new Place(node.getName(), each.site())
                    : Place.of(node.getName());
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
        return new Place(node.getName(), found);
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
