package org.refluo.optimization.solver.location;

import java.util.Arrays;

/**
 * Improves a design with a given number of sites by swapping one site for another, as long as that pays (Teitz and
 * Bart, 1968, with the bookkeeping of Whitaker, 1983). It ignores capacities, so its designs are only proposals.
 */
final class Interchange {
    private final FacilityLocationProblem location;
    private final int[] open;

    /** By source: the place of its cheapest open site, the cost of shipping there, and that of the second cheapest. */
    private final int[] nearest;

    private final double[] first;
    private final double[] second;

    private Interchange(FacilityLocationProblem location, int[] open) {
        this.location = location;
        this.open = open;
        nearest = new int[location.sources()];
        first = new double[nearest.length];
        second = new double[nearest.length];
    }

    /** @param design the open sites, at least one */
    static int[] improve(FacilityLocationProblem location, int[] design) {
        Interchange search = new Interchange(location, design.clone());
        search.assign();
        int sites = location.sites();
        for (int site = 0, idle = 0; idle < sites; site = (site + 1) % sites) {
            idle = search.swapIn(site) ? 0 : idle + 1;
        }
        Arrays.sort(search.open);
        return search.open;
    }

    private void assign() {
        Arrays.fill(first, Double.POSITIVE_INFINITY);
        Arrays.fill(second, Double.POSITIVE_INFINITY);
        for (int source = 0; source < nearest.length; source++) {
            for (int place = 0; place < open.length; place++) {
                double cost = location.shipping[source][open[place]];
                second[source] = Math.min(second[source], Math.max(first[source], cost));
                if (cost < first[source]) {
                    first[source] = cost;
                    nearest[source] = place;
                }
            }
        }
    }

    /** Opens a site in place of the one that is then missed least, if that saves anything. */
    private boolean swapIn(int site) {
        if (Arrays.stream(open).anyMatch(other -> other == site)) {
            return false;
        }
        double gain = -location.opening[site];
        double gross = Math.abs(gain);
        double[] loss = new double[open.length];
        Arrays.setAll(loss, place -> -location.opening[open[place]]);
        for (int source = 0; source < nearest.length; source++) {
            double cost = location.shipping[source][site];
            gross += Math.abs(cost);
            if (cost < first[source]) {
                gain += first[source] - cost;
            } else {
                loss[nearest[source]] += Math.min(cost, second[source]) - first[source];
            }
        }
        int leaving = 0;
        for (int place = 1; place < open.length; place++) {
            leaving = loss[place] < loss[leaving] ? place : leaving;
        }
        if (!(gain - loss[leaving] > 1e-9 * (gross + Math.abs(loss[leaving])))) {
            return false;
        }
        open[leaving] = site;
        assign();
        return true;
    }
}
