package org.refluo.optimization.solver.engine;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.Scaling;

/**
 * The best plan and the best bound of one solve, readable at any moment from another thread. That is what lets a solve
 * be left behind when it is cancelled in a step that cannot be interrupted.
 *
 * <p>Objectives and bounds here are costs: the program's objective times its {@linkplain Program#sense sense}. A
 * program that is solved in place of this one gets an incumbent of its own, which passes on what also holds here.
 */
public final class Incumbent {
    private static final double[] NONE = {};

    /** In the units of a scaled program. */
    private static final double ABSOLUTE_GAP = 1e-6;

    private static final double LEAST_GAP = 1e-10;

    /** What a solver's tolerances can move an objective by, as a share of the sum of its terms' magnitudes. */
    private static final double PRECISION = 5e-8;

    private final Program program;
    private final double gap;
    private final double @Nullable [] start;
    private final DoubleSupplier secondsLeft;
    private final AtomicReference<@Nullable PseudoCosts> pseudoCosts;
    private final Predicate<double[]> planTaker;
    private final DoubleConsumer boundTaker;

    private volatile Plan best = new Plan(NONE, Double.POSITIVE_INFINITY, NONE, 0, 0);
    private volatile double bound = Double.NEGATIVE_INFINITY;
    private volatile double[] rejected = NONE;

    /**
     * @param cost infinite while there is no plan
     * @param duals empty unless it is the optimum of a program without whole columns
     * @param resolution a cost that differs from this one by less is the same but for rounding
     * @param amountUnit the finest unit of the scaling in which it was found
     */
    public record Plan(double[] values, double cost, double[] duals, double resolution, double amountUnit) {
        public boolean exists() {
            return cost < Double.POSITIVE_INFINITY;
        }
    }

    public Incumbent(Program program, double gap, WarmStart start, DoubleSupplier secondsLeft) {
        this.program = program;
        this.gap = gap;
        this.start = start.values().length == program.columns() ? start.values() : null;
        this.secondsLeft = secondsLeft;
        pseudoCosts = new AtomicReference<>(start.pseudoCosts());
        planTaker = values -> true;
        boundTaker = cost -> {};
    }

    /** @param planTaker is given each better plan, and may refuse it */
    private Incumbent(
            Incumbent parent,
            Program program,
            double gap,
            double @Nullable [] start,
            Predicate<double[]> planTaker,
            DoubleConsumer boundTaker) {
        this.program = program;
        this.gap = gap;
        this.start = start;
        this.planTaker = planTaker;
        this.boundTaker = boundTaker;
        secondsLeft = () -> parent.isProven() ? 0 : parent.secondsLeft();
        pseudoCosts = parent.pseudoCosts;
    }

    /** For another program that is solved to its optimum on the way, and stops when this does. */
    public Incumbent forStep(Program step) {
        return new Incumbent(step, 0, WarmStart.NONE, secondsLeft);
    }

    /** For the same program at another gap. Nothing is passed on. */
    public Incumbent withGap(double within) {
        return new Incumbent(this, program, within, start, values -> true, cost -> {});
    }

    /** For the same program and gap, to be searched on another thread. Nothing is passed on. */
    public Incumbent detached() {
        return withGap(gap);
    }

    /** Takes over the plan of another incumbent of the same scaled program, if that is better. */
    public void adoptPlanOf(Incumbent other) {
        Plan plan = other.best;
        if (plan.cost() < best.cost()) {
            offer(plan.values());
        }
    }

    /** For a program with the same columns that has all plans of this one, and more. Its bounds are passed on. */
    public Incumbent forRelaxation(Program relaxation, double within) {
        return new Incumbent(this, relaxation, within, latestDesign(), values -> true, this::prove);
    }

    /** For a program with the same columns that has some of the plans of this one. Its plans are passed on. */
    public Incumbent forRestriction(Program restriction, double within) {
        return new Incumbent(this, restriction, within, null, this::offer, cost -> {});
    }

