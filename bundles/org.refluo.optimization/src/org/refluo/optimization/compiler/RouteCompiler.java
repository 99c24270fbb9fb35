package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.check.BoundChecks;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/** Writes the routes: their flows, their place in the balances, {@code max} and {@code single}. */
final class RouteCompiler {
    private final ConstraintWriter rows;
    private final ProgramBuilder builder;
    private final BalanceConstraints balances;

    RouteCompiler(ConstraintWriter rows, BalanceConstraints balances) {
        this.rows = rows;
        this.balances = balances;
        builder = rows.builder();
    }

    void compile() {
        for (Arcs arcs : rows.layout().topology().arcs()) {
            FlowVariables flows = addFlows(arcs);
            rows.layout().flows().add(flows);
            PairValue max = arcs.route().max();
            if (max != null) {
                addMax(flows, max);
            }
        }
        choices().forEach(this::addSingle);
    }

    private FlowVariables addFlows(Arcs arcs) {
        List<Material> materials = arcs.route().materials();
        int width = materials.size();
        ProgramNames names = rows.names();
        FlowVariables flows = new FlowVariables(
                arcs,
                builder.addColumns(
                        arcs.size() * width,
                        0,
                        ProgramBuilder.INFINITY,
                        index -> name(
                                names,
                                "flow",
                                arcs,
                                index / width,
                                materials.get(index % width).name())));
        int[] outgoing = materials.stream()
                .mapToInt(material -> balances.outgoing(arcs.from(), material))
                .toArray();
        int[] incoming = materials.stream()
                .mapToInt(material -> balances.incoming(arcs.to(), material))
                .toArray();
        int origins = arcs.from().sites().size();
        int destinations = arcs.to().sites().size();
        arcs.forEach((arc, fromSite, toSite, period) -> {
            for (int material = 0; material < width; material++) {
                int column = flows.column(arc, material);
                builder.add(outgoing[material] + period * origins + fromSite, column, 1);
                builder.add(incoming[material] + period * destinations + toSite, column, 1);
            }
        });
        return flows;
    }

    private static String name(ProgramNames names, String kind, Arcs arcs, int arc, String material) {
        Arcs.Ends ends = arcs.ends(arc);
        return names.of(
                kind,
                ends.period(),
                ProgramNames.site(arcs.from(), ends.fromSite()),
                ProgramNames.site(arcs.to(), ends.toSite()),
                material);
    }

    private void addMax(FlowVariables flows, PairValue max) {
        Arcs arcs = flows.arcs();
        int[] covered = flows.places(Material.covered(flows.route().materials()));
        List<String> destinations = IntStream.range(0, arcs.to().sites().size())
                .mapToObj(arcs.to()::siteName)
                .toList();
        arcs.forEach((arc, fromSite, toSite, period) -> rows.limit(
                new ConstraintSubject(
                        Kind.ROUTE_MAX,
                        arcs.from(),
                        fromSite,
                        null,
                        null,
                        destinations.get(toSite),
                        period,
                        max.origin()),
                Relation.AT_MOST,
                max.at(fromSite, toSite, period),
                VariableIndex.NONE,
                flows.columns(arc, covered)));
    }

    /** The groups of routes among whose destinations a site chooses one. */
    private List<List<FlowVariables>> choices() {
        List<List<FlowVariables>> choices = new ArrayList<>();
        for (FlowVariables flows : rows.layout().flows()) {
            if (flows.route().single() != null) {
                List<List<FlowVariables>> rivals = choices.stream()
                        .filter(choice ->
                                choice.stream().anyMatch(other -> other.route().competesWith(flows.route())))
                        .toList();
                choices.removeAll(rivals);
                choices.add(Stream.concat(rivals.stream().flatMap(List::stream), Stream.of(flows))
                        .toList());
            }
        }
        return choices;
    }

    private void addSingle(List<FlowVariables> choice) {
        Node from = choice.get(0).arcs().from();
        Origin origin = Objects.requireNonNull(choice.get(0).route().single());
        for (int period = 0; period < rows.network().periods(); period++) {
            for (int site = 0; site < from.sites().size(); site++) {
                IntStream.Builder uses = IntStream.builder();
                for (FlowVariables flows : choice) {
                    addUses(flows, site, period, uses);
                }
                rows.limit(
                        ConstraintSubject.of(Kind.SINGLE, from, site, null, period, origin),
                        Relation.AT_MOST,
                        Uncertain.ONE,
                        VariableIndex.NONE,
                        uses.build().toArray());
            }
        }
    }

    /** Adds a binary for each arc from the site, without which the arc carries nothing. */
    private void addUses(FlowVariables flows, int site, int period, IntStream.Builder uses) {
        Arcs arcs = flows.arcs();
        Route route = flows.route();
        ProgramNames names = rows.names();
        int[] all = flows.places(route.materials());
        double shipped = rows.layout().topology().throughput().shipped(route, arcs.from(), site, period);
        PairValue max = Material.covered(route.materials()).size() == all.length ? route.max() : null;
        arcs.forEach(new Place(route.from(), site), Place.of(route.to()), period, (arc, fromSite, toSite, when) -> {
            double most = shipped;
            if (Double.isInfinite(shipped)) {
                if (max == null) {
                    throw new ModelException(BoundChecks.unlimitedSingle(route));
                }
                most = max.at(fromSite, toSite, when).high();
            }
            int use = builder.addBinary(() -> name(names, "uses", arcs, arc, ""));
            rows.tie(() -> name(names, "only if used", arcs, arc, ""), most, use, flows.columns(arc, all));
            uses.add(use);
        });
    }
}
