package org.refluo.optimization.solution;

import java.util.ArrayList;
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
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.StockLevel;

/** Lists what a solution opens, ships, handles and stores. */
final class OperationsReader {
    private final VariableIndex layout;
    private final Network network;
    private final double[] values;
    private final MeasureEvaluator ledger;

    OperationsReader(VariableIndex layout, double[] values, MeasureEvaluator ledger) {
        this.layout = layout;
        this.values = values;
        this.ledger = ledger;
        network = layout.network();
    }

    Operations read() {
        List<Handling> handled = new ArrayList<>();
        List<StockLevel> stocks = new ArrayList<>();
        for (int period = 0; period < network.periods(); period++) {
            for (Node node : network.nodes()) {
                for (int site = 0; site < node.sites().size(); site++) {
                    readSite(node, site, period, handled, stocks);
                }
            }
        }
        return new Operations(network.periods(), counted(), sites(), shipments(), handled, stocks, ledger.payments());
    }

    /** Only the sites, for values of all zero. */
    Operations readIdle() {
        return new Operations(network.periods(), counted(), sites(), List.of(), List.of(), List.of(), List.of());
    }

    private Set<String> counted() {
        return network.nodes().stream()
                .flatMap(node -> Stream.concat(node.inputs().stream(), node.outputs().stream()))
                .filter(Material::counted)
                .map(Material::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void readSite(Node node, int site, int period, List<Handling> handled, List<StockLevel> stocks) {
        String name = node.sites().get(site).name();
        for (ActivityVariables amounts : layout.amounts(node)) {
            Activity activity = amounts.activity();
            String material = activity.material().name();
            double amount = values[amounts.column(site, period)];
            if (amount > 0 && activity instanceof Activity.Store) {
                stocks.add(new StockLevel(node.name(), name, material, period + 1, amount, activity.origin()));
            } else if (amount > 0) {
                Map<String, Double> outputs = new LinkedHashMap<>();
                amounts.made(site, period, values).forEach((output, made) -> outputs.put(output.name(), made));
                handled.add(new Handling(
                        node.name(),
                        name,
                        activity.keyword(),
                        material,
                        period + 1,
                        amount,
                        outputs,
                        activity.origin()));
            }
        }
    }

    private List<SiteUse> sites() {
        return network.nodes().stream()
                .flatMap(node -> IntStream.range(0, node.sites().size()).mapToObj(site -> use(node, site)))
                .toList();
    }

    private SiteUse use(Node node, int site) {
        Integer openedIn = null;
        List<Double> throughput = new ArrayList<>();
        List<Double> capacities = new ArrayList<>();
        for (int period = 0; period < network.periods(); period++) {
            boolean open = layout.isOpen(node, site, period, values);
            if (openedIn == null
                    && (node.isCandidate() ? values[layout.design().column(node, site, period)] > 0.5 : open)) {
                openedIn = period + 1;
            }
            throughput.add(layout.throughput(node, site, period, values));
            if (node.capacity() != null) {
                capacities.add(open ? layout.valuation().limit(node.capacity().at(site, period), true) : 0);
            }
        }
        Site place = node.sites().get(site);
        return new SiteUse(
                node.name(),
                node.kind(),
                place.name(),
                place.coordinates(),
                node.isCandidate(),
                openedIn,
                throughput,
                capacities,
                node.origin());
    }

    private List<Shipment> shipments() {
        List<Shipment> shipments = new ArrayList<>();
        for (FlowVariables flows : layout.flows()) {
            int materials = flows.route().materials().size();
            flows.arcs().forEach((arc, fromSite, toSite, period) -> {
                for (int material = 0; material < materials; material++) {
                    double amount = values[flows.column(arc, material)];
                    if (amount > 0) {
                        shipments.add(shipment(flows.arcs(), fromSite, toSite, material, period, amount));
                    }
                }
            });
        }
        shipments.sort(Comparator.comparingInt(Shipment::period));
        return shipments;
    }

    private Shipment shipment(Arcs arcs, int fromSite, int toSite, int material, int period, double amount) {
        Route route = arcs.route();
        double distance = route.distances().between(fromSite, toSite);
        double cost = amount * ledger.rate(arcs, fromSite, toSite, period);
        return new Shipment(
                route.from(),
                arcs.from().sites().get(fromSite).name(),
                route.to(),
                arcs.to().sites().get(toSite).name(),
                route.materials().get(material).name(),
                period + 1,
                amount,
                Double.isNaN(distance) ? null : distance,
                cost,
                route.origin());
    }
}