    /**
     * For a program with the same optimum. Its plans and bounds are passed on.
     *
     * @param restore makes a plan of this program from one of that, at the same cost
     * @param project takes the values of that program's columns from those of this
     */
    public Incumbent forEquivalent(
            Program equivalent, UnaryOperator<double[]> restore, UnaryOperator<double[]> project) {
        double[] design = latestDesign();
        return new Incumbent(
                this,
                equivalent,
                gap,
                design == null ? null : project.apply(design),
                values -> offer(restore.apply(values)),
                this::prove);
    }

    /** For a scaled program, whose plans and bounds are passed on in other units, by whoever knows those. */
    public Incumbent forScaled(Program scaled, double within, Consumer<double[]> plans, DoubleConsumer bounds) {
        Predicate<double[]> taker = values -> {
            plans.accept(values);
            return true;
        };
        return new Incumbent(this, scaled, within, latestDesign(), taker, bounds);
    }

    private double @Nullable [] latestDesign() {
        return best.exists() ? best.values() : start;
    }

    /** What the search learns of each branch. It may begin as what the solve before learned. */
    public AtomicReference<@Nullable PseudoCosts> pseudoCosts() {
        return pseudoCosts;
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

    /** The last values that were offered and were no plan once rounded; empty if there were none. */
    public double[] rejected() {
        return rejected;
    }

    public double bound() {
        return Math.min(bound, best.cost());
    }

    /** A part of a scaled program's search whose bound reaches this cannot improve the plan by more than the gap. */
    public double cutoff() {
        double cost = best.cost();
        return Double.isFinite(cost) ? cost - Math.max(ABSOLUTE_GAP, Math.max(gap, LEAST_GAP) * Math.abs(cost)) : cost;
    }

    public boolean isProven() {
        return isWithinGap(bound);
    }

    /** Whether plans that cost this much or more cannot improve the best by more than the gap. */
    public boolean isWithinGap(double least) {
        Plan plan = best;
        return plan.exists() && plan.cost() - least <= gap * Math.abs(plan.cost()) + plan.resolution();
    }

    /**
     * Rounds the whole columns of a scaled program, and keeps the result if it is the best plan so far.
     *
     * @return whether it is a plan at all
     */
    public synchronized boolean offer(double[] values) {
        double[] rounded = values.clone();
        for (int column : program.integerColumns()) {
            rounded[column] = Math.rint(rounded[column]) + 0.0;
        }
        if (!program.admits(rounded)) {
            rejected = rounded;
            return false;
        }
        Plan plan = plan(rounded, NONE, 1, 1);
        if (plan.cost() < best.cost()) {
            if (!planTaker.test(rounded)) {
                return false;
            }
            best = plan;
        }
        return true;
    }

    /** Takes a solver's optimum of a scaled program without whole columns, for as much as its duals prove. */
    public synchronized void settle(double[] values, double[] duals) {
        if (program.admits(values)) {
            best = plan(values, duals, 1, 1);
            prove(DualBound.of(program, duals));
        }
    }

    /**
     * Keeps a plan in the program's own units, if it is one and is no worse than the best so far.
     *
     * @param scaling in which it was found, and is checked
     */
    public synchronized void offer(double[] values, double[] duals, Scaling scaling) {
        Plan plan = plan(values, duals, scaling.objectiveUnit(), scaling.finestUnit());
        if (plan.cost() <= best.cost() + plan.resolution() && scaling.admits(program, values)) {
            best = plan;
        }
    }

    private Plan plan(double[] values, double[] duals, double objectiveUnit, double amountUnit) {
        double cost = program.sense() * program.objective(values);
        double resolution = 10 * ABSOLUTE_GAP * objectiveUnit
                + PRECISION * program.grossObjective(values)
                + 2 * LEAST_GAP * Math.abs(cost);
        return new Plan(values, cost, duals, resolution, amountUnit);
    }

    /** Records that no plan costs less than this. */
    public synchronized void prove(double cost) {
        if (cost > bound) {
            bound = cost;
            boundTaker.accept(cost);
        }
    }
}
