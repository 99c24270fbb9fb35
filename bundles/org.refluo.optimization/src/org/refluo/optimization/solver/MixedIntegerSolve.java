package org.refluo.optimization.solver;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleConsumer;
import org.refluo.optimization.program.BigM;
import org.refluo.optimization.program.Magnitudes;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.Scaling;
import org.refluo.optimization.solver.EngineSequence.Verdict;
import org.refluo.optimization.solver.engine.Incumbent;

/**
 * Solves a program with whole columns so that no {@link BigM} misleads an engine. In order, and only as far as needed:
 *
 * <ol>
 *   <li>Each M is cut down to what the rows let flow.
 *   <li>Where one is still far above the flows of the linear relaxation, a rough plan is made with a smaller one. No
 *       better plan can ship more than its cost allows, which gives a proven M.
 *   <li>A link that is loose even then is left out of what the engines see. If their plan breaks it, the program is
 *       split in two: with that site closed, and with it open.
 * </ol>
 */
final class MixedIntegerSolve {
    /** An M so many times a typical amount is worth a look at the linear relaxation. */
    private static final double SUSPECT = 0x1p13;

    /** An M so many times all that flows there is worth tightening by a plan's cost. */
    private static final double LOOSE = 0x1p8;

    /** An M so many times all that flows there is kept from the engines. */
    private static final double MISLEADING = 0x1p13;

    private static final double TRIAL_M = 0x1p4;
    private static final double TRIAL_GAP = 0.05;
    private static final double SAFETY = 1.001;

    private final Incumbent incumbent;
    private final EngineSequence engines;

    MixedIntegerSolve(Incumbent incumbent, EngineSequence engines) {
        this.incumbent = incumbent;
        this.engines = engines;
    }

    /** A program whose links are as tight as they get, and the sizes of its amounts. */
    record Tightened(BigM bigM, Magnitudes magnitudes) {}

    Verdict solve() {
        return solve(incumbent.program(), incumbent::prove);
    }

    /** @param bounds is given the bounds on this part of the program */
    private Verdict solve(Program part, DoubleConsumer bounds) {
        Tightened tightened = tighten(part);
        Magnitudes magnitudes = tightened.magnitudes();
        BigM bigM = tightened.bigM().withLinksForTraces(magnitudes);
        List<BigM.Link> lifted = bigM.looseLinks(magnitudes, MISLEADING);
        ScaledSolve outcome =
                ScaledSolve.of(incumbent, bounds, new BigM(bigM.lifting(lifted), bigM.ceilings()), magnitudes, engines);

        Verdict verdict = outcome.verdict();
        if (incumbent.isStopped() || incumbent.isWithinGap(outcome.bound())) {
            return verdict;
        }
        if (verdict.withoutPlan() == SolveStatus.UNBOUNDED && !lifted.isEmpty()) {
            // A link that the direction does not pass may still be one that leaves no plan.
            int column = bigM.columnOnRay(lifted, verdict.ray())
                    .orElse(bigM.program().matrix().index(lifted.get(0).entry()));
            return split(part, column, 0, outcome.bound(), bounds);
        }
        double[] candidate = outcome.candidate();
        OptionalInt leaking =
                candidate.length == 0 ? OptionalInt.empty() : bigM.leakingColumn(candidate, outcome.scaling());
        return leaking.isEmpty() || verdict.withoutPlan() == SolveStatus.INFEASIBLE
                ? verdict
                : split(part, leaking.getAsInt(), candidate[leaking.getAsInt()], outcome.bound(), bounds);
    }

    Tightened tighten(Program part) {
        BigM bigM = BigM.tighten(part);
        Magnitudes magnitudes = Magnitudes.estimate(bigM.program(), bigM.ceilings());
        List<BigM.Link> suspect = bigM.looseLinks(magnitudes, SUSPECT);
        if (suspect.isEmpty() && magnitudes.isLike(magnitudes.atCeilings())) {
            return new Tightened(bigM, magnitudes);
        }
        Incumbent relaxed = solveLinear(bigM.lifting(suspect).relaxed());
        if (relaxed.best().exists()) {
            magnitudes = magnitudes.seenIn(relaxed.best().values());
        }
        List<BigM.Link> loose = bigM.looseLinks(magnitudes, LOOSE);
        if (loose.isEmpty() || !relaxed.best().exists()) {
            return new Tightened(bigM, magnitudes);
        }
        if (!incumbent.best().exists()) {
            Incumbent trial = incumbent.withGap(Math.max(TRIAL_GAP, incumbent.gap()));
            BigM capped = BigM.tighten(bigM.capping(loose, magnitudes, TRIAL_M)).withLinksForTraces(magnitudes);
            Scaling scaling = ScaledSolve.of(trial, bound -> {}, capped, magnitudes, engines)
                    .scaling();
            if (trial.best().exists()) {
                incumbent.offer(trial.best().values(), new double[0], scaling);
            }
        }
        Incumbent.Plan known = incumbent.best();
        if (known.exists()) {
            double objective = part.sense() * (known.cost() + known.resolution());
            double most =
                    -solveLinear(bigM.mostBehind(loose, magnitudes, objective)).bound();
            bigM = Double.isFinite(most) ? bigM.limitedTo(loose, magnitudes, SAFETY * Math.max(1, most)) : bigM;
        }
        return new Tightened(bigM, magnitudes);
    }

    private Incumbent solveLinear(Program program) {
        Incumbent step = incumbent.forStep(program);
        ScaledSolve.linear(step, engines);
        return step;
    }

    /** Solves a part with a whole column above a value, and then with it at most that. */
    private Verdict split(Program part, int column, double value, double known, DoubleConsumer bounds) {
        double least = Double.POSITIVE_INFINITY;
        Verdict verdict =
                new Verdict(SolveStatus.INFEASIBLE, engines.undecided().solver());
        for (boolean above : new boolean[] {true, false}) {
            ProgramBuilder half = part.toBuilder();
            half.setBounds(column, above ? value + 1 : part.lower(column), above ? part.upper(column) : value);
            DoubleAccumulator proven = new DoubleAccumulator(Math::max, known);
            Verdict own = incumbent.isStopped() || incumbent.isWithinGap(known)
                    ? engines.undecided()
                    : solve(half.build(), proven::accumulate);
            if (own.withoutPlan() == SolveStatus.UNBOUNDED) {
                return own;
            }
            if (own.withoutPlan() != SolveStatus.INFEASIBLE) {
                least = Math.min(least, proven.get());
                verdict = own;
            }
        }
        if (least < Double.POSITIVE_INFINITY) {
            bounds.accept(least);
        }
        return verdict;
    }
}
