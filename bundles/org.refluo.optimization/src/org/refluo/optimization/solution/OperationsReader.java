package org.refluo.optimization.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.compiler.ActivityVariables;
import org.refluo.optimization.compiler.Arcs;
import org.refluo.optimization.compiler.FlowVariables;
import org.refluo.optimization.compiler.MeasureEvaluator;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Material;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.NodeValue;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.RouteValue;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.plan.result.Dispatch;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PendingYield;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.StockLevel;

/** Lists what a solution opens, ships, handles and stores. */
final class OperationsReader {
    private final VariableIndex layout;
    private final Network network;
    private final double[] values;
    private final MeasureEvaluator ledger;
    private final List<Handling> handled = new ArrayList<>();
    private final List<StockLevel> stocks = new ArrayList<>();
    private final Map<List<Object>, PendingYield> pending = new LinkedHashMap<>();
    private final List<Shipment> shipments = new ArrayList<>();
    private final List<Dispatch> dispatches = new ArrayList<>();

    OperationsReader(VariableIndex layout, double[] values, MeasureEvaluator ledger) {
        this.layout = layout;
        this.values = values;
        this.ledger = ledger;
        network = layout.network();
    }

    Operations read() {
        for (int period = 0; period < network.periods(); period++) {
            for (Node node : network.nodes()) {
                for (int site = 0; site < node.sites().size(); site++) {
                    readSite(node, site, period);
                }
            }
        }
        layout.flows().forEach(this::readRoute);
        shipments.sort(Comparator.comparingInt(Shipment::period));
        dispatches.sort(Comparator.comparingInt(Dispatch::period));
        return operations(sites(true), ledger.payments());
    }

    /** Only the sites, for values of all zero. */
    Operations readIdle() {
        return operations(sites(false), List.of());
    }

    private Operations operations(List<SiteUse> sites, List<Payment> payments) {
        return new Operations(
                network.horizon(),
                counted(),
                sites,
                shipments,
                handled,
                stocks,
                payments,
                dispatches,
                pending.values().stream()
                        .sorted(Comparator.comparingInt(PendingYield::period))
                        .toList(),
                ledger.discount());
    }

