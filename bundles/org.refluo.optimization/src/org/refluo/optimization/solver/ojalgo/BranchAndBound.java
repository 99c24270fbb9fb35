package org.refluo.optimization.solver.ojalgo;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.ProgramBuilder;
import org.refluo.optimization.solver.engine.Incumbent;

/**
 * Proves an optimum with ojAlgo's linear solver, each node from scratch. ojAlgo's own search finds good plans sooner,
 * but has been seen to end on one that is not the best and call it optimal.
 */
final class BranchAndBound {
    private static final double WHOLE = 1e-6;

    private final Program program;
    private final Incumbent incumbent;
    private final int[] integers;
    private final PriorityQueue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));

    /** The least bound of the nodes that were dropped without being ruled out as infeasible. */
    private double dropped = Double.POSITIVE_INFINITY;

    /** One column's range, on top of those of its ancestors. */
    private record Node(@Nullable Node parent, int column, double lower, double upper, double bound) {}

    BranchAndBound(Program program, Incumbent incumbent) {
        this.program = program;
        this.incumbent = incumbent;
        integers = program.integerColumns();
    }

    /**
     * Dives from the open node with the least bound, again and again.
     *
     * @param relaxed the optimum without whole columns
     * @return whether every part of the search was shown to hold no plan
     */
    boolean search(double[] relaxed) {
        Node next = branch(null, program.toBuilder(), relaxed);
        while (next != null || !open.isEmpty()) {
            Node node = next != null ? next : open.remove();
            incumbent.prove(Math.min(
                    Math.min(dropped, node.bound()),
                    open.isEmpty() ? node.bound() : open.element().bound()));
            if (incumbent.isStopped() || incumbent.isProven()) {
                return false;
            }
            next = solve(node);
        }
        double bound = Math.min(dropped, incumbent.best().cost());
        if (Double.isFinite(bound)) {
            incumbent.prove(bound);
        }
        return Double.isInfinite(bound);
    }

    private @Nullable Node solve(Node node) {
        if (node.bound() >= incumbent.cutoff()) {
            return drop(node.bound());
        }
        ProgramBuilder narrowed = program.toBuilder();
        for (Node step = node; step != null; step = step.parent()) {
            int column = step.column();
            narrowed.setBounds(
                    column,
                    Math.max(step.lower(), narrowed.lower(column)),
                    Math.min(step.upper(), narrowed.upper(column)));
        }
        Optimisation.Result result = OjAlgoEngine.solveLinear(narrowed.build());
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            return null;
        }
        return result.getState().isOptimal()
                ? branch(node, narrowed, OjAlgoEngine.valuesOf(result))
                : drop(node.bound());
    }

    /** @return the child to dive into, if there is one; the other waits */
    private @Nullable Node branch(@Nullable Node node, ProgramBuilder narrowed, double[] values) {
        double cost = program.sense() * program.objective(values);
        if (cost >= incumbent.cutoff()) {
            return drop(cost);
        }
        int column = mostFractional(values, WHOLE);
        if (column < 0 && !incumbent.offer(values)) {
            // Rounding broke a row with a large coefficient.
            column = mostFractional(values, 0);
        }
        if (column < 0 || narrowed.lower(column) == narrowed.upper(column)) {
            return drop(cost);
        }
        double floor =
                Math.max(narrowed.lower(column), Math.min(Math.floor(values[column]), narrowed.upper(column) - 1));
        open.add(new Node(node, column, -ProgramBuilder.INFINITY, floor, cost));
        return new Node(node, column, floor + 1, ProgramBuilder.INFINITY, cost);
    }

    private @Nullable Node drop(double bound) {
        dropped = Math.min(dropped, bound);
        return null;
    }

    /** Weighed by cost, so that the large decisions come first; -1 if none is further from whole than given. */
    private int mostFractional(double[] values, double tolerance) {
        int best = -1;
        double most = 0;
        for (int column : integers) {
            double distance = Math.abs(values[column] - Math.rint(values[column]));
            double score = distance * (1 + Math.abs(program.cost(column)));
            if (distance > tolerance && score > most) {
                best = column;
                most = score;
            }
        }
        return best;
    }
}
