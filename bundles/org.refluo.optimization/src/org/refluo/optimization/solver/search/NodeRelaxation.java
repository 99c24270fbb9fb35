package org.refluo.optimization.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.program.SparseMatrix;
import org.refluo.optimization.solver.engine.Incumbent;
import org.refluo.optimization.solver.highs.Highs;

/** Solves the relaxation of a node in rounds, adding the columns that pay and the cuts that are broken. */
final class NodeRelaxation implements AutoCloseable {
    private static final double WHOLE = 1e-6;
    private static final double LEAST_VIOLATION = 0.07;
    private static final int ITERATIONS_BETWEEN_CHECKS = 2000;
    private static final int MOST_ROUNDS = 500;

    /** Without a plan to compare with, a node counts as this share of its objective away from the cutoff. */
    private static final double FARTHEST = 0.02;

    final NodeBounds domain;
    final Pricing pricing;
    final RestrictedMaster simplex;

    /** The last solution, by column of the formulation. */
    final double[] values;

    /** Without cuts it is the textbook's relaxation: weak, but quick. */
    boolean cutting = true;

    private final SearchProblem formulation;
    private final Incumbent incumbent;
    private int[] wanted = {};
    private List<Cut> broken = List.of();

    enum State {
        /** The bound reaches the cutoff; it is infinite if the node has no plan. */
        PRUNED,
        FRACTIONAL,
        WHOLE,
        /** The solve was stopped, or the simplex method failed. */
        UNSOLVED
    }

    /**
     * @param bound the best that any round proved
     * @param priced that of the last round, to which the reduced costs belong
     * @param objective of the working set
     */
    record Result(State state, double bound, double priced, double objective) {
        Result(State state, double bound) {
            this(state, bound, bound, bound);
        }
    }

    NodeRelaxation(SearchProblem formulation, Incumbent incumbent) {
        this.formulation = formulation;
        this.incumbent = incumbent;
        domain = new NodeBounds(formulation);
        pricing = new Pricing(formulation, domain);
        values = new double[formulation.columns()];
        simplex = new RestrictedMaster(formulation, domain);
    }

    /**
     * @param known a bound that holds already
     * @param patience the share of the distance to the cutoff that a round must promise for another to follow
     */
    Result solve(WorkingSet start, double known, double cutoff, double patience) {
        WorkingSet set = start;
        double bound = known;
        double previous = Double.NEGATIVE_INFINITY;
        double ceiling = incumbent.best().cost();
        for (int round = 0; round < MOST_ROUNDS && simplex.load(set); round++) {
            Highs.State state = run(ceiling);
            if (state == Highs.State.INFEASIBLE) {
                int[] missing = columnsForFeasibility(set);
                if (missing.length == 0) {
                    return new Result(State.PRUNED, Double.POSITIVE_INFINITY);
                }
                set = simplex.current().plus(missing, List.of());
                continue;
            }
            if (state != Highs.State.OPTIMAL && state != Highs.State.CUT_OFF) {
                break;
            }
            boolean optimal = state == Highs.State.OPTIMAL;
            double objective = simplex.objective();
            double priced = examine(set, optimal);
            boolean exact = optimal && objective - priced <= 1e-8 * Math.max(1, Math.abs(objective));
            bound = Math.max(bound, exact ? objective : priced);
            if (bound >= cutoff) {
                return new Result(State.PRUNED, bound);
            }
            if (optimal) {
                double little = patience * Math.min(cutoff - bound, FARTHEST * Math.abs(objective));
                State settled = settled(exact, objective - priced <= little, objective - previous <= little);
                if (settled != null) {
                    return new Result(settled, bound, priced, objective);
                }
                previous = objective;
            } else if (wanted.length == 0) {
                ceiling = Double.POSITIVE_INFINITY;
            }
            set = simplex.current().plus(wanted, broken);
        }
        return new Result(State.UNSOLVED, bound);
    }

    /** Null if another round is worth its time. */
    private @Nullable State settled(boolean exact, boolean columnsPromiseLittle, boolean cutsGaveLittle) {
        boolean complete = exact || wanted.length == 0;
        if (Arrays.stream(formulation.integers).noneMatch(this::isFractional)) {
            return complete ? State.WHOLE : null;
        }
        return (complete || columnsPromiseLittle) && (broken.isEmpty() || cutsGaveLittle) ? State.FRACTIONAL : null;
    }

