package org.refluo.optimization.compiler;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.Size;
import org.refluo.optimization.network.check.HaulageChecks;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.value.Uncertain;

/** Writes out a measure in one period as quantities of the plan, each with its worth per unit. */
final class MeasureExpansion {
    private final VariableIndex layout;
    private final IntPredicate wanted;
    private final Parts parts;

    /** Receives the parts of a measure. */
    @FunctionalInterface
    interface Parts {
        /**
         * The quantity is never negative.
         *
         * @param column the quantity, or {@link VariableIndex#NONE} for a constant 1
         * @param less a column that is taken off it, or {@link VariableIndex#NONE}
         */
        void add(int column, int less, Uncertain unit, Source source);
    }

    /**
     * Whose money a part is.
     *
     * @param kind null, like the node, for a part that is no money
     */
    record Source(Payment.@Nullable Kind kind, @Nullable Node node, int site) {
        static final Source NO_MONEY = new Source(null, null, VariableIndex.NONE);
    }

    /** @param wanted the flow columns that matter; the values of the others need not be evaluated */
    MeasureExpansion(VariableIndex layout, IntPredicate wanted, Parts parts) {
        this.layout = layout;
        this.wanted = wanted;
        this.parts = parts;
    }

    /** @param measure any but cost and profit, which a {@link LinearExpression} takes apart */
    void write(Measure measure, int period) {
        if (measure == Measure.Money.REVENUE) {
            revenue(period);
        } else if (measure instanceof Measure.Spending spending) {
            spending(spending.place(), period);
        } else if (measure instanceof Measure.RouteSpending spending) {
            for (FlowVariables flows : between(spending.from(), spending.to(), spending.label())) {
                transport(flows, spending.from(), spending.to(), period);
            }
        } else if (measure instanceof Measure.Inflow inflow) {
            arrivals(inflow, period);
        } else if (measure instanceof Measure.Outflow outflow) {
            departures(outflow.place(), null, null, outflow.material(), period, false);
        } else if (measure instanceof Measure.Flow flow) {
            departures(flow.from(), flow.to(), flow.label(), flow.material(), period, false);
        } else if (measure instanceof Measure.Haulage haulage) {
            departures(haulage.from(), haulage.to(), haulage.label(), haulage.material(), period, true);
        } else if (measure instanceof Measure.Stock stock) {
            stock(stock, period);
        } else if (measure instanceof Measure.Opened opened) {
            opened(opened, period);
        } else {
            throw new IllegalArgumentException(measure + " is a sum of other measures");
        }
    }

    private void revenue(int period) {
        for (Node node : layout.network().nodes()) {
            for (ActivityVariables amounts : layout.amounts(node)) {
                if (amounts.activity() instanceof Activity.Accept accept && accept.price() != null) {
                    for (int site = 0; site < node.sites().size(); site++) {
                        parts.add(
                                amounts.column(site, period),
                                VariableIndex.NONE,
                                accept.price().at(site, period),
                                new Source(Payment.Kind.REVENUE, node, site));
                    }
                }
            }
        }
    }

    private void spending(Place place, int period) {
        Node node = layout.network().node(place.node());
        for (int site : place.sites(node)) {
            new SiteCosts(layout, node, site, period, parts).write();
        }
        for (FlowVariables flows : between(place, null, null)) {
            transport(flows, place, Place.of(flows.route().to()), period);
        }
    }

    /** Transport is paid on departure, by the site that ships. */
    private void transport(FlowVariables flows, Place from, Place to, int period) {
        Route route = flows.route();
        IntFunction<Source> sources =
                site -> new Source(Payment.Kind.TRANSPORT, flows.arcs().from(), site);
        PairValue cost = route.cost();
        if (cost != null) {
            along(flows, from, to, flows.places(route.materials()), period, cost.table(), sources);
        }
        BiConsumer<RouteValue, IntUnaryOperator> charge = (key, columns) -> {
            PairValue price = route.value(key);
            if (price != null) {
                flows.arcs().forEach(from, to, period, (arc, fromSite, toSite, when) -> {
                    int column = columns.applyAsInt(arc);
                    if (column != VariableIndex.NONE && wanted.test(column)) {
                        parts.add(
                                column, VariableIndex.NONE, price.at(fromSite, toSite, when), sources.apply(fromSite));
                    }
                });
            }
        };
        charge.accept(RouteValue.FIXED_COST, flows::use);
        charge.accept(RouteValue.TRIP_COST, flows::trips);
    }

