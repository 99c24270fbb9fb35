package org.refluo.optimization.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.program.VariableUpperBounds;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.SolverChoice;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.Presolve;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.solver.search.Disaggregation;

/** Random closed loops with sizes, solved by plain HiGHS with and without a copy of the flows for each size. */
class DisaggregationTest {
    /** For a longer check: {@code -Drefluo.seeds=1000}. */
    private static final int SEEDS = Integer.getInteger("refluo.seeds", 25);

    @Test
    void theCopiesKeepTheOptimumAndRaiseTheRelaxation() {
        List<Double> gains = new ArrayList<>();
        Solver withCopies = solver(reduced -> {
            Incumbent copied = Disaggregation.of(reduced);
            gains.add(relaxation(copied) - relaxation(reduced));
            new HighsEngine().solve(copied);
        });
        for (int seed = 0; seed < SEEDS; seed++) {
            Plan plan = LifeCyclePropertiesTest.plan("nominal", RandomLoop.problem(seed, RandomLoop.scaled(1)));
            Program program = new PlanRunner(plan, new PlanSettings(SolverChoice.AUTO, 0.0, null), PlanMonitor.NONE)
                    .firstProgram();
            SolveResult plain = exactly(new Solver(new HighsEngine()), program);
            if (plain.hasPlan()) {
                double optimum = Objects.requireNonNull(plain.objective());
                SolveResult copied = exactly(withCopies, program);

                assertThat(copied.status()).as("seed %d", seed).isEqualTo(SolveStatus.OPTIMAL);
                assertThat(copied.objective())
                        .as("seed %d", seed)
                        .isCloseTo(optimum, within(1e-3 + 1e-6 * Math.abs(optimum)));
            }
        }
        assertThat(gains).anyMatch(gain -> gain > 0.01);
    }

    /** The optimum of the relaxation that the search works with: each flow is held to its ceiling times its gates. */
    private static double relaxation(Incumbent incumbent) {
        ProgramBuilder strong = incumbent.program().relaxed().toBuilder();
        double[] ceilings = BoundPropagation.implied(incumbent.program());
        ProgramBuilder bounded = incumbent.program().toBuilder();
        IntStream.range(0, ceilings.length)
                .forEach(column -> bounded.setBounds(column, bounded.lower(column), ceilings[column]));
        Program program = bounded.build();
        SparseMatrix gates = VariableUpperBounds.of(program, program.matrix().transposed(program.columns()));
        for (int flow = 0; flow < gates.lines(); flow++) {
            for (int entry = gates.start(flow); entry < gates.end(flow); entry++) {
                int row = strong.addRow(-ProgramBuilder.INFINITY, 0, () -> "gate");
                strong.add(row, flow, 1);
                strong.add(row, gates.index(entry), -ceilings[flow]);
            }
        }
        Incumbent relaxed = incumbent.forStep(strong.build());
        new HighsEngine().solve(relaxed);
        return relaxed.best().cost();
    }

    private static SolveResult exactly(Solver solver, Program program) {
        return solver.solve(program, SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE);
    }

    private static Solver solver(Consumer<Incumbent> search) {
        return new Solver(new Engine() {
            @Override
            public String name() {
                return "copies";
            }

            @Override
            public Ending solve(Incumbent incumbent) {
                if (!incumbent.program().hasIntegers()) {
                    return new HighsEngine().solve(incumbent);
                }
                Presolve.of(incumbent).ifPresent(search);
                return Ending.DONE;
            }
        });
    }
}