    private Highs.State run(double ceiling) {
        // Without perturbation the method could cycle, so there is an end to it.
        int slices = 50 + formulation.rows() / 10;
        Highs.State state = Highs.State.PAUSED;
        while (state == Highs.State.PAUSED && slices-- > 0 && !incumbent.isStopped()) {
            state = simplex.run(ITERATIONS_BETWEEN_CHECKS, ceiling);
        }
        return state;
    }

    /** Reads the run's solution, finds the columns and cuts that it lacks, and returns the bound that it proves. */
    private double examine(WorkingSet set, boolean optimal) {
        simplex.readValues(values);
        double priced = pricing.bound(simplex.duals(), set.cuts(), values);
        wanted = pricing.wanted(simplex.placeOf, values);
        if (optimal && !incumbent.best().exists()) {
            offerRoundedUp();
        }
        broken = optimal && cutting ? brokenCuts(set) : new ArrayList<>();
        for (int column : wanted) {
            int gate = formulation.narrowestGate(column, values);
            if (cutting && gate >= 0 && values[gate] < 1 - WHOLE) {
                broken.add(new Cut(column, gate));
            }
        }
        return priced;
    }

    /** Opening every site that is used at all gives a plan at once, if a dear one. */
    private void offerRoundedUp() {
        double[] plan = Arrays.copyOf(values, formulation.planColumns);
        for (int column : formulation.integers) {
            if (column < plan.length) {
                plan[column] = Math.ceil(plan[column] - WHOLE);
            }
        }
        incumbent.offer(plan);
    }

    private List<Cut> brokenCuts(WorkingSet set) {
        List<Cut> cuts = new ArrayList<>();
        SparseMatrix gates = formulation.gates;
        for (int flow : set.columns()) {
            double clearly = values[flow] * (1 - LEAST_VIOLATION) - WHOLE;
            for (int entry = gates.start(flow); clearly > 0 && entry < gates.end(flow); entry++) {
                if (domain.upper[flow] * values[gates.index(entry)] < clearly) {
                    cuts.add(new Cut(flow, gates.index(entry)));
                }
            }
        }
        return cuts;
    }

    /** None if the node has no plan even with all columns. */
    private int[] columnsForFeasibility(WorkingSet set) {
        double[] ray = simplex.ray();
        if (ray != null) {
            if (pricing.refutes(ray, set.cuts())) {
                return new int[0];
            }
            int[] helpful = pricing.wanted(simplex.placeOf, domain.upper);
            if (helpful.length > 0) {
                return helpful;
            }
        }
        return IntStream.range(0, formulation.columns())
                .filter(column -> simplex.placeOf[column] < 0 && !domain.isShut(column))
                .toArray();
    }

    boolean isFractional(int column) {
        return Math.abs(values[column] - Math.rint(values[column])) > WHOLE;
    }

    /**
     * Where to go on from the last solution: its working set with what it still lacks, less the columns that are far
     * from paying and the slack cuts of sites that are decided.
     */
    WorkingSet sequel() {
        WorkingSet set = simplex.current();
        Highs.Basis basis = Objects.requireNonNull(set.basis());
        int[] columns = set.columns();
        IntPredicate idle = place -> basis.columns()[place] == Highs.AT_LOWER && formulation.isOptional(columns[place]);
        int[] idleColumns = IntStream.range(0, columns.length)
                .filter(idle)
                .map(place -> columns[place])
                .toArray();
        boolean[] spared = new boolean[columns.length];
        for (int column : pricing.nearestToPaying(idleColumns, Math.max(formulation.rows(), set.cuts().length) + 50)) {
            spared[simplex.placeOf[column]] = true;
        }
        IntPredicate keepsColumn = place -> (spared[place] || !idle.test(place)) && !domain.isShut(columns[place]);
        IntPredicate keepsCut = place -> {
            Cut cut = set.cuts()[place];
            boolean slack = basis.rows()[formulation.rows() + place] == Highs.BASIC;
            return keepsColumn.test(simplex.placeOf[cut.flow()]) && (!slack || values[cut.gate()] < 1 - WHOLE);
        };
        List<Cut> cuts = broken.stream()
                .filter(cut -> simplex.placeOf[cut.flow()] < 0 || keepsColumn.test(simplex.placeOf[cut.flow()]))
                .toList();
        return set.keeping(keepsColumn, keepsCut).plus(wanted, cuts);
    }

    @Override
    public void close() {
        simplex.close();
    }
}
