package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ConstraintSubject.Kind;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Requirement.Relation;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.value.Uncertain;

/** Writes the routes: their flows, their place in the balances, their limits, their trips and {@code single}. */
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
            addLimit(flows, Kind.ROUTE_MAX, Relation.AT_MOST, arcs.route().max());
            addLimit(flows, Kind.ROUTE_MIN, Relation.AT_LEAST, arcs.route().value(RouteValue.MIN));
            if (arcs.route().isSwitched() || flows.firstTrips() != VariableIndex.NONE) {
                for (int period = 0; period < rows.network().periods(); period++) {
                    for (int site = 0; site < arcs.from().sites().size(); site++) {
                        addUsesAndTrips(flows, site, period);
                    }
                }
            }
        }
        choices().forEach(this::addSingle);
    }

    private FlowVariables addFlows(Arcs arcs) {
        Route route = arcs.route();
        List<Material> materials = route.materials();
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
                                materials.get(index % width).name())),
                route.isSwitched() ? addWhole("uses", arcs, 1) : VariableIndex.NONE,
                route.value(RouteValue.LOAD) == null
                        ? VariableIndex.NONE
                        : addWhole("trips", arcs, ProgramBuilder.INFINITY));
        int[] outgoing = materials.stream()
                .mapToInt(material -> balances.outgoing(arcs.from(), material))
                .toArray();
        int[] incoming = materials.stream()
                .mapToInt(material -> balances.incoming(arcs.to(), material))
                .toArray();
        int origins = arcs.from().sites().size();
        int destinations = arcs.to().sites().size();
        arcs.forEach((arc, fromSite, toSite, period) -> {
            int arrival = route.arrival(fromSite, toSite, period);
            for (int material = 0; material < width; material++) {
                int column = flows.column(arc, material);
                builder.add(outgoing[material] + period * origins + fromSite, column, 1);
                builder.add(incoming[material] + arrival * destinations + toSite, column, 1);
            }
        });
        return flows;
    }

    private int addWhole(String kind, Arcs arcs, double most) {
        ProgramNames names = rows.names();
        int first = builder.addColumns(arcs.size(), 0, most, arc -> name(names, kind, arcs, arc, ""));
        IntStream.range(first, first + arcs.size()).forEach(column -> builder.setInteger(column, true));
        return first;
    }

    private static String name(ProgramNames names, String kind, Arcs arcs, int arc, String material) {
        Arcs.Ends ends = arcs.ends(arc);
        return names.of(
                kind,
                ends.period(),
                ProgramNames.site(arcs.from(), ends.fromSite()),
                ProgramNames.site(arcs.to(), ends.toSite()),
                Objects.requireNonNullElse(arcs.route().label(), ""),
                material);
    }

    /** A min holds only for a pair that ships. */
    private void addLimit(FlowVariables flows, Kind kind, Relation relation, @Nullable PairValue limit) {
        if (limit == null) {
            return;
        }
        Arcs arcs = flows.arcs();
        int[] covered = flows.covered();
        List<String> destinations = IntStream.range(0, arcs.to().sites().size())
                .mapToObj(arcs.to()::siteName)
                .toList();
        arcs.forEach((arc, fromSite, toSite, period) -> rows.limit(
                new ConstraintSubject(
                        kind, arcs.from(), fromSite, null, null, destinations.get(toSite), period, limit.origin()),
                relation,
                limit.at(fromSite, toSite, period),
                relation == Relation.AT_LEAST ? flows.use(arc) : VariableIndex.NONE,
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
                    flows.arcs().forEachFrom(site, period, (arc, fromSite, toSite, when) -> uses.add(flows.use(arc)));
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

    /** An arc from the site carries nothing unless it is used, and no more than its trips hold. */
    private void addUsesAndTrips(FlowVariables flows, int site, int period) {
        Arcs arcs = flows.arcs();
        Route route = flows.route();
        ProgramNames names = rows.names();
        int[] all = flows.places(route.materials());
        int[] covered = flows.covered();
        double shipped = rows.layout().topology().throughput().shipped(route, arcs.from(), site, period);
        PairValue max = covered.length == all.length ? route.max() : null;
        PairValue load = route.value(RouteValue.LOAD);
        arcs.forEachFrom(site, period, (arc, fromSite, toSite, when) -> {
            if (route.isSwitched()) {
                double most = Double.isInfinite(shipped) && max != null
                        ? max.at(fromSite, toSite, when).high()
                        : shipped;
                rows.tie(
                        () -> name(names, "only if used", arcs, arc, ""),
                        most,
                        flows.use(arc),
                        flows.columns(arc, all));
            }
            if (load != null) {
                int row = builder.addRow(-ProgramBuilder.INFINITY, 0, () -> name(names, "load", arcs, arc, ""));
                Arrays.stream(flows.columns(arc, covered)).forEach(column -> builder.add(row, column, 1));
                builder.add(
                        row, flows.trips(arc), -rows.valuation().coefficient(load.at(fromSite, toSite, when), true));
            }
        });
    }
}
