package org.refluo.optimization.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.MeasureEvaluator;
import org.refluo.optimization.compiler.NetworkCompiler;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.Resolution;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/**
 * The efficient designs for two objectives, by the augmented ε-constraint method (Mavrotas, 2009). The two ends are
 * lexicographic optima. Between them the second objective is held to evenly spaced values, and a small reward for
 * beating the value rules out designs that are only weakly efficient.
 */
final class TradeOff {
    /** The reward for the whole range of the second objective, as a share of the first's. */
    private static final double AUGMENTATION = 1e-3;

    /** An objective is held to a value with this share of the solver's resolution to spare. */
    private static final double SPARE = 0.002;

    /** The reward moves the objective a little, so a solve with it goes this much closer than the plan's gap. */
    private static final double CLOSER = 0.5;

    private final RunInput run;
    private final Objective first;
    private final Objective second;

    /** Of the solves for each objective alone. */
    private double firstResolution;

    private double secondResolution;

    /** A design and its objectives, each as something to minimize. */
    private record Point(SolvedFormulation solved, double first, double second) {}

    TradeOff(RunInput run) {
        this.run = run;
        first = run.first().objective();
        second = run.first().problem().objectives().get(1);
    }

    List<PlanRun> designs(int points) {
        SolvedFormulation firstAlone = run.solve("best " + first.name(), Valuation.NOMINAL);
        if (!firstAlone.hasPlan()) {
            return without(firstAlone);
        }
        SolvedFormulation secondAlone = solve("best " + second.name(), second, null, 0, 0);
        if (secondAlone.outcome().status() == SolveStatus.UNBOUNDED) {
            return without(secondAlone);
        }
        firstResolution = firstAlone.resolution();
        secondResolution = secondAlone.resolution();
        run.session().startFrom(firstAlone.outcome().values());
        SolvedFormulation start =
                solve("best " + second.name() + " at the best " + first.name(), second, first, firstAlone.loss(), 0);
        List<Point> found = new ArrayList<>(List.of(point(start.hasPlan() ? start : firstAlone, firstAlone)));
        if (secondAlone.hasPlan() && isLess(secondAlone.loss(), found.get(0).second(), secondResolution)) {
            run.session().startFrom(secondAlone.outcome().values());
            SolvedFormulation end = solve(
                    "best " + first.name() + " at the best " + second.name(), first, second, secondAlone.loss(), 0);
            found.add(point(end.hasPlan() ? end : secondAlone, end));
            found.addAll(between(found.get(0), found.get(1), points));
        } else {
            run.session()
                    .warn(
                            "no-trade-off",
                            first.name() + " and " + second.name() + " do not conflict: one design is best in both.",
                            second.origin());
        }
        List<PlanRun> designs = new ArrayList<>();
        for (Point point : efficient(found)) {
            designs.add(report(point, designs.size() + 1));
        }
        return designs;
    }

    /** Skips the values that the design before has already beaten. */
    private List<Point> between(Point start, Point end, int points) {
        double range = start.second() - end.second();
        double reward = AUGMENTATION * Math.max(0, end.first() - start.first()) / range;
        List<Point> found = new ArrayList<>();
        double reached = start.second();
        for (int step = 1; step < points - 1; step++) {
            double most = start.second() - range * step / (points - 1);
            if (isLess(most, reached, secondResolution)) {
                SolvedFormulation solved = solve("point " + (step + 1) + " of " + points, first, second, most, reward);
                if (solved.hasPlan()) {
                    Point point = point(solved, solved);
                    Double bound = solved.outcome().bound();
                    found.add(new Point(
                            solved.withBound(
                                    solved.outcome().status(),
                                    bound == null ? null : bound - first.loss(reward * (point.second() - most))),
                            point.first(),
                            point.second()));
                    reached = point.second();
                }
            }
        }
        return found;
    }

    private SolvedFormulation solve(
            String step, Objective optimized, @Nullable Objective held, double most, double reward) {
        double gap = run.session().gap() * (reward == 0 ? 1 : CLOSER);
        return run.session().solve(step, formulate(optimized, held, most, reward), optimized, gap);
    }

    /** @param most the largest loss that the held objective may have */
    private Formulation formulate(Objective optimized, @Nullable Objective held, double most, double reward) {
        Topology topology = run.first().topology();
        NetworkCompiler compiler = new NetworkCompiler(List.of(topology.network()), null);
        VariableIndex layout = compiler.add(topology, Valuation.NOMINAL, "");
        if (held != null) {
            double spare = SPARE * (held == first ? firstResolution : secondResolution) + 1e-10 * Math.abs(most);
            compiler.demand(layout, held, held.loss(most + spare));
            compiler.builder().addOffset(optimized.loss(-reward * most));
            compiler.optimize(layout, held, held.loss(optimized.loss(reward)));
        }
        compiler.optimize(layout, optimized, 1);
        return compiler.build();
    }

    /** @param proof the solve whose bound holds for the first objective */
    private Point point(SolvedFormulation solved, SolvedFormulation proof) {
        return new Point(
                solved.withBound(
                        proof.hasPlan() ? proof.outcome().status() : SolveStatus.FEASIBLE,
                        proof.outcome().bound()),
                loss(solved, first),
                loss(solved, second));
    }

    private static double loss(SolvedFormulation solved, Objective objective) {
        MeasureEvaluator ledger = new MeasureEvaluator(
                solved.formulation().layout(), objective, solved.outcome().values());
        return objective.loss(ledger.value(objective.value(), VariableIndex.OVERALL));
    }

    /** Within the solver's gap a design can still be dominated by another; those, and repeats, are dropped. */
    private List<Point> efficient(List<Point> found) {
        Deque<Point> kept = new ArrayDeque<>();
        for (Point point :
                found.stream().sorted(Comparator.comparingDouble(Point::first)).toList()) {
            if (kept.isEmpty() || isLess(point.second(), kept.getLast().second(), secondResolution)) {
                if (!kept.isEmpty() && !isLess(kept.getLast().first(), point.first(), firstResolution)) {
                    kept.removeLast();
                }
                kept.add(point);
            }
        }
        return List.copyOf(kept);
    }

    private static boolean isLess(double one, double other, double resolution) {
        return one < other - resolution - 1e-7 * Math.abs(other);
    }

    /** Prices the limits for the first objective alone, with the second held where the design has it. */
    private PlanRun report(Point point, int number) {
        Formulation formulation = formulate(first, second, point.second(), 0);
        SolveResult outcome = point.solved().outcome();
        double[] duals = formulation.isSettled()
                ? run.session().assist(formulation.program()).duals()
                : new double[0];
        SolveResult priced = outcome.withPlan(outcome.values(), first.loss(point.first()), duals)
                .withResolution(
                        new Resolution(firstResolution, outcome.resolution().amount()));
        Solution solution = run.session().report(new SolvedFormulation(formulation, first, priced));
        Double value = solution.objective();
        // What the held objective has to spare leaves a trace in the other, which would show where that is 0.
        double other = Math.abs(point.second()) <= secondResolution ? 0 : second.loss(point.second());
        return new PlanRun.Efficient(
                run.setting(), number, value == null ? List.of() : List.of(value, other), solution);
    }

    private List<PlanRun> without(SolvedFormulation solved) {
        return List.of(
                new PlanRun.Efficient(run.setting(), 1, List.of(), run.session().report(solved)));
    }
}
