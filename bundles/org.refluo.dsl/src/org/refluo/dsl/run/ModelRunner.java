package org.refluo.dsl.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.ranking.RunMatrix;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.weights.WeightsResult;

/**
 * Runs a file's own weights, rankings and plans. One that fails gives an error among the diagnostics, and the others
 * are still run.
 */
public final class ModelRunner {
    private final LoadedModel model;
    private final PlanSolver solver;
    private final PlanMonitor monitor;
    private final Set<Diagnostic> diagnostics;

    /** A plan is solved once, however many rankings order its runs. */
    private final Map<String, Optional<PlanResult>> solved = new LinkedHashMap<>();

    /** The plans that gave a ranking nothing to rank. They are reported, since they tell why. */
    private final List<PlanResult> unranked = new ArrayList<>();

    private ModelRunner(LoadedModel model, PlanSolver solver, PlanMonitor monitor) {
        this.model = model;
        this.solver = solver;
        this.monitor = monitor;
        diagnostics = new LinkedHashSet<>(model.diagnostics());
    }

    /**
     * Of a model with errors nothing is run, and the result holds its diagnostics alone.
     *
     * @param only one of the {@link #runnable} names; null for all
     */
    public static ModelResult run(
            LoadedModel model, @Nullable String only, PlanSettings settings, PlanMonitor monitor) {
        return run(model, only, List.of(), settings, monitor);
    }

    /** @param fixed sites to keep open or closed, as {@link PlanSolver} takes them */
    public static ModelResult run(
            LoadedModel model,
            @Nullable String only,
            List<CandidateState> fixed,
            PlanSettings settings,
            PlanMonitor monitor) {
        LoadedModel routed = model.withRoads(monitor);
        PlanSolver solver = new PlanSolver(routed, plansFor(routed, only), fixed, settings, monitor);
        return new ModelRunner(routed, solver, monitor).run(only);
    }

    /** The plans that a run asks for, by name or through a ranking of their runs. */
    public static List<String> plansFor(LoadedModel model, @Nullable String only) {
        Predicate<String> wanted = name -> !model.hasErrors() && (only == null || only.equals(name));
        return Stream.concat(
                        model.planNames().stream().filter(wanted),
                        model.rankingNames().stream().filter(wanted).flatMap(name -> model.rankedPlan(name).stream()))
                .distinct()
                .toList();
    }

    /** The names that can be run alone. */
    public static List<String> runnable(LoadedModel model) {
        return Stream.of(model.weightsNames(), model.rankingNames(), model.planNames())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private ModelResult run(@Nullable String only) {
        List<ModelResult.Input> inputs = model.inputs();
        List<WeightsResult> weights = each(model.weightsNames(), only, name -> attempt(() -> model.weights(name)));
        List<PlanResult> plans = each(model.planNames(), only, this::plan);
        List<RankingResult> rankings = each(model.rankingNames(), only, this::ranking);
        plans.stream()
                .flatMap(plan -> model.rankingsBehind(plan.name()).stream())
                .distinct()
                .filter(name -> !model.rankingNames().contains(name))
                .forEach(imported -> ranking(imported).ifPresent(rankings::add));
        weights.forEach(result -> diagnostics.addAll(result.warnings()));
        rankings.forEach(this::addWarnings);
        Sensitivities sensitivities = analyse(rankings);
        unranked.stream().filter(plan -> !plans.contains(plan)).forEach(plans::add);
        return new ModelResult(
                model.file(),
                ModelDescription.of(model.source().text()),
                inputs,
                model.units(),
                weights,
                rankings,
                sensitivities,
                model.outlines(),
                plans,
                List.copyOf(diagnostics),
                StatedValues.of(model),
                model.layers());
    }

    private <T> List<T> each(List<String> names, @Nullable String only, Function<String, Optional<T>> run) {
        List<T> results = new ArrayList<>();
        for (String name : model.hasErrors() ? List.<String>of() : names) {
            if (only == null || only.equals(name)) {
                run.apply(name).ifPresent(results::add);
            }
        }
        return results;
    }

    private Optional<RankingResult> ranking(String name) {
        Optional<String> ranked = model.rankedPlan(name);
        return ranked.isEmpty()
                ? attempt(() -> model.ranking(name))
                : plan(ranked.get()).flatMap(plan -> ranking(name, plan));
    }

    private Optional<RankingResult> ranking(String name, PlanResult plan) {
        if (RunMatrix.hasRunToRank(plan)) {
            return attempt(() -> model.ranking(name, plan));
        }
        unranked.add(plan);
        diagnostics.add(Diagnostic.warning(
                "run-left-out",
                "No run of " + plan.name() + " has a plan, so " + name
                        + " has nothing to rank. The plan's result says why.",
                plan.origin()));
        return Optional.empty();
    }

    /** As in a check, a warning names the first run in which it arises, and is not repeated for later ones. */
    private void addWarnings(RankingResult ranking) {
        Set<List<Object>> known =
                diagnostics.stream().map(ModelRunner::kindAndPlace).collect(Collectors.toCollection(HashSet::new));
        for (RankingRun run : ranking.runs()) {
            List<Diagnostic> fresh = Stream.concat(run.problem().weights().warnings().stream(), run.warnings().stream())
                    .filter(warning -> !known.contains(kindAndPlace(warning)))
                    .toList();
            for (Diagnostic warning : fresh) {
                boolean everywhere = ranking.runs().stream()
                        .allMatch(other -> other.warnings().contains(warning));
                diagnostics.add(everywhere ? warning : run.setting().named(warning));
                known.add(kindAndPlace(warning));
            }
        }
    }

    private static List<Object> kindAndPlace(Diagnostic found) {
        return List.of(found.code(), found.origin());
    }

    private Sensitivities analyse(List<RankingResult> rankings) {
        Sensitivities sensitivities = Sensitivities.of(rankings, monitor::isCancelled);
        for (RankingResult ranking : rankings) {
            long missing = ranking.runs().stream()
                    .filter(run -> sensitivities.of(run).isEmpty())
                    .count();
            if (missing > 0) {
                diagnostics.add(Diagnostic.warning(
                        "stopped",
                        "The sensitivity analysis of " + ranking.name() + " was stopped"
                                + (ranking.runs().size() > 1
                                        ? ", and is missing for " + Phrases.count(missing, "run")
                                        : "")
                                + ". The ranking itself is complete. Run it again for the analysis, with fewer 'samples' if it takes too long.",
                        ranking.origin()));
            }
        }
        return sensitivities;
    }

    private Optional<PlanResult> plan(String name) {
        return solved.computeIfAbsent(name, unsolved -> {
            Optional<PlanResult> result = attempt(() -> solver.solve(name));
            result.ifPresent(plan -> diagnostics.addAll(PlanSolver.warnings(plan)));
            return result;
        });
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (ModelException fault) {
            diagnostics.add(fault.diagnostic());
            return Optional.empty();
        }
    }
}
