package org.refluo.optimization.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.Presolve;
import org.refluo.optimization.solver.engine.WarmStart;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.location.LocationSearch;
import org.refluo.optimization.solver.search.BranchCutAndPrice;
import org.refluo.optimization.solver.search.LargeNetworkSearch;

/** Each search runs alone here, with nothing to fall back on, against plain HiGHS on the program as it was written. */
class StructuredEngineTest {
    /** For a longer check: {@code -Drefluo.seeds=1000}. */
    private static final int SEEDS = Integer.getInteger("refluo.seeds", 20);

    private static final Consumer<Incumbent> LAGRANGIAN =
            findings -> LocationSearch.of(findings).ifPresent(LocationSearch::search);

    @Test
    void theLagrangianSearchProvesTheOptimumOfOneEchelon() {
        assertExact(seed -> RandomSites.plain(seed, 15, 7), LAGRANGIAN);
    }

    @Test
    void theTreeProvesTheOptimumOfSeveralEchelons() {
        assertExact(seed -> RandomSites.plain(seed, 12, 6, 3), BranchCutAndPrice::search);
    }

    @Test
    void theTreeProvesTheOptimumOfAwkwardNetworks() {
        assertExact(seed -> RandomSites.awkward(seed, 10, 6, 3), BranchCutAndPrice::search);
    }

    @Test
    void theLagrangianSearchProvesTheOptimumWithAGivenNumberOfSites() {
        assertExact(seed -> RandomSites.counted(seed, 15, 8), LAGRANGIAN);
    }

    @Test
    void theTreeProvesTheOptimumWithSingleDestinations() {
        assertExact(seed -> RandomSites.single(seed, 8, 4, 2), BranchCutAndPrice::search);
    }

    @Test
    void theTreeProvesTheOptimumWithFixedCostsOnLinks() {
        assertExact(seed -> RandomSites.withLinkCosts(seed, 8, 4, 2), BranchCutAndPrice::search);
    }

    @Test
    void theDecompositionProvesTheOptimumOfAwkwardNetworks() {
        assertExact(seed -> RandomSites.awkward(seed, 10, 6, 3), found -> BranchCutAndPrice.searchDecomposed(found, 1));
    }

    @Test
    void theDecompositionProvesTheOptimumOfPeriodsThatStocksLink() {
        assertExact(
                seed -> RandomSites.withStocks(seed, 3, 8, 4, 2),
                found -> BranchCutAndPrice.searchDecomposed(found, 1));
    }

    @Test
    void theSearchForLargeNetworksBracketsTheOptimumClosely() {
        for (int seed = 0; seed < SEEDS; seed++) {
            boolean plain = seed % 2 == 0;
            Program program = plain ? RandomSites.plain(seed, 12, 6, 3) : RandomSites.awkward(seed, 10, 6, 3);
            SolveResult textbook = SolverTest.exactly(new Solver(new HighsEngine()), program);
            Incumbent found = run(program, 0.02, new double[0], LargeNetworkSearch::search);
            if (textbook.hasPlan()) {
                double optimum = optimum(program, textbook);
                assertThat(optimum)
                        .as("seed %d", seed)
                        .isBetween(
                                found.bound() - rounding(optimum), found.best().cost() + rounding(optimum));
            }
            if (plain) {
                assertThat(found.best().cost() - found.bound())
                        .as("gap for seed %d", seed)
                        .isLessThan(0.05 * program.grossObjective(found.best().values()));
            }
        }
    }

    /** The relaxation opens a little of many sites, so rounding it up gives too many. */
    @Test
    void theSearchForLargeNetworksFindsPlansWithinALimitOnTheSites() {
        for (int seed = 0; seed < 20; seed++) {
            Incumbent found = run(RandomSites.counted(seed, 60, 20), 0.5, new double[0], LargeNetworkSearch::search);

            assertThat(found.best().exists()).as("a plan for seed %d", seed).isTrue();
        }
    }

