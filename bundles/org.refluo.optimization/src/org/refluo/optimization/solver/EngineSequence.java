package org.refluo.optimization.solver;

import java.util.List;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Engine.Ending;
import org.refluo.optimization.solver.engine.Incumbent;

/** Gives a scaled program to some engines in turn, until one has proven a plan. The last has the last word. */
record EngineSequence(List<Engine> engines) {
    private static final double[] NONE = {};

    /**
     * How a solve ended, apart from its plans and bounds.
     *
     * @param withoutPlan the status if no plan was found
     * @param ray for an unbounded program
     * @param solver the name of the engine that found the plan
     */
    record Verdict(SolveStatus withoutPlan, double[] ray, String solver) {
        Verdict(SolveStatus withoutPlan, String solver) {
            this(withoutPlan, NONE, solver);
        }
    }

    Verdict undecided() {
        return new Verdict(SolveStatus.UNKNOWN, engines.get(0).name());
    }

    Verdict solve(Incumbent incumbent) {
        Program program = incumbent.program();
        Verdict verdict = undecided();
        if (program.columns() == 0) {
            incumbent.settle(NONE, new double[program.rows()]);
            return new Verdict(SolveStatus.INFEASIBLE, verdict.solver());
        }
        for (Engine engine : engines) {
            if (incumbent.isProven() || incumbent.isStopped()) {
                break;
            }
            Ending ending = engine.solve(incumbent);
            if (ending == Ending.DONE) {
                verdict = new Verdict(SolveStatus.UNKNOWN, engine.name());
            } else if (engine == engines.get(engines.size() - 1)) {
                verdict = ending == Ending.INFEASIBLE
                        ? new Verdict(SolveStatus.INFEASIBLE, verdict.solver())
                        : unboundedOrInfeasible(engine, incumbent, verdict.solver());
            }
        }
        return verdict;
    }

    private static Verdict unboundedOrInfeasible(Engine engine, Incumbent incumbent, String solver) {
        ProgramBuilder aimless = incumbent.program().toBuilder();
        aimless.clearObjective();
        Incumbent found = incumbent.forStep(aimless.build());
        if (engine.solve(found) != Ending.DONE) {
            return new Verdict(SolveStatus.INFEASIBLE, solver);
        }
        Incumbent steepest = incumbent.forStep(directions(incumbent.program()));
        engine.solve(steepest);
        return found.best().exists() && steepest.best().cost() < 0
                ? new Verdict(SolveStatus.UNBOUNDED, steepest.best().values(), solver)
                : new Verdict(SolveStatus.UNKNOWN, solver);
    }

    /** The directions in which a plan can move for ever, cut off at 1 in each column. */
    private static Program directions(Program program) {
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
}
