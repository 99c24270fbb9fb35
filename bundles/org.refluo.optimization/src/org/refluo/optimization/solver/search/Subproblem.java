package org.refluo.optimization.solver.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.highs.Highs;

/** Solves one {@link Block} for one solution of the master after another, each from the basis of the one before. */
final class Subproblem implements AutoCloseable {
    private static final int ITERATIONS_PER_ROW = 200;

    final Block block;
    private final Highs highs = Highs.forShortRuns();
    private final double[] upper;
    private final double[] rowLower;
    private final double[] rowUpper;
    private double[] given = {};
    private boolean loaded;
    private @Nullable Outcome outcome;

    /** @param support on the cost if it is feasible, and else from the dual ray */
    record Outcome(boolean feasible, Block.Support support) {}

    Subproblem(Block block) {
        this.block = block;
        upper = new double[block.columns.length];
        rowLower = new double[block.rows()];
        rowUpper = new double[block.rows()];
        highs.set("simplex_iteration_limit", ITERATIONS_PER_ROW * (10 + block.rows()));
    }

    /** @param point by column of the master */
    void solve(double[] point) {
        double[] inputs = new double[block.inputs.length];
        Arrays.setAll(inputs, input -> point[block.inputs[input]]);
        if (loaded && Arrays.equals(inputs, given)) {
            return;
        }
        given = inputs;
        outcome = null;
        block.writeBounds(given, upper, rowLower, rowUpper);
        loaded = loaded
                ? highs.setBounds(block.lower, upper, rowLower, rowUpper)
                : highs.loadColumns(block.matrix, block.cost, block.lower, upper, rowLower, rowUpper);
        Highs.State state = loaded ? highs.run() : Highs.State.FAILED;
        double[] ray = state == Highs.State.INFEASIBLE ? highs.dualRay() : null;
        if (state == Highs.State.OPTIMAL) {
            outcome = new Outcome(true, block.support(highs.duals(), 1, given));
        } else if (ray != null) {
            double largest = Arrays.stream(ray).map(Math::abs).max().orElse(1);
            outcome = new Outcome(
                    false,
                    block.support(
                            Arrays.stream(ray).map(entry -> entry / largest).toArray(), 0, given));
        }
    }

    /** Of the last solve; null if the simplex method failed. */
    @Nullable
    Outcome outcome() {
        return outcome == null || Double.isFinite(outcome.support.constant()) ? outcome : null;
    }

    /** Copies the last solution's flows to their columns in the whole program. */
    void writeFlows(double[] plan) {
        double[] flows = highs.values();
        for (int column = 0; column < flows.length; column++) {
            plan[block.columns[column]] = flows[column];
        }
    }

    long work() {
        return highs.work();
    }

    @Override
    public void close() {
        highs.close();
    }
}
