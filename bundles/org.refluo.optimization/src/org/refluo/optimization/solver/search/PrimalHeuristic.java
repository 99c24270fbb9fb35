package org.refluo.optimization.solver.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.search.NodeRelaxation.Purpose;
import org.refluo.optimization.solver.search.NodeSolution.State;

/**
 * Looks for good plans, and proves nothing. It dives to a first plan, and then drops or swaps one site at a time in the
 * echelons that the root leaves undecided. The relaxation names the sites worth swapping in, and chooses those of the
 * other echelons afresh for each move.
 */
final class PrimalHeuristic {
    /** So many sites are tried in place of one that is dropped. */
    private static final int SWAPS = 4;

    /** An echelon is undecided where its values are further from whole than this share of its open sites. */
    private static final double UNDECIDED = 0.2;

    private static final int NONE = -1;

    private final NodeRelaxation relaxation;
    private final SiteStructure sites;
    private final Incumbent incumbent;
    private final BitSet undecided = new BitSet();

    /** The sites that the current pass of the local search has tried to drop. */
    private final BitSet tried = new BitSet();

    /** The solution of the best plan that has been seen here, which the local search starts from. */
    private @Nullable NodeSolution best;

    private boolean passImproved;

    PrimalHeuristic(NodeRelaxation relaxation) {
        this.relaxation = relaxation;
        incumbent = relaxation.incumbent;
        sites = relaxation.problem.sites;
    }

    void noteUndecidedEchelons(NodeSolution root) {
        double[] values = root.values();
        for (int[] echelon : sites.echelons) {
            double open =
                    Arrays.stream(echelon).mapToDouble(choice -> values[choice]).sum();
            double off = Arrays.stream(echelon)
                    .mapToDouble(choice -> Math.abs(values[choice] - Math.rint(values[choice])))
                    .sum();
            if (off > UNDECIDED * open) {
                Arrays.stream(echelon).forEach(undecided::set);
            }
        }
    }

    /** Makes a whole solution the start of the local search, if it is the best so far. */
    void consider(NodeSolution solution) {
        NodeSolution known = best;
        if (solution.state() == State.WHOLE && (known == null || solution.objective() < known.objective())) {
            best = solution;
            passImproved = true;
        }
    }

    /**
     * Dives with the undecided echelons as in a similar program's plan, or with all choices as there if no echelon is
     * undecided.
     *
     * @return whether that gave a plan
     */
    boolean adopt(double[] plan, WorkingSet start) {
        double[] design = sites.choicesIn(plan);
        Restriction restrictions = null;
        for (int choice = 0; choice < design.length; choice++) {
            if (undecided.isEmpty() || undecided.get(choice)) {
                restrictions = Restriction.fix(choice, design[choice], restrictions);
            }
        }
        dive(restrictions, start, 1, Purpose.PLAN);
        return best != null;
    }

    /** Dives without cuts, and opens no more sites than a solution does. Left alone, such a dive would open them all. */
    void diveWithinCounts(NodeSolution solution) {
        Restriction restrictions = null;
        for (int choice = 0; choice < solution.values().length; choice++) {
            if (sites.isCount(choice)) {
                restrictions = new Restriction(choice, 0, Math.ceil(solution.values()[choice]), restrictions);
            }
        }
        dive(restrictions, solution.next(), solution.values().length, Purpose.ROUGH_PLAN);
    }

    /**
     * Opens the site with most at stake, again and again, until the solution is whole.
     *
     * @param retries how often it may close that site instead, after a dead end
     */
    void dive(@Nullable Restriction from, WorkingSet start, int retries, Purpose purpose) {
        Restriction restrictions = from;
        Restriction instead = null;
        WorkingSet set = start;
        int left = retries;
        NodeSolution solution = solve(restrictions, set, purpose);
        while (solution.state() == State.FRACTIONAL
                || (solution.state() == State.PRUNED && instead != null && left-- > 0)) {
            if (solution.state() == State.FRACTIONAL) {
                Branch opening = nextOpening(solution);
                set = solution.next();
                instead = opening.opposite().after(restrictions);
                restrictions = opening.after(restrictions);
            } else {
                restrictions = instead;
                instead = null;
            }
            solution = solve(restrictions, set, purpose);
        }
    }

    private NodeSolution solve(@Nullable Restriction node, WorkingSet set, Purpose purpose) {
        NodeSolution solution = relaxation.solve(node, set, Double.NEGATIVE_INFINITY, purpose);
        consider(solution);
        return solution;
    }

    private Branch nextOpening(NodeSolution solution) {
        double[] values = solution.values();
        int choice = solution.fractionalChoices()
                .boxed()
                .max(Comparator.comparingDouble(each ->
                        sites.isCount(each) ? 0 : (values[each] - Math.floor(values[each])) * (1 + sites.stake(each))))
                .orElseThrow();
        return new Branch(choice, values[choice], true);
    }

    /** Tries to do without one more site of the best plan; returns false when there is none left to try. */
    boolean improve() {
        NodeSolution start = best;
        if (start == null || !incumbent.best().exists() || incumbent.isStopped()) {
            return false;
        }
        double[] design = sites.choicesIn(incumbent.best().values());
        Optional<Integer> dearest = undecided.stream()
                .filter(choice -> design[choice] == 1 && !tried.get(choice))
                .boxed()
                .max(Comparator.comparingDouble(sites::stake));
        if (dearest.isPresent()) {
            undecided.stream()
                    .filter(choice -> sites.areOneSite(choice, dearest.get()))
                    .forEach(tried::set);
            replace(dearest.get(), design, start.next());
            return true;
        }
        boolean again = passImproved;
        if (again) {
            tried.clear();
            passImproved = false;
        }
        return again;
    }

    /** Closes a site and lets any closed one open, to see which would. Then tries none of those, and each. */
    private void replace(int site, double[] design, WorkingSet start) {
        NodeSolution loose = solve(without(site, design, NONE, true), start, Purpose.PLAN);
        if (loose.state() != State.FRACTIONAL) {
            return;
        }
        double[] values = loose.values();
        List<Integer> rivals = undecided.stream()
                .filter(choice -> sites.areRivals(choice, site) && design[choice] == 0 && values[choice] > 0.01)
                .boxed()
                .sorted(Comparator.comparingDouble(choice -> -values[choice]))
                .limit(SWAPS)
                .toList();
        dive(without(site, design, NONE, false), loose.next(), 1, Purpose.PLAN);
        for (int rival : rivals) {
            dive(Restriction.fix(rival, 1, without(site, design, rival, false)), loose.next(), 1, Purpose.PLAN);
        }
    }

    /** Closes one site, and fixes the undecided echelons as in a design, but for a rival or for all closed sites. */
    private Restriction without(int site, double[] design, int rival, boolean anyMayOpen) {
        Restriction restrictions = Restriction.fix(site, 0, null);
        for (int choice : undecided.stream().toArray()) {
            boolean free = sites.areOneSite(choice, site)
                    || (rival != NONE && sites.areOneSite(choice, rival))
                    || (anyMayOpen && design[choice] == 0);
            if (!free) {
                restrictions = Restriction.fix(choice, design[choice], restrictions);
            }
        }
        return restrictions;
    }
}
