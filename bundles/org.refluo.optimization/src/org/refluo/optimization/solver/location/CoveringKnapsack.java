package org.refluo.optimization.solver.location;

import java.util.Arrays;

/** The cheapest choice of sites whose capacities cover the supply: a knapsack problem, solved depth first. */
final class CoveringKnapsack extends SiteSelection {
    /** After so many steps, the bounds of the branches that are left stand in for their optima. */
    private static final int MOST_STEPS = 3000;

    private final double[] capacity;
    private final double needed;
    private final int[] items;
    private final boolean[] taken;
    private double[] worth = {};
    private int count;
    private int steps;
    private double best;
    private double unexplored;

    CoveringKnapsack(FacilityLocationProblem location) {
        super(location.sites());
        capacity = location.capacity;
        needed = Arrays.stream(location.supply).sum() * (1 - 1e-12);
        items = new int[capacity.length];
        taken = new boolean[capacity.length];
    }

    @Override
    double solve(double[] costs, byte[] states) {
        worth = costs;
        count = 0;
        double cost = 0;
        double missing = needed;
        for (int site = 0; site < capacity.length; site++) {
            chosen[site] = states[site] == OPEN || (states[site] == FREE && costs[site] <= 0);
            if (chosen[site]) {
                cost += costs[site];
                missing -= capacity[site];
            } else if (states[site] == FREE) {
                items[count++] = site;
            }
        }
        if (missing <= 0) {
            return cost;
        }
        IndexSort.byRatio(items, count, costs, capacity);
        steps = 0;
        best = Double.POSITIVE_INFINITY;
        unexplored = Double.POSITIVE_INFINITY;
        search(0, 0, missing);
        return cost + Math.min(best, unexplored);
    }

    private void search(int first, double cost, double missing) {
        if (missing <= 0) {
            if (cost < best) {
                best = cost;
                for (int item = 0; item < count; item++) {
                    chosen[items[item]] = taken[item];
                }
            }
            return;
        }
        for (int item = first; item < count; item++) {
            // Of sites that are alike in size, the cheaper are always taken first.
            if (item > first && capacity[items[item]] == capacity[items[item - 1]]) {
                continue;
            }
            double bound = cost + fractional(item, missing);
            if (bound >= best) {
                return;
            }
            if (steps++ > MOST_STEPS && Double.isFinite(best)) {
                unexplored = Math.min(unexplored, bound);
                return;
            }
            taken[item] = true;
            search(item + 1, cost + worth[items[item]], missing - capacity[items[item]]);
            taken[item] = false;
        }
    }

    /** The cost of covering with the items from this one on, if the last could be taken in part. */
    private double fractional(int first, double missing) {
        double cost = 0;
        double left = missing;
        for (int item = first; item < count; item++) {
            int site = items[item];
            if (capacity[site] >= left) {
                return cost + worth[site] * left / capacity[site];
            }
            cost += worth[site];
            left -= capacity[site];
        }
        return Double.POSITIVE_INFINITY;
    }
}