    private Set<String> counted() {
        return network.nodes().stream()
                .flatMap(node -> Stream.concat(node.inputs().stream(), node.outputs().stream()))
                .filter(Material::counted)
                .map(Material::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void readSite(Node node, int site, int period) {
        String name = node.sites().get(site).name();
        for (ActivityVariables amounts : layout.amounts(node)) {
            Activity activity = amounts.activity();
            double amount = values[amounts.column(site, period)];
            if (amount > 0 && activity instanceof Activity.Store) {
                stocks.add(new StockLevel(node.name(), name, activity.name(), period + 1, amount, activity.origin()));
            } else if (amount > 0) {
                Map<String, Double> inputs = new LinkedHashMap<>();
                if (!amounts.inputs().isEmpty()) {
                    amounts.taken(site, period, values).forEach((input, taken) -> inputs.put(input.name(), taken));
                }
                Map<String, Double> outputs = new LinkedHashMap<>();
                for (ActivityVariables.Made made : amounts.made(site, period, values)) {
                    String material = made.output().material().name();
                    outputs.merge(material, made.amount(), Double::sum);
                    if (made.due() >= network.periods() && made.amount() > 0) {
                        addPending(new PendingYield(
                                node.name(), name, material, made.due() + 1, made.amount(), activity.origin()));
                    }
                }
                handled.add(new Handling(
                        node.name(),
                        name,
                        activity.keyword(),
                        activity.name(),
                        period + 1,
                        amount,
                        inputs,
                        outputs,
                        activity.origin()));
            }
        }
    }

    /** What a site has due in one period is one amount, whenever it was begun. */
    private void addPending(PendingYield due) {
        pending.merge(
                List.of(due.node(), due.site(), due.material(), due.period()),
                due,
                (first, more) -> new PendingYield(
                        due.node(),
                        due.site(),
                        due.material(),
                        due.period(),
                        first.amount() + more.amount(),
                        first.origin()));
    }

    /** @param planned false where there is no plan, so that no existing site seems to close */
    private List<SiteUse> sites(boolean planned) {
        return network.nodes().stream()
                .flatMap(node -> IntStream.range(0, node.sites().size()).mapToObj(site -> use(node, site, planned)))
                .toList();
    }

    private SiteUse use(Node node, int site, boolean planned) {
        List<SiteDecision.State> states = layout.design().of(node).read(site, values);
        Integer openedIn = null;
        List<Double> throughput = new ArrayList<>();
        List<Double> capacities = new ArrayList<>();
        for (int period = 0; period < network.periods(); period++) {
            boolean open = layout.isOpen(node, site, period, values);
            if (openedIn == null && (node.isCandidate() ? states.get(period).open() : open)) {
                openedIn = period + 1;
            }
            throughput.add(layout.throughput(node, site, period, values));
            capacities.add(open ? layout.capacity(node, site, period, states.get(period)) : 0);
        }
        boolean limited = capacities.stream().allMatch(Double::isFinite)
                && (node.baseCapacity() != null
                        || node.sizes().stream().anyMatch(size -> size.value(NodeValue.CAPACITY) != null));
        Site place = node.sites().get(site);
        return new SiteUse(
                node.name(),
                node.kind(),
                place.name(),
                place.coordinates(),
                node.isCandidate(),
                openedIn,
                throughput,
                limited ? capacities : List.of(),
                node.origin(),
                planned ? layout.design().of(node).initial(site) : states.get(0),
                new SiteDecision.Schedule(states));
    }

    private void readRoute(FlowVariables flows) {
        Arcs arcs = flows.arcs();
        Route route = flows.route();
        int[] all = flows.places(route.materials());
        boolean charged = route.value(RouteValue.FIXED_COST) != null || route.value(RouteValue.LOAD) != null;
        arcs.forEach((arc, fromSite, toSite, period) -> {
            double charge = charged ? readDispatch(flows, arc, fromSite, toSite, period) : 0;
            for (int material : all) {
                double amount = values[flows.column(arc, material)];
                if (amount > 0) {
                    double distance = route.distances().between(fromSite, toSite);
                    shipments.add(new Shipment(
                            route.from(),
                            arcs.from().sites().get(fromSite).name(),
                            route.to(),
                            arcs.to().sites().get(toSite).name(),
                            route.materials().get(material).name(),
                            period + 1,
                            amount,
                            Double.isNaN(distance) ? null : distance,
                            amount * ledger.rate(arcs, RouteValue.COST, fromSite, toSite, period)
                                    + charge * shareOfLoad(flows, arc, material),
                            route.origin(),
                            route.label(),
                            route.arrival(fromSite, toSite, period) + 1,
                            route.distances().roads()));
                }
            }
        });
    }

    /** Pieces that travel beside mass take no room, unless they travel alone. */
    private double shareOfLoad(FlowVariables flows, int arc, int material) {
        int[] sharing = flows.covered();
        if (flows.sum(arc, sharing, values) == 0) {
            sharing = flows.places(flows.route().materials());
        }
        return Arrays.binarySearch(sharing, material) < 0
                ? 0
                : values[flows.column(arc, material)] / flows.sum(arc, sharing, values);
    }

    /** @return its charge */
    private double readDispatch(FlowVariables flows, int arc, int fromSite, int toSite, int period) {
        Arcs arcs = flows.arcs();
        Route route = flows.route();
        PairValue load = route.value(RouteValue.LOAD);
        long trips = load == null ? 0 : Math.round(values[flows.trips(arc)]);
        boolean used = route.value(RouteValue.FIXED_COST) != null && values[flows.use(arc)] > 0.5;
        if (trips == 0 && !used) {
            return 0;
        }
        double charge = trips * ledger.rate(arcs, RouteValue.TRIP_COST, fromSite, toSite, period)
                + (used ? ledger.rate(arcs, RouteValue.FIXED_COST, fromSite, toSite, period) : 0);
        dispatches.add(new Dispatch(
                route.from(),
                arcs.from().sites().get(fromSite).name(),
                route.to(),
                arcs.to().sites().get(toSite).name(),
                route.label(),
                period + 1,
                flows.sum(arc, flows.covered(), values),
                load == null ? null : trips,
                load == null ? null : layout.valuation().coefficient(load.at(fromSite, toSite, period), true),
                charge,
                route.origin()));
        return charge;
    }
}