    private void opened(Measure.Opened opened, int period) {
        Node node = layout.network().node(opened.place().node());
        NodeDesign design = layout.design().of(node);
        int size =
                node.sizes().stream().map(Size::name).toList().indexOf(Objects.requireNonNullElse(opened.size(), ""));
        for (int site : opened.place().sites(node)) {
            if (node.isAvailable(site, period)) {
                int column = opened.size() == null ? design.open(site, period) : design.sized(size, site, period);
                parts.add(column, VariableIndex.NONE, Uncertain.ONE, Source.NO_MONEY);
            }
        }
    }

    private void stock(Measure.Stock stock, int period) {
        Node node = layout.network().node(stock.place().node());
        List<ActivityVariables> stores = layout.amounts(node).stream()
                .filter(amounts -> amounts.activity() instanceof Activity.Store)
                .toList();
        List<Material> covered = covered(
                stock.material(),
                stores.stream().map(amounts -> amounts.activity().material()));
        for (ActivityVariables store : stores) {
            if (covered.contains(store.activity().material())) {
                for (int site : stock.place().sites(node)) {
                    parts.add(store.column(site, period), VariableIndex.NONE, Uncertain.ONE, Source.NO_MONEY);
                }
            }
        }
    }

    /** An end or a label that is null stands for any. */
    private List<FlowVariables> between(@Nullable Place from, @Nullable Place to, @Nullable String label) {
        return layout.flows().stream()
                .filter(flows -> from == null || flows.route().from().equals(from.node()))
                .filter(flows -> to == null || flows.route().to().equals(to.node()))
                .filter(flows -> flows.route().isCalled(label))
                .toList();
    }

    private void departures(
            Place from,
            @Nullable Place to,
            @Nullable String label,
            @Nullable Material material,
            int period,
            boolean byDistance) {
        List<FlowVariables> routes = between(from, to, label);
        List<Material> covered =
                covered(material, routes.stream().flatMap(flows -> flows.route().materials().stream()));
        for (FlowVariables flows : routes) {
            along(
                    flows,
                    from,
                    to == null ? Place.of(flows.route().to()) : to,
                    flows.places(covered),
                    period,
                    (fromSite, toSite, when) -> byDistance ? distance(flows.arcs(), fromSite, toSite) : Uncertain.ONE,
                    site -> Source.NO_MONEY);
        }
    }

    private void arrivals(Measure.Inflow inflow, int period) {
        List<FlowVariables> routes = between(null, inflow.place(), null);
        List<Material> covered =
                covered(inflow.material(), routes.stream().flatMap(flows -> flows.route().materials().stream()));
        for (FlowVariables flows : routes) {
            Route route = flows.route();
            int earliest = route.value(RouteValue.TRANSIT_TIME) == null ? period : 0;
            for (int departure = earliest; departure <= period; departure++) {
                along(
                        flows,
                        Place.of(route.from()),
                        inflow.place(),
                        flows.places(covered),
                        departure,
                        (fromSite, toSite, when) ->
                                route.arrival(fromSite, toSite, when) == period ? Uncertain.ONE : Uncertain.ZERO,
                        site -> Source.NO_MONEY);
            }
        }
    }

    private static List<Material> covered(@Nullable Material named, Stream<Material> present) {
        return named == null ? Material.covered(present.toList()) : List.of(named);
    }

    private void along(
            FlowVariables flows,
            Place from,
            Place to,
            int[] materials,
            int period,
            PairValue.Table units,
            IntFunction<Source> sources) {
        flows.arcs().forEach(from, to, period, (arc, fromSite, toSite, when) -> {
            Uncertain unit = null;
            for (int material : materials) {
                int column = flows.column(arc, material);
                if (wanted.test(column)) {
                    unit = unit == null ? units.at(fromSite, toSite, when) : unit;
                    parts.add(column, VariableIndex.NONE, unit, sources.apply(fromSite));
                }
            }
        });
    }

    private static Uncertain distance(Arcs arcs, int fromSite, int toSite) {
        double distance = arcs.route().distances().between(fromSite, toSite);
        if (Double.isNaN(distance)) {
            throw new ModelException(HaulageChecks.unknownDistance(
                    arcs.route(), arcs.from().siteName(fromSite), arcs.to().siteName(toSite)));
        }
        return Uncertain.of(distance);
    }
}
