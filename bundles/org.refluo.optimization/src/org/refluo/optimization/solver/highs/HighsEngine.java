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
    public Ending solve(Incumbent incumbent) {
        Program program = incumbent.program();
        try (Highs highs = new Highs()) {
            if (!highs.load(program)) {
                return Ending.DONE;
            }
            highs.set("time_limit", incumbent.secondsLeft());
            Highs.State state = program.hasIntegers()
                    ? solveMixed(highs, program, incumbent)
                    : solveLinear(highs, program, incumbent);
            return switch (state) {
                case INFEASIBLE -> Ending.INFEASIBLE;
                case NO_OPTIMUM -> Ending.NO_OPTIMUM;
                default -> Ending.DONE;
            };
        }
    }

    private static Highs.State solveLinear(Highs highs, Program program, Incumbent incumbent) {
        highs.listen((type, message, out, in, user) -> interruptIf(incumbent.isStopped(), in), SIMPLEX_INTERRUPT);
        Highs.State state = highs.run();
        if (state == Highs.State.OPTIMAL) {
            incumbent.settle(highs.values(), inSenseOf(program, highs.duals()));
        } else if (state == Highs.State.PAUSED && highs.hasPlan()) {
            incumbent.offer(highs.values());
        }
        return state;
    }

    private static double[] inSenseOf(Program program, double[] prices) {
        return Arrays.stream(prices).map(price -> program.sense() * price + 0.0).toArray();
    }

    private Highs.State solveMixed(Highs highs, Program program, Incumbent incumbent) {
        highs.set("mip_rel_gap", incumbent.gap());
        highs.set("mip_max_nodes", mostNodes);
        double[] start = incumbent.best().exists() ? incumbent.best().values() : incumbent.start();
        if (start != null) {
            int[] whole = program.integerColumns();
            highs.suggest(
                    whole,
                    Arrays.stream(whole)
                            .mapToDouble(column -> Math.rint(start[column]))
                            .toArray());
        }
        highs.listen(
                (type, message, out, in, user) -> follow(type, out, in, program, incumbent),
                IMPROVING_SOLUTION,
                MIP_INTERRUPT);
        Highs.State state = highs.run();
        if (state == Highs.State.OPTIMAL || state == Highs.State.PAUSED) {
            if (highs.hasPlan() && !incumbent.offer(highs.values())) {
                mend(program.withIntegersFixed(highs.values()), incumbent);
            }
            incumbent.prove(highs.integerBound());
        }
        return state;
    }

    private static void follow(int type, Pointer out, Pointer in, Program program, Incumbent incumbent) {
        if (type == IMPROVING_SOLUTION) {
            incumbent.offer(
                    HighsApi.Highs_getCallbackDataOutItem(out, "mip_solution").getDoubleArray(0, program.columns()));
        } else {
            incumbent.prove(
                    HighsApi.Highs_getCallbackDataOutItem(out, "mip_dual_bound").getDouble(0));
            interruptIf(incumbent.isStopped(), in);
        }
    }

    /** A site that is open by a millionth counts as closed for HiGHS, and yet carries a little: solve the flows again. */
    private void mend(Program flows, Incumbent incumbent) {
        Incumbent mended = incumbent.forStep(flows);
        solve(mended);
        if (mended.best().exists()) {
            incumbent.offer(mended.best().values());
        }
    }

    private static void interruptIf(boolean stop, Pointer in) {
        in.setInt(0, stop ? 1 : 0);
    }
}