    /** The networks are large enough for the second worker to join. */
    @Test
    void aSearchOnTwoThreadsEndsOnTheSamePlanAndBoundEveryTime() {
        for (Program program : List.of(RandomSites.plain(3, 50, 20, 8), RandomSites.withStocks(3, 4, 25, 10, 4))) {
            Solver solver = new Solver(SolverChoice.AUTO);
            SolveOptions loose = SolveOptions.DEFAULTS.withGap(0.005);
            SolveResult first = solver.solve(program, loose, SolveMonitor.NONE);
            SolveResult second = solver.solve(program, loose, SolveMonitor.NONE);

            assertThat(first.status()).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(second.values()).containsExactly(first.values());
            assertThat(second.bound()).isEqualTo(first.bound());
        }
    }

    @Test
    void theLagrangianSearchLeavesOtherShapesAlone() {
        Incumbent findings = run(RandomSites.plain(1, 6, 3, 2), 0, new double[0], LAGRANGIAN);
        assertThat(findings.best().exists()).isFalse();
        assertThat(findings.bound()).isInfinite();
    }

    @Test
    void choosingSitesBeforeTripsBracketsTheOptimum() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Program program = RandomSites.withTrips(seed, 14, 4, 2);
            double optimum = optimum(program, SolverTest.exactly(new Solver(new HighsEngine()), program));
            Incumbent findings = new Incumbent(program, 0, WarmStart.NONE, () -> Double.POSITIVE_INFINITY);

            new StructuredEngine().solve(findings);

            assertThat(findings.best().exists()).isTrue();
            assertThat(findings.bound()).isFinite();
            assertThat(optimum)
                    .as("seed %d", seed)
                    .isBetween(
                            findings.bound() - rounding(optimum),
                            findings.best().cost() + rounding(optimum));
        }
    }

    @Test
    void whatOneSolveLearnedDoesNotMisleadTheNext() {
        Solver solver = new Solver(SolverChoice.AUTO);
        WarmStart start = WarmStart.NONE;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Program program = RandomSites.plain(seed, 12, 6, 3);
            double optimum = optimum(program, SolverTest.exactly(new Solver(new HighsEngine()), program));

            SolveResult outcome =
                    solver.solve(program, SolveOptions.DEFAULTS.withGap(0).withStart(start), SolveMonitor.NONE);

            assertThat(outcome.status()).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(optimum(program, outcome)).isCloseTo(optimum, within(rounding(optimum)));
            start = outcome.warmStart();
        }
    }

    private static double optimum(Program program, SolveResult outcome) {
        return program.sense() * Objects.requireNonNull(outcome.objective());
    }

    private static double rounding(double optimum) {
        return 1e-5 + 1e-6 * Math.abs(optimum);
    }

    private static void assertExact(LongFunction<Program> programs, Consumer<Incumbent> search) {
        int withPlan = 0;
        double[] start = {};
        for (int seed = 0; seed < SEEDS; seed++) {
            Program program = programs.apply(seed);
            SolveResult textbook = SolverTest.exactly(new Solver(new HighsEngine()), program);
            for (double gap : new double[] {0, 0.05}) {
                Incumbent findings = run(program, gap, start, search);
                assertThat(findings.best().exists())
                        .as("a plan for seed %d", seed)
                        .isEqualTo(textbook.hasPlan());
                if (textbook.hasPlan()) {
                    double optimum = optimum(program, textbook);
                    double rounding = rounding(optimum);
                    assertThat(findings.isProven())
                            .as("proven for seed %d", seed)
                            .isTrue();
                    assertThat(findings.bound()).as("bound for seed %d", seed).isLessThanOrEqualTo(optimum + rounding);
                    assertThat(findings.best().cost())
                            .as("cost for seed %d", seed)
                            .isBetween(
                                    optimum - rounding,
                                    optimum + gap * Math.abs(findings.best().cost()) + rounding);
                }
            }
            withPlan += textbook.hasPlan() ? 1 : 0;
            start = textbook.values();
        }
        assertThat(withPlan).isGreaterThan(SEEDS / 2);
    }

    private static Incumbent run(Program program, double gap, double[] start, Consumer<Incumbent> search) {
        Incumbent findings = new Incumbent(program, gap, WarmStart.of(start), () -> Double.POSITIVE_INFINITY);
        Presolve.of(findings).ifPresent(search);
        return findings;
    }
}
