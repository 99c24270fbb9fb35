package org.refluo.optimization.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.SiteDecision;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.CashFlow;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.SolverChoice;
import org.refluo.optimization.value.Uncertain;

/** Random closed loops, planned by every method and held against {@link LifeCycleFormulation}. */
class LifeCyclePropertiesTest {
    private static final UnaryOperator<Uncertain> MIDDLE = RandomLoop.scaled(1);

    @Property(tries = 30, seed = "1")
    void theOptimumIsThatOfAnotherFormulationAndTheAccountsAddUp(@ForAll long seed) {
        PlanProblem problem = RandomLoop.problem(seed, MIDDLE);

        Solution solution = solve(problem);

        assertOptimum(solution.status(), solution.objective(), LifeCycleFormulation.expectedProfit(problem));
        if (solution.hasPlan()) {
            Operations operations = solution.operations();
            assertClose(
                    operations.cashFlows().stream()
                            .mapToDouble(CashFlow::presentValue)
                            .sum(),
                    solution.objective());
            assertClose(
                    operations.flows().stream().mapToDouble(Shipment::cost).sum(),
                    operations.costs().getOrDefault(Payment.Kind.TRANSPORT, 0.0));
        }
    }

    @Property(tries = 4, seed = "2")
    void ojAlgoFindsItToo(@ForAll long seed) {
        PlanProblem problem = RandomLoop.problem(seed, MIDDLE);

        Solution solution =
                run("nominal", SolverChoice.OJALGO, problem).cases().get(0).solution();

        assertOptimum(solution.status(), solution.objective(), LifeCycleFormulation.expectedProfit(problem));
    }

    @Property(tries = 3, seed = "3")
    void scenariosShareSizesExpansionAndClosing(@ForAll long seed) {
        PlanProblem[] scenarios = {
            RandomLoop.problem(seed, RandomLoop.scaled(0.7)), RandomLoop.problem(seed, RandomLoop.scaled(1.2))
        };

        SharedDesign expected = ((PlanRun.Shared) run("stochastic", SolverChoice.AUTO, scenarios)).design();
        SharedDesign cautious = ((PlanRun.Shared) run("regret", SolverChoice.AUTO, scenarios)).design();

        assertOptimum(expected.status(), expected.objective(), LifeCycleFormulation.expectedProfit(scenarios));
        assertOptimum(cautious.status(), cautious.objective(), LifeCycleFormulation.leastLargestRegret(scenarios));
        assertThat(expected.scenarios().stream()
                        .map(scenario -> schedules(scenario.solution()))
                        .distinct())
                .hasSize(1);
    }

    @Property(tries = 6, seed = "4")
    void aPlansOwnDesignGivesItsOptimumAgain(@ForAll long seed) {
        PlanProblem problem = RandomLoop.problem(seed, MIDDLE);
        Solution free = solve(problem);
        Assume.that(free.hasPlan());
        Iterator<SiteDecision.Schedule> schedules = schedules(free).iterator();
        List<Node> nodes = new ArrayList<>();
        for (Node node : problem.network().nodes()) {
            Node decided = node;
            for (int site = 0; site < node.sites().size(); site++) {
                decided = decided.withDecision(site, schedules.next());
            }
            nodes.add(decided);
        }
        Network network = problem.network();

        Solution fixed = solve(new PlanProblem(
                new Network(
                        "Fixed",
                        network.horizon(),
                        network.units(),
                        nodes,
                        network.routes(),
                        List.of(),
                        List.of(),
                        Origin.NONE),
                problem.objectives(),
                problem.options()));

        assertClose(fixed.objective(), free.objective());
    }

    @Property(tries = 5, seed = "5")
    void noValuesWithinTheIntervalsBeatTheBestCase(@ForAll long seed) {
        Plan plan = plan("interval", RandomLoop.problem(seed, UnaryOperator.identity()));
        Double drawn = LifeCycleFormulation.expectedProfit(RandomLoop.problem(seed, RandomNetwork.drawn(seed)));
        Assume.that(drawn != null);

        SolveResult best = new Solver(SolverChoice.AUTO)
                .solve(Plans.program(plan), SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE);

        assertThat(best.objective()).isGreaterThanOrEqualTo(drawn - 1e-6 * Math.abs(drawn));
    }

    @Property(tries = 3, seed = "6")
    void theCompromiseLiesBetweenTheTightAndTheLooseOptimum(@ForAll long seed) {
        PlanRun.Satisfaction run = (PlanRun.Satisfaction)
                run("satisfaction", SolverChoice.AUTO, RandomLoop.problem(seed, UnaryOperator.identity()));
        Assume.that(run.solution().status() != SolveStatus.INFEASIBLE);

        double tight = Objects.requireNonNull(run.tightObjective());
        double loose = Objects.requireNonNull(run.looseObjective());
        double asked = tight + Objects.requireNonNull(run.satisfaction()) * (loose - tight);
        double slack = 1e-5 * Math.abs(loose);
        assertThat(run.solution().status()).isEqualTo(SolveStatus.OPTIMAL);
        assertThat(run.solution().objective()).isBetween(asked - slack, loose + slack);
    }

    private static List<SiteDecision.Schedule> schedules(Solution solution) {
        return solution.operations().sites().stream().map(SiteUse::schedule).toList();
    }

    private static Solution solve(PlanProblem problem) {
        return run("nominal", SolverChoice.AUTO, problem).cases().get(0).solution();
    }

    private static PlanRun run(String method, SolverChoice solver, PlanProblem... scenarios) {
        return Plans.run(plan(method, scenarios), new PlanSettings(solver, 0.0, null), PlanMonitor.NONE)
                .runs()
                .get(0);
    }

    static Plan plan(String method, PlanProblem... scenarios) {
        List<Plan.Variant> variants = IntStream.range(0, scenarios.length)
                .mapToObj(index -> new Plan.Variant(new RunSetting("S" + index, Map.of()), () -> scenarios[index]))
                .toList();
        return new Plan("Plan", Plans.method(method).orElseThrow(), variants, Origin.NONE);
    }

    private static void assertOptimum(SolveStatus status, @Nullable Double actual, @Nullable Double expected) {
        assertThat(status).isEqualTo(expected == null ? SolveStatus.INFEASIBLE : SolveStatus.OPTIMAL);
        if (expected != null) {
            assertClose(actual, expected);
        }
    }

    private static void assertClose(@Nullable Double actual, @Nullable Double expected) {
        assertThat(actual).isCloseTo(Objects.requireNonNull(expected), within(1e-3 + 1e-6 * Math.abs(expected)));
    }
}
