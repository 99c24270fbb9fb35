package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The Benders cuts that have been found. They hold at every node, and looking one up is far cheaper than finding it. */
final class CutPool {
    /** In the units of {@link SimplexScaling}, a little more than the simplex method tolerates. */
    private static final double LEAST_VIOLATION = 2e-7;

    /** Beyond so many coefficients, the half of the cuts that has been idle longest is forgotten. */
    private static final int MOST_TERMS = 200_000;

    private final double[] units;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Cut> unshared = new ArrayList<>();
    private long terms;
    private long lookups;
    private long work;

    private static final class Entry {
        private final Cut cut;
        private long lastUsed;

        Entry(Cut cut, long lastUsed) {
            this.cut = cut;
            this.lastUsed = lastUsed;
        }
    }

    CutPool(SimplexScaling scaling) {
        units = scaling.columns;
    }

    void add(Cut cut) {
        keep(cut);
        unshared.add(cut);
    }

    private void keep(Cut cut) {
        entries.add(new Entry(cut, lookups));
        terms += cut.columns().length;
        if (terms > MOST_TERMS) {
            entries.sort(Comparator.comparingLong(entry -> -entry.lastUsed));
            entries.subList((entries.size() + 1) / 2, entries.size()).clear();
            terms = entries.stream()
                    .mapToLong(entry -> entry.cut.columns().length)
                    .sum();
        }
    }

    /** Gives another pool the cuts that were added to this one since the last time. */
    void shareWith(CutPool other) {
        unshared.forEach(other::keep);
        unshared.clear();
    }

    boolean isViolated(Cut cut, double[] values) {
        return cut.violation(values) > LEAST_VIOLATION * units[cut.bounded()];
    }

    /** For each column that violated cuts bound, the cut that is violated most. */
    List<Cut> mostViolated(double[] values) {
        lookups++;
        work += terms / 10;
        Entry[] worst = new Entry[units.length];
        double[] violations = new double[units.length];
        Arrays.setAll(violations, column -> LEAST_VIOLATION * units[column]);
        for (Entry entry : entries) {
            double violation = entry.cut.violation(values);
            if (violation > violations[entry.cut.bounded()]) {
                violations[entry.cut.bounded()] = violation;
                worst[entry.cut.bounded()] = entry;
            }
        }
        List<Cut> cuts = new ArrayList<>();
        for (Entry entry : worst) {
            if (entry != null) {
                entry.lastUsed = lookups;
                cuts.add(entry.cut);
            }
        }
        return cuts;
    }

    /** In the unit of {@link NodeRelaxation#work}. */
    long work() {
        return work;
    }
}
