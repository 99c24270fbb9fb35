package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.PseudoCosts;

/**
 * Chooses what to branch on, by reliability branching (Achterberg, Koch and Martin, 2005): a choice whose pseudo-costs
 * rest on too few observations is tried out first. Dear sites are preferred, since the cheap ones upstream are nearly
 * decided once those are.
 */
final class ReliabilityBranching {
    /** So many observations in each direction make a pseudo-cost reliable. */
    static final int RELIABLE = 2;

    /** It stops looking after so many candidates in a row that were no better. */
    private static final int LOOKAHEAD = 4;

    /** The periods of one site are much alike, so no more than this many of them are candidates. */
    private static final int PER_SUBJECT = 2;

    /** A branch without a plan counts as raising the objective by this share. */
    private static final double LARGEST_GAIN = 0.1;

    private final NodeRelaxation relaxation;
    private final PseudoCosts pseudoCosts;
    private final double[] weight;

    /** Whether untried choices come first. That finds the few that matter, but with periods or links there are too many. */
    private final boolean triesAll;

    private final List<Observation> unshared = new ArrayList<>();

    private record Observation(int choice, boolean up, double gainPerUnit) {}

    ReliabilityBranching(NodeRelaxation relaxation, PseudoCosts pseudoCosts) {
        this.relaxation = relaxation;
        this.pseudoCosts = pseudoCosts;
        SiteStructure sites = relaxation.problem.sites;
        double mean = sites.echelons.stream()
                .flatMapToInt(Arrays::stream)
                .mapToDouble(sites::stake)
                .average()
                .orElse(0);
        triesAll = sites.hasOneChoicePerSite() && relaxation.problem.links.all.isEmpty();
        weight = new double[relaxation.problem.choices()];
        Arrays.setAll(weight, choice -> mean > 0 ? Math.pow(0.1 + sites.stake(choice) / mean, 2) : 1);
    }

    void observe(Branch branch, double gain) {
        Observation seen = new Observation(branch.choice(), branch.up(), gain / branch.distance());
        pseudoCosts.observe(seen.choice, seen.up, seen.gainPerUnit);
        unshared.add(seen);
    }

    /** Tells another what this one has observed since the last time. */
    void shareWith(ReliabilityBranching other) {
        unshared.forEach(seen -> other.pseudoCosts.observe(seen.choice, seen.up, seen.gainPerUnit));
        unshared.clear();
    }

    /** One of the fractional choices of a node's solution. Of two that are alike it takes the later period. */
    int choose(@Nullable Restriction node, NodeSolution solution) {
        List<Integer> candidates = solution.fractionalChoices()
                .boxed()
                .sorted(Comparator.comparing((Integer choice) -> !triesAll || pseudoCosts.observations(choice) > 0)
                        .thenComparingDouble(choice -> -estimate(choice, solution))
                        .thenComparing(Comparator.reverseOrder()))
                .toList();
        int best = candidates.get(0);
        double bestScore = -1;
        int left = candidates.size() > 1 ? LOOKAHEAD : 0;
        int[] seen = new int[weight.length];
        for (int choice : candidates) {
            if (seen[relaxation.problem.sites.subject(choice)]++ >= PER_SUBJECT) {
                continue;
            }
            double score = estimate(choice, solution);
            boolean tried =
                    pseudoCosts.observations(choice) < RELIABLE && left > 0 && !relaxation.incumbent.isStopped();
            if (tried) {
                score = weight[choice] * trial(choice, node, solution);
            }
            if (left > 0 && (tried || !triesAll)) {
                left = score > bestScore ? LOOKAHEAD : left - 1;
            }
            if (left == 0 && !triesAll) {
                break;
            }
            if (score > bestScore) {
                best = choice;
                bestScore = score;
            }
        }
        return best;
    }

    private double estimate(int choice, NodeSolution solution) {
        double value = solution.values()[choice];
        return weight[choice] * pseudoCosts.score(choice, value - Math.floor(value));
    }

    /** Scores a choice by how much the working set's objective rises in its two branches. */
    private double trial(int choice, @Nullable Restriction node, NodeSolution solution) {
        Branch down = new Branch(choice, solution.values()[choice], false);
        Branch up = down.opposite();
        double[] raised = relaxation.estimates(down.after(node), up.after(node), solution.next());
        return PseudoCosts.score(
                gain(down, solution.objective(), raised[0]), gain(up, solution.objective(), raised[1]));
    }

    private double gain(Branch branch, double objective, double raised) {
        double gain = Math.min(
                Math.min(raised, relaxation.incumbent.best().cost()) - objective, LARGEST_GAIN * Math.abs(objective));
        observe(branch, gain);
        return gain;
    }
}
