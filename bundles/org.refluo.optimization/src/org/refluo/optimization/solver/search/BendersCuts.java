package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.engine.Cores;
import org.refluo.optimization.solver.engine.Incumbent;

/**
 * Solves all subproblems of a {@link Decomposition} at a point, and makes cuts for the master of them. An
 * <em>optimality cut</em> bounds an estimate from below; a <em>feasibility cut</em> keeps the master from designs that
 * leave a block without a solution.
 */
final class BendersCuts implements AutoCloseable {
    /** A coefficient that is smaller than this share of a cut's largest would only unsettle the simplex method. */
    private static final double NEGLIGIBLE = 1e-9;

    private final Decomposition parts;
    private final Program master;
    private final Incumbent incumbent;
    private final List<Subproblem> subproblems;

    /** @param feasible whether every block has a solution, so that there is an optimality cut for each estimate */
    record Round(boolean feasible, List<Cut> cuts) {}

    BendersCuts(Decomposition parts, Program master, Incumbent incumbent) {
        this.parts = parts;
        this.master = master;
        this.incumbent = incumbent;
        subproblems = parts.blocks.stream().map(Subproblem::new).toList();
    }

    /**
     * The feasibility cuts that follow from single rows with an amount of the master in them, such as that a site cannot
     * draw more from its stock than it can process. Dual rays would find them too, but only one in each round.
     */
    List<Cut> fromSingleRows() {
        List<Cut> cuts = new ArrayList<>();
        for (Block block : parts.blocks) {
            double[] closed = new double[block.inputs.length];
            for (int row = 0; row < block.rows(); row++) {
                if (Arrays.stream(block.inputsOf(row)).allMatch(input -> master.isInteger(block.inputs[input]))) {
                    continue;
                }
                for (int sign : new int[] {1, -1}) {
                    double[] ray = new double[block.rows()];
                    ray[row] = sign;
                    addFeasibilityCut(block, block.support(ray, 0, closed), cuts);
                }
            }
        }
        return cuts;
    }

    /** @param point by column of the master */
    Round at(double[] point) {
        Cores.forEach(subproblems.size(), block -> {
            if (!incumbent.isStopped()) {
                subproblems.get(block).solve(point);
            }
        });
        List<Cut> cuts = new ArrayList<>();
        boolean feasible = !incumbent.isStopped();
        for (int block = 0; block < subproblems.size() && !incumbent.isStopped(); ) {
            int estimate = parts.estimateOf(block);
            double[] slopes = new double[parts.linking.length];
            double constant = 0;
            boolean complete = true;
            for (; block < subproblems.size() && parts.estimateOf(block) == estimate; block++) {
                Subproblem subproblem = subproblems.get(block);
                Subproblem.Outcome outcome = subproblem.outcome();
                if (outcome != null && outcome.feasible()) {
                    constant += outcome.support().constant();
                    add(subproblem.block, outcome.support(), slopes);
                } else {
                    complete = false;
                    if (outcome != null) {
                        addFeasibilityCut(subproblem.block, outcome.support(), cuts);
                    }
                }
            }
            if (complete) {
                cuts.add(cut(parts.linking.length + estimate, constant, slopes));
            }
            feasible &= complete;
        }
        return new Round(feasible && !incumbent.isStopped(), cuts);
    }

    private static void add(Block block, Block.Support support, double[] slopes) {
        for (int input = 0; input < block.inputs.length; input++) {
            slopes[block.inputs[input]] += support.slopes()[input];
        }
    }

    /** Scales it so that its largest coefficient is 1, and puts that first. */
    private void addFeasibilityCut(Block block, Block.Support support, List<Cut> cuts) {
        double[] slopes = new double[parts.linking.length];
        add(block, support, slopes);
        int largest = 0;
        for (int column : block.inputs) {
            largest = Math.abs(slopes[column]) > Math.abs(slopes[largest]) ? column : largest;
        }
        double unit = Math.abs(slopes[largest]);
        if (unit > NEGLIGIBLE && Double.isFinite(support.constant())) {
            Arrays.setAll(slopes, column -> slopes[column] / unit);
            cuts.add(cut(largest, support.constant() / unit, slopes));
        }
    }

    /** The cut {@code constant + slopes · columns <= 0}, or {@code <= first} if that is an estimate. */
    private Cut cut(int first, double constant, double[] slopes) {
        double least = NEGLIGIBLE * Arrays.stream(slopes).map(Math::abs).max().orElse(0);
        double limit = -constant;
        IntStream.Builder kept = IntStream.builder().add(first);
        for (int column = 0; column < slopes.length; column++) {
            if (slopes[column] != 0 && column != first) {
                double end = slopes[column] > 0 ? master.lower(column) : master.upper(column);
                if (Math.abs(slopes[column]) < least && Double.isFinite(end)) {
                    limit -= slopes[column] * end;
                } else {
                    kept.add(column);
                }
            }
        }
        int[] columns = kept.build().toArray();
        double[] coefficients = new double[columns.length];
        Arrays.setAll(coefficients, term -> columns[term] < slopes.length ? slopes[columns[term]] : -1);
        return new Cut(columns, coefficients, limit);
    }

    /** The values of the whole program, after a feasible round at this point. */
    double[] plan(double[] point) {
        double[] plan = new double[parts.program.columns()];
        for (int column = 0; column < parts.linking.length; column++) {
            plan[parts.linking[column]] = point[column];
        }
        subproblems.forEach(subproblem -> subproblem.writeFlows(plan));
        return plan;
    }

    long work() {
        return subproblems.stream().mapToLong(Subproblem::work).sum();
    }

    @Override
    public void close() {
        subproblems.forEach(Subproblem::close);
    }
}
