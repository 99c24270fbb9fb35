package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.engine.PseudoCosts;
import org.refluo.optimization.solver.highs.Highs;
import org.refluo.optimization.solver.search.NodeBounds.Restriction;

/**
 * Chooses the column to branch on, by reliability branching (Achterberg, Koch and Martin, 2005): a column whose
 * pseudo-costs rest on too few observations is tried out first. Dear sites are preferred, since the cheap ones upstream
 * are nearly decided once those are.
 */
final class ReliabilityBranching {
    private static final int RELIABLE = 2;
    private static final int TRIALS_WITHOUT_SUCCESS = 4;
    private static final int TRIAL_ITERATIONS = 100;

    /** A branch without a plan counts as raising the objective by this share. */
    private static final double LARGEST_GAIN = 0.1;

    private final SearchProblem formulation;
    private final NodeRelaxation relaxation;
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts;
    private final double[] weight;

    ReliabilityBranching(SearchProblem formulation, NodeRelaxation relaxation, Incumbent incumbent) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        PseudoCosts earlier = incumbent.pseudoCosts().get();
        int count = formulation.integers.length;
        pseudoCosts = earlier != null && earlier.columns() == count ? earlier.faded(RELIABLE) : new PseudoCosts(count);
        incumbent.pseudoCosts().set(pseudoCosts);
        double mean = Arrays.stream(formulation.integers)
                .mapToDouble(formulation.sites::stake)
                .average()
                .orElse(0);
        weight = new double[formulation.columns()];
        for (int column : formulation.integers) {
            weight[column] = mean > 0 ? Math.pow(0.1 + formulation.sites.stake(column) / mean, 2) : 1;
        }
    }

    void observe(Branch branch, double gain) {
        pseudoCosts.observe(place(branch.column()), branch.up(), gain / branch.distance());
    }

    /** Chooses for the relaxation's last solution, and leaves the domain at some other node. */
    int choose(@Nullable Restriction node, WorkingSet set, double objective) {
        List<Integer> candidates = Arrays.stream(formulation.integers)
                .filter(relaxation::isFractional)
                .boxed()
                .sorted(Comparator.comparing((Integer column) -> pseudoCosts.observations(place(column)) > 0)
                        .thenComparingDouble(column -> -estimate(column) * weight[column]))
                .toList();
        int best = candidates.get(0);
        double bestScore = -1;
        int trials = candidates.size() > 1 ? TRIALS_WITHOUT_SUCCESS : 0;
        for (int column : candidates) {
            double score = estimate(column) * weight[column];
            if (pseudoCosts.observations(place(column)) < RELIABLE && trials > 0 && !incumbent.isStopped()) {
                Branch down = new Branch(column, relaxation.values[column], false);
                score = PseudoCosts.score(
                                trial(down, node, set, objective), trial(down.opposite(), node, set, objective))
                        * weight[column];
                trials = score > bestScore ? TRIALS_WITHOUT_SUCCESS : trials - 1;
            }
            if (score > bestScore) {
                best = column;
                bestScore = score;
            }
        }
        return best;
    }

    private int place(int column) {
        return Arrays.binarySearch(formulation.integers, column);
    }

    private double estimate(int column) {
        return pseudoCosts.score(place(column), relaxation.values[column] - Math.floor(relaxation.values[column]));
    }

    /** How much the working set's objective rises in one branch. */
    private double trial(Branch branch, @Nullable Restriction node, WorkingSet set, double objective) {
        RestrictedMaster simplex = relaxation.simplex;
        relaxation.domain.moveTo(branch.after(node));
        double gain = Math.min(incumbent.best().cost() - objective, LARGEST_GAIN * Math.abs(objective));
        if (simplex.load(set) && simplex.run(TRIAL_ITERATIONS, incumbent.best().cost()) != Highs.State.INFEASIBLE) {
            gain = Math.min(gain, simplex.objective() - objective);
        }
        observe(branch, gain);
        return gain;
    }
}
