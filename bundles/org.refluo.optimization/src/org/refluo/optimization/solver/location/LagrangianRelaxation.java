package org.refluo.optimization.solver.location;

import java.util.Arrays;

/**
 * The relaxation in which a source need not ship its supply, and is paid a price for doing so instead. Each site then
 * takes the sources that pay best until it is full, and the sites that gain most are opened, enough to hold the supply
 * or as many as are asked for.
 * Its value is a bound for any prices, and at the best prices it is stronger than that of any linear relaxation of the
 * rows (Cornuéjols, Sridharan and Thizy, 1991).
 */
final class LagrangianRelaxation {
    final SiteSelection selection;

    /** By site, its cost less its gain at the last prices. */
    final double[] worth;

    /** By source, the share of its supply that the last solution did not ship: a subgradient. */
    final double[] unshipped;

    private final FacilityLocationProblem location;

    /** By site and source. */
    private final double[][] shipping;

    private final int[][] taken;
    private final int[] takenCount;
    private final double[] lastShare;
    private final double[] net;
    private double paid;

    LagrangianRelaxation(FacilityLocationProblem location) {
        this.location = location;
        FacilityLocationProblem.Count count = location.count;
        selection = count == null ? new CoveringKnapsack(location) : new CountedSelection(location.sites(), count);
        worth = new double[location.sites()];
        unshipped = new double[location.sources()];
        shipping = new double[location.sites()][location.sources()];
        for (int source = 0; source < location.sources(); source++) {
            for (int site = 0; site < location.sites(); site++) {
                shipping[site][source] = location.shipping[source][site];
            }
        }
        taken = new int[location.sites()][location.sources()];
        takenCount = new int[location.sites()];
        lastShare = new double[location.sites()];
        net = new double[location.sources()];
    }

    double solve(double[] prices, byte[] states) {
        paid = location.offset;
        for (double price : prices) {
            paid += price;
        }
        for (int site = 0; site < worth.length; site++) {
            worth[site] = states[site] == SiteSelection.CLOSED ? 0 : location.opening[site] + fill(site, prices);
        }
        double bound = boundFor(states);
        Arrays.fill(unshipped, 1);
        for (int site = 0; site < worth.length; site++) {
            for (int index = 0; selection.chosen[site] && index < takenCount[site]; index++) {
                unshipped[taken[site][index]] -= index == takenCount[site] - 1 ? lastShare[site] : 1;
            }
        }
        return bound;
    }

    /** The bound at the last prices, for states that close at least the sites that were closed then. */
    double boundFor(byte[] states) {
        return paid + selection.solve(worth, states);
    }

    /** The least net cost of a site's intake, a continuous knapsack problem. */
    private double fill(int site, double[] prices) {
        int[] sources = taken[site];
        double[] costs = shipping[site];
        double[] supply = location.supply;
        int count = 0;
        for (int source = 0; source < costs.length; source++) {
            sources[count] = source;
            count += costs[source] < prices[source] ? 1 : 0;
        }
        double load = 0;
        for (int index = 0; index < count; index++) {
            net[sources[index]] = costs[sources[index]] - prices[sources[index]];
            load += supply[sources[index]];
        }
        double room = location.capacity[site];
        if (load > room) {
            IndexSort.byRatio(sources, count, net, supply);
        }
        double cost = 0;
        int index = 0;
        while (index < count && room > 0) {
            int source = sources[index++];
            lastShare[site] = supply[source] <= room ? 1 : room / supply[source];
            cost += lastShare[site] * net[source];
            room -= supply[source];
        }
        takenCount[site] = index;
        return cost;
    }
}
