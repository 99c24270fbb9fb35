package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.highs.Highs;
import org.refluo.optimization.solver.search.NodeSolution.State;

/**
 * The relaxation by Benders' decomposition, in the manner of Fischetti, Ljubić and Sinnl (2016). The working set holds
 * only the design, and learns the cost of the flows from cuts: those of the pool first, and then new ones.
 *
 * <p>A cut from the master's own solution would be weak, because that has most sites closed, where the duals say nothing
 * of what opening them is worth. So cuts are made at a point between the solution and a <em>core point</em> at which
 * every site is partly open. At the root that point is far in, and the core point follows it (Ben-Ameur and Neto, 2007).
 * Elsewhere it is just inside, which picks the strongest of the cuts that are tight (Magnanti and Wong, 1981).
 */
final class BendersRelaxation extends NodeRelaxation {
    /** The share of the way from the master's solution to the core point, at the root and elsewhere. */
    private static final double FAR_IN = 0.7;

    private static final double JUST_INSIDE = 1e-3;

    /** Every site is at least this open at the core point that the root leaves behind. */
    private static final double LEAST_CORE = 0.05;

    /** The root has settled when so many rounds together have gained little. */
    private static final int ROUNDS_TO_SETTLE = 5;

    /** At a fractional node, the subproblems are solved at most this often. */
    private static final int MOST_SEPARATIONS = 1;

    private static final int SLACK_CUTS_PER_ESTIMATE = 2;
    private static final int SLACK_CUTS = 20;

    private final Decomposition parts;
    private final BendersCuts benders;
    private final CutPool pool;
    private final double[] core;

    BendersRelaxation(Decomposition parts, SearchProblem problem, Incumbent incumbent) {
        this(parts, problem, SimplexScaling.ofMaster(problem), incumbent);
    }

    private BendersRelaxation(Decomposition parts, SearchProblem problem, SimplexScaling scaling, Incumbent incumbent) {
        super(problem, scaling, incumbent);
        this.parts = parts;
        benders = new BendersCuts(parts, problem.program, incumbent);
        pool = new CutPool(scaling);
        core = new double[parts.linking.length];
        Arrays.setAll(core, this::allOpen);
    }

    /** A column's value when every site is open and nothing is stored or added. */
    private double allOpen(int column) {
        double lower = problem.program.lower(column);
        return problem.program.isBinary(column) ? 1 : Double.isFinite(lower) ? lower : 0;
    }

    @Override
    NodeRelaxation fork(Incumbent own) {
        BendersRelaxation twin = new BendersRelaxation(parts, problem, scaling, own);
        System.arraycopy(core, 0, twin.core, 0, core.length);
        pool.shareWith(twin.pool);
        return twin;
    }

    @Override
    void exchangeWith(NodeRelaxation other) {
        if (other instanceof BendersRelaxation twin) {
            pool.shareWith(twin.pool);
            twin.pool.shareWith(pool);
        }
    }

    @Override
    long work() {
        return super.work() + benders.work() + pool.work();
    }

    /** Gathers cuts around the optimum of the root, and moves the core point there. */
    @Override
    WorkingSet prepareRoot(PrimalHeuristic heuristic) {
        benders.fromSingleRows().forEach(pool::add);
        WorkingSet set = new WorkingSet(IntStream.range(0, problem.columns()).toArray(), new Cut[0], null)
                .plus(new int[0], offerPlanAt(core).cuts());
        bounds.moveTo(null);
        if (!incumbent.best().exists()) {
            offerFullestDesign(new WorkingSet(set.columns(), new Cut[0], null));
        }
        List<Double> objectives = new ArrayList<>();
        while (objectives.size() < MOST_ROUNDS
                && master.load(set)
                && run(Double.POSITIVE_INFINITY) == Highs.State.OPTIMAL) {
            master.readValues(values);
            incumbent.prove(pricing.bound(master.duals(), set.cuts(), values));
            double objective = master.objective();
            double[] point = towardsCore(FAR_IN);
            BendersCuts.Round round = benders.at(point);
            round.cuts().forEach(pool::add);
            if (round.feasible()) {
                System.arraycopy(point, 0, core, 0, core.length);
            }
            List<Cut> cuts = pool.mostViolated(values);
            set = withoutSlackCuts().plus(new int[0], cuts);
            objectives.add(objective);
            double little = ROUNDS_TO_SETTLE * negligibleGain(Purpose.ROOT, incumbent.cutoff() - objective, objective);
            int earlier = objectives.size() - 1 - ROUNDS_TO_SETTLE;
            if (incumbent.isProven()
                    || (earlier >= ROUNDS_TO_SETTLE && objective - objectives.get(earlier) <= little)) {
                break;
            }
        }
        Arrays.setAll(core, column -> core[column] + LEAST_CORE * (allOpen(column) - core[column]));
        offerPlanAt(roundedUp());
        return set;
    }

    /**
     * Where the master's rows forbid every choice at once, as with sizes, this takes as many as they allow. Later columns
     * are preferred, since the larger sizes are among them.
     */
    private void offerFullestDesign(WorkingSet withoutCuts) {
        Arrays.setAll(
                bounds.cost, column -> problem.program.isBinary(column) ? -(1.0 + column) / scaling.objective : 0);
        if (master.load(withoutCuts) && run(Double.POSITIVE_INFINITY) == Highs.State.OPTIMAL) {
            master.readValues(values);
            if (isWhole()) {
                offerPlanAt(roundedUp());
            }
        }
        System.arraycopy(problem.cost, 0, bounds.cost, 0, bounds.cost.length);
    }

