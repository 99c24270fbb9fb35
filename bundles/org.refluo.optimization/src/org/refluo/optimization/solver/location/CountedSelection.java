package org.refluo.optimization.solver.location;

import java.util.Arrays;

/** The cheapest choice of a given number of sites, or of a number within limits, as in the p-median problem. */
final class CountedSelection extends SiteSelection {
    private final FacilityLocationProblem.Count count;
    private final int[] free;
    private final double[] ones;

    CountedSelection(int sites, FacilityLocationProblem.Count count) {
        super(sites);
        this.count = count;
        free = new int[sites];
        ones = new double[sites];
        Arrays.fill(ones, 1);
    }

    @Override
    double solve(double[] costs, byte[] states) {
        int open = 0;
        int undecided = 0;
        double cost = 0;
        for (int site = 0; site < chosen.length; site++) {
            chosen[site] = states[site] == OPEN;
            if (chosen[site]) {
                open++;
                cost += costs[site];
            } else if (states[site] == FREE) {
                free[undecided++] = site;
            }
        }
        IndexSort.byRatio(free, undecided, costs, ones);
        for (int rank = 0; rank < undecided && open < count.most(); rank++) {
            if (open < count.least() || costs[free[rank]] < 0) {
                chosen[free[rank]] = true;
                open++;
                cost += costs[free[rank]];
            }
        }
        return open < count.least() || open > count.most() ? Double.POSITIVE_INFINITY : cost;
    }
}
