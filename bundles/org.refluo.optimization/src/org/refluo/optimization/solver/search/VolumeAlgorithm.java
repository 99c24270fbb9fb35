package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.engine.Incumbent;

/**
 * Bounds a node by the Lagrangian relaxation that {@link SiteKnapsacks} describes. The prices move along the average of
 * the subgradients, as in the volume algorithm (Barahona and Anbil, 2000), and the same average tells how open each site
 * is. On a large network that comes within a thousandth of the linear relaxation with all its cuts, in a small part of
 * the time.
 */
final class VolumeAlgorithm {
    /** The weight of the newest solution in the direction of a step, and in the average of the sites. */
    private static final double NEWEST = 0.1;

    private static final double NEWEST_SITES = 0.02;

    /** The first step goes this share of the way to the target. The pace slows after so many steps in vain. */
    private static final double FIRST_PACE = 0.1;

    private static final int PATIENCE = 15;
    private static final double SLOWER = 0.66;
    private static final double FASTER = 1.1;

    /** The target lies above the bound by this share of it. */
    private static final double TARGET = 0.025;

    private final SearchProblem problem;
    private final SiteKnapsacks parts;
    private final Incumbent incumbent;
    private final NodeBounds bounds;

    private final List<SiteIntake> intakes;

    /** By priced row: its size, and its sum in the last solution. */
    private final double[] sizes;

    private final double[] activities;

    /** By choice: a site's net cost at the last prices, and its value in the last solution. */
    private final double[] worth;

    private final double[] chosen;

    /**
     * @param bound the best of all steps, whose prices are given
     * @param openness by choice, its value in the average solution
     */
    record Ascent(double bound, double[] prices, double[] openness) {}

    VolumeAlgorithm(SearchProblem problem, SiteKnapsacks parts, Incumbent incumbent) {
        this.problem = problem;
        this.parts = parts;
        this.incumbent = incumbent;
        bounds = new NodeBounds(problem);
        intakes = parts.intakes();
        double[] capacities = new double[problem.choices()];
        intakes.forEach(intake -> capacities[intake.knapsack.choice()] = intake.knapsack.capacity());
        sizes = Arrays.stream(parts.rows)
                .mapToDouble(row -> sizeOf(row, capacities))
                .toArray();
        activities = new double[sizes.length];
        worth = new double[problem.choices()];
        chosen = new double[worth.length];
    }

    /** How strongly a row answers to its price. A site counts like a flow of its capacity. */
    private double sizeOf(int row, double[] capacities) {
        Program program = problem.program;
        SparseMatrix matrix = program.matrix();
        double size = Double.MIN_NORMAL;
        for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
            int column = matrix.index(entry);
            int site = Arrays.binarySearch(problem.integers, column);
            double amount = site < 0 ? program.upper(column) : 1 / capacities[site];
            size = Math.max(size, matrix.value(entry) * matrix.value(entry) * amount);
        }
        return size;
    }

    /** Takes so many steps from some prices, unless the bound reaches the cutoff before. */
    Ascent ascend(@Nullable Restriction node, double[] start, int steps, double cutoff) {
        bounds.moveTo(node);
        intakes.forEach(intake -> intake.limitTo(bounds));
        double[] prices = start.clone();
        double[] best = start;
        double[] average = new double[prices.length];
        double[] openness = new double[chosen.length];
        double bound = Double.NEGATIVE_INFINITY;
        double pace = FIRST_PACE;
        int failures = 0;
        for (int step = 1; step <= steps && bound < cutoff && !incumbent.isStopped(); step++) {
            double value = solve(prices);
            if (value > bound) {
                bound = value;
                best = prices.clone();
                failures = 0;
                pace = Math.min(2, pace * FASTER);
            } else if (++failures % PATIENCE == 0) {
                pace *= SLOWER;
            }
            blend(average, activities, Math.max(NEWEST, 1.0 / step));
            blend(openness, chosen, Math.max(NEWEST_SITES, 1.0 / step));
            move(prices, average, pace * TARGET * Math.abs(bound));
        }
        return new Ascent(bound, best, openness);
    }

    private static void blend(double[] average, double[] newest, double weight) {
        for (int index = 0; index < average.length; index++) {
            average[index] += weight * (newest[index] - average[index]);
        }
    }

    /** The node's least cost when the priced rows are paid for and need not be kept. */
    private double solve(double[] prices) {
        Program program = problem.program;
        Arrays.fill(activities, 0);
        double value = program.sense() * program.offset();
        for (int place = 0; place < prices.length; place++) {
            value += prices[place] == 0 ? 0 : prices[place] * parts.side(place, prices[place]);
        }
        for (int column : parts.loose) {
            double net = problem.cost[column] - parts.terms.dot(column, prices);
            double amount = net >= 0 || bounds.isShut(column) ? program.lower(column) : program.upper(column);
            value += net * amount;
            parts.terms.addTo(column, amount, activities);
        }
        for (SiteIntake intake : intakes) {
            int site = intake.knapsack.choice();
            worth[site] = bounds.upper[intake.knapsack.open()] == 0 ? 0 : intake.worth(prices);
        }
        List<int[]> echelons = problem.sites.echelons;
        for (int echelon = 0; echelon < echelons.size(); echelon++) {
            value += choose(echelons.get(echelon), intakes.size() + echelon);
        }
        for (SiteIntake intake : intakes) {
            if (chosen[intake.knapsack.choice()] > 0) {
                intake.addTo(activities);
            }
        }
        return value;
    }

    /** Opens an echelon's sites that gain, within the limits on their count, and returns their net cost. */
    private double choose(int[] sites, int count) {
        double least = bounds.lower[problem.integers[count]];
        double most = bounds.upper[problem.integers[count]];
        double total = 0;
        int open = 0;
        for (int site : sites) {
            int column = problem.integers[site];
            chosen[site] = worth[site] < 0 ? bounds.upper[column] : bounds.lower[column];
            open += (int) chosen[site];
            total += chosen[site] * worth[site];
        }
        while (open < least || open > most) {
            int change = open < least ? 1 : -1;
            int cheapest = -1;
            for (int site : sites) {
                int column = problem.integers[site];
                double changed = chosen[site] + change;
                if (changed >= bounds.lower[column]
                        && changed <= bounds.upper[column]
                        && (cheapest < 0 || change * worth[site] < change * worth[cheapest])) {
                    cheapest = site;
                }
            }
            if (cheapest < 0) {
                return Double.POSITIVE_INFINITY;
            }
            chosen[cheapest] += change;
            open += change;
            total += change * worth[cheapest];
        }
        chosen[count] = open;
        return total;
    }

    /**
     * Moves each price by what its row lacks in the average solution, as a share of the row's size.
     *
     * @param gain what the bound would rise by if it were linear
     */
    private void move(double[] prices, double[] average, double gain) {
        double[] lacking = new double[prices.length];
        double length = 0;
        for (int place = 0; place < prices.length; place++) {
            double nearest = Math.max(parts.side(place, 1), Math.min(parts.side(place, -1), average[place]));
            lacking[place] = (prices[place] == 0 ? nearest : parts.side(place, prices[place])) - average[place];
            length += lacking[place] * lacking[place] / sizes[place];
        }
        double stride = length == 0 ? 0 : gain / length;
        for (int place = 0; place < prices.length; place++) {
            prices[place] = parts.allowed(place, prices[place] + stride * lacking[place] / sizes[place]);
        }
    }
}
