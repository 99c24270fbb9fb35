package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Cores;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.highs.Highs;
import org.refluo.optimization.solver.search.NodeSolution.State;

/**
 * Solves the linear relaxation of one node after another, each in rounds that add to its {@link WorkingSet}. An
 * instance belongs to one thread at a time.
 */
abstract sealed class NodeRelaxation implements AutoCloseable permits PricedRelaxation, BendersRelaxation {
    static final int MOST_ROUNDS = 500;

    private static final int ITERATIONS_BETWEEN_CHECKS = 2000;

    /** Without a plan to compare with, a node counts as this share of its objective away from the cutoff. */
    private static final double FARTHEST = 0.02;

    final SearchProblem problem;
    final Incumbent incumbent;
    final NodeBounds bounds;
    final Pricing pricing;
    final RestrictedMaster master;
    final SimplexScaling scaling;

    /** For the second of two trial branches; null until one is tried. */
    private @Nullable RestrictedMaster spare;

    /** The last round's solution, by column. */
    final double[] values;

    /** Why a node is solved, which decides how thoroughly. */
    enum Purpose {
        ROOT(0.01),
        TREE(0.1),
        /** For a heuristic, which wants any plan that is better than the best, even within the gap. */
        PLAN(0.5),
        /** Likewise, but without new cuts. That is the textbook's relaxation: weak, but quick. */
        ROUGH_PLAN(0.5);

        /** A round is followed by another if it promises this share of the distance to the cutoff. */
        private final double patience;

        Purpose(double patience) {
            this.patience = patience;
        }

        boolean isHeuristic() {
            return this == PLAN || this == ROUGH_PLAN;
        }
    }

    NodeRelaxation(SearchProblem problem, SimplexScaling scaling, Incumbent incumbent) {
        this.problem = problem;
        this.incumbent = incumbent;
        bounds = new NodeBounds(problem);
        pricing = new Pricing(problem, bounds);
        master = new RestrictedMaster(problem, bounds, scaling);
        this.scaling = scaling;
        values = new double[problem.columns()];
    }

    /** @param known a bound that holds for the node already */
    abstract NodeSolution solve(@Nullable Restriction node, WorkingSet start, double known, Purpose purpose);

    /** The working set with which the root begins. Finding it may involve a first plan. */
    abstract WorkingSet prepareRoot(PrimalHeuristic heuristic);

    /** Another relaxation of the same problem, for a second thread, which begins with what this one has learned. */
    abstract NodeRelaxation fork(Incumbent own);

    /** Gives each of two relaxations what the other has learned since they last met. */
    void exchangeWith(NodeRelaxation other) {}

    /** All work so far, in the unit of {@link Highs#work}. */
    long work() {
        return master.work() + (spare == null ? 0 : spare.work());
    }

    /** The objectives of a working set at two nodes after a few iterations, found side by side. */
    double[] estimates(Restriction one, Restriction other, WorkingSet set) {
        double ceiling = incumbent.best().cost();
        if (spare == null) {
            spare = new RestrictedMaster(problem, new NodeBounds(problem), scaling);
        }
        RestrictedMaster second = spare;
        double[] objectives = new double[2];
        Cores.forEach(
                2,
                side -> objectives[side] =
                        (side == 0 ? master : second).estimate(side == 0 ? one : other, set, ceiling));
        return objectives;
    }

    /** Solves the loaded working set, or shows that its objective is above a ceiling. */
    Highs.State run(double ceiling) {
        // Without perturbation the method could cycle, so there is an end to it.
        int slices = 50 + problem.rows() / 10;
        Highs.State state = Highs.State.PAUSED;
        while (state == Highs.State.PAUSED && slices-- > 0 && !incumbent.isStopped()) {
            state = master.run(ITERATIONS_BETWEEN_CHECKS, ceiling);
        }
        return state;
    }

    /** A node whose bound reaches this is of no further interest. */
    double cutoff(Purpose purpose) {
        double best = incumbent.best().cost();
        return purpose.isHeuristic() && Double.isFinite(best) ? best - 1e-6 * Math.abs(best) : incumbent.cutoff();
    }

    /** A rise of the bound that is too small to be worth another round. */
    double negligibleGain(Purpose purpose, double toCutoff, double objective) {
        return purpose.patience * Math.min(toCutoff, FARTHEST * Math.abs(objective));
    }

    /** The working set's objective if that is an optimum which the Lagrangian bound confirms, and else that bound. */
    static double proven(boolean optimal, double objective, double priced) {
        return optimal && objective - priced <= 1e-8 * Math.max(1, Math.abs(objective)) ? objective : priced;
    }

    boolean isWhole() {
        for (int column : problem.integers) {
            if (NodeSolution.isFractional(values[column])) {
                return false;
            }
        }
        return true;
    }

    /** The last solution with every site that is used at all fully open. With the same flows that is often a plan. */
    double[] roundedUp() {
        double[] rounded = values.clone();
        for (int column : problem.integers) {
            rounded[column] = Math.ceil(rounded[column] - NodeSolution.WHOLE);
        }
        return rounded;
    }

    /** @param priced the Lagrangian bound of the last round, to which the reduced costs belong */
    NodeSolution solution(State state, double bound, double priced, double objective, WorkingSet next) {
        double[] choices = new double[problem.choices()];
        double[] flipBounds = new double[problem.choices()];
        Arrays.fill(flipBounds, Double.NEGATIVE_INFINITY);
        for (int choice = 0; choice < choices.length; choice++) {
            int column = problem.integers[choice];
            double reduced = pricing.reducedCost(column);
            double end = reduced > 0 ? bounds.lower[column] : bounds.upper[column];
            choices[choice] = values[column];
            if (bounds.lower[column] < bounds.upper[column] && Math.abs(values[column] - end) < 1e-9) {
                flipBounds[choice] = priced + Math.abs(reduced);
            }
        }
        return new NodeSolution(state, bound, objective, choices, flipBounds, next);
    }

    @Override
    public void close() {
        master.close();
        if (spare != null) {
            spare.close();
        }
    }
}
