package org.refluo.optimization.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.Formulation;
import org.refluo.optimization.compiler.Topology;
import org.refluo.optimization.compiler.Valuation;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.SharedDesign;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.plan.result.StockLevel;
import org.refluo.optimization.program.Program;
import org.refluo.optimization.solver.SolveMonitor;
import org.refluo.optimization.solver.SolveOptions;
import org.refluo.optimization.solver.SolveResult;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.Solver;
import org.refluo.optimization.solver.SolverChoice;
import org.refluo.optimization.solver.highs.HighsEngine;
import org.refluo.optimization.value.Uncertain;

class PlanPropertiesTest {
    private static final PlanSettings EXACT = new PlanSettings(SolverChoice.HIGHS, 0.0, null);
    private static final UnaryOperator<Uncertain> AS_GIVEN = UnaryOperator.identity();

    @Property(tries = 8, seed = "1")
    void ojAlgoAndHighsAgree(@ForAll long seed, @ForAll boolean discrete) {
        Plan plan = plan("nominal", RandomNetwork.problem(seed, discrete, 0, AS_GIVEN));

        Solution ojAlgo = only(Plans.run(plan, new PlanSettings(SolverChoice.OJALGO, 0.0, null), PlanMonitor.NONE));

        assertThat(ojAlgo.solver()).isEqualTo("ojalgo");
        assertClose(ojAlgo.objective(), only(run(plan)).objective());
    }

    @Example
    void ojAlgoProvesTheOptimumThatItsOwnSearchMisses() {
        ojAlgoAndHighsAgree(-1, true);
    }

    @Property(tries = 12, seed = "2")
    void theOptimumIsThatOfTheTextbookFormulation(@ForAll long seed) {
        Plan plan = plan("nominal", RandomNetwork.problem(seed, true, 0, AS_GIVEN));

        SolveResult textbook = new Solver(new HighsEngine())
                .solve(Plans.program(plan), SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE);

        assertClose(only(run(plan)).objective(), textbook.objective());
    }

    @Property(tries = 16, seed = "3")
    void massIsConservedAndTheAccountsAddUp(@ForAll long seed, @ForAll boolean discrete) {
        PlanProblem problem = RandomNetwork.problem(seed, discrete, 0, AS_GIVEN);

        Solution solution = only(run(plan("nominal", problem)));

        Operations operations = solution.operations();
        Activity.Store store =
                (Activity.Store) problem.network().node("Yard").activities().get(1);
        List<SiteUse> yards = operations.sites().stream()
                .filter(site -> site.node().equals("Yard"))
                .toList();
        double held = IntStream.range(0, yards.size())
                .filter(site -> Objects.equals(yards.get(site).openedIn(), 1))
                .mapToDouble(site -> store.initial() == null
                        ? 0
                        : store.initial().at(site, 0).mode())
                .sum();
        for (int period = 1; period <= operations.periods(); period++) {
            int now = period;
            double stock = operations.stocks().stream()
                    .filter(level -> level.period() == now)
                    .mapToDouble(StockLevel::amount)
                    .sum();
            double entering =
                    mass(operations, now, flow -> Set.of("Town", "Trader").contains(flow.from()));
            assertClose(
                    held + entering,
                    stock + mass(operations, now, flow -> Set.of("Mill", "Tip").contains(flow.to())));
            held = stock;
        }
        assertClose(
                solution.objective(),
                solution.indicator(problem.objectives().get(0).name()).orElseThrow());
        assertClose(
                operations.costs().get(Payment.Kind.TRANSPORT),
                operations.flows().stream().mapToDouble(Shipment::cost).sum());
    }

    @Property(tries = 10, seed = "4")
    void theOptimumAtAnyValuesLiesBetweenTheWorstAndTheBest(@ForAll long seed, @ForAll boolean discrete) {
        PlanProblem problem = RandomNetwork.problem(seed, discrete, 4, AS_GIVEN);
        Objective objective = problem.objectives().get(0);

        Range range = ((PlanRun.Interval) run(plan("interval", problem)).runs().get(0)).range();

        assertThat(range.exact() || discrete).isTrue();
        assertClose(
                range.best().objective(),
                range.best().indicator(objective.name()).orElseThrow());
        for (int draw = 0; draw < 3; draw++) {
            double drawn = loss(
                    objective,
                    only(run(plan("nominal", RandomNetwork.problem(seed, discrete, 4, RandomNetwork.drawn(draw))))));
            assertOrdered(loss(objective, range.best()), drawn, range.exact() ? loss(objective, range.worst()) : drawn);
        }
    }

