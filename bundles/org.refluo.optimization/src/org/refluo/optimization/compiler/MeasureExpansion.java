package org.refluo.optimization.compiler;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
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
import org.refluo.optimization.network.SiteValue;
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
        } else if (measure instanceof Measure.Inflow inflow) {
            flows(null, inflow.place(), inflow.material(), period, false);
        } else if (measure instanceof Measure.Outflow outflow) {
            flows(outflow.place(), null, outflow.material(), period, false);
        } else if (measure instanceof Measure.Flow flow) {
            flows(flow.from(), flow.to(), flow.material(), period, false);
        } else if (measure instanceof Measure.Haulage haulage) {
            flows(haulage.from(), haulage.to(), haulage.material(), period, true);
        } else if (measure instanceof Measure.Stock stock) {
            stock(stock, period);
        } else if (measure instanceof Measure.Opened opened) {
            Node node = layout.network().node(opened.place().node());
            for (int site : opened.place().sites(node)) {
                whileOpen(node, site, period, Uncertain.ONE, Source.NO_MONEY);
            }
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
            if (node.openingCost() != null) {
                int before = period == 0 ? VariableIndex.NONE : layout.design().column(node, site, period - 1);
                parts.add(
                        layout.design().column(node, site, period),
                        before,
                        node.openingCost().at(site, period),
                        new Source(Payment.Kind.OPENING, node, site));
            }
            if (node.fixedCost() != null) {
                whileOpen(
                        node,
                        site,
                        period,
                        node.fixedCost().at(site, period),
                        new Source(Payment.Kind.FIXED, node, site));
            }
            for (ActivityVariables amounts : layout.amounts(node)) {
                SiteValue cost = amounts.activity().cost();
                if (cost != null) {
                    parts.add(
                            amounts.column(site, period),
                            VariableIndex.NONE,
                            cost.at(site, period),
                            new Source(kindOf(amounts.activity()), node, site));
                }
            }
        }
        for (FlowVariables flows : layout.flows()) {
            Route route = flows.route();
            PairValue cost = route.cost();
            if (cost != null && route.from().equals(node.name())) {
                along(
                        flows,
                        place,
                        Place.of(route.to()),
                        flows.places(route.materials()),
                        period,
                        cost.table(),
                        site -> new Source(Payment.Kind.TRANSPORT, node, site));
            }
        }
    }

    private static Payment.Kind kindOf(Activity activity) {
        if (activity instanceof Activity.Store) {
            return Payment.Kind.STORAGE;
        }
        if (activity instanceof Activity.Accept) {
            return Payment.Kind.DISPOSAL;
        }
        return activity.takesIn() ? Payment.Kind.PROCESSING : Payment.Kind.SUPPLY;
    }

    private void whileOpen(Node node, int site, int period, Uncertain unit, Source source) {
        if (node.isAvailable(site, period)) {
            parts.add(layout.design().column(node, site, period), VariableIndex.NONE, unit, source);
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

    /** An end that is null stands for any node. */
    private void flows(
            @Nullable Place from, @Nullable Place to, @Nullable Material material, int period, boolean byDistance) {
        List<FlowVariables> between = layout.flows().stream()
                .filter(flows -> from == null || flows.route().from().equals(from.node()))
                .filter(flows -> to == null || flows.route().to().equals(to.node()))
                .toList();
        List<Material> covered =
                covered(material, between.stream().flatMap(flows -> flows.route().materials().stream()));
        for (FlowVariables flows : between) {
            along(
                    flows,
                    from == null ? Place.of(flows.route().from()) : from,
                    to == null ? Place.of(flows.route().to()) : to,
                    flows.places(covered),
                    period,
                    (fromSite, toSite, when) -> byDistance ? distance(flows.arcs(), fromSite, toSite) : Uncertain.ONE,
                    site -> Source.NO_MONEY);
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
