package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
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
import org.refluo.optimization.plan.result.WhatIfs;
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
    private static final double CLOSE_GAP = 1e-6;

    private final Plan plan;
    private final PlanSettings settings;
    private final Solver solver;
    private final int scenarios;
    private final int runs;
    private final PlanProblem firstProblem;
    private final Topology firstTopology;

    private final ParallelSolves monitor;

    private record Finished(List<PlanRun> runs, List<Diagnostic> warnings, boolean asksWhatIf) {}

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
        monitor = new ParallelSolves(plan.name(), outer);
    }

    Program firstProgram() {
        return plan.method().program(prepare(0, new HashMap<>()));
    }

    PlanResult run() {
        int threads = Math.min(runs, mostThreads());
        List<Finished> finished = monitor
                .run(
                        threads,
                        IntStream.range(0, threads)
                                .<Supplier<List<Finished>>>mapToObj(thread ->
                                        () -> runStretch(thread * runs / threads, (thread + 1) * runs / threads))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
        List<PlanRun> solved =
                finished.stream().flatMap(one -> one.runs().stream()).toList();
        List<Diagnostic> warnings = finished.stream()
                .flatMap(one -> one.warnings().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        List<WhatIfs.Analysis> analyses = new ArrayList<>();
        for (int number = 0; number < runs; number++) {
            Finished one = finished.get(number);
            if (one.asksWhatIf && one.runs.get(0).objective() != null && !monitor.isCancelled()) {
                DesignVariations variations = variations(number, one.runs.get(0));
                analyses.add(variations.analyse(monitor, mostThreads()));
                warnings.addAll(variations.warnings());
            }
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
                                objective.unit(firstProblem.network().units())))
                        .toList(),
                optionsInForce(),
                solved,
                Stream.concat(fallback, warnings.stream()).distinct().toList(),
                plan.origin(),
                new WhatIfs(
                        null,
                        FixedSites.settlesAll(firstProblem.network()),
                        FixedSites.in(firstProblem.network()),
                        analyses));
    }

    private List<Finished> runStretch(int first, int end) {
        Map<Integer, WarmStart> starts = new HashMap<>();
        List<Finished> finished = new ArrayList<>();
        for (int number = first; number < end; number++) {
            RunInput run = prepare(number, starts);
            List<PlanRun> results = plan.method().run(run);
            finished.add(new Finished(
                    results,
                    run.session().warnings(results, plan.origin()),
                    WhatIfOptions.triesOtherDesigns(run.options())));
        }
        return finished;
    }

    /** As many as there are cores, and as programs fit in memory. */
    private int mostThreads() {
        return Math.min(Runtime.getRuntime().availableProcessors(), Math.max(1, firstTopology.fitting() / scenarios));
    }

    /** @throws ModelException if the plan has no single design to vary */
    DesignVariations variations(int number, PlanRun solved) {
        WhatIfOptions.obstacle(plan.method(), firstProblem).ifPresent(why -> {
            throw new ModelException("no-single-design", why, plan.origin());
        });
        RunInput run = prepare(number, new HashMap<>());
        return new DesignVariations(
                (OneDesignMethod) plan.method(),
                run,
                solved,
                () -> session(number, run.setting(), limits(run.options()), new HashMap<>()),
                plan.origin());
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
        return new RunInput(setting, members, session(number, setting, ownLimits(problem.options()), starts));
    }

    private SolveSession session(int number, RunSetting setting, SolveOptions limits, Map<Integer, WarmStart> starts) {
        PlanMonitor.Progress place =
                new PlanMonitor.Progress(plan.name(), number + 1, runs, setting.label(), null, null, 0);
        return new SolveSession(solver, limits, monitor, place, starts);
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

    /** A run that other designs are set against is solved more closely, so that none of them beats it within the gap. */
    private SolveOptions ownLimits(Options options) {
        SolveOptions limits = limits(options);
        boolean stated = settings.gap() != null
                || options.origins().containsKey(PlanMethod.GAP.name())
                || Double.isFinite(limits.seconds());
        return WhatIfOptions.triesOtherDesigns(options) && !stated ? limits.withGap(CLOSE_GAP) : limits;
    }

    private Map<String, String> optionsInForce() {
        Map<String, String> texts = new LinkedHashMap<>();
        plan.method()
                .ownOptions(firstProblem, scenarios)
                .forEach((option, numbers) -> texts.put(
                        option.name(), numbers.stream().map(Numbers::plain).collect(Collectors.joining(", "))));
        double discount = firstProblem.options().number(PlanMethod.DISCOUNT, 0);
        if (discount > 0) {
            texts.put(PlanMethod.DISCOUNT.name(), Numbers.percent(discount));
        }
        texts.putAll(WhatIfOptions.inForce(firstProblem));
        SolveOptions limits = limits(firstProblem.options());
        texts.put(PlanMethod.GAP.name(), Numbers.percent(limits.gap()));
        if (Double.isFinite(limits.seconds())) {
            texts.put(PlanMethod.SECONDS.name(), Numbers.plain(limits.seconds()));
        }
        return texts;
    }
}
