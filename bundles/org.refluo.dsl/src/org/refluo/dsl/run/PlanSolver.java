package org.refluo.dsl.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.scoping.PlanReferences;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.option.Option;
import org.refluo.optimization.plan.FixedSites;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.WhatIfOptions;
import org.refluo.optimization.plan.comparison.BaselineDifference;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;

/** Solves a model's plans, each once, and with each the plans that give it its design and its baseline. */
public final class PlanSolver {
    private final LoadedModel model;
    private final PlanSettings settings;
    private final PlanMonitor monitor;
    private final List<CandidateState> fixed;
    private final Set<String> baselines;
    private final Map<String, PlanResult> solved = new HashMap<>();

    /**
     * @param wanted the plans that will be asked for
     * @param fixed sites to keep open or closed in every plan that has them, but for the baselines of the wanted
     *     plans, which describe what is compared with, and for plans with a given design
     */
    public PlanSolver(
            LoadedModel model,
            List<String> wanted,
            List<CandidateState> fixed,
            PlanSettings settings,
            PlanMonitor monitor) {
        this.model = model;
        this.fixed = fixed;
        this.settings = settings;
        this.monitor = monitor;
        baselines = wanted.stream()
                .flatMap(plan -> named(plan, WhatIfOptions.BASELINE).stream())
                .collect(Collectors.toSet());
    }

    /** @throws ModelException if it, or a plan that it needs, cannot be run */
    PlanResult solve(String name) {
        PlanResult own = alone(name);
        return named(name, WhatIfOptions.BASELINE)
                .map(baseline -> own.against(alone(baseline)))
                .orElse(own);
    }

    /** The plan, ready to be run or exported. That solves the plan whose design it takes. */
    public Plan prepare(String name) {
        Plan plan = model.plan(name);
        Optional<String> design = named(name, WhatIfOptions.DESIGN);
        if (design.isPresent()) {
            return FixedSites.withDesignOf(
                    plan,
                    alone(design.get()),
                    SourceFile.originOf(PlanReferences.row(declaration(name), WhatIfOptions.DESIGN)
                            .orElseThrow()));
        }
        if (fixed.isEmpty() || baselines.contains(name)) {
            return plan;
        }
        List<CandidateState> own = FixedSites.candidatesOf(plan);
        return FixedSites.with(
                plan,
                fixed.stream()
                        .filter(site -> own.contains(site) || own.contains(site.reversed()))
                        .toList());
    }

    /** Those of the plan and of its baseline, and one where a run cannot be measured against the baseline. */
    static List<Diagnostic> warnings(PlanResult plan) {
        List<Diagnostic> warnings = new ArrayList<>(plan.warnings());
        PlanResult baseline = plan.whatIfs().baseline();
        if (baseline == null) {
            return warnings;
        }
        warnings.addAll(baseline.warnings());
        for (PlanRun run : plan.runs()) {
            List<BaselineDifference> found = BaselineDifference.of(plan, run);
            String fault = "";
            if (found.size() < run.cases().size()) {
                fault = baseline.name() + " has no solution that matches " + Phrases.heading(plan.name(), run.label())
                        + ". Give it one run, or the same scenarios, sweeps and method.";
            } else if (!horizons(baseline.runs()).containsAll(horizons(List.of(run)))) {
                fault = baseline.name() + " spans other periods than " + plan.name()
                        + ", so their totals are not of the same time. Give both the same.";
            } else if (found.stream()
                    .map(BaselineDifference::difference)
                    .anyMatch(one -> one.hasPlans() && one.before().objective() == null)) {
                fault = baseline.name() + " has another objective or discount than " + plan.name()
                        + ", so only their costs, indicators and sites are compared. Give both the same.";
            }
            if (!fault.isEmpty()) {
                warnings.add(Diagnostic.warning("baseline-differs", "The baseline " + fault, plan.origin()));
                break;
            }
        }
        return warnings;
    }

    private static List<Horizon> horizons(List<PlanRun> runs) {
        return runs.stream()
                .flatMap(run -> run.cases().stream())
                .map(one -> one.solution().operations().horizon())
                .toList();
    }

    private PlanResult alone(String name) {
        PlanResult result = solved.get(name);
        if (result == null) {
            result = Plans.run(prepare(name), settings, monitor);
            solved.put(name, result);
        }
        return result;
    }

    private Optional<String> named(String plan, Option.OtherPlan option) {
        return PlanReferences.named(declaration(plan), option).map(PlanDeclaration::getName);
    }

    private PlanDeclaration declaration(String plan) {
        return model.symbols().find(PlanDeclaration.class, plan).orElseThrow();
    }
}
