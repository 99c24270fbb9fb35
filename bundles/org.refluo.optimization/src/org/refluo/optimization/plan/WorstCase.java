package org.refluo.optimization.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.ConstraintSubject;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.UncertainEquality;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.solver.SolveStatus;

/**
 * Looks for the worst optimum over the corners of the uncertain equalities. That of a linear program lies at one of
 * them (Rohn), so trying all is a proof. Where there are too many, or the program has whole columns, it follows
 * the duals uphill and then flips statements and single values while that makes matters worse.
 */
final class WorstCase {
    private static final int MOST_TO_ENUMERATE = 12;
    private static final int LINEAR_TRIALS = 256;
    private static final int INTEGER_TRIALS = 32;

    private final RunInput run;
    private final double level;
    private final String step;
    private final Set<BitSet> tried = new HashSet<>();
    private final boolean linear;
    private final List<UncertainEquality> unknowns;
    private final int[] free;
    private final int trials;
    private SolvedFormulation worst;
    private boolean allProven = true;

    WorstCase(RunInput run, double level, String step) {
        this.run = run;
        this.level = level;
        this.step = step;
        worst = solve(new BitSet());
        linear = !worst.formulation().program().hasIntegers();
        unknowns = worst.formulation().layout().unknowns();
        free = IntStream.range(0, unknowns.size())
                .filter(index -> !unknowns.get(index).range().isCrisp())
                .toArray();
        trials = !linear ? INTEGER_TRIALS : free.length <= MOST_TO_ENUMERATE ? 1 << free.length : LINEAR_TRIALS;
    }

    static BitSet corner(SolvedFormulation solved) {
        return (BitSet) ((Valuation.Worst) solved.formulation().layout().valuation())
                .corner()
                .clone();
    }

    /** @param hint a corner that is likely to be bad */
    SolvedFormulation find(@Nullable BitSet hint) {
        SolvedFormulation allLow = worst;
        Optional<SolvedFormulation> allHigh = attempt(cornerOf(place -> true));
        if (free.length <= MOST_TO_ENUMERATE && 1 << free.length <= trials) {
            IntStream.range(0, 1 << free.length).forEach(bits -> attempt(cornerOf(place -> (bits >> place & 1) == 1)));
            return worst;
        }
        allHigh.ifPresent(this::climb);
        climb(allLow);
        if (hint != null) {
            attempt(cornerOf(place -> hint.get(free[place]))).ifPresent(this::climb);
        }
        SolvedFormulation before;
        do {
            before = worst;
            statements().forEach(this::flip);
            Arrays.stream(free).forEach(index -> flip(List.of(index)));
        } while (worst != before);
        return worst;
    }

    /** No plan at all is as bad as it gets, and with nothing left to choose even whole columns hide nothing worse. */
    boolean isExact() {
        boolean complete = free.length <= MOST_TO_ENUMERATE && tried.size() == 1 << free.length;
        return worst.outcome().status() == SolveStatus.INFEASIBLE
                || (allProven && complete && (linear || free.length == 0));
    }

    private BitSet cornerOf(IntPredicate isHigh) {
        BitSet corner = new BitSet();
        IntStream.range(0, free.length).filter(isHigh).forEach(place -> corner.set(free[place]));
        return corner;
    }

    private void climb(SolvedFormulation from) {
        if (!from.hasPlan() || isOver()) {
            return;
        }
        Formulation formulation = from.formulation();
        double[] duals = (formulation.isSettled()
                        ? from.outcome()
                        : run.session()
                                .assist(formulation.settled(from.outcome().values())))
                .duals();
        if (duals.length == 0) {
            return;
        }
        BitSet corner = corner(from);
        for (int index : free) {
            double slope = from.objective().loss(unknowns.get(index).slope(duals));
            if (slope != 0) {
                corner.set(index, slope > 0);
            }
        }
        attempt(corner).filter(next -> next.loss() > from.loss()).ifPresent(this::climb);
    }

    /** The free unknowns, grouped by the value in the model that they come from. */
    private Collection<List<Integer>> statements() {
        return Arrays.stream(free)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> {
                            ConstraintSubject subject = unknowns.get(index).subject();
                            return subject.phrase(String.valueOf(subject.nodeName()));
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    private void flip(List<Integer> indices) {
        if (!isOver()) {
            BitSet corner = corner(worst);
            indices.forEach(corner::flip);
            attempt(corner);
        }
    }

    private boolean isOver() {
        return tried.size() >= trials
                || worst.outcome().status() == SolveStatus.INFEASIBLE
                || run.session().isCancelled();
    }

    /** Empty for a corner that has been tried, and once the search is over. */
    private Optional<SolvedFormulation> attempt(BitSet corner) {
        if (tried.contains(corner) || isOver()) {
            return Optional.empty();
        }
        SolvedFormulation solved = solve(corner);
        if (solved.loss() > worst.loss() || Double.isNaN(worst.loss())) {
            worst = solved;
        }
        return Optional.of(solved);
    }

    private SolvedFormulation solve(BitSet corner) {
        tried.add(corner);
        SolvedFormulation solved = run.solve(
                tried.size() == 1 ? step : step + ", corner " + tried.size(), new Valuation.Worst(level, corner));
        allProven &= solved.outcome().status() != SolveStatus.FEASIBLE
                && solved.outcome().status() != SolveStatus.UNKNOWN;
        return solved;
    }
}
