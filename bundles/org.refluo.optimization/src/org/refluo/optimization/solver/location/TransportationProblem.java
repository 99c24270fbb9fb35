package org.refluo.optimization.solver.location;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * The cheapest flows for one design, by successive shortest paths. Every source starts at its cheapest site, and what
 * overflows is moved on along the cheapest chain of sites. The cost only rises, so a poor design is given up early.
 */
final class TransportationProblem {
    private final FacilityLocationProblem location;
    private final int[] open;

    /** By place among the open sites, and source. */
    final double[][] amounts;

    private final double[] room;

    /** From one place to another: the least cost per unit of moving a source, and that source. */
    private final double[][] moveCost;

    private final int[][] mover;
    private final boolean[] stale;

    /** What a unit of each site's room is worth. They keep the costs of moves non-negative. */
    private final double[] prices;

    private final double negligible;
    private double cost;

    TransportationProblem(FacilityLocationProblem location, int[] open) {
        this.location = location;
        this.open = open;
        amounts = new double[open.length][location.sources()];
        room = Arrays.stream(open).mapToDouble(site -> location.capacity[site]).toArray();
        moveCost = new double[open.length][open.length];
        mover = new int[open.length][open.length];
        stale = new boolean[open.length];
        Arrays.fill(stale, true);
        prices = new double[open.length];
        negligible = 1e-12 * Arrays.stream(location.supply).sum();
        cost = location.offset
                + Arrays.stream(open)
                        .mapToDouble(site -> location.opening[site])
                        .sum();
    }

    /** The design's cost if that is below the limit; else a bound on it, infinite if it has no room or was stopped. */
    double solve(double limit, BooleanSupplier stopped) {
        for (int source = 0; source < location.sources(); source++) {
            double[] shipping = location.shipping[source];
            int nearest = 0;
            for (int place = 1; place < open.length; place++) {
                nearest = shipping[open[place]] < shipping[open[nearest]] ? place : nearest;
            }
            amounts[nearest][source] = location.supply[source];
            room[nearest] -= location.supply[source];
            cost += shipping[open[nearest]];
        }
        for (int place = 0; place < open.length; place++) {
            while (room[place] < -negligible && cost < limit) {
                if (stopped.getAsBoolean() || !relieve(place)) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return cost;
    }

    /** Dijkstra's search from an overflowing site to the nearest that has room. */
    private boolean relieve(int full) {
        double[] distance = new double[open.length];
        Arrays.fill(distance, Double.POSITIVE_INFINITY);
        int[] before = new int[open.length];
        boolean[] done = new boolean[open.length];
        distance[full] = 0;
        int at = full;
        while (room[at] <= negligible) {
            done[at] = true;
            refresh(at);
            int next = -1;
            for (int place = 0; place < open.length; place++) {
                if (!done[place]) {
                    double through = distance[at] + moveCost[at][place] + prices[place] - prices[at];
                    if (through < distance[place]) {
                        distance[place] = through;
                        before[place] = at;
                    }
                    next = next < 0 || distance[place] < distance[next] ? place : next;
                }
            }
            if (next < 0 || Double.isInfinite(distance[next])) {
                return false;
            }
            at = next;
        }
        for (int place = 0; place < open.length; place++) {
            prices[place] += done[place] ? distance[at] - distance[place] : 0;
        }
        move(full, at, before);
        return true;
    }

    private void move(int from, int to, int[] before) {
        double amount = Math.min(-room[from], room[to]);
        for (int place = to; place != from; place = before[place]) {
            amount = Math.min(amount, amounts[before[place]][mover[before[place]][place]]);
        }
        for (int place = to; place != from; place = before[place]) {
            int source = mover[before[place]][place];
            stale[place] |= amounts[place][source] == 0;
            amounts[place][source] += amount;
            amounts[before[place]][source] -= amount;
            stale[before[place]] |= amounts[before[place]][source] == 0;
            cost += amount * moveCost[before[place]][place];
        }
        room[from] += amount;
        room[to] -= amount;
    }

    private void refresh(int from) {
        if (!stale[from]) {
            return;
        }
        stale[from] = false;
        Arrays.fill(moveCost[from], Double.POSITIVE_INFINITY);
        for (int source = 0; source < location.sources(); source++) {
            if (amounts[from][source] > 0) {
                double[] shipping = location.shipping[source];
                double perUnit = 1 / location.supply[source];
                for (int to = 0; to < open.length; to++) {
                    double extra = (shipping[open[to]] - shipping[open[from]]) * perUnit;
                    if (extra < moveCost[from][to]) {
                        moveCost[from][to] = extra;
                        mover[from][to] = source;
                    }
                }
            }
        }
    }
}
