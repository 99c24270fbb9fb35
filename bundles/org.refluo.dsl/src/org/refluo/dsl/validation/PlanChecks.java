package org.refluo.dsl.validation;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.DiagnosticCollector;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.lowering.LoweringContext;
import org.refluo.dsl.lowering.NetworkLowering;
import org.refluo.dsl.lowering.OptionLowering;
import org.refluo.dsl.lowering.PlanLowering;
import org.refluo.dsl.lowering.RunVariant;
import org.refluo.dsl.model.ObjectiveStatement;
import org.refluo.dsl.model.PlanDeclaration;
import org.refluo.dsl.model.ScenarioDeclaration;
import org.refluo.dsl.scoping.Methods;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.PlanReferences;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.check.HaulageChecks;
import org.refluo.optimization.network.check.NetworkChecks;
import org.refluo.optimization.network.check.StateChecks;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.plan.PlanMethod;
import org.refluo.optimization.plan.PlanProblem;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.WhatIfOptions;

/** A plan has the objectives and options that its method takes, and its runs can be evaluated. */
final class PlanChecks {
    private final PlanDeclaration plan;
    private final LoweringContext base;
    private final NetworkValidation networks;

    PlanChecks(PlanDeclaration plan, LoweringContext base, NetworkValidation networks) {
        this.plan = plan;
        this.base = base;
        this.networks = networks;
    }

    void check(RunChecks runs) {
        DiagnosticCollector findings = base.findings();
        findings.attempt(this::checkObjectives);
        findings.attempt(this::checkOtherPlans);
        findings.attempt(() -> {
            findings.all(() -> PlanLowering.networkOf(plan), () -> checkOptions(base));
            findings.attempt(this::checkMeasures);
            runs.check(plan, (run, lowering) -> {
                lowering.findings()
                        .addAll(WhatIfOptions.check(
                                Methods.of(plan), PlanLowering.problem(plan, lowering), SourceFile.nameOriginOf(plan)));
                checkOptions(lowering);
                networks.check(plan.getNetwork(), lowering);
            });
            if (Methods.of(plan).sharesDesign() && !findings.hasErrors()) {
                checkSharedSites();
            }
        });
    }

    private void checkMeasures() {
        PlanProblem problem = PlanLowering.problem(plan, base);
        MeasureChecks.check(plan, problem.network(), base.findings());
        base.findings()
                .addAll(HaulageChecks.check(
                        problem.network(), problem.objectives().stream().map(Objective::value)));
        base.findings().addAll(StateChecks.check(problem.network(), problem.objectives()));
    }

    private void checkOptions(LoweringContext lowering) {
        Options options = OptionLowering.lower(plan, lowering);
        lowering.findings()
                .addAll(Methods.of(plan)
                        .check(options, RunVariant.scenariosOf(plan).size(), SourceFile.nameOriginOf(plan)));
    }

    private void checkOtherPlans() {
        if (PlanReferences.named(plan, WhatIfOptions.BASELINE).orElse(null) == plan) {
            throw new ModelException(
                    DiagnosticCodes.CYCLE,
                    "A plan is not its own baseline. Name another, such as one whose 'open' and 'closed' describe today's network.",
                    SourceFile.originOf(
                            PlanReferences.row(plan, WhatIfOptions.BASELINE).orElseThrow()));
        }
        Set<PlanDeclaration> chain = new LinkedHashSet<>();
        PlanDeclaration next = plan;
        while (next != null && chain.add(next)) {
            next = PlanReferences.named(next, WhatIfOptions.DESIGN).orElse(null);
        }
        if (next == plan) {
            throw new ModelException(
                    DiagnosticCodes.CYCLE,
                    "No plan chooses this design: it passes from "
                            + chain.stream().map(ModelTraversal::nameOf).collect(Collectors.joining(" to ")) + " to "
                            + plan.getName() + ". Remove one 'design'.",
                    SourceFile.originOf(
                            PlanReferences.row(plan, WhatIfOptions.DESIGN).orElseThrow()));
        }
    }

    private void checkObjectives() {
        List<ObjectiveStatement> objectives = ModelTraversal.only(plan.getStatements(), ObjectiveStatement.class);
        if (objectives.isEmpty()) {
            throw new ModelException(
                    DiagnosticCodes.INCOMPLETE,
                    "The plan has no objective. Add one, such as 'minimize cost' or 'maximize profit'.",
                    SourceFile.nameOriginOf(plan));
        }
        if (objectives.size() > 2) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "A plan trades off two objectives at most. Bound the others with 'require', or rank the runs by them.",
                    SourceFile.originOf(objectives.get(2)));
        }
        PlanMethod method = Methods.of(plan);
        if (objectives.size() == 2 && !method.takesSecondObjective()) {
            List<String> able = Plans.METHODS.stream()
                    .filter(PlanMethod::takesSecondObjective)
                    .map(PlanMethod::name)
                    .toList();
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "A plan by " + method.name() + " has one objective. Remove this one, or plan by "
                            + Suggestions.or(able) + ".",
                    SourceFile.originOf(objectives.get(1)));
        }
    }

    private void checkSharedSites() {
        List<ScenarioDeclaration> scenarios = RunVariant.scenariosOf(plan);
        Network first = null;
        for (ScenarioDeclaration scenario : scenarios) {
            LoweringContext lowering =
                    base.in(RunVariant.under(scenario, base.environment())).reportingTo(new DiagnosticCollector());
            Network network = NetworkLowering.lower(plan.getNetwork(), lowering);
            first = first == null ? network : first;
            NetworkChecks.requireSameSites(first, network, scenarios.get(0).getName() + " and " + scenario.getName());
        }
    }
}
