package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.search.NodeSolution.State;

/**
 * Makes plans for a large network by slope scaling (Kim and Pardalos, 1999). In the relaxation without cuts, a site that
 * is a tenth full pays a tenth of its cost. So that site's cost is raised to ten times as much, and the relaxation
 * solved again, until the sites that are hardly used have emptied. Those that are still used make the design.
 */
final class SlopeScaling {
    private static final int STEPS = 8;

    /** While there is no plan it takes more steps, and makes the sites dearer at each. */
    private static final int MOST_STEPS = 30;

    /** The first steps at the root send so many sources elsewhere that the cheapest paths beat the last basis as a start. */
    private static final int FRESH_STEPS = 2;

    private static final double DEARER = 1.25;

    /** A site that a node's solution leaves closed starts as if it were this open, and so at fifty times its cost. */
    private static final double LEAST_OPENNESS = 0.02;

    private final SearchProblem problem;
    private final PricedRelaxation flows;
    private WorkingSet set;

    /** On the cost of every site. It rises while the designs are no plans, as when they have more sites than are allowed. */
    private double premium = 1;

    SlopeScaling(PricedRelaxation flows, WorkingSet start) {
        this.flows = flows;
        problem = flows.problem;
        set = start;
    }

    /** Makes the first plans: a similar program's design if there is one, and one from the root without cuts. */
    void startFromUncut(NodeSolution uncut) {
        double[] similar = flows.incumbent.start();
        if (similar != null) {
            offer(problem.sites.choicesIn(similar));
        }
        startFrom(null, uncut.values());
    }

    /** Makes a design within a node, favouring each site as far as it is open in the node's solution. */
    void startFrom(@Nullable Restriction node, double[] openness) {
        double[] costs = problem.cost.clone();
        scale(
                costs,
                Arrays.stream(openness)
                        .map(open -> Math.max(LEAST_OPENNESS, open))
                        .toArray());
        double[] used = {};
        for (int step = 0;
                step < STEPS || (step < MOST_STEPS && !flows.incumbent.best().exists());
                step++) {
            WorkingSet start = node == null && step < FRESH_STEPS ? flows.cheapestPaths(costs, set) : set;
            NodeSolution solution = flows.solveAtCosts(node, costs, start);
            if (solution.state() != State.FRACTIONAL) {
                break;
            }
            if (step >= STEPS / 2 && !flows.incumbent.best().exists()) {
                premium *= DEARER;
            }
            scale(costs, solution.values());
            set = solution.next();
            double[] before = used;
            used = IntStream.range(0, problem.choices())
                    .filter(choice -> !problem.sites.isCount(choice))
                    .mapToDouble(site -> Math.ceil(solution.values()[site] - NodeSolution.WHOLE))
                    .toArray();
            if (Arrays.equals(used, before) && flows.incumbent.best().exists()) {
                break;
            }
        }
        if (used.length > 0) {
            offer(used);
        }
        if (!flows.incumbent.best().exists()) {
            premium = 1;
        }
    }

    private void scale(double[] costs, double[] openness) {
        for (int choice = 0; choice < openness.length; choice++) {
            int column = problem.integers[choice];
            if (problem.cost[column] > 0 && openness[choice] > NodeSolution.WHOLE) {
                costs[column] = premium * problem.cost[column] / openness[choice];
            }
        }
    }

    /** Solves a design's flows at the true costs, which offers its plan. */
    private void offer(double[] design) {
        flows.solve(Restriction.fixAll(design), set, Double.NEGATIVE_INFINITY, NodeRelaxation.Purpose.ROUGH_PLAN);
    }
}