    /** With crisp costs and limits the range is narrow, so that a missed corner would show. */
    @Property(tries = 8, seed = "10")
    void theWorstCaseIsTheWorstOfAllCorners(@ForAll long seed) {
        UnaryOperator<Uncertain> crisp = value -> Uncertain.of(value.mode());
        PlanProblem problem = RandomNetwork.problem(seed, false, 4, AS_GIVEN, crisp);
        Objective objective = problem.objectives().get(0);

        Range range = ((PlanRun.Interval) run(plan("interval", problem)).runs().get(0)).range();

        DoubleSummaryStatistics corners = IntStream.range(0, 16)
                .mapToObj(bits -> RandomNetwork.problem(seed, false, 4, RandomNetwork.corner(bits), crisp))
                .mapToDouble(corner -> loss(objective, only(run(plan("nominal", corner)))))
                .summaryStatistics();
        assertOrdered(loss(objective, range.best()), corners.getMin());
        assertClose(loss(objective, range.worst()), corners.getMax());
    }

    @Property(tries = 8, seed = "11")
    void aShadowPriceIsWhatALittleMoreCapacityIsWorth(@ForAll long seed) {
        PlanProblem problem = RandomNetwork.problem(seed, false, 0, AS_GIVEN);
        Solution solution = only(run(plan("nominal", problem)));
        double step = 1e-3;

        for (int site = 0; site < 3; site++) {
            String name = "P" + (site + 1);
            double price = solution.limits().stream()
                    .filter(limit -> limit.kind().equals("capacity")
                            && name.equals(limit.site())
                            && Objects.equals(limit.period(), 1))
                    .mapToDouble(limit -> Objects.requireNonNull(limit.shadowPrice()))
                    .sum();
            Solution raised = only(run(plan("nominal", RandomNetwork.withMorePlant(problem, site, step))));
            assertThat(raised.objective())
                    .isCloseTo(Objects.requireNonNull(solution.objective()) + step * price, within(1e-6));
        }
    }

    @Property(tries = 6, seed = "5")
    void cutsNest(@ForAll long seed, @ForAll boolean discrete) {
        PlanProblem given = RandomNetwork.problem(seed, discrete, discrete ? 2 : 4, AS_GIVEN);
        Objective objective = given.objectives().get(0);
        PlanProblem problem = new PlanProblem(given.network(), given.objectives(), numbers("levels", 0.0, 0.5, 1.0));

        List<PlanRun.Cut> cuts =
                ((PlanRun.Cuts) run(plan("cuts", problem)).runs().get(0)).cuts();

        double nominal = loss(objective, only(run(plan("nominal", given))));
        double[] best = cuts.stream()
                .mapToDouble(cut -> loss(objective, cut.range().best()))
                .toArray();
        double[] worst = cuts.stream()
                .mapToDouble(cut -> loss(objective, cut.range().worst()))
                .toArray();
        assertOrdered(best[0], best[1], best[2], nominal, worst[2], worst[1], worst[0]);
        assertClose(best[2], worst[2]);
    }

    @Property(tries = 5, seed = "6")
    void perfectInformationBeatsTheStochasticDesignWhichBeatsTheMeanValueDesign(@ForAll long seed) {
        PlanProblem[] scenarios = scenarios(seed);
        Objective objective = scenarios[0].objectives().get(0);

        PlanRun.Stochastic run =
                (PlanRun.Stochastic) run(plan("stochastic", scenarios)).runs().get(0);

        double alone = Stream.of(scenarios)
                .mapToDouble(one -> loss(objective, only(run(plan("nominal", one)))))
                .average()
                .orElseThrow();
        double stochastic = objective.loss(Objects.requireNonNull(run.design().objective()));
        assertClose(run.waitAndSee(), objective.loss(alone));
        assertClose(run.design().bound(), run.design().objective());
        assertOrdered(
                alone, stochastic, run.meanValueDesign() == null ? stochastic : objective.loss(run.meanValueDesign()));
        assertThat(run.cases())
                .allSatisfy(one -> assertThat(one.solution().operations().opened())
                        .isEqualTo(run.design().opened()));
    }

    @Property(tries = 3, seed = "7")
    void theStochasticDesignHasNoSmallerLargestRegret(@ForAll long seed) {
        PlanProblem[] scenarios = scenarios(seed);

        SharedDesign design =
                ((PlanRun.Regret) run(plan("regret", scenarios)).runs().get(0)).design();

        SharedDesign rival =
                ((PlanRun.Stochastic) run(plan("stochastic", scenarios)).runs().get(0)).design();
        double rivalRegret = rival.scenarios().stream()
                .mapToDouble(one -> Objects.requireNonNull(one.regret()))
                .max()
                .orElseThrow();
        assertOrdered(0, Objects.requireNonNull(design.objective()), rivalRegret);
        assertThat(design.bound()).isCloseTo(design.objective(), within(1e-3));
    }

