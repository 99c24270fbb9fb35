package org.refluo.optimization.solver;

import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.refluo.optimization.program.BigM;
import org.refluo.optimization.program.BoundPropagation;
import org.refluo.optimization.program.Magnitudes;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.program.Scaling;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.EngineSequence.Verdict;
import org.refluo.optimization.solver.engine.Incumbent;

/**
 * The one place where a program is scaled, and so the only way to an engine. Plans come back in the program's own units,
 * and count only once they keep its rows. Where the outcome shows that the units were badly chosen, it solves again in
 * better ones.
 *
 * @param scaling of the last attempt
 * @param candidate the values that an engine ended on, whether or not they are a plan; empty if there are none
 * @param bound the cost that no plan of what was solved undercuts
 */
record ScaledSolve(Verdict verdict, Scaling scaling, double[] candidate, double bound) {
    private static final double[] NONE = {};
    private static final int MOST_ATTEMPTS = 4;
    private static final double COST_RAISE = 0x1p10;

    /** A scaled objective whose terms add up to less than this is too near the solver's tolerance to be trusted. */
    private static final double LEAST_OBJECTIVE = 0x1p4;

    /** Solves a program without whole columns. */
    static ScaledSolve linear(Incumbent incumbent, EngineSequence engines) {
        Program program = incumbent.program();
        double[] ceilings = BoundPropagation.implied(program);
        return of(
                incumbent,
                incumbent::prove,
                new BigM(program, ceilings),
                Magnitudes.estimate(program, ceilings),
                engines);
    }

    /**
     * @param incumbent is offered the plans
     * @param bounds is given the bounds
     * @param relaxation is solved in place of the incumbent's program. It has its columns, and begins with its rows
     */
    static ScaledSolve of(
            Incumbent incumbent, DoubleConsumer bounds, BigM relaxation, Magnitudes estimate, EngineSequence engines) {
        Program program = relaxation.program();
        Magnitudes magnitudes = estimate;
        double costRaise = 1;
        for (int attempt = 1; ; attempt++) {
            Scaling scaling = new Scaling(program, magnitudes, relaxation.ceilings()).withCostsRaised(costRaise);
            Incumbent scaled = scaledIncumbent(incumbent, bounds, scaling);
            Verdict verdict = engines.solve(scaled);
            Incumbent.Plan plan = scaled.best();
            double[] values = scaling.values(plan.values());
            double bound = scaled.bound() * scaling.objectiveUnit();
            boolean last = attempt == MOST_ATTEMPTS || incumbent.isStopped();
            if (!plan.exists()) {
                boolean limitsLeftOut = verdict.withoutPlan() == SolveStatus.UNBOUNDED
                        && !isRay(program, scaling.values(verdict.ray()));
                verdict = limitsLeftOut ? engines.undecided() : unscaled(verdict, scaling);
                if (last
                        || verdict.withoutPlan() != SolveStatus.UNKNOWN
                        || magnitudes.isLike(magnitudes.atCeilings())) {
                    return new ScaledSolve(verdict, scaling, scaling.values(scaled.rejected()), bound);
                }
                magnitudes = magnitudes.atCeilings();
                continue;
            }
            Magnitudes seen = magnitudes.seenIn(values);
            double gross = scaled.program().grossObjective(plan.values());
            boolean dualsFail = !program.hasIntegers() && !scaled.isProven();
            // A search is too dear to repeat for its units alone, unless its plan breaks a limit that was left out.
            boolean rescale = !seen.isLike(magnitudes)
                    && ((attempt == 1 && !program.hasIntegers()) || !scaling.admits(program, values));
            if (!last && rescale) {
                magnitudes = seen;
            } else if (!last && (dualsFail || isFaint(scaled.program(), gross))) {
                costRaise *= COST_RAISE;
            } else {
                incumbent.offer(values, scaling.duals(plan.duals()), scaling);
                bounds.accept(bound);
                boolean leaks = !scaled.isProven() && scaled.rejected().length > 0;
                // A relaxation's plan may be none of the program's, but then the program is not known to have none.
                return new ScaledSolve(
                        new Verdict(SolveStatus.UNKNOWN, verdict.solver()),
                        scaling,
                        leaks ? scaling.values(scaled.rejected()) : values,
                        bound);
            }
        }
    }

    /** Whether a plan pays only a few costs that are far below the typical ones, among which the solver could not choose. */
    private static boolean isFaint(Program scaled, double gross) {
        return gross > 0
                && gross < LEAST_OBJECTIVE
                && IntStream.range(0, scaled.columns())
                                .filter(column -> scaled.cost(column) != 0)
                                .count()
                        > 1;
    }

    /**
     * While a search runs, its plans and bounds are passed on for the progress and for a cancel. A bound stands once it
     * is passed on, so one that is near the solver's tolerance has to wait for the end.
     */
    private static Incumbent scaledIncumbent(Incumbent incumbent, DoubleConsumer bounds, Scaling scaling) {
        Program scaled = scaling.apply();
        boolean searches = scaled.hasIntegers();
        return incumbent.forScaled(
                scaled,
                searches ? incumbent.gap() : 0,
                values -> {
                    if (searches) {
                        incumbent.offer(scaling.values(values), NONE, scaling);
                    }
                },
                bound -> {
                    if (searches && Math.abs(bound - scaled.sense() * scaled.offset()) >= LEAST_OBJECTIVE) {
                        bounds.accept(bound * scaling.objectiveUnit());
                    }
                });
    }

    private static Verdict unscaled(Verdict verdict, Scaling scaling) {
        double[] ray = scaling.values(verdict.ray());
        double largest = Arrays.stream(ray).map(Math::abs).max().orElse(1);
        return new Verdict(
                verdict.withoutPlan(),
                Arrays.stream(ray).map(step -> step / largest).toArray(),
                verdict.solver());
    }

    /** Whether a direction of the scaled program also keeps the upper limits that scaling left out. */
    private static boolean isRay(Program program, double[] ray) {
        double limited = ProgramBuilder.UNLIMITED / 2;
        for (int row = 0; row < program.rows(); row++) {
            double rise = program.activity(row, ray);
            double gross = program.matrix().grossDot(row, ray);
            boolean meetsLimit = Math.abs(rise > 0 ? program.rowUpper(row) : program.rowLower(row)) < limited;
            if (meetsLimit && Math.abs(rise) > gross / 1000 && !isUnlimited(program, row)) {
                return false;
            }
        }
        return IntStream.range(0, ray.length).allMatch(column -> ray[column] <= 0 || program.upper(column) >= limited);
    }

    /** Whether the row is a link without a limit whose site is fixed open. */
    private static boolean isUnlimited(Program program, int row) {
        SparseMatrix matrix = program.matrix();
        return IntStream.range(matrix.start(row), matrix.end(row))
                .anyMatch(entry -> Math.abs(matrix.value(entry)) >= ProgramBuilder.UNLIMITED / 2);
    }
}
