package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.List;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.network.ThroughputBounds;
import org.refluo.optimization.value.Numbers;

/** What all programs of one network have in common, whatever their {@link Valuation}. */
public final class Topology {
    private static final long MOST_FLOWS = 20_000_000;
    private static final long MOST_PAIRS = 500_000_000;

    /** Of heap, while a program is built and its copy with the sites fixed is solved. */
    private static final long BYTES_PER_FLOW = 300;

    private final Network network;
    private final List<Arcs> arcs = new ArrayList<>();
    private final ThroughputBounds throughput;
    private long flows;

    /** @throws ModelException if the network is too large to plan */
    public Topology(Network network) {
        long most = mostFlows();
        this.network = network;
        throughput = new ThroughputBounds(network);
        long pairs = 0;
        for (Route route : network.routes()) {
            pairs += (long) network.node(route.from()).sites().size()
                    * network.node(route.to()).sites().size()
                    * network.periods();
            if (pairs > MOST_PAIRS) {
                throw tooLarge(
                        route,
                        MOST_PAIRS,
                        "pairs of sites over all periods",
                        "Merge nearby sites, or plan fewer periods.");
            }
        }
        String remedy = "Drop distant pairs with 'within', merge nearby sites, or plan fewer periods."
                + (most < MOST_FLOWS
                        ? " With more memory, the limit rises to " + Numbers.amount(MOST_FLOWS) + "."
                        : "");
        for (Route route : network.routes()) {
            int materials = route.materials().size();
            Arcs joined = new Arcs(
                    network,
                    route,
                    (most - flows) / Math.max(1, materials),
                    () -> tooLarge(route, most, "flows, one for each pair of sites, material and period", remedy));
            flows += (long) joined.size() * materials;
            arcs.add(joined);
        }
    }

    private static long mostFlows() {
        long fitting = Runtime.getRuntime().maxMemory() / BYTES_PER_FLOW;
        return Math.min(MOST_FLOWS, Math.max(1, fitting / 100_000) * 100_000);
    }

    private ModelException tooLarge(Route route, long most, String what, String remedy) {
        return new ModelException(
                "too-large",
                "With the route " + route.name() + ", " + network.name() + " has more than " + Numbers.amount(most)
                        + " " + what + ". " + remedy,
                route.origin());
    }

    public Network network() {
        return network;
    }

    /** How many programs of this size fit in memory at once; at least one. */
    public int fitting() {
        return (int) Math.max(1, mostFlows() / Math.max(1, flows));
    }

    List<Arcs> arcs() {
        return arcs;
    }

    public ThroughputBounds throughput() {
        return throughput;
    }
}
