package org.refluo.optimization.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.refluo.optimization.program.ProgramBuilder.INFINITY;

import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.RandomPrograms;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.ojalgo.OjAlgoEngine;

class SolverTest {
    static Stream<Named<Solver>> solvers() {
        return Stream.of(
                Named.of("auto", new Solver(SolverChoice.AUTO)),
                Named.of("ojAlgo alone", new Solver(new OjAlgoEngine())));
    }

    static SolveResult exactly(Solver solver, Program program) {
        return solver.solve(program, SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE);
    }

    @Test
    void theBundledHighsLoads() {
        Solver solver = new Solver(SolverChoice.AUTO);
        assertThat(solver.fallbackNotice()).isEmpty();
        assertThat(exactly(solver, RandomPrograms.of(1, false)).solver()).isEqualTo("highs");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void agreesWithPlainHighs(Solver solver) {
        for (int seed = 0; seed < 60; seed++) {
            Program program = RandomPrograms.of(seed, seed % 2 == 0);
            double optimum = Objects.requireNonNull(
                    exactly(new Solver(new HighsEngine()), program).objective());

            SolveResult outcome = exactly(solver, program);

            assertThat(outcome.status()).as("seed %d", seed).isEqualTo(SolveStatus.OPTIMAL);
            assertThat(outcome.objective()).as("seed %d", seed).isCloseTo(optimum, within(1e-5));
            assertThat(program.admits(outcome.values())).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void pricesAddUpToTheOptimum(Solver solver) {
        for (int seed = 0; seed < 40; seed++) {
            Program program = RandomPrograms.of(seed, false);
            SolveResult outcome = exactly(solver, program);
            double worth = program.offset();
            SparseMatrix byColumn = program.matrix().transposed(program.columns());
            for (int row = 0; row < program.rows(); row++) {
                worth += worth(program, outcome.duals()[row], program.rowLower(row), program.rowUpper(row));
            }
            for (int column = 0; column < program.columns(); column++) {
                double reducedCost = program.cost(column) - byColumn.dot(column, outcome.duals());
                worth += worth(program, reducedCost, program.lower(column), program.upper(column));
            }
            assertThat(outcome.objective()).as("seed %d", seed).isCloseTo(worth, within(1e-5));
        }
    }

    private static double worth(Program program, double price, double lower, double upper) {
        return Math.abs(price) < 1e-9 ? 0 : price * (program.sense() * price > 0 ? lower : upper);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void anUnboundedProgramHasARay(Solver solver) {
        for (boolean whole : new boolean[] {false, true}) {
            SolveResult outcome = exactly(solver, trade(whole, 1));
            assertThat(outcome.status()).isEqualTo(SolveStatus.UNBOUNDED);
            assertThat(outcome.ray()).containsExactly(new double[] {1, 0.5, 0}, within(1e-9));
            assertThat(outcome.bound()).isNull();
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aRayWithoutAPlanIsInfeasible(Solver solver) {
        assertThat(exactly(solver, trade(true, 0.5)).status()).isEqualTo(SolveStatus.INFEASIBLE);
        assertThat(exactly(solver, trade(false, 2)).status()).isEqualTo(SolveStatus.INFEASIBLE);
    }

    /** Buys without limit and sells half of it at a profit, beside a column from 0 to 1 that must take a value. */
    private static Program trade(boolean whole, double required) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.setMaximize(true);
        int bought = builder.addColumn(0, INFINITY, () -> "bought");
        int sold = builder.addColumn(0, INFINITY, () -> "sold");
        builder.addCost(bought, -1);
        builder.addCost(sold, 3);
        int balance = builder.addRow(0, 0, () -> "balance");
        builder.add(balance, bought, 0.5);
        builder.add(balance, sold, -1);
        int other = builder.addColumn(0, 1, () -> "other");
        builder.setInteger(other, whole);
        builder.add(builder.addRow(required, required, () -> "required"), other, 1);
        return builder.build();
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void rowsWithoutColumnsAreStillChecked(Solver solver) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addOffset(5);
        int row = builder.addRow(0, 1, () -> "nothing");
        assertThat(exactly(solver, builder.build()).objective()).isEqualTo(5);
        builder.setRowBounds(row, 1, 1);
        assertThat(exactly(solver, builder.build()).status()).isEqualTo(SolveStatus.INFEASIBLE);
        builder.addColumn(0, 1, () -> "unused");
        assertThat(exactly(solver, builder.build()).status()).isEqualTo(SolveStatus.INFEASIBLE);
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void crossedBoundsAreInfeasible(Solver solver) {
        ProgramBuilder builder = new ProgramBuilder();
        builder.addColumn(2, 1, () -> "crossed");
        assertThat(exactly(solver, builder.build()).status()).isEqualTo(SolveStatus.INFEASIBLE);
    }
}
