package org.refluo.optimization.solver;

import static org.refluo.optimization.program.ProgramBuilder.INFINITY;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;

/** Seeded location problems in the shape that the network compiler writes, from plain ones to awkward ones. */
final class RandomSites {
    private final ProgramBuilder builder = new ProgramBuilder();
    private final SplittableRandom random;
    private final boolean awkward;
    private final int sense;
    private final double tonne;
    private final double money;

    private final List<Site> made = new ArrayList<>();

    /** In one period: its binary column, and the balance of what arrives. */
    private record Site(int open, int arriving) {}

    private RandomSites(long seed, boolean awkward) {
        random = new SplittableRandom(seed);
        this.awkward = awkward;
        sense = random.nextBoolean() ? 1 : -1;
        tonne = Math.pow(10, random.nextInt(-1, 4));
        money = Math.pow(10, random.nextInt(-1, 4));
        builder.setMaximize(sense < 0);
        builder.addOffset(random.nextInt(-1, 2) * 100 * money);
    }

    /** Sources and complete routes to one echelon after another, each ending in unlimited sinks. */
    static Program plain(long seed, int sources, int... sites) {
        return new RandomSites(seed, false).build(1, sources, sites);
    }

    /** With periods, missing and limited routes, optional supplies, least intakes and a budget. Some have no plan. */
    static Program awkward(long seed, int sources, int... sites) {
        RandomSites maker = new RandomSites(seed, true);
        return maker.build(maker.random.nextInt(1, 3), sources, sites);
    }

    /** A plain program in which each source ships to one site only. */
    static Program single(long seed, int sources, int... sites) {
        Program plain = plain(seed, sources, sites);
        ProgramBuilder builder = plain.toBuilder();
        SparseMatrix matrix = plain.matrix();
        for (int source = 0; source < sources; source++) {
            double supply = plain.rowUpper(2 * source);
            int balance = 2 * source + 1;
            int one = builder.addRow(-INFINITY, 1, () -> "one destination");
            for (int entry = matrix.start(balance) + 1; entry < matrix.end(balance); entry++) {
                int uses = builder.addBinary(() -> "uses");
                int only = builder.addRow(-INFINITY, 0, () -> "only if used");
                builder.add(only, matrix.index(entry), 1);
                builder.add(only, uses, -supply);
                builder.add(one, uses, 1);
            }
        }
        return builder.build();
    }

    /** A plain program in which each route from a source costs something as soon as it is used. */
    static Program withLinkCosts(long seed, int sources, int... sites) {
        return withVehicles(seed, 1, 10, sources, sites);
    }

    /** A plain program in which each route from a source pays for a whole number of trips. */
    static Program withTrips(long seed, int sources, int... sites) {
        return withVehicles(seed, INFINITY, 6, sources, sites);
    }

    private static Program withVehicles(long seed, double most, double load, int sources, int[] sites) {
        RandomSites maker = new RandomSites(seed, false);
        Program plain = maker.build(1, sources, sites);
        SparseMatrix matrix = plain.matrix();
        for (int source = 0; source < sources; source++) {
            int balance = 2 * source + 1;
            for (int entry = matrix.start(balance) + 1; entry < matrix.end(balance); entry++) {
                int uses = maker.builder.addColumn(0, most, () -> "uses");
                maker.builder.setInteger(uses, true);
                maker.builder.addCost(uses, maker.sense * maker.money * maker.random.nextDouble(15));
                int only = maker.builder.addRow(-INFINITY, 0, () -> "only if used");
                maker.builder.add(only, matrix.index(entry), 1);
                maker.builder.add(only, uses, -load * maker.tonne);
            }
        }
        return maker.builder.build();
    }

    /** One echelon whose sites can each take all, of which a given number is to open, or a number within limits. */
    static Program counted(long seed, int sources, int sites) {
        RandomSites maker = new RandomSites(seed, false);
        int[] origins =
                IntStream.range(0, sources).map(source -> maker.addSource()).toArray();
        int[] open = maker.addOpen(sites, new int[0]);
        for (int leaving : maker.addEchelon(origins, open, 10 * maker.tonne * sources)) {
            maker.builder.add(leaving, maker.addFlow(0), 1);
        }
        int least = maker.random.nextInt(1, 5);
        int count = maker.builder.addRow(least, least + maker.random.nextInt(2), () -> "count");
        IntStream.of(open).forEach(column -> maker.builder.add(count, column, 1));
        return maker.builder.build();
    }

