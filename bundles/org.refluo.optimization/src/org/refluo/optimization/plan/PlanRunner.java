package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.engine.WarmStart;
import org.refluo.optimization.value.Numbers;

/**
 * Runs a plan on all cores. Each thread takes a stretch of neighbouring runs, and begins each from the design of the
 * one before, so that the results do not depend on which thread is quicker.
 */
final class PlanRunner {
    private final Plan plan;
    private final PlanSettings settings;
    private final Solver solver;
    private final int scenarios;
    private final int runs;
    private final PlanProblem firstProblem;
    private final Topology firstTopology;
    private final AtomicBoolean abandoned = new AtomicBoolean();
    private final PlanMonitor monitor;

    private record Finished(List<PlanRun> runs, List<Diagnostic> warnings) {}

    PlanRunner(Plan plan, PlanSettings settings, PlanMonitor outer) {
        this.plan = plan;
        this.settings = settings;
        solver = new Solver(settings.solver());
        scenarios = plan.method().sharesDesign()
                ? (int) plan.variants().stream()
                        .map(variant -> variant.setting().scenario())
                        .distinct()
                        .count()
                : 1;
        runs = plan.variants().size() / scenarios;
        firstProblem = plan.variants().get(0).problem().get();
        firstTopology = new Topology(firstProblem.network());
        monitor = new PlanMonitor() {
            @Override
            public void progress(Progress progress) {
                outer.progress(progress);
            }

            @Override
            public boolean isCancelled() {
                return abandoned.get() || outer.isCancelled();
            }
        };
    }

    Program firstProgram() {
        return plan.method().program(prepare(0, new HashMap<>()));
    }

    PlanResult run() {
        int threads = Math.min(
                runs,
                Math.min(Runtime.getRuntime().availableProcessors(), Math.max(1, firstTopology.fitting() / scenarios)));
        ExecutorService pool =
                Executors.newFixedThreadPool(threads, work -> new Thread(work, "Refluo plan " + plan.name()));
        List<Finished> finished = new ArrayList<>();
        try {
            IntStream.range(0, threads)
                    .mapToObj(thread ->
                            pool.submit(() -> runStretch(thread * runs / threads, (thread + 1) * runs / threads)))
                    .toList()
                    .forEach(stretch -> finished.addAll(await(stretch)));
        } finally {
            abandoned.set(true);
            pool.shutdown();
        }
        Stream<Diagnostic> fallback =
                solver
                        .fallbackNotice()
                        .map(notice -> Diagnostic.warning("solver-fallback", notice, plan.origin()))
                        .stream();
        return new PlanResult(
                plan.name(),
                firstProblem.network().name(),
                plan.method().name(),
                firstProblem.objectives().stream()
                        .map(objective -> new PlanResult.Goal(
                                objective.name(),
                                objective.maximize(),
                                objective.value().unit(firstProblem.network().units())))
                        .toList(),
                optionsInForce(),
                finished.stream().flatMap(one -> one.runs().stream()).toList(),
                Stream.concat(fallback, finished.stream().flatMap(one -> one.warnings().stream()))
                        .distinct()
                        .toList(),
                plan.origin());
    }

    private List<Finished> runStretch(int first, int end) {
        Map<Integer, WarmStart> starts = new HashMap<>();
        List<Finished> finished = new ArrayList<>();
        try {
            for (int number = first; number < end; number++) {
                RunInput run = prepare(number, starts);
                List<PlanRun> results = plan.method().run(run);
                finished.add(new Finished(results, run.session().warnings(results, plan.origin())));
            }
        } finally {
            if (finished.size() < end - first) {
                abandoned.set(true);
            }
        }
        return finished;
    }

    /** An interrupt cancels the plan, and stays set. */
    private List<Finished> await(Future<List<Finished>> stretch) {
        try {
            return stretch.get();
        } catch (InterruptedException e) {
            abandoned.set(true);
            try {
                return await(stretch);
            } finally {
                Thread.currentThread().interrupt();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
        }
    }

    private RunInput prepare(int number, Map<Integer, WarmStart> starts) {
        boolean skipped = monitor.isCancelled();
        List<RunInput.Scenario> members = IntStream.range(0, scenarios)
                .mapToObj(scenario -> scenario(scenario * runs + number, skipped))
                .toList();
        RunSetting setting = plan.variants().get(number).setting();
        if (plan.method().sharesDesign()) {
            setting = new RunSetting(null, setting.parameters());
        }
        PlanProblem problem = members.get(0).problem();
        if (problem.objectives().size() > 1 && !plan.method().takesSecondObjective()) {
            throw new ModelException(
                    "second-objective",
                    "The method " + plan.method().name() + " takes one objective. Remove this one, or plan by nominal.",
                    problem.objectives().get(1).origin());
        }
        for (Diagnostic fault : plan.method().check(problem.options(), scenarios, plan.origin())) {
            if (fault.isError()) {
                throw new ModelException(fault);
            }
        }
        PlanMonitor.Progress place =
                new PlanMonitor.Progress(plan.name(), number + 1, runs, setting.label(), null, null, 0);
        return new RunInput(
                setting, members, new SolveSession(solver, limits(problem.options()), monitor, place, starts));
    }

    private RunInput.Scenario scenario(int index, boolean skipped) {
        Plan.Variant variant = plan.variants().get(index);
        String name = Objects.requireNonNullElse(variant.setting().scenario(), "");
        if (index == 0 && !skipped) {
            return new RunInput.Scenario(name, firstTopology, firstProblem);
        }
        PlanProblem problem;
        synchronized (this) {
            problem = skipped ? hollow() : variant.problem().get();
        }
        return new RunInput.Scenario(name, new Topology(problem.network()), problem);
    }

    /** Stands for a run that is never begun, and so gives a result of the method's shape at no cost. */
    private PlanProblem hollow() {
        Network network = firstProblem.network();
        return new PlanProblem(
                new Network(
                        network.name(),
                        network.horizon(),
                        network.units(),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        network.origin()),
                firstProblem.objectives().stream()
                        .map(objective -> new Objective(
                                objective.name(),
                                objective.maximize(),
                                LinearFormula.of(Series.ZERO),
                                objective.origin()))
                        .toList(),
                firstProblem.options());
    }

    private SolveOptions limits(Options options) {
        return SolveOptions.DEFAULTS
                .withGap(Objects.requireNonNullElse(settings.gap(), options.number(PlanMethod.GAP, 0)))
                .withSeconds(Objects.requireNonNullElse(
                        settings.seconds(), options.number(PlanMethod.SECONDS, Double.POSITIVE_INFINITY)));
    }

    private Map<String, String> optionsInForce() {
        Map<String, String> texts = new LinkedHashMap<>();
        plan.method()
                .ownOptions(firstProblem, scenarios)
                .forEach((option, numbers) -> texts.put(
                        option.name(), numbers.stream().map(Numbers::plain).collect(Collectors.joining(", "))));
        SolveOptions limits = limits(firstProblem.options());
        texts.put(PlanMethod.GAP.name(), Numbers.percent(limits.gap()));
        if (Double.isFinite(limits.seconds())) {
            texts.put(PlanMethod.SECONDS.name(), Numbers.plain(limits.seconds()));
        }
        return texts;
    }
}
