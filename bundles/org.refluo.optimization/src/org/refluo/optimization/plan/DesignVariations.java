package org.refluo.optimization.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.plan.result.CandidateState;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.SiteReversal;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.plan.result.WhatIfs;
import org.refluo.optimization.solution.IdleSites;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;

/** Tries other designs beside that of a solved run. Each solve begins from the run's design, whichever thread takes it. */
final class DesignVariations {
    private final OneDesignMethod method;
    private final RunInput run;
    private final PlanRun solved;
    private final Supplier<SolveSession> sessions;
    private final Origin origin;
    private final Map<List<String>, SiteUse> uses = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    /**
     * @param solved has a plan
     * @param sessions gives each task a session of its own
     */
    DesignVariations(
            OneDesignMethod method, RunInput run, PlanRun solved, Supplier<SolveSession> sessions, Origin origin) {
        this.method = method;
        this.run = run;
        this.solved = solved;
        this.sessions = sessions;
        this.origin = origin;
        operations().sites().forEach(site -> uses.put(List.of(site.node(), site.site()), site));
    }

    /** All that the run's options ask for. The search for alternatives is one task, and each site is another. */
    WhatIfs.Analysis analyse(ParallelSolves pool, int threads) {
        int wanted = WhatIfOptions.alternatives(run.options());
        double tolerance = run.options().number(WhatIfOptions.TOLERANCE, 0);
        List<PlanRun> alternatives = new ArrayList<>();
        List<Supplier<Optional<SiteReversal>>> tasks = new ArrayList<>();
        if (wanted > 0) {
            tasks.add(() -> {
                alternatives.addAll(alternatives(wanted, tolerance));
                return Optional.empty();
            });
        }
        if (WhatIfOptions.explainsSites(run.options())) {
            CandidateState.allOf(operations()).forEach(site -> tasks.add(() -> Optional.of(reverse(site))));
        }
        boolean maximizes = run.first().objective().maximize() && !(solved instanceof PlanRun.Regret);
        List<SiteReversal> values = pool.run(threads, tasks).stream()
                .flatMap(Optional::stream)
                .sorted(Comparator.comparing(
                        SiteReversal::objective,
                        Comparator.nullsLast(
                                maximizes ? Comparator.<Double>reverseOrder() : Comparator.<Double>naturalOrder())))
                .toList();
        return new WhatIfs.Analysis(solved, wanted > 0 ? tolerance : null, List.copyOf(alternatives), values);
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    /** @param site as the run has it */
    SiteReversal reverse(CandidateState site) {
        SolveSession session = sessions.get();
        if (session.isCancelled()) {
            return new SiteReversal(site, SolveStatus.UNKNOWN, null, List.of());
        }
        RunInput reversed = new RunInput(
                run.setting(),
                run.scenarios().stream()
                        .map(scenario -> new RunInput.Scenario(
                                scenario.name(),
                                new Topology(FixedSites.with(
                                        scenario.topology().network(), List.of(site.reversed()), origin)),
                                scenario.problem()))
                        .toList(),
                session);
        Formulation formulation;
        try {
            formulation = method.formulateLike(reversed, solved);
        } catch (ModelException cannotOpen) {
            if (!cannotOpen.diagnostic().code().equals("impossible-design")) {
                throw cannotOpen;
            }
            return new SiteReversal(site, SolveStatus.INFEASIBLE, null, List.of());
        }
        session.startFrom(start(formulation, site));
        SolveResult outcome = session.solve((site.open() ? "without " : "with ") + site.name(), formulation.program());
        if (!outcome.hasPlan()) {
            return new SiteReversal(site, outcome.status(), null, List.of());
        }
        double[] values = outcome.values().clone();
        IdleSites.close(formulation, values);
        List<CandidateState> instead = new ArrayList<>();
        openColumns(formulation).forEach((state, column) -> {
            if (values[column] > 0.5 != state.open() && !state.equals(site)) {
                instead.add(state.reversed());
            }
        });
        return new SiteReversal(site, outcome.status(), formulation.program().objective(values), instead);
    }

    private List<PlanRun> alternatives(int wanted, double tolerance) {
        RunInput own = new RunInput(run.setting(), run.scenarios(), sessions.get());
        Formulation formulation = method.formulateLike(own, solved);
        AlternativeSearch search = new AlternativeSearch(
                own, formulation, List.copyOf(openColumns(formulation).values()), start(formulation, null));
        List<PlanRun> found = search.find(wanted, Objects.requireNonNull(solved.objective()), tolerance).stream()
                .map(design -> solved instanceof PlanRun.Shared shared
                        ? shared(own, design, shared)
                        : new PlanRun.Nominal(run.setting(), own.session().report(design)))
                .filter(design -> design.objective() != null)
                .toList();
        warnings.addAll(own.session().warnings(List.of(solved), origin));
        return found;
    }

    /** An alternative's flows in each scenario, measured against the optima that the run has found. */
    private PlanRun shared(RunInput own, SolvedFormulation joint, PlanRun.Shared like) {
        List<SolvedFormulation> flows = new TwoStageSolver(own).through(joint);
        List<SharedDesign.Scenario> scenarios = new ArrayList<>();
        for (int index = 0; index < flows.size(); index++) {
            SharedDesign.Scenario known = like.design().scenarios().get(index);
            Solution solution = own.session().report(flows.get(index));
            Double regret = solution.objective() == null || known.ownOptimum() == null
                    ? null
                    : flows.get(index).objective().loss(solution.objective() - known.ownOptimum());
            scenarios.add(
                    new SharedDesign.Scenario(known.name(), known.probability(), solution, known.ownOptimum(), regret));
        }
        SolveResult outcome = joint.outcome();
        boolean whole =
                scenarios.stream().allMatch(scenario -> scenario.solution().hasPlan());
        SharedDesign design = new SharedDesign(
                outcome.status(),
                whole ? outcome.objective() : null,
                outcome.bound(),
                outcome.gap(),
                outcome.solver(),
                outcome.seconds(),
                scenarios.get(0).solution().operations().opened(),
                scenarios,
                null);
        return like instanceof PlanRun.Regret
                ? new PlanRun.Regret(run.setting(), design)
                : new PlanRun.Stochastic(run.setting(), design, null, null, null, null);
    }

    private Operations operations() {
        return solved.cases().get(0).solution().operations();
    }

    /** For each candidate as the run has it, the column that says whether it is open in the last period. */
    private Map<CandidateState, Integer> openColumns(Formulation formulation) {
        Network network = formulation.layout().network();
        Map<CandidateState, Integer> columns = new LinkedHashMap<>();
        for (Node node : network.nodes()) {
            for (int site = 0; node.isCandidate() && site < node.sites().size(); site++) {
                columns.put(
                        CandidateState.of(use(node, site)),
                        formulation.layout().design().column(node, site, network.periods() - 1));
            }
        }
        return columns;
    }

    /** The run's design, but for a reversed site, which is closed throughout or opens in the last period. */
    private double[] start(Formulation formulation, @Nullable CandidateState reversed) {
        double[] values = new double[formulation.program().columns()];
        for (Node node : formulation.layout().network().nodes()) {
            for (int site = 0; site < node.sites().size(); site++) {
                List<SiteDecision.State> states =
                        new ArrayList<>(use(node, site).schedule().states());
                if (reversed != null && reversed.equals(CandidateState.of(use(node, site)))) {
                    Collections.fill(states, SiteDecision.State.ABSENT);
                    states.set(states.size() - 1, new SiteDecision.State(!reversed.open(), null, 0));
                }
                formulation
                        .layout()
                        .design()
                        .of(node)
                        .write(site, states)
                        .forEach((column, value) -> values[column] = value);
            }
        }
        return values;
    }

    private SiteUse use(Node node, int site) {
        return Objects.requireNonNull(
                uses.get(List.of(node.name(), node.sites().get(site).name())));
    }
}
