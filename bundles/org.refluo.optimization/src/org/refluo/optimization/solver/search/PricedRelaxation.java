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
import org.refluo.optimization.solver.search.NodeSolution.State;

/** The relaxation with sites and flows in one program. Each round adds the flows that pay and the cuts that are broken. */
final class PricedRelaxation extends NodeRelaxation {
    private static final double WHOLE = NodeSolution.WHOLE;

    /** A flow gets its cut once it exceeds it by this share. */
    private static final double LEAST_VIOLATION = 0.07;

    private static final int FIRST_ROUTES = 4;
    private static final int MOST_FIRST_ROUTES = 60;

    /**
     * What the last round's solution lacks.
     *
     * @param priced the Lagrangian bound from its duals
     */
    private record Missing(double priced, int[] columns, List<Cut> cuts) {}

    PricedRelaxation(SearchProblem problem, Incumbent incumbent) {
        super(problem, SimplexScaling.ofFlows(problem), incumbent);
    }

    @Override
    NodeRelaxation fork(Incumbent own) {
        return new PricedRelaxation(problem, own);
    }

    /**
     * Solves the root without cuts. Where that opens only a small share of an echelon, the cuts will spread each source
     * over many sites: the root then needs many routes for each, and takes so long that a rough plan is made first.
     */
    @Override
    WorkingSet prepareRoot(PrimalHeuristic heuristic) {
        NodeSolution uncut = solveWithoutCuts();
        if (uncut.state() != State.FRACTIONAL) {
            return WorkingSet.cheapest(problem, FIRST_ROUTES);
        }
        WorkingSet solved = master.current();
        double sitesPerOpen = 1;
        for (int[] echelon : problem.sites.echelons) {
            double open = Arrays.stream(echelon)
                    .mapToDouble(site -> uncut.values()[site])
                    .sum();
            sitesPerOpen = Math.max(sitesPerOpen, echelon.length / Math.max(1, open));
        }
        if (sitesPerOpen <= 2 * FIRST_ROUTES) {
            return solved;
        }
        heuristic.diveWithinCounts(uncut);
        return WorkingSet.cheapest(problem, (int) Math.min(MOST_FIRST_ROUTES, 2 * sitesPerOpen));
    }

    /** A start for the root without cuts, at these costs by column, that has the columns of an earlier one. */
    WorkingSet cheapestPaths(double[] costs, WorkingSet earlier) {
        return new CheapestPaths(problem, costs).workingSet(FIRST_ROUTES, earlier);
    }

    NodeSolution solveWithoutCuts() {
        NodeSolution uncut = solve(
                null, cheapestPaths(problem.cost, WorkingSet.EMPTY), Double.NEGATIVE_INFINITY, Purpose.ROUGH_PLAN);
        if (Double.isFinite(uncut.bound())) {
            incumbent.prove(uncut.bound());
        }
        return uncut;
    }

    @Override
    NodeSolution solve(@Nullable Restriction node, WorkingSet start, double known, Purpose purpose) {
        bounds.moveTo(node);
        return solveWithinBounds(
                start, known, purpose, cutoff(purpose), incumbent.best().cost());
    }

    /** Solves a node without cuts and with other costs for its choices, by column. Its bound then means nothing. */
    NodeSolution solveAtCosts(@Nullable Restriction node, double[] costs, WorkingSet start) {
        bounds.moveTo(node);
        Arrays.stream(problem.integers).forEach(column -> bounds.cost[column] = costs[column]);
        double none = Double.POSITIVE_INFINITY;
        NodeSolution solution = solveWithinBounds(start, -none, Purpose.ROUGH_PLAN, none, none);
        if (solution.state() == State.FRACTIONAL) {
            incumbent.offer(Arrays.copyOf(roundedUp(), problem.planColumns));
        }
        return solution;
    }

    /** @param firstCeiling the simplex method stops at this objective, to see whether the bound reaches the cutoff */
    private NodeSolution solveWithinBounds(
            WorkingSet start, double known, Purpose purpose, double cutoff, double firstCeiling) {
        WorkingSet set = start;
        double bound = known;
        double previous = Double.NEGATIVE_INFINITY;
        double ceiling = firstCeiling;
        for (int round = 0; round < MOST_ROUNDS && master.load(set); round++) {
            Highs.State state = run(ceiling);
            if (state == Highs.State.INFEASIBLE) {
                int[] helpful = columnsForFeasibility(set);
                if (helpful.length == 0) {
                    return new NodeSolution(State.PRUNED, Double.POSITIVE_INFINITY);
                }
                set = master.current().plus(helpful, List.of());
                continue;
            }
            if (state != Highs.State.OPTIMAL && state != Highs.State.CUT_OFF) {
                break;
            }
            boolean optimal = state == Highs.State.OPTIMAL;
            double objective = master.objective();
            Missing missing = examine(set, optimal, purpose);
            bound = Math.max(bound, proven(optimal, objective, missing.priced));
            if (bound >= cutoff) {
                return new NodeSolution(State.PRUNED, bound);
            }
            if (optimal) {
                State settled =
                        settled(missing, objective, previous, negligibleGain(purpose, cutoff - bound, objective));
                if (settled != null) {
                    return solution(settled, bound, missing.priced, objective, next(missing));
                }
                previous = objective;
            } else if (missing.columns.length == 0) {
                ceiling = Double.POSITIVE_INFINITY;
            }
            set = master.current().plus(missing.columns, missing.cuts);
        }
        return new NodeSolution(State.UNSOLVED, bound);
    }