    /** A plain program of several periods, in which each site of the first echelon can keep some stock for the next. */
    static Program withStocks(long seed, int periods, int sources, int... sites) {
        RandomSites maker = new RandomSites(seed, false);
        maker.build(periods, sources, sites);
        int perPeriod = IntStream.of(sites).sum();
        for (int period = 0; period + 1 < periods; period++) {
            for (int site = 0; site < sites[0]; site++) {
                Site now = maker.made.get(period * perPeriod + site);
                int stock = maker.addFlow(maker.random.nextDouble(0.2));
                maker.builder.markLinking(stock, 1);
                maker.builder.add(now.arriving, stock, -1);
                maker.builder.add(maker.made.get((period + 1) * perPeriod + site).arriving, stock, 1);
                int room = maker.builder.addRow(-INFINITY, 0, () -> "room");
                maker.builder.add(room, stock, 1);
                maker.builder.add(room, now.open, -6 * maker.tonne);
            }
        }
        return maker.builder.build();
    }

    private Program build(int periods, int sources, int[] sites) {
        int[][] open = new int[sites.length][];
        for (int period = 0; period < periods; period++) {
            int[] origins =
                    IntStream.range(0, sources).map(source -> addSource()).toArray();
            for (int level = 0; level < sites.length; level++) {
                open[level] = addOpen(sites[level], period == 0 ? new int[0] : open[level]);
                origins = addEchelon(origins, open[level], 5.5 * tonne * sources / sites[level]);
            }
            for (int origin : origins) {
                builder.add(origin, addFlow(random.nextDouble(-3, 1)), 1);
                builder.add(origin, addFlow(random.nextDouble(-3, 1)), 1);
            }
        }
        if (sometimes(3)) {
            int budget = builder.addRow(-INFINITY, 0.6 * sites[0], () -> "budget");
            IntStream.of(open[0]).forEach(column -> builder.add(budget, column, random.nextDouble(0.5, 1.5)));
        }
        return builder.build();
    }

    private int addSource() {
        double supply = tonne * random.nextInt(1, 11);
        boolean optional = sometimes(5);
        int amount = addFlow(optional ? -random.nextDouble(15) : 0);
        builder.add(builder.addRow(optional ? -INFINITY : supply, supply, () -> "supply"), amount, 1);
        return addBalance(amount, 1);
    }

    private int[] addOpen(int count, int[] before) {
        int[] open = new int[count];
        for (int site = 0; site < count; site++) {
            open[site] = builder.addBinary(() -> "open");
            builder.addCost(open[site], sense * money * (sometimes(12) ? -5 : random.nextDouble(20, 90)));
            if (before.length > 0) {
                int stays = builder.addRow(0, INFINITY, () -> "stays open");
                builder.add(stays, open[site], 1);
                builder.add(stays, before[site], -1);
            }
        }
        return open;
    }

    /** Returns the balances of what leaves. */
    private int[] addEchelon(int[] origins, int[] open, double share) {
        int[] capacities = new int[open.length];
        int[] leaving = new int[open.length];
        boolean alike = random.nextInt(3) == 0;
        for (int site = 0; site < open.length; site++) {
            int amount = addFlow(random.nextDouble());
            capacities[site] = builder.addRow(-INFINITY, 0, () -> "capacity");
            builder.add(capacities[site], amount, 1);
            builder.add(capacities[site], open[site], -share * (alike ? 2.5 : random.nextDouble(1.2, 5)));
            if (sometimes(4)) {
                int least = builder.addRow(0, INFINITY, () -> "least");
                builder.add(least, amount, 1);
                builder.add(least, open[site], -share);
            }
            int arriving = addBalance(amount, 1);
            made.add(new Site(open[site], arriving));
            for (int origin : origins) {
                if (!sometimes(3)) {
                    int flow = addFlow(random.nextDouble(10));
                    builder.setBounds(flow, 0, sometimes(6) ? 3 * tonne : INFINITY);
                    builder.add(origin, flow, 1);
                    builder.add(arriving, flow, 1);
                }
            }
            leaving[site] = addBalance(amount, 0.8);
        }
        builder.addEchelon(capacities);
        return leaving;
    }

    private int addBalance(int amount, double yield) {
        int row = builder.addRow(0, 0, () -> "balance");
        builder.add(row, amount, -yield);
        return row;
    }

    private int addFlow(double cost) {
        int column = builder.addColumn(0, INFINITY, () -> "flow");
        builder.addCost(column, sense * cost * money / tonne);
        return column;
    }

    private boolean sometimes(int oneIn) {
        return awkward && random.nextInt(oneIn) == 0;
    }
}
