package org.refluo.optimization.solver;

import java.util.List;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Engine.Ending;
import org.refluo.optimization.solver.engine.Incumbent;

/** One solve: runs on a worker thread, and gives its outcome so far to any other. */
final class SolveTask {
    private static final double[] NONE = {};

    private final Program program;
    private final Incumbent findings;
    private volatile String solver;
    private volatile SolveStatus withoutPlan = SolveStatus.UNKNOWN;
    private volatile double[] ray = NONE;

    SolveTask(Incumbent findings, String solver) {
        this.findings = findings;
        this.solver = solver;
        program = findings.program();
    }

    /** Each engine after the first gets its turn only if the one before ended without a proven plan. */
    void run(List<Engine> engines) {
        if (program.columns() == 0) {
            withoutPlan = SolveStatus.INFEASIBLE;
            if (program.admits(NONE)) {
                findings.settle(NONE, new double[program.rows()], NONE);
            }
            return;
        }
        for (Engine engine : engines) {
            if (findings.isProven() || findings.isStopped()) {
                return;
            }
            Ending ending = engine.solve(findings);
            if (ending == Ending.DONE) {
                solver = engine.name();
            } else if (engine == engines.get(engines.size() - 1)) {
                withoutPlan = ending == Ending.INFEASIBLE ? SolveStatus.INFEASIBLE : unboundedOrInfeasible(engine);
            }
        }
    }

    private SolveStatus unboundedOrInfeasible(Engine engine) {
        ProgramBuilder aimless = program.toBuilder();
        aimless.clearObjective();
        Incumbent found = findings.forStep(aimless.build());
        if (engine.solve(found) != Ending.DONE) {
            return SolveStatus.INFEASIBLE;
        }
        Incumbent steepest = findings.forStep(directions());
        engine.solve(steepest);
        if (!found.best().exists() || !(steepest.best().cost() < 0)) {
            return SolveStatus.UNKNOWN;
        }
        ray = steepest.best().values();
        return SolveStatus.UNBOUNDED;
    }

    /** The directions in which a plan can move for ever, cut off at 1 in each column. */
    private Program directions() {
        ProgramBuilder cone = program.relaxed().toBuilder();
        cone.addOffset(-program.offset());
        for (int column = 0; column < program.columns(); column++) {
            cone.setBounds(
                    column,
                    Double.isFinite(program.lower(column)) ? 0 : -1,
                    Double.isFinite(program.upper(column)) ? 0 : 1);
        }
        for (int row = 0; row < program.rows(); row++) {
            cone.setRowBounds(row, zeroIfFinite(program.rowLower(row)), zeroIfFinite(program.rowUpper(row)));
        }
        return cone.build();
    }

    private static double zeroIfFinite(double bound) {
        return Double.isFinite(bound) ? 0 : bound;
    }

    SolveResult outcome(double seconds) {
        boolean proven = findings.isProven();
        Incumbent.Plan plan = findings.best();
        double least = Math.min(findings.bound(), plan.cost());
        SolveStatus status = withoutPlan;
        if (plan.exists()) {
            status = proven ? SolveStatus.OPTIMAL : SolveStatus.FEASIBLE;
        }
        boolean bounded = Double.isFinite(least) && status != SolveStatus.INFEASIBLE && status != SolveStatus.UNBOUNDED;
        return new SolveResult(
                status,
                plan.values(),
                plan.exists() ? program.sense() * plan.cost() + 0.0 : null,
                bounded ? program.sense() * least + 0.0 : null,
                plan.duals(),
                plan.reducedCosts(),
                ray,
                solver,
                seconds);
    }
}