    /**
     * The state in which an optimum of the working set leaves the node; null if another round is worth its time.
     *
     * @param previous the objective of the round before
     */
    private @Nullable State settled(Missing missing, double objective, double previous, double negligible) {
        boolean allColumns = missing.columns.length == 0 || proven(true, objective, missing.priced) == objective;
        if (!isWhole()) {
            boolean enoughColumns = allColumns || objective - missing.priced <= negligible;
            boolean enoughCuts = missing.cuts.isEmpty() || objective - previous <= negligible;
            return enoughColumns && enoughCuts ? State.FRACTIONAL : null;
        }
        if (!allColumns) {
            return null;
        }
        return incumbent.offer(Arrays.copyOf(values, problem.planColumns)) ? State.WHOLE : State.UNSOLVED;
    }

    /** Reads the run's solution, and finds the columns and cuts that it lacks. A new column brings its cut along. */
    private Missing examine(WorkingSet set, boolean optimal, Purpose purpose) {
        master.readValues(values);
        problem.links.complete(values, bounds.lower);
        double priced = pricing.bound(master.duals(), set.cuts(), values);
        int[] wanted = pricing.wanted(master.placeOf, values);
        if (optimal && !incumbent.best().exists()) {
            incumbent.offer(Arrays.copyOf(roundedUp(), problem.planColumns));
        }
        if (purpose == Purpose.ROUGH_PLAN) {
            return new Missing(priced, wanted, List.of());
        }
        List<Cut> cuts = optimal ? brokenCuts(set) : new ArrayList<>();
        for (int column : wanted) {
            int gate = problem.narrowestGate(column, values);
            if (gate >= 0 && values[gate] < 1 - WHOLE) {
                cuts.add(cut(column, gate));
            }
        }
        return new Missing(priced, wanted, cuts);
    }

    private Cut cut(int flow, int gate) {
        return Cut.variableUpperBound(flow, problem.program.upper(flow), gate);
    }

    private List<Cut> brokenCuts(WorkingSet set) {
        List<Cut> cuts = new ArrayList<>();
        SparseMatrix gates = problem.gates;
        for (int flow : set.columns()) {
            double clearly = values[flow] * (1 - LEAST_VIOLATION) - WHOLE;
            for (int entry = gates.start(flow); clearly > 0 && entry < gates.end(flow); entry++) {
                if (bounds.upper[flow] * values[gates.index(entry)] < clearly) {
                    cuts.add(cut(flow, gates.index(entry)));
                }
            }
        }
        return cuts;
    }

    /** None if the node has no plan even with all columns. */
    private int[] columnsForFeasibility(WorkingSet set) {
        double[] ray = master.ray();
        if (ray != null) {
            if (pricing.refutes(ray, set.cuts())) {
                return new int[0];
            }
            int[] helpful = pricing.wanted(master.placeOf, bounds.upper);
            if (helpful.length > 0) {
                return helpful;
            }
        }
        return IntStream.range(0, problem.columns())
                .filter(column ->
                        master.placeOf[column] < 0 && !problem.program.isInteger(column) && !bounds.isShut(column))
                .toArray();
    }

    /**
     * Where to go on from the last solution: its working set with what it still lacks, less the columns that are far
     * from paying and the slack cuts of sites that are fully open.
     */
    private WorkingSet next(Missing missing) {
        WorkingSet set = master.current();
        Highs.Basis basis = Objects.requireNonNull(set.basis());
        int[] columns = set.columns();
        IntPredicate idle = place -> basis.columns()[place] == Highs.AT_LOWER && problem.isOptional(columns[place]);
        int[] idleColumns = IntStream.range(0, columns.length)
                .filter(idle)
                .map(place -> columns[place])
                .toArray();
        boolean[] spared = new boolean[columns.length];
        for (int column : pricing.nearestToPaying(idleColumns, Math.max(problem.rows(), set.cuts().length) + 50)) {
            spared[master.placeOf[column]] = true;
        }
        IntPredicate keepsColumn = place -> (spared[place] || !idle.test(place)) && !bounds.isShut(columns[place]);
        IntPredicate keepsCut = place -> {
            Cut cut = set.cuts()[place];
            boolean slack = basis.rows()[problem.rows() + place] == Highs.BASIC;
            return keepsColumn.test(master.placeOf[cut.bounded()]) && (!slack || values[cut.gate()] < 1 - WHOLE);
        };
        List<Cut> cuts = missing.cuts.stream()
                .filter(cut -> master.placeOf[cut.bounded()] < 0 || keepsColumn.test(master.placeOf[cut.bounded()]))
                .toList();
        return set.keeping(keepsColumn, keepsCut).plus(missing.columns, cuts);
    }
}
