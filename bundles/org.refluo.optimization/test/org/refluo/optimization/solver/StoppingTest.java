package org.refluo.optimization.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.highs.HighsEngine;

class StoppingTest {
    private static final SolveOptions EXACT = SolveOptions.DEFAULTS.withGap(0);

    /** Each would take minutes. */
    static Stream<Arguments> longSolves() {
        return Stream.of(
                Arguments.of(Named.of("tree", new Solver(SolverChoice.AUTO)), RandomSites.plain(1, 120, 60, 30, 12)),
                Arguments.of(Named.of("Lagrangian", new Solver(SolverChoice.AUTO)), RandomSites.plain(1, 900, 80)),
                Arguments.of(Named.of("HiGHS", new Solver(new HighsEngine())), RandomSites.plain(1, 80, 40, 20)),
                Arguments.of(Named.of("ojAlgo", new Solver(SolverChoice.OJALGO)), RandomSites.plain(1, 40, 25, 12)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("longSolves")
    void aCancelKeepsTheBestPlanAndItsGap(Solver solver, Program program) {
        List<Double> shown = new CopyOnWriteArrayList<>();
        SolveResult outcome = solver.solve(program, EXACT, new SolveMonitor() {
            @Override
            public void progress(@Nullable Double incumbent, @Nullable Double gap) {
                if (incumbent != null && gap != null) {
                    shown.add(incumbent);
                }
            }

            @Override
            public boolean isCancelled() {
                return !shown.isEmpty();
            }
        });

        assertThat(outcome.status()).isEqualTo(SolveStatus.FEASIBLE);
        assertThat(program.admits(outcome.values())).isTrue();
        double cost = program.sense() * program.objective(outcome.values());
        assertThat(cost).isLessThanOrEqualTo(program.sense() * shown.get(0));
        assertThat(program.sense() * Objects.requireNonNull(outcome.bound())).isLessThan(cost);
    }

    @Test
    void aTimeLimitReturnsTheFindingsOfAnEngineThatDoesNotStop() {
        Program program = RandomSites.plain(2, 6, 3);
        SolveResult optimum = SolverTest.exactly(new Solver(SolverChoice.AUTO), program);

        Semaphore released = new Semaphore(0);
        Engine deaf = new Engine() {
            @Override
            public String name() {
                return "deaf";
            }

            @Override
            public Ending solve(Incumbent incumbent) {
                Incumbent solved = incumbent.forStep(incumbent.program());
                new HighsEngine().solve(solved);
                incumbent.offer(solved.best().values());
                incumbent.prove(solved.bound() - 0.25 * Math.abs(solved.bound()));
                released.acquireUninterruptibly();
                return Ending.DONE;
            }
        };

        SolveResult outcome = new Solver(deaf).solve(program, EXACT.withSeconds(0.5), SolveMonitor.NONE);
        released.release();

        assertThat(outcome.status()).isEqualTo(SolveStatus.FEASIBLE);
        assertThat(outcome.effort().stopped()).isTrue();
        assertThat(outcome.values()).containsExactly(optimum.values(), within(1e-6));
        assertThat(outcome.gap()).isBetween(0.2499, 0.2501);
    }

    @Test
    void noTimeAtAllIsUnknownAndNeverInfeasible() {
        for (SolverChoice choice : SolverChoice.values()) {
            SolveResult outcome =
                    new Solver(choice).solve(RandomSites.plain(1, 6, 3), EXACT.withSeconds(0), SolveMonitor.NONE);
            assertThat(outcome.status()).isEqualTo(SolveStatus.UNKNOWN);
        }
    }
}
