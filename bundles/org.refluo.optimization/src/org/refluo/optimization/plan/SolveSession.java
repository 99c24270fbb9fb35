package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solution.LeftoverStock;
import org.refluo.optimization.solution.SolutionReader;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.engine.Cores;
import org.refluo.optimization.solver.engine.WarmStart;

/** The solves of one run: with its gap and time limit, with progress, and each begun from the last one like it. */
final class SolveSession {
    /** For an explanation, where the plan sets no limit. */
    private static final double SECONDS_TO_EXPLAIN = 60;

    private static final int FEW_CHOICES = 100;

    /** A run's only solve goes on to the very optimum if it is this small, so that it matches a published figure. */
    private static final int FEW_COLUMNS = 3000;

    private final Solver solver;
    private final SolveOptions options;
    private final PlanMonitor monitor;
    private final PlanMonitor.Progress place;
    private final Map<Integer, WarmStart> starts;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<String> stopped = new LinkedHashSet<>();
    private final Set<String> unproven = new LinkedHashSet<>();

    /**
     * @param place names the run; its figures are not read
     * @param starts the latest solution for each number of columns, kept from run to run
     */
    SolveSession(
            Solver solver,
            SolveOptions options,
            PlanMonitor monitor,
            PlanMonitor.Progress place,
            Map<Integer, WarmStart> starts) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
        this.place = place;
        this.starts = starts;
    }

    SolvedFormulation solve(String step, Formulation formulation, Objective objective) {
        Program program = formulation.program();
        boolean exact = step.isEmpty() && program.columns() <= FEW_COLUMNS && affordsExactness(program);
        return solve(step, formulation, objective, exact ? 0 : options.gap());
    }

    /** Whether a program has so few choices that its very optimum costs little more, and the plan has not loosened its gap. */
    boolean affordsExactness(Program program) {
        return options.gap() <= SolveOptions.DEFAULTS.gap() && program.integerColumns().length <= FEW_CHOICES;
    }

    /** @param gap in place of the plan's, for a solve that has to be closer */
    SolvedFormulation solve(String step, Formulation formulation, Objective objective, double gap) {
        return new SolvedFormulation(formulation, objective, solve(step, formulation.program(), gap));
    }

    SolveResult solve(String step, Program program) {
        return solve(step, program, options.gap());
    }

    private SolveResult solve(String step, Program program, double gap) {
        String label =
                Stream.of(place.label(), step).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        long began = System.nanoTime();
        SolveMonitor following = new SolveMonitor() {
            @Override
            public void progress(@Nullable Double incumbent, @Nullable Double gap) {
                monitor.progress(new PlanMonitor.Progress(
                        place.plan(),
                        place.run(),
                        place.runs(),
                        label,
                        incumbent,
                        gap,
                        (System.nanoTime() - began) / 1e9));
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        };
        following.progress(null, null);
        WarmStart start = starts.getOrDefault(program.columns(), WarmStart.NONE);
        SolveResult outcome = solve(program, options.withGap(gap).withStart(start), following);
        // The status of a run's only solve speaks for itself.
        boolean open = outcome.status() == SolveStatus.FEASIBLE || outcome.status() == SolveStatus.UNKNOWN;
        if (!step.isEmpty() && open) {
            (outcome.effort().stopped() ? stopped : unproven).add(step);
        }
        if (outcome.hasPlan() && program.hasIntegers()) {
            starts.put(program.columns(), outcome.warmStart());
        }
        return outcome;
    }

    /**
     * Makes some similar solves in two halves that run side by side. Each solve begins from the one before it in its
     * half, so the results do not depend on the number of cores.
     *
     * @param solve is given the session to use, and the solve's number
     */
    List<SolvedFormulation> inHalves(int count, BiFunction<SolveSession, Integer, SolvedFormulation> solve) {
        SolveSession other = new SolveSession(solver, options, monitor, place, new HashMap<>(starts));
        SolvedFormulation[] solved = new SolvedFormulation[count];
        int middle = (count + 1) / 2;
        Cores.forEach(2, half -> {
            for (int number = half * middle; number < (half == 0 ? middle : count); number++) {
                solved[number] = solve.apply(half == 0 ? this : other, number);
            }
        });
        stopped.addAll(other.stopped);
        unproven.addAll(other.unproven);
        return List.of(solved);
    }

    /** The next solve of a program with this many columns begins from these values. */
    void startFrom(double[] values) {
        starts.put(values.length, WarmStart.of(values));
    }

    /** A solve in the service of another, which shows no progress. */
    SolveResult assist(Program program) {
        boolean endless = program.hasIntegers() && Double.isInfinite(options.seconds());
        SolveOptions close = options.withGap(Math.min(options.gap(), SolveOptions.DEFAULTS.gap()));
        return solve(program, endless ? close.withSeconds(SECONDS_TO_EXPLAIN) : close, new SolveMonitor() {
            @Override
            public boolean isCancelled() {
                return monitor.isCancelled();
            }
        });
    }

    private SolveResult solve(Program program, SolveOptions limits, SolveMonitor following) {
        return isCancelled() ? SolveResult.NOT_BEGUN : solver.solve(program, limits, following);
    }

    Solution report(SolvedFormulation solved) {
        Solution solution = reader(solved).read(options.gap());
        warnings.addAll(LeftoverStock.warnings(solved.formulation().layout().network(), solution.operations()));
        return solution;
    }

    SolutionReader reader(SolvedFormulation solved) {
        return new SolutionReader(solved.formulation(), solved.objective(), solved.outcome(), this::assist);
    }

    double gap() {
        return options.gap();
    }

    boolean isCancelled() {
        return monitor.isCancelled() || Thread.currentThread().isInterrupted();
    }

    void warn(String code, String message, Origin origin) {
        if (!isCancelled()) {
            warnings.add(Diagnostic.warning(code, message, origin));
        }
    }

    List<Diagnostic> warnings(List<PlanRun> results, Origin plan) {
        boolean hasFigures = results.stream()
                .flatMap(result -> result.cases().stream())
                .anyMatch(one -> one.solution().hasPlan());
        List<Diagnostic> all = new ArrayList<>(warnings);
        String some = place.label().isEmpty() ? "Some" : "For " + place.label() + ", some";
        String estimates = "), so the figures that rest on them are estimates.";
        if (hasFigures && !stopped.isEmpty()) {
            all.add(Diagnostic.warning(
                    "stopped-early",
                    some + " solves were stopped before they had proven their optimum (" + Phrases.and(stopped)
                            + estimates,
                    plan));
        }
        if (hasFigures && !unproven.isEmpty()) {
            all.add(Diagnostic.warning(
                    "not-proven",
                    some + " solves lacked the precision to prove their optimum (" + Phrases.and(unproven) + estimates
                            + " " + SolutionReader.IMPRECISION,
                    plan));
        }
        return all;
    }
}