    private double[] towardsCore(double share) {
        double[] point = new double[core.length];
        Arrays.setAll(point, column -> values[column] + share * (core[column] - values[column]));
        return point;
    }

    /** Solves the subproblems at a point with whole choices, and offers the plan if there is one. */
    private BendersCuts.Round offerPlanAt(double[] point) {
        BendersCuts.Round round = benders.at(point);
        round.cuts().forEach(pool::add);
        if (round.feasible()) {
            incumbent.offer(benders.plan(point));
        }
        return round;
    }

    @Override
    NodeSolution solve(@Nullable Restriction node, WorkingSet start, double known, Purpose purpose) {
        bounds.moveTo(node);
        WorkingSet set = start;
        double bound = known;
        double ceiling = incumbent.best().cost();
        int separations = 0;
        for (int round = 0; round < MOST_ROUNDS && master.load(set); round++) {
            Highs.State state = run(ceiling);
            if (state == Highs.State.INFEASIBLE && isRefuted(set)) {
                return new NodeSolution(State.PRUNED, Double.POSITIVE_INFINITY);
            }
            if (state != Highs.State.OPTIMAL && state != Highs.State.CUT_OFF) {
                if (set.basis() == null || incumbent.isStopped()) {
                    break;
                }
                // The basis may be at fault, so the simplex method gets one more try without it.
                set = new WorkingSet(set.columns(), set.cuts(), null);
                continue;
            }
            master.readValues(values);
            double objective = master.objective();
            double priced = pricing.bound(master.duals(), set.cuts(), values);
            boolean optimal = state == Highs.State.OPTIMAL;
            bound = Math.max(bound, proven(optimal, objective, priced));
            if (bound >= cutoff(purpose)) {
                return new NodeSolution(State.PRUNED, bound);
            }
            if (!optimal) {
                ceiling = Double.POSITIVE_INFINITY;
                continue;
            }
            boolean whole = isWhole();
            double little = negligibleGain(purpose, cutoff(purpose) - bound, objective);
            List<Cut> cuts = pool.mostViolated(values);
            if (shortfall(cuts) <= little && (whole || separations++ < MOST_SEPARATIONS)) {
                cuts = separate(whole, objective);
            }
            if (whole ? isSettled(cuts, purpose, bound) : shortfall(cuts) <= little) {
                WorkingSet next = withoutSlackCuts().plus(new int[0], cuts);
                return solution(whole ? State.WHOLE : State.FRACTIONAL, bound, priced, objective, next);
            }
            set = master.current().plus(new int[0], cuts);
        }
        return new NodeSolution(State.UNSOLVED, bound);
    }

    private boolean isRefuted(WorkingSet set) {
        double[] ray = master.ray();
        return ray != null && pricing.refutes(ray, set.cuts());
    }

    /** Whether a whole solution needs no further round: its plan is as good as the node's bound, or nearly. */
    private boolean isSettled(List<Cut> violated, Purpose purpose, double bound) {
        double best = incumbent.best().cost();
        return violated.isEmpty()
                || bound >= cutoff(purpose)
                || (purpose.isHeuristic() && best - bound <= 0.1 * (best - incumbent.cutoff()));
    }

    /** Solves the subproblems for the last solution, and returns the cuts that it violates. */
    private List<Cut> separate(boolean whole, double objective) {
        List<Cut> cuts = violated(benders.at(towardsCore(JUST_INSIDE)));
        boolean mayBeBest = objective + shortfall(cuts) < incumbent.best().cost();
        if (whole && (mayBeBest || cuts.isEmpty())) {
            double[] point = values.clone();
            Arrays.stream(problem.integers).forEach(column -> point[column] = Math.rint(point[column]));
            BendersCuts.Round exact = benders.at(point);
            if (exact.feasible()) {
                incumbent.offer(benders.plan(point));
            }
            cuts = cuts.isEmpty() ? violated(exact) : cuts;
        }
        return cuts;
    }

    /** Those that the last solution violates, which are also added to the pool. */
    private List<Cut> violated(BendersCuts.Round round) {
        List<Cut> cuts = round.cuts().stream()
                .filter(cut -> pool.isViolated(cut, values))
                .toList();
        cuts.forEach(pool::add);
        return cuts;
    }

    /** By how much some violated cuts show the estimates to be too low; infinite if one is a feasibility cut. */
    private double shortfall(List<Cut> cuts) {
        double sum = 0;
        for (Cut cut : cuts) {
            sum += cut.bounded() < parts.linking.length ? Double.POSITIVE_INFINITY : cut.violation(values);
        }
        return sum;
    }

    /** The loaded working set with its tight cuts, and those of the others that are nearest to being tight. */
    private WorkingSet withoutSlackCuts() {
        WorkingSet set = master.current();
        int[] status = Objects.requireNonNull(set.basis()).rows();
        int[] slack = IntStream.range(0, set.cuts().length)
                .filter(place -> status[problem.rows() + place] == Highs.BASIC)
                .toArray();
        double[] room = new double[set.cuts().length];
        boolean[] dropped = new boolean[room.length];
        for (int place : slack) {
            room[place] = -set.cuts()[place].violation(values);
            dropped[place] = true;
        }
        for (int place : SmallestKeys.of(slack, SLACK_CUTS + SLACK_CUTS_PER_ESTIMATE * parts.estimates(), room)) {
            dropped[place] = false;
        }
        return set.keeping(place -> true, place -> !dropped[place]);
    }

    @Override
    public void close() {
        super.close();
        benders.close();
    }
}