    @Property(tries = 5, seed = "8")
    void noDesignOfATradeOffIsDominated(@ForAll long seed, @ForAll boolean discrete) {
        PlanProblem single = RandomNetwork.problem(seed, discrete, 0, AS_GIVEN);
        Objective first = single.objectives().get(0);
        Objective second = new Objective(
                "tipped", false, single.network().indicators().get(0).value(), Origin.NONE);

        List<PlanRun> runs = run(plan(
                        "nominal", new PlanProblem(single.network(), List.of(first, second), numbers("points", 5.0))))
                .runs();

        List<PlanRun.Efficient> designs =
                runs.stream().map(PlanRun.Efficient.class::cast).toList();
        assertClose(
                designs.get(0).solution().objective(),
                only(run(plan("nominal", single))).objective());
        assertClose(
                designs.get(designs.size() - 1).objectives().get(1),
                only(run(plan("nominal", new PlanProblem(single.network(), List.of(second), Options.DEFAULTS))))
                        .objective());
        assertThat(designs)
                .allSatisfy(design -> assertClose(
                        design.objectives().get(1),
                        design.solution().indicator("tipped").orElseThrow()));
        for (int later = 1; later < designs.size(); later++) {
            List<Double> before = designs.get(later - 1).objectives();
            assertThat(first.loss(designs.get(later).objectives().get(0))).isGreaterThan(first.loss(before.get(0)));
            assertThat(designs.get(later).objectives().get(1)).isLessThan(before.get(1));
        }
    }

    @Property(tries = 8, seed = "9")
    void theCompromiseMeetsItsGoalAndNoHigherLevelDoes(@ForAll long seed, @ForAll boolean discrete) {
        PlanProblem problem = RandomNetwork.problem(seed, discrete, 0, AS_GIVEN);
        Objective objective = problem.objectives().get(0);

        PlanRun.Satisfaction run =
                (PlanRun.Satisfaction) run(plan("satisfaction", problem)).runs().get(0);

        double level = Objects.requireNonNull(run.satisfaction());
        double tight = objective.loss(Objects.requireNonNull(run.tightObjective()));
        double loose = objective.loss(Objects.requireNonNull(run.looseObjective()));
        assertThat(run.solution().status()).isEqualTo(SolveStatus.OPTIMAL);
        assertOrdered(loose, loss(objective, run.solution()), tight + level * (loose - tight));
        if (level < 0.99) {
            Program higher = Formulation.of(
                            new Topology(problem.network()), new Valuation.Satisfying(level + 0.002), objective)
                    .program();
            Double reached = new Solver(SolverChoice.HIGHS)
                    .solve(higher, SolveOptions.DEFAULTS.withGap(0), SolveMonitor.NONE)
                    .objective();
            assertThat(reached == null || objective.loss(reached) > tight + (level + 0.002) * (loose - tight))
                    .isTrue();
        }
    }

    /** The same network at three sets of values, which stand up to 45% from the modes. */
    private static PlanProblem[] scenarios(long seed) {
        return DoubleStream.of(0.55, 1, 1.2)
                .mapToObj(factor -> RandomNetwork.problem(
                        seed,
                        true,
                        Integer.MAX_VALUE,
                        value -> Uncertain.of(value.mode() > 55 ? value.mode() * factor : value.mode())))
                .toArray(PlanProblem[]::new);
    }

    private static double mass(Operations operations, int period, Predicate<Shipment> wanted) {
        return operations.flows().stream()
                .filter(flow -> flow.period() == period && !operations.counted().contains(flow.material()))
                .filter(wanted)
                .mapToDouble(Shipment::amount)
                .sum();
    }

    private static Options numbers(String option, Double... values) {
        return new Options(Map.of(), Map.of(option, List.of(values)), Map.of());
    }

    private static Plan plan(String method, PlanProblem... scenarios) {
        List<Plan.Variant> variants = IntStream.range(0, scenarios.length)
                .mapToObj(index -> new Plan.Variant(new RunSetting("S" + index, Map.of()), () -> scenarios[index]))
                .toList();
        return new Plan("Plan", Plans.method(method).orElseThrow(), variants, Origin.NONE);
    }

    private static PlanResult run(Plan plan) {
        return Plans.run(plan, EXACT, PlanMonitor.NONE);
    }

    private static Solution only(PlanResult result) {
        return result.runs().get(0).cases().get(0).solution();
    }

    private static double loss(Objective objective, Solution solution) {
        assertThat(solution.status()).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
        return solution.objective() == null ? Double.POSITIVE_INFINITY : objective.loss(solution.objective());
    }

    private static void assertClose(@Nullable Double actual, @Nullable Double expected) {
        assertThat(actual).isCloseTo(Objects.requireNonNull(expected), within(1e-6 * (1 + Math.abs(expected))));
    }

    private static void assertOrdered(double... values) {
        for (int index = 1; index < values.length; index++) {
            assertThat(values[index - 1])
                    .as(Arrays.toString(values))
                    .isLessThanOrEqualTo(values[index] + 1e-6 * (1 + Math.abs(values[index])));
        }
    }
}
