package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
import org.refluo.optimization.solution.SolutionReader;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.Solver;

/** The solves of one run: with its gap and time limit, with progress, and each begun from the last one like it. */
final class SolveSession {
    /** For an explanation, where the plan sets no limit. */
    private static final double SECONDS_TO_EXPLAIN = 60;

    private final Solver solver;
    private final SolveOptions options;
    private final PlanMonitor monitor;
    private final PlanMonitor.Progress place;
    private final Map<Integer, double[]> starts;
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final Set<String> stopped = new LinkedHashSet<>();

    /**
     * @param place names the run; its figures are not read
     * @param starts the latest solution for each number of columns, kept from run to run
     */
    SolveSession(
            Solver solver,
            SolveOptions options,
            PlanMonitor monitor,
            PlanMonitor.Progress place,
            Map<Integer, double[]> starts) {
        this.solver = solver;
        this.options = options;
        this.monitor = monitor;
        this.place = place;
        this.starts = starts;
    }

    SolvedFormulation solve(String step, Formulation formulation, Objective objective) {
        return new SolvedFormulation(formulation, objective, solve(step, formulation.program()));
    }

    SolveResult solve(String step, Program program) {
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
        SolveResult outcome = solve(program, options.withStart(starts.get(program.columns())), following);
        // The status of a run's only solve speaks for itself.
        boolean unproven = outcome.status() == SolveStatus.FEASIBLE || outcome.status() == SolveStatus.UNKNOWN;
        if (!step.isEmpty() && unproven) {
            stopped.add(step);
        }
        if (outcome.hasPlan() && program.hasIntegers()) {
            startFrom(outcome.values());
        }
        return outcome;
    }

    /** The next solve of a program with this many columns begins from these values. */
    void startFrom(double[] values) {
        starts.put(values.length, values);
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
        if (isCancelled()) {
            double[] none = new double[0];
            return new SolveResult(SolveStatus.UNKNOWN, none, null, null, none, none, none, "", 0);
        }
        return solver.solve(program, limits, following);
    }

    Solution report(SolvedFormulation solved) {
        return reader(solved).read(options.gap());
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
        if (stopped.isEmpty() || !hasFigures) {
            return warnings;
        }
        String message = (place.label().isEmpty() ? "Some" : "For " + place.label() + ", some")
                + " solves were stopped before they had proven their optimum (" + Phrases.and(stopped)
                + "), so the figures that rest on them are estimates.";
        return Stream.concat(warnings.stream(), Stream.of(Diagnostic.warning("stopped-early", message, plan)))
                .toList();
    }
}
