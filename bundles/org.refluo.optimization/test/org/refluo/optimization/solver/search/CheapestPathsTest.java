package org.refluo.optimization.solver.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.refluo.optimization.program.ProgramBuilder.INFINITY;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.WarmStart;
import org.refluo.optimization.solver.highs.Highs;
import org.refluo.optimization.solver.highs.HighsEngine;

class CheapestPathsTest {
    private static final int SOURCES = 40;

    @Test
    void whereNoSiteIsFullThePathsAreTheOptimum() {
        for (int seed = 0; seed < 20; seed++) {
            assertSolvedWithin(1, network(new Random(seed), 100 * SOURCES, seed % 2 == 0));
        }
    }

    @Test
    void whereSitesOverflowTheSimplexMethodGoesOnFromThem() {
        for (int seed = 0; seed < 20; seed++) {
            assertSolvedWithin(1000, network(new Random(seed), 12 * SOURCES, seed % 2 == 0));
        }
    }

    @Test
    void aVeryLongChainWithFlowsBothWaysIsSolved() {
        ProgramBuilder builder = new ProgramBuilder();
        int from = builder.addRow(5, 5, () -> "supply");
        for (int stop = 0; stop < 5000; stop++) {
            int to = builder.addRow(0, 0, () -> "balance");
            flow(builder, from, to, 1);
            flow(builder, to, from, 1);
            from = to;
        }
        builder.add(from, builder.addColumn(0, 5, () -> "delivered"), 1);

        assertSolvedWithin(10_000, builder.build());
    }

    private static void assertSolvedWithin(int iterations, Program program) {
        Incumbent relaxed = new Incumbent(program.relaxed(), 0, WarmStart.NONE, () -> Double.POSITIVE_INFINITY);
        new HighsEngine().solve(relaxed);
        SearchProblem problem = SearchProblem.of(program);
        try (RestrictedMaster master =
                new RestrictedMaster(problem, new NodeBounds(problem), SimplexScaling.ofFlows(problem))) {
            master.load(new CheapestPaths(problem, problem.cost).workingSet(SOURCES, WorkingSet.EMPTY));

            assertThat(master.run(iterations, INFINITY)).isEqualTo(Highs.State.OPTIMAL);
            assertThat(master.objective()).isCloseTo(relaxed.best().cost(), withinPercentage(1e-6));
        }
    }

    /**
     * Sources, eight sorters that keep 70% and six plants.
     *
     * @param optional whether a source may keep its supply, and is paid for what it ships
     */
    private static Program network(Random random, double capacity, boolean optional) {
        ProgramBuilder builder = new ProgramBuilder();
        int[] origins = IntStream.range(0, SOURCES)
                .map(source -> 10 + random.nextInt(80))
                .map(supply -> builder.addRow(optional ? -INFINITY : supply, supply, () -> "supply"))
                .toArray();
        double reward = optional ? 40 : 0;
        for (int sites : new int[] {8, 6}) {
            int[] outputs = new int[sites];
            int[] limits = new int[sites];
            for (int site = 0; site < sites; site++) {
                int arrivals = builder.addRow(0, 0, () -> "arrivals");
                for (int origin : origins) {
                    flow(builder, origin, arrivals, 60 * random.nextDouble() - reward);
                }
                int open = builder.addBinary(() -> "open");
                builder.addCost(open, 5000 + 5000 * random.nextDouble());
                int handled = builder.addColumn(0, INFINITY, () -> "handled");
                builder.add(arrivals, handled, 1);
                limits[site] = builder.addRow(-INFINITY, 0, () -> "capacity");
                builder.add(limits[site], handled, 1);
                builder.add(limits[site], open, -capacity);
                outputs[site] = builder.addRow(0, 0, () -> "output");
                builder.add(outputs[site], handled, -0.7);
            }
            builder.addEchelon(limits);
            origins = outputs;
            reward = 0;
        }
        Arrays.stream(origins).forEach(plant -> builder.add(plant, builder.addColumn(0, INFINITY, () -> "sold"), 1));
        return builder.build();
    }

    private static void flow(ProgramBuilder builder, int from, int to, double cost) {
        int flow = builder.addColumn(0, INFINITY, () -> "flow");
        builder.addCost(flow, cost);
        builder.add(from, flow, 1);
        builder.add(to, flow, -1);
    }
}
