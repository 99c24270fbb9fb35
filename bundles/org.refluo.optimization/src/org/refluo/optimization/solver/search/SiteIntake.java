package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.search.SiteKnapsacks.Knapsack;

/** Solves one site's {@link Knapsack} for one set of prices after another. Its items are in units of throughput. */
final class SiteIntake {
    final Knapsack knapsack;

    private final SearchProblem problem;
    private final SparseMatrix allTerms;

    /** By item. */
    private final SparseMatrix terms;

    /** Whether each item has exactly one term, its origin's balance. That is the rule, and has a quicker loop. */
    private final boolean simple;

    private final double[] cost;
    private final double[] size;
    private final double[] netCost;

    /** The items that pay. The first {@link #taken} are taken, the last of them perhaps in part. */
    private final int[] items;

    private int taken;
    private double lastAmount;

    SiteIntake(SearchProblem problem, SparseMatrix allTerms, Knapsack knapsack) {
        this.knapsack = knapsack;
        this.allTerms = allTerms;
        this.problem = problem;
        terms = allTerms.selected(knapsack.inflows(), row -> row);
        int count = knapsack.inflows().length;
        for (int item = 0; item < count; item++) {
            for (int entry = terms.start(item); entry < terms.end(item); entry++) {
                terms.values()[entry] /= knapsack.shares()[item];
            }
        }
        cost = IntStream.range(0, count)
                .mapToDouble(item -> problem.cost[knapsack.inflows()[item]] / knapsack.shares()[item])
                .toArray();
        simple = IntStream.range(0, count).allMatch(item -> terms.length(item) == 1);
        size = new double[count];
        netCost = new double[count];
        items = new int[count];
        Arrays.setAll(size, item -> problem.program.upper(knapsack.inflows()[item]) * knapsack.shares()[item]);
    }

    /** Leaves out the inflows from sites that are closed. */
    void limitTo(NodeBounds node) {
        for (int item = 0; item < size.length; item++) {
            int flow = knapsack.inflows()[item];
            size[item] = node.isShut(flow) ? 0 : node.upper[flow] * knapsack.shares()[item];
        }
    }

    /** What the site costs when it is open and takes in what pays best, net of the prices. */
    double worth(double[] prices) {
        double handling = problem.cost[knapsack.throughput()] - allTerms.dot(knapsack.throughput(), prices);
        int[] rows = terms.indices();
        double[] factors = terms.values();
        int paying = 0;
        double load = 0;
        for (int item = 0; item < cost.length; item++) {
            double net =
                    handling + cost[item] - (simple ? factors[item] * prices[rows[item]] : terms.dot(item, prices));
            if (net < 0 && size[item] > 0) {
                netCost[item] = net;
                items[paying++] = item;
                load += size[item];
            }
        }
        taken = load > knapsack.capacity() ? moveBestToFront(paying) : paying;
        double room = knapsack.capacity();
        double total = problem.cost[knapsack.open()] - allTerms.dot(knapsack.open(), prices);
        for (int rank = 0; rank < taken; rank++) {
            lastAmount = Math.min(room, size[items[rank]]);
            room -= lastAmount;
            total += lastAmount * netCost[items[rank]];
        }
        return total;
    }

    /** Finds the item that fills the site by partitioning, without a full sort, and returns its place plus one. */
    private int moveBestToFront(int count) {
        int from = 0;
        int to = count - 1;
        double room = knapsack.capacity();
        while (from < to) {
            swap((from + to) >>> 1, to);
            double pivot = netCost[items[to]];
            int better = from;
            double load = 0;
            for (int place = from; place < to; place++) {
                if (netCost[items[place]] < pivot) {
                    load += size[items[place]];
                    swap(place, better++);
                }
            }
            swap(better, to);
            if (load >= room && better > from) {
                to = better - 1;
            } else if (load + size[items[better]] >= room) {
                return better + 1;
            } else {
                room -= load + size[items[better]];
                from = better + 1;
            }
        }
        return Math.min(from + 1, count);
    }

    private void swap(int one, int other) {
        int item = items[one];
        items[one] = items[other];
        items[other] = item;
    }

    /** Adds what the open site with its last intake contributes to the priced rows. */
    void addTo(double[] activities) {
        double throughput = 0;
        for (int rank = 0; rank < taken; rank++) {
            double amount = rank == taken - 1 ? lastAmount : size[items[rank]];
            terms.addTo(items[rank], amount, activities);
            throughput += amount;
        }
        allTerms.addTo(knapsack.throughput(), throughput, activities);
        allTerms.addTo(knapsack.open(), 1, activities);
    }
}
