package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.program.SparseMatrix;

/**
 * A problem's rows, divided for a Lagrangian relaxation. Each site keeps its capacity and the balance of what arrives.
 * All other rows, such as the supplies, are <em>priced</em>. For given prices a site then has a continuous knapsack
 * problem: it takes the inflows that pay best until it is full. Immutable.
 */
final class SiteKnapsacks {
    private final SearchProblem problem;
    private final List<Knapsack> knapsacks;

    /** The priced rows. */
    final int[] rows;

    /** For each column, its terms in the priced rows, which are numbered by their place in {@link #rows}. */
    final SparseMatrix terms;

    /** The columns that are neither whole nor in a knapsack. */
    final int[] loose;

    /**
     * @param choice the site's, whose binary column is {@code open}
     * @param shares by inflow, the throughput that a unit of it makes
     */
    record Knapsack(int choice, int open, int throughput, double capacity, int[] inflows, double[] shares) {}

    private SiteKnapsacks(SearchProblem problem, List<Knapsack> knapsacks, BitSet keptRows, BitSet keptColumns) {
        this.problem = problem;
        this.knapsacks = knapsacks;
        rows = IntStream.range(0, problem.rows() - problem.sites.echelons.size())
                .filter(row -> !keptRows.get(row))
                .toArray();
        terms = problem.byColumn.selected(
                IntStream.range(0, problem.columns()).toArray(), row -> Arrays.binarySearch(rows, row));
        loose = IntStream.range(0, problem.columns())
                .filter(column -> !keptColumns.get(column) && !problem.program.isInteger(column))
                .toArray();
    }

    /** Empty unless every choice is a site of one echelon that has one such knapsack, and every amount has its bounds. */
    static Optional<SiteKnapsacks> of(SearchProblem problem) {
        Program program = problem.program;
        List<Knapsack> knapsacks = new ArrayList<>();
        BitSet rows = new BitSet();
        BitSet columns = new BitSet();
        BitSet sites = new BitSet();
        for (int row = 0; row < program.rows(); row++) {
            knapsackOf(problem, row, rows, columns).ifPresent(knapsack -> {
                knapsacks.add(knapsack);
                sites.set(knapsack.open);
            });
        }
        int[] members =
                problem.sites.echelons.stream().flatMapToInt(Arrays::stream).toArray();
        boolean suits = knapsacks.size() == sites.cardinality()
                && knapsacks.size() == members.length
                && knapsacks.size() == Arrays.stream(members).distinct().count()
                && knapsacks.size() + problem.sites.echelons.size() == problem.choices()
                && IntStream.range(0, program.columns())
                        .allMatch(column -> Double.isFinite(program.lower(column) + program.upper(column)));
        return suits ? Optional.of(new SiteKnapsacks(problem, knapsacks, rows, columns)) : Optional.empty();
    }

    /** A solver for each site's knapsack, for one thread. */
    List<SiteIntake> intakes() {
        return knapsacks.stream()
                .map(knapsack -> new SiteIntake(problem, terms, knapsack))
                .toList();
    }

    /** The limit of a priced row that a price of this sign belongs to. */
    double side(int place, double price) {
        return price > 0 ? problem.program.rowLower(rows[place]) : problem.program.rowUpper(rows[place]);
    }

    /** Zero in place of a price for a limit that the row does not have. */
    double allowed(int place, double price) {
        return Double.isFinite(side(place, price)) ? price : 0;
    }

    double[] pricesFrom(double[] duals) {
        double[] prices = new double[rows.length];
        Arrays.setAll(prices, place -> allowed(place, duals[rows[place]]));
        return prices;
    }

    /** From a row {@code throughput <= capacity × open}. Marks the rows and columns that it takes. */
    private static Optional<Knapsack> knapsackOf(SearchProblem problem, int row, BitSet rows, BitSet columns) {
        Program program = problem.program;
        SparseMatrix matrix = program.matrix();
        if (matrix.length(row) != 2 || program.rowUpper(row) != 0 || Double.isFinite(program.rowLower(row))) {
            return Optional.empty();
        }
        int site = matrix.start(row) + (matrix.value(matrix.start(row)) < 0 ? 0 : 1);
        int amount = 2 * matrix.start(row) + 1 - site;
        int throughput = matrix.index(amount);
        if (!program.isBinary(matrix.index(site)) || matrix.value(site) > 0 || matrix.value(amount) < 0) {
            return Optional.empty();
        }
        for (int entry = problem.byColumn.start(throughput); entry < problem.byColumn.end(throughput); entry++) {
            int balance = problem.byColumn.index(entry);
            double drawn = -problem.byColumn.value(entry);
            int[] inflows = IntStream.range(matrix.start(balance), matrix.end(balance))
                    .filter(term -> matrix.index(term) != throughput)
                    .toArray();
            if (drawn > 0
                    && program.rowLower(balance) == 0
                    && program.rowUpper(balance) == 0
                    && Arrays.stream(inflows).allMatch(term -> matrix.value(term) > 0)
                    && Arrays.stream(matrix.indices(), matrix.start(balance), matrix.end(balance))
                            .allMatch(column -> problem.isOptional(column) && !columns.get(column))) {
                rows.set(row);
                rows.set(balance);
                Arrays.stream(matrix.indices(), matrix.start(balance), matrix.end(balance))
                        .forEach(columns::set);
                return Optional.of(new Knapsack(
                        Arrays.binarySearch(problem.integers, matrix.index(site)),
                        matrix.index(site),
                        throughput,
                        Math.min(program.upper(throughput), -matrix.value(site) / matrix.value(amount)),
                        Arrays.stream(inflows).map(matrix::index).toArray(),
                        Arrays.stream(inflows)
                                .mapToDouble(term -> matrix.value(term) / drawn)
                                .toArray()));
            }
        }
        return Optional.empty();
    }
}
