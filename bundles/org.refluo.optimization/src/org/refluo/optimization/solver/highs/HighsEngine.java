package org.refluo.optimization.solver.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.engine.Engine;
import org.refluo.optimization.solver.engine.Incumbent;

/** Hands a program to HiGHS as it stands, with HiGHS's own settings. */
public final class HighsEngine implements Engine {
    public static final String NAME = "highs";

    private static final int SIMPLEX_INTERRUPT = 1;
    private static final int IMPROVING_SOLUTION = 4;
    private static final int MIP_INTERRUPT = 6;

    private final int mostNodes;

    public HighsEngine() {
        this(Integer.MAX_VALUE);
    }

    /** One that gives up after so many nodes of its search. */
    public HighsEngine(int mostNodes) {
        this.mostNodes = mostNodes;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Ending solve(Incumbent findings) {
        Program program = findings.program();
        try (Highs highs = new Highs()) {
            if (!highs.load(program)) {
                return Ending.DONE;
            }
            highs.set("time_limit", findings.secondsLeft());
            Highs.State state = program.hasIntegers()
                    ? solveMixed(highs, program, findings)
                    : solveLinear(highs, program, findings);
            return switch (state) {
                case INFEASIBLE -> Ending.INFEASIBLE;
                case NO_OPTIMUM -> Ending.NO_OPTIMUM;
                default -> Ending.DONE;
            };
        }
    }

    private static Highs.State solveLinear(Highs highs, Program program, Incumbent findings) {
        highs.listen((type, message, out, in, user) -> interruptIf(findings.isStopped(), in), SIMPLEX_INTERRUPT);
        Highs.State state = highs.run();
        if (state == Highs.State.OPTIMAL) {
            findings.settle(
                    highs.values(), inSenseOf(program, highs.duals()), inSenseOf(program, highs.reducedCosts()));
        } else if (state == Highs.State.PAUSED && highs.hasPlan()) {
            findings.offer(highs.values());
        }
        return state;
    }

    private static double[] inSenseOf(Program program, double[] prices) {
        return Arrays.stream(prices).map(price -> program.sense() * price + 0.0).toArray();
    }

    private Highs.State solveMixed(Highs highs, Program program, Incumbent findings) {
        highs.set("mip_rel_gap", findings.gap());
        highs.set("mip_max_nodes", mostNodes);
        double[] start = findings.best().exists() ? findings.best().values() : findings.start();
        if (start != null) {
            int[] whole = program.integerColumns();
            highs.suggest(
                    whole,
                    Arrays.stream(whole)
                            .mapToDouble(column -> Math.rint(start[column]))
                            .toArray());
        }
        highs.listen(
                (type, message, out, in, user) -> follow(type, out, in, program, findings),
                IMPROVING_SOLUTION,
                MIP_INTERRUPT);
        Highs.State state = highs.run();
        if (state == Highs.State.OPTIMAL || state == Highs.State.PAUSED) {
            if (highs.hasPlan() && !findings.offer(highs.values())) {
                mend(program.withIntegersFixed(highs.values()), findings);
            }
            findings.prove(highs.integerBound());
        }
        return state;
    }

    private static void follow(int type, Pointer out, Pointer in, Program program, Incumbent findings) {
        if (type == IMPROVING_SOLUTION) {
            findings.offer(
                    HighsApi.Highs_getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, program.columns()));
        } else {
            findings.prove(
                    HighsApi.Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0));
            interruptIf(findings.isStopped(), in);
        }
    }

    /** A site that is open by a millionth counts as closed for HiGHS, and yet carries a little: solve the flows again. */
    private void mend(Program flows, Incumbent findings) {
        Incumbent mended = findings.forStep(flows);
        solve(mended);
        if (mended.best().exists()) {
            findings.offer(mended.best().values());
        }
    }

    private static void interruptIf(boolean stop, Pointer in) {
        in.setInt(0, stop ? 1 : 0);
    }
}
