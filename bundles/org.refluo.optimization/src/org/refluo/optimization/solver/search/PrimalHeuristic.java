package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.search.NodeBounds.Restriction;
import org.refluo.optimization.solver.search.NodeRelaxation.State;

/**
 * Looks for good plans, and proves nothing. It dives to a first plan, and then drops or swaps one site at a time in the
 * echelons that the relaxation leaves undecided. The relaxation names the sites worth swapping in, and chooses those of
 * the other echelons afresh for each move.
 */
final class PrimalHeuristic {
    private static final double PATIENCE = 0.5;
    private static final int SWAPS = 4;

    /** An echelon is undecided where its values are further from whole than this share of its open sites. */
    private static final double UNDECIDED = 0.2;

    private static final int NONE = -1;

    private final SearchProblem formulation;
    private final SiteStructure sites;
    private final NodeRelaxation relaxation;
    private final Incumbent incumbent;
    private final BitSet undecided = new BitSet();
    private final BitSet tried = new BitSet();
    private @Nullable WorkingSet bestSet;
    private boolean improved;

    PrimalHeuristic(SearchProblem formulation, NodeRelaxation relaxation, Incumbent incumbent) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.incumbent = incumbent;
        sites = formulation.sites;
    }

    /** Learns from the relaxation's last solution, that of the root, which echelons are undecided. */
    void study() {
        double[] values = relaxation.values;
        for (int[] echelon : sites.echelons) {
            double open =
                    Arrays.stream(echelon).mapToDouble(column -> values[column]).sum();
            double off = Arrays.stream(echelon)
                    .mapToDouble(column -> Math.abs(values[column] - Math.rint(values[column])))
                    .sum();
            if (off > UNDECIDED * open) {
                Arrays.stream(echelon).forEach(undecided::set);
            }
        }
    }

    /** Takes the relaxation's last solution, which is whole, and says whether it is a plan. */
    boolean accept() {
        double before = incumbent.best().cost();
        boolean plan = incumbent.offer(Arrays.copyOf(relaxation.values, formulation.planColumns));
        if (incumbent.best().cost() < before) {
            bestSet = relaxation.sequel();
            improved = true;
        }
        return plan;
    }

    /** Takes the undecided echelons from a similar program's design, or all if none is; says if that gave a plan. */
    boolean adopt(double[] design, WorkingSet start) {
        Restriction restrictions = null;
        for (int column : formulation.integers) {
            if (column < design.length && (undecided.isEmpty() || undecided.get(column))) {
                restrictions = Restriction.fix(column, Math.rint(design[column]), restrictions);
            }
        }
        dive(restrictions, start, 1);
        return bestSet != null;
    }

    /** Dives from the last solution, and opens no more sites than that does. Without cuts a dive would open them all. */
    void diveWithinCounts(WorkingSet start) {
        Restriction restrictions = null;
        for (int count = formulation.planColumns; count < formulation.columns(); count++) {
            restrictions = new Restriction(count, 0, Math.ceil(relaxation.values[count]), restrictions);
        }
        dive(restrictions, start, formulation.integers.length);
    }

    /**
     * Opens the site with most at stake, again and again.
     *
     * @param retries how often it may close that site instead, after a dead end
     */
    void dive(@Nullable Restriction from, WorkingSet start, int retries) {
        Restriction restrictions = from;
        Restriction instead = null;
        WorkingSet set = start;
        int left = retries;
        State state = solve(restrictions, set);
        while (state == State.FRACTIONAL || (state == State.PRUNED && instead != null && left-- > 0)) {
            if (state == State.FRACTIONAL) {
                Branch opening = nextOpening();
                set = relaxation.sequel();
                instead = opening.opposite().after(restrictions);
                restrictions = opening.after(restrictions);
            } else {
                restrictions = instead;
                instead = null;
            }
            state = solve(restrictions, set);
        }
        if (state == State.WHOLE) {
            accept();
        }
    }

    private State solve(@Nullable Restriction restrictions, WorkingSet set) {
        relaxation.domain.moveTo(restrictions);
        double best = incumbent.best().cost();
        double cutoff = Double.isFinite(best) ? best - 1e-6 * Math.abs(best) : best;
        return relaxation.solve(set, Double.NEGATIVE_INFINITY, cutoff, PATIENCE).state();
    }

    private Branch nextOpening() {
        double[] values = relaxation.values;
        int column = integers()
                .filter(relaxation::isFractional)
                .max(Comparator.comparingDouble(each -> each < formulation.planColumns
                        ? (values[each] - Math.floor(values[each])) * (1 + sites.stake(each))
                        : 0))
                .orElseThrow();
        return new Branch(column, values[column], true);
    }

    /** Tries to do without one more site of the best plan; returns false when there is none left to try. */
    boolean improve() {
        WorkingSet start = bestSet;
        if (start == null || incumbent.isStopped()) {
            return false;
        }
        double[] best = incumbent.best().values();
        Optional<Integer> dearest = integers()
                .filter(column -> undecided.get(column) && best[column] == 1 && !tried.get(column))
                .max(Comparator.comparingDouble(sites::stake));
        if (dearest.isPresent()) {
            tried.set(dearest.get());
            replace(dearest.get(), best, start);
            return true;
        }
        boolean again = improved;
        if (again) {
            tried.clear();
            improved = false;
        }
        return again;
    }

    private void replace(int site, double[] best, WorkingSet start) {
        State state = solve(without(site, best, NONE, true), start);
        if (state == State.WHOLE) {
            accept();
        }
        if (state != State.FRACTIONAL) {
            return;
        }
        WorkingSet set = relaxation.sequel();
        double[] values = relaxation.values;
        List<Integer> rivals = integers()
                .filter(column -> undecided.get(column)
                        && sites.areRivals(column, site)
                        && best[column] == 0
                        && values[column] > 0.01)
                .sorted(Comparator.comparingDouble(column -> -values[column]))
                .limit(SWAPS)
                .toList();
        dive(without(site, best, NONE, false), set, 1);
        for (int rival : rivals) {
            dive(Restriction.fix(rival, 1, without(site, best, rival, false)), set, 1);
        }
    }

    /** Closes one site, and fixes the undecided echelons as in the best plan, but for a rival or for all closed sites. */
    private Restriction without(int site, double[] best, int rival, boolean anyMayOpen) {
        Restriction restrictions = Restriction.fix(site, 0, null);
        for (int column : undecided.stream().toArray()) {
            boolean free = sites.areOneSite(column, site)
                    || (rival != NONE && sites.areOneSite(column, rival))
                    || (anyMayOpen && best[column] == 0);
            if (!free) {
                restrictions = Restriction.fix(column, best[column], restrictions);
            }
        }
        return restrictions;
    }

    private Stream<Integer> integers() {
        return Arrays.stream(formulation.integers).boxed();
    }
}
