package org.refluo.optimization.solver.engine;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;

/**
 * The best plan and the best bound of one solve, readable at any moment from another thread. That is what lets a solve
 * be left behind when it is cancelled in a step that cannot be interrupted.
 *
 * <p>Objectives and bounds here are costs: the program's objective times its {@linkplain Program#sense sense}.
 */
public final class Incumbent {
    private static final double[] NONE = {};
    private static final double ABSOLUTE_GAP = 1e-6;
    private static final double ROUNDING = 1e-10;

    private final Program program;
    private final double gap;
    private final double @Nullable [] start;
    private final DoubleSupplier secondsLeft;
    private volatile Plan best = new Plan(NONE, Double.POSITIVE_INFINITY, NONE, NONE);
    private volatile double bound = Double.NEGATIVE_INFINITY;

    private Predicate<double[]> planTaker = values -> true;
    private DoubleConsumer boundTaker = cost -> {};
    private AtomicReference<@Nullable PseudoCosts> experience = new AtomicReference<>();

    /** @param cost infinite while there is no plan */
    public record Plan(double[] values, double cost, double[] duals, double[] reducedCosts) {
        public boolean exists() {
            return cost < Double.POSITIVE_INFINITY;
        }
    }

    public Incumbent(Program program, double gap, double @Nullable [] start, DoubleSupplier secondsLeft) {
        this.program = program;
        this.gap = gap;
        this.start = start != null && start.length == program.columns() ? start : null;
        this.secondsLeft = secondsLeft;
    }

    /** For another program that is solved on the way, and stops when this does. */
    public Incumbent forStep(Program step) {
        return new Incumbent(step, gap, null, secondsLeft);
    }

    /** For a program with the same columns that has all plans of this one, and more. Its bounds are passed on. */
    public Incumbent forRelaxation(Program relaxation, double within) {
        Incumbent findings = new Incumbent(relaxation, within, best.exists() ? best.values() : start, secondsLeft);
        findings.boundTaker = this::prove;
        findings.experience = experience;
        return findings;
    }

    /** For a program with the same columns that has some of the plans of this one. Its plans are passed on. */
    public Incumbent forRestriction(Program restriction, double within) {
        Incumbent findings = new Incumbent(restriction, within, null, () -> isProven() ? 0 : secondsLeft());
        findings.planTaker = this::offer;
        return findings;
    }

    /**
     * For a program with the same optimum. Its plans and bounds are passed on to these findings.
     *
     * @param restore makes a plan of this program from one of that, at the same cost
     * @param project takes the values of that program's columns from those of this
     */
    Incumbent forEquivalent(Program equivalent, UnaryOperator<double[]> restore, UnaryOperator<double[]> project) {
        Incumbent findings = new Incumbent(equivalent, gap, start == null ? null : project.apply(start), secondsLeft);
        findings.planTaker = values -> offer(restore.apply(values));
        findings.boundTaker = this::prove;
        findings.experience = experience;
        return findings;
    }

    /** What the search learns of each branch. It may start as that of the solve from which the start came. */
    public AtomicReference<@Nullable PseudoCosts> experience() {
        return experience;
    }

    public Program program() {
        return program;
    }

    public double gap() {
        return gap;
    }

    /** Values for the whole columns that are worth trying first. */
    public double @Nullable [] start() {
        return start;
    }

    /** Zero once the solve is cancelled; infinite without a time limit. */
    public double secondsLeft() {
        return Math.max(0, secondsLeft.getAsDouble());
    }

    public boolean isStopped() {
        return secondsLeft() == 0;
    }

    public Plan best() {
        return best;
    }

    public double bound() {
        return Math.min(bound, best.cost());
    }

    /** A part of the search whose bound reaches this cannot improve the best plan by more than the gap. */
    public double cutoff() {
        double cost = best.cost();
        return Double.isFinite(cost) ? cost - Math.max(ABSOLUTE_GAP, Math.max(gap, ROUNDING) * Math.abs(cost)) : cost;
    }

    public boolean isProven() {
        return best.exists() && bound >= cutoff() - ROUNDING * Math.abs(best.cost());
    }

    /**
     * Rounds the whole columns, and keeps the result if it is the best plan so far.
     *
     * @return whether it is a plan at all
     */
    public synchronized boolean offer(double[] values) {
        double[] rounded = values.clone();
        for (int column : program.integerColumns()) {
            rounded[column] = Math.rint(rounded[column]) + 0.0;
        }
        if (!program.admits(rounded)) {
            return false;
        }
        double cost = program.sense() * program.objective(rounded);
        if (cost < best.cost()) {
            if (!planTaker.test(rounded)) {
                return false;
            }
            best = new Plan(rounded, cost, NONE, NONE);
        }
        return true;
    }

    /** Records the optimum of a program without whole columns. */
    public synchronized void settle(double[] values, double[] duals, double[] reducedCosts) {
        best = new Plan(values, program.sense() * program.objective(values), duals, reducedCosts);
        bound = best.cost();
    }

    /** Records that no plan costs less than this. */
    public synchronized void prove(double cost) {
        if (cost > bound) {
            bound = cost;
            boundTaker.accept(cost);
        }
    }
}
