package org.refluo.optimization.program;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How large the amounts of a program typically are, found from the program alone, and so in whatever units it has.
 *
 * <p>Columns that stand in one equality with coefficients of ±1 are of one kind, such as the flows of one material,
 * and share a size. It comes from their ceilings. A limit may be far above any flow, so the size is held down to what
 * the supplies and demands force, and to what the neighbouring kinds can yield. Where that leaves doubt, a solution
 * settles it: see {@link #seenIn}.
 */
public final class Magnitudes {
    private static final int NONE = -1;

    /** How far a kind's size may lie above what is forced. */
    private static final double ABOVE_FORCED = 0x1p4;

    /** Sizes that differ by less than this factor are equally good for a solver. */
    private static final double ALIKE = 0x1p10;

    private static final int MOST_PASSES = 16;

    /** By column; {@link #NONE} for a whole or fixed one. */
    private final int[] kindOf;

    private final double[] sizes;

    /** By kind, the geometric mean of its ceilings; 0 if it has none. */
    private final double[] reach;

    /** By kind, the sum of its amounts in the solution that was seen; 0 without one. */
    private final double[] totals;

    private Magnitudes(int[] kindOf, double[] sizes, double[] reach, double[] totals) {
        this.kindOf = kindOf;
        this.sizes = sizes;
        this.reach = reach;
        this.totals = totals;
    }

    /** @param ceilings by column, from {@link BoundPropagation} */
    public static Magnitudes estimate(Program program, double[] ceilings) {
        int[] kindOf = kinds(program);
        int kinds = Arrays.stream(kindOf).max().orElse(NONE) + 1;
        Samples limits = new Samples(kinds);
        for (int column = 0; column < kindOf.length; column++) {
            limits.add(kindOf[column], ceilings[column]);
        }
        Samples forced = forced(program, kindOf, kinds, ceilings);
        double[] sizes = new double[kinds];
        double[] reach = new double[kinds];
        double[] floors = new double[kinds];
        for (int kind = 0; kind < kinds; kind++) {
            reach[kind] = limits.mean(kind);
            floors[kind] = reach[kind] > 0 ? Math.min(forced.mean(kind), reach[kind]) : forced.mean(kind);
            double size = reach[kind] > 0 ? Math.min(reach[kind], ALIKE * limits.least[kind]) : ProgramBuilder.INFINITY;
            sizes[kind] = floors[kind] > 0 ? Math.max(floors[kind], Math.min(size, ABOVE_FORCED * floors[kind])) : size;
        }
        Magnitudes magnitudes = new Magnitudes(kindOf, sizes, reach, new double[kinds]);
        magnitudes.spread(program, floors);
        return magnitudes;
    }

    /** Joins the columns into kinds by union and find, and numbers the kinds from 0. */
    private static int[] kinds(Program program) {
        int[] parent = new int[program.columns()];
        Arrays.setAll(parent, column -> column);
        SparseMatrix matrix = program.matrix;
        for (int row = 0; row < program.rows(); row++) {
            int joined = NONE;
            for (int entry = matrix.start(row); entry < matrix.end(row) && isEquality(program, row); entry++) {
                if (Math.abs(matrix.value(entry)) == 1 && program.isAmount(matrix.index(entry))) {
                    int root = root(parent, matrix.index(entry));
                    int lesser = joined == NONE ? root : Math.min(root, joined);
                    parent[Math.max(root, joined)] = lesser;
                    joined = lesser;
                }
            }
        }
        // A parent is never after its child, so it has its number by the time that the child is reached.
        int count = 0;
        for (int column = 0; column < parent.length; column++) {
            if (parent[column] != column) {
                parent[column] = parent[parent[column]];
            } else {
                parent[column] = program.isAmount(column) ? count++ : NONE;
            }
        }
        return parent;
    }

    private static int root(int[] parent, int column) {
        int root = column;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    private static boolean isEquality(Program program, int row) {
        return program.rowLower[row] == program.rowUpper[row];
    }

    /** What the rows of a single kind force it to be, at least while their sites are open. */
    private static Samples forced(Program program, int[] kindOf, int kinds, double[] ceilings) {
        Samples forced = new Samples(kinds);
        SparseMatrix matrix = program.matrix;
        for (int row = 0; row < program.rows(); row++) {
            double atLeast = program.rowLower[row];
            double atMost = program.rowUpper[row];
            int largest = NONE;
            boolean mixed = false;
            for (int entry = matrix.start(row); entry < matrix.end(row) && !mixed; entry++) {
                int column = matrix.index(entry);
                double value = matrix.value(entry);
                if (kindOf[column] == NONE) {
                    double most = Math.min(program.upper[column], program.lower[column] + 1);
                    atLeast -= value * (value > 0 ? program.lower[column] : most);
                    atMost -= value * (value > 0 ? most : program.lower[column]);
                } else {
                    mixed = largest != NONE && kindOf[matrix.index(largest)] != kindOf[column];
                    largest = largest == NONE || Math.abs(value) > Math.abs(matrix.value(largest)) ? entry : largest;
                }
            }
            if (largest != NONE && !mixed) {
                forced.add(kindOf[matrix.index(largest)], Math.max(atLeast, -atMost) / Math.abs(matrix.value(largest)));
            }
        }
        for (int column = 0; column < kindOf.length; column++) {
            forced.add(kindOf[column], Math.min(program.lower[column], ceilings[column]));
        }
        return forced;
    }

    /**
     * Works outwards from the kinds that are forced, across the yields first and then across any row, and holds each
     * kind that it reaches down to its neighbours. Where it reaches none, it goes on from the smallest that are left.
     */
    private void spread(Program program, double[] floors) {
        boolean[] settled = new boolean[sizes.length];
        IntStream.range(0, sizes.length).forEach(kind -> settled[kind] = floors[kind] > 0);
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            int[] left = IntStream.range(0, sizes.length)
                    .filter(kind -> !settled[kind])
                    .toArray();
            if (left.length == 0) {
                return;
            }
            if (!settle(left, settled, matching(program, settled, true))
                    && !settle(left, settled, matching(program, settled, false))) {
                double smallest = Arrays.stream(left)
                        .mapToDouble(kind -> sizes[kind])
                        .min()
                        .orElseThrow();
                if (Double.isInfinite(smallest)) {
                    smallest = 1;
                    sizes[left[0]] = 1;
                }
                for (int kind : left) {
                    settled[kind] = sizes[kind] <= ALIKE * smallest;
                }
            }
        }
        Arrays.setAll(sizes, kind -> Double.isFinite(sizes[kind]) ? sizes[kind] : 1);
    }

    /** Settles those of the kinds that have a settled neighbour, and returns whether there were any. */
    private boolean settle(int[] kinds, boolean[] settled, double[] matching) {
        boolean any = false;
        for (int kind : kinds) {
            if (matching[kind] > 0) {
                sizes[kind] = sizes[kind] > ALIKE * matching[kind] ? matching[kind] : sizes[kind];
                settled[kind] = true;
                any = true;
            }
        }
        return any;
    }

    /**
     * By kind, the most that it takes to match the term of a settled kind in some row; 0 where there is none.
     *
     * @param balancesOnly whether to look at the equalities alone
     */
    private double[] matching(Program program, boolean[] settled, boolean balancesOnly) {
        double[] matching = new double[sizes.length];
        SparseMatrix matrix = program.matrix;
        for (int row = 0; row < program.rows(); row++) {
            if (program.isFree(row) || (balancesOnly && !isEquality(program, row))) {
                continue;
            }
            double largest = 0;
            for (int entry = matrix.start(row); entry < matrix.end(row); entry++) {
                int kind = kindOf[matrix.index(entry)];
                if (kind != NONE && settled[kind]) {
                    largest = Math.max(largest, Math.abs(matrix.value(entry)) * sizes[kind]);
                }
            }
            for (int entry = matrix.start(row); entry < matrix.end(row) && largest > 0; entry++) {
                int kind = kindOf[matrix.index(entry)];
                if (kind != NONE && !settled[kind]) {
                    matching[kind] = Math.max(matching[kind], largest / Math.abs(matrix.value(entry)));
                }
            }
        }
        return matching;
    }

    /** With the sizes that a solution shows, for the kinds that it uses. */
    public Magnitudes seenIn(double[] values) {
        Samples seen = new Samples(sizes.length);
        for (int column = 0; column < kindOf.length; column++) {
            seen.add(kindOf[column], Math.abs(values[column]));
        }
        double[] shown = new double[sizes.length];
        Arrays.setAll(
                shown,
                kind -> seen.counts[kind] == 0
                        ? sizes[kind]
                        : Math.max(seen.mean(kind), seen.sums[kind] / (ALIKE * ALIKE)));
        return new Magnitudes(kindOf, shown, reach, seen.sums);
    }

    /** For a program whose amounts may rise to their ceilings after all. */
    public Magnitudes atCeilings() {
        double[] raised = new double[sizes.length];
        Arrays.setAll(raised, kind -> Math.max(sizes[kind], reach[kind]));
        return new Magnitudes(kindOf, raised, reach, totals);
    }

    /** Whether a solver does as well with the one as with the other. */
    public boolean isLike(Magnitudes other) {
        return IntStream.range(0, sizes.length)
                .allMatch(kind -> sizes[kind] < ALIKE * other.sizes[kind] && other.sizes[kind] < ALIKE * sizes[kind]);
    }

    /** The typical value of a column; 1 for a whole or fixed one. */
    double size(int column) {
        return kindOf[column] == NONE ? 1 : sizes[kindOf[column]];
    }

    /** What all columns of this one's kind were seen to carry together, and at least its typical value. */
    double total(int column) {
        return kindOf[column] == NONE ? 1 : Math.max(sizes[kindOf[column]], totals[kindOf[column]]);
    }

    /** Statistics, by kind, of the numbers that are positive and limited. */
    private record Samples(int[] counts, long[] exponents, double[] least, double[] sums) {
        Samples(int kinds) {
            this(new int[kinds], new long[kinds], new double[kinds], new double[kinds]);
        }

        void add(int kind, double number) {
            if (kind != NONE && number > 0 && BoundPropagation.isLimited(number)) {
                least[kind] = counts[kind]++ == 0 ? number : Math.min(least[kind], number);
                exponents[kind] += Math.getExponent(number);
                sums[kind] += number;
            }
        }

        /** The geometric mean, to within a factor of two; 0 of no numbers. */
        double mean(int kind) {
            return counts[kind] == 0 ? 0 : Math.pow(2, 0.5 + (double) exponents[kind] / counts[kind]);
        }
    }
}
