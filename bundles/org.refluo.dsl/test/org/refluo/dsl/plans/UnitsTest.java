package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.dsl.plans.RandomStudy.UnitSystem;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMethod;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.solver.SolverChoice;

/** A result does not depend on the units of mass and money, on a tiny yield, or on a limit far above any flow. */
class UnitsTest {
    /** For a longer check: {@code -Drefluo.seeds=100}. */
    private static final int SEEDS = Integer.getInteger("refluo.seeds", 1);

    private static final List<String> METHODS = Stream.concat(
                    Plans.METHODS.stream().map(PlanMethod::name), Stream.of("trade-off"))
            .toList();

    /** Amounts from 1e-4 to 1e10, totals from 1e-3 to 1e13, and unit costs down to 1e-12. */
    private static final List<UnitSystem> SYSTEMS = List.of(
            UnitSystem.PLAIN,
            new UnitSystem(1e3, 1e-6, 1e-3, 0),
            new UnitSystem(1, 25_000, 1e-6, 1e9),
            new UnitSystem(1e-6, 1, 1e-12, 0),
            new UnitSystem(1e8, 1e9, 1, 1e7),
            new UnitSystem(1e6, 1e-7, 1e6, 0),
            new UnitSystem(1e-6, 1e9, 1, 1e15),
            new UnitSystem(1e-3, 1e-7, 1e3, 1e12),
            new UnitSystem(2204.62, 1.09, 31.1, 99_999),
            new UnitSystem(1e8, 1e-3, 1e2, 1e20));

    /** What must be the same, with the figures in tonnes and euros. */
    private record Digest(List<String> facts, List<Double> figures, Map<String, Double> prices) {}

    static Stream<Arguments> studies() {
        return IntStream.range(0, SEEDS * METHODS.size())
                .mapToObj(seed -> Arguments.of(METHODS.get(seed % METHODS.size()), seed));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void everyMethodGivesTheSameObjectiveDesignAndPricesInAnyUnits(String method, int seed) {
        Digest expected = digest(plan(seed, method, UnitSystem.PLAIN), UnitSystem.PLAIN, SolverChoice.HIGHS);
        assertThat(expected.facts()).doesNotContain("FEASIBLE", "UNKNOWN", "UNBOUNDED");
        for (UnitSystem system : SYSTEMS) {
            Plan plan = plan(seed, method, system);
            for (SolverChoice solver : List.of(SolverChoice.HIGHS, SolverChoice.OJALGO)) {
                String which = method + ", seed " + seed + ", " + system + ", " + solver;
                Digest actual = digest(plan, system, solver);
                assertThat(actual.facts()).as(which).isEqualTo(expected.facts());
                for (int index = 0; index < expected.figures().size(); index++) {
                    double figure = expected.figures().get(index);
                    assertThat(actual.figures().get(index))
                            .as(which)
                            .isCloseTo(figure, within(1e-3 + 1e-6 * Math.abs(figure)));
                }
                assertThat(actual.prices().keySet())
                        .as(which)
                        .isEqualTo(expected.prices().keySet());
                expected.prices()
                        .forEach((limit, price) -> assertThat(actual.prices().get(limit))
                                .as(which + ", " + limit)
                                .isCloseTo(price, within(1e-5 * Math.abs(price))));
            }
        }
    }

    private static Plan plan(int seed, String method, UnitSystem system) {
        return PlannedModels.plan(RandomStudy.text(seed, method, system));
    }

    private static Digest digest(Plan plan, UnitSystem system, SolverChoice solver) {
        Digest digest = new Digest(new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        for (PlanRun run : PlannedModels.run(plan, solver).runs()) {
            if (run instanceof PlanRun.Shared shared) {
                add(digest, shared.design().status(), shared.design().objective(), system.money());
            } else if (run instanceof PlanRun.Satisfaction satisfied) {
                add(digest, satisfied.solution().status(), satisfied.satisfaction(), 0.01);
            }
            for (PlanRun.Case solved : run.cases()) {
                Solution solution = solved.solution();
                add(digest, solution.status(), solution.objective(), system.money());
                solution.operations().sites().forEach(site -> digest.facts().add(site.site() + " " + site.openedIn()));
                for (BindingLimit limit : solution.limits()) {
                    Double price = limit.shadowPrice();
                    double per = limit.per().equals("point")
                            ? 1
                            : limit.description().contains("spending") ? system.money() : system.mass();
                    if (price != null && price != 0) {
                        digest.prices()
                                .put(
                                        run.label(solved) + " line "
                                                + limit.origin().line() + " " + limit.kind() + " "
                                                + limit.description().replaceAll("[<>]=.*?( in period|$)", ""),
                                        price * per / system.money());
                    }
                }
            }
        }
        return digest;
    }

    private static void add(Digest digest, SolveStatus status, @Nullable Double figure, double unit) {

        digest.facts().add(status.name());
        digest.figures().add(figure == null ? 0 : figure / unit);
    }
}
