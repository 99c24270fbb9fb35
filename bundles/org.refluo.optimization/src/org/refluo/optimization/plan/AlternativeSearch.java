package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.program.ProgramBuilder;

/**
 * Finds designs that are nearly optimal and far apart. The distance of two designs is the number of sites that one opens
 * and the other does not. Each alternative is the best of those whose distance from the nearest earlier design is the
 * largest that the tolerance allows.
 *
 * <p>The optimum worsens as the least distance grows, so that distance is found by doubling and bisection. The program
 * thus keeps its objective, and only gains rows over the sites, which suits the solver far better than a row that bounds
 * the objective.
 */
final class AlternativeSearch {
    private final RunInput run;
    private final Formulation formulation;
    private final List<Integer> columns;
    private final List<double[]> designs = new ArrayList<>();

    /**
     * @param columns one for each candidate, which is 1 if it is open
     * @param optimum values that hold the optimal design
     */
    AlternativeSearch(RunInput run, Formulation formulation, List<Integer> columns, double[] optimum) {
        this.run = run;
        this.formulation = formulation;
        this.columns = columns;
        designs.add(optimum);
    }

    List<SolvedFormulation> find(int wanted, double optimum, double tolerance) {
        List<SolvedFormulation> found = new ArrayList<>();
        int most = columns.size();
        while (found.size() < wanted) {
            SolvedFormulation next = farthest(most, optimum, tolerance * Math.abs(optimum));
            if (next == null) {
                break;
            }
            most = distance(next);
            found.add(next);
            designs.add(next.outcome().values().clone());
        }
        return found;
    }

    /** @param most no design within the allowance is farther than this */
    private @Nullable SolvedFormulation farthest(int most, double optimum, double allowance) {
        SolvedFormulation best = null;
        int reached = 0;
        int beyond = most + 1;
        while (reached + 1 < beyond && !run.session().isCancelled()) {
            int tried = Math.min(Math.max(1, 2 * reached), (reached + beyond) / 2);
            run.session()
                    .startFrom(best == null ? designs.get(0) : best.outcome().values());
            SolvedFormulation solved = run.session()
                    .solve(
                            "alternative " + designs.size(),
                            apart(tried),
                            run.first().objective());
            int sign = formulation.program().maximizes() ? -1 : 1;
            if (solved.hasPlan() && sign * (solved.value() - optimum) <= allowance + solved.resolution()) {
                best = solved;
                reached = Math.max(tried, distance(solved));
            } else {
                beyond = tried;
            }
        }
        return best;
    }

    /** The program with a row for each earlier design, which keeps a solution at least so far from it. */
    private Formulation apart(int distance) {
        ProgramBuilder builder = formulation.program().toBuilder();
        for (double[] design : designs) {
            long open = columns.stream().filter(column -> design[column] > 0.5).count();
            int row = builder.addRow(distance - open, ProgramBuilder.INFINITY, () -> "differs from an earlier design");
            columns.forEach(column -> builder.add(row, column, design[column] > 0.5 ? -1 : 1));
        }
        return new Formulation(builder.build(), formulation.layouts());
    }

    /** From the nearest earlier design. */
    private int distance(SolvedFormulation solved) {
        double[] values = solved.outcome().values();
        return designs.stream()
                .mapToInt(design -> (int) columns.stream()
                        .filter(column -> design[column] > 0.5 != values[column] > 0.5)
                        .count())
                .min()
                .orElseThrow();
    }
}
