package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.first;
import static org.refluo.dsl.plans.PlannedModels.only;
import static org.refluo.dsl.plans.PlannedModels.plan;
import static org.refluo.dsl.plans.PlannedModels.run;
import static org.refluo.dsl.plans.PlannedModels.solve;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.plan.result.CashFlow;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.SiteChange;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolverChoice;

/** Sizes, expansion, closing, building times and the discount, on networks small enough to work out on paper. */
class SiteLifeCycleTest {
    private static final String SIZES = """
            size Small { capacity 10  opening cost 100  cost 2 }
            size Large { capacity 30  opening cost 250  fixed cost 20 }""";

    /** A town whose waste, over three periods, goes through a plant or to a tip at 50 a tonne. */
    private static String model(String amounts, String plant, String more, String plan) {
        return """
                units { mass: "t"  money: "EUR" }
                material waste
                parameter scale = 1
                scenario Low { scale: 0.5 }
                scenario High { scale: 2 }
                network N {
                  periods 3
                  source Town { supplies waste amount scale * series(%s) }
                  facility Plant {
                    passes waste
                    %s
                  }
                  sink Mill { accepts waste }
                  sink Tip { accepts waste cost 50 }
                  route Town -> Plant, Tip
                  route Plant -> Mill
                  %s
                }
                plan P of N %s
                """.formatted(amounts, plant, more, plan);
    }

    private static String cheapest(String amounts, String plant, String more) {
        return model(amounts, plant, more, "{ minimize cost }");
    }

    private static SiteUse plant(Solution solution) {
        return solution.operations().sites().get(1);
    }

    static Stream<Arguments> optima() {
        return Stream.of(
                // Small for 100 and 2 × 8, the move for 150, and two periods at 20.
                Arguments.of("8, 30, 30", SIZES, 306),
                Arguments.of("8, 30, 30", SIZES + " buildable period = 1", 250 + 60),
                Arguments.of("8, 30, 30", SIZES + " opening cost 7  fixed cost 1", 306 + 7 + 3),
                Arguments.of("8, 30, 30", SIZES + " existing", 206),
                Arguments.of("8, 30, 30", SIZES + " existing as Large", 60),
                Arguments.of("8, 30, 30", SIZES + " lead time 1", 8 * 50 + 250 + 40),
                Arguments.of("8, 30, 30", SIZES + " capacity 25", 306 + 2 * 5 * 50),
                Arguments.of("8, 12, 12", SIZES + " expansion cost 3", 100 + 2 * 32 + 2 * 3),
                // A move to a size that is cheaper to open is free, and no refund.
                Arguments.of(
                        "5, 5, 5", "size A { opening cost 90  fixed cost 9 }  size B { opening cost 40 }  existing", 0),
                Arguments.of("10, 30, 20", "capacity 10  expansion cost 5 upkeep 1", 20 * 5 + 2 * 20),
                Arguments.of("10, 30, 20", "capacity 10  expansion max 15 cost 5", 15 * 5 + 5 * 50),
                Arguments.of("10, 30, 20", "capacity 10  expansion cost series(9, 1, 1)  lead time 1", 20 * 9),
                Arguments.of("10, 30, 20", "expansion cost 2  opening cost 1", 61),
                Arguments.of("10, 0, 0", "fixed cost 100  closing cost 30", 130),
                Arguments.of("1, 0, 0", "fixed cost 100  closing cost 30", 80),
                Arguments.of("10, 0, 10", "fixed cost 100  closing cost 30", 300),
                Arguments.of("30, 0, 0", "capacity 10  expansion cost 1 upkeep 4  closing cost 7", 20 + 80 + 7),
                // Opening and closing at once would earn 10 for nothing.
                Arguments.of("0, 0, 0", "opening cost 10  fixed cost 15  closing cost -20", 0),
                Arguments.of("4, 10, 10", "opening cost 1  minimum 5", 4 * 50 + 1));
    }

    @ParameterizedTest
    @MethodSource("optima")
    void bothSolversFindTheOptimum(String amounts, String plant, double cost) {
        for (SolverChoice solver : List.of(SolverChoice.HIGHS, SolverChoice.OJALGO)) {
            Solution solution = only(run(plan(cheapest(amounts, plant, "")), solver));

            assertClose(solution.objective(), cost);
            assertClose(solution.operations().cost(), cost);
        }
    }

    @Test
    void theResultTellsEachSitesHistory() {
        Solution solution = solve(cheapest("8, 35, 0", SIZES + " expansion cost 4  closing cost 5  fixed cost 6", ""));

        assertThat(SiteChange.of(plant(solution)))
                .extracting(
                        SiteChange::period,
                        change -> change.kind().word(),
                        SiteChange::size,
                        change -> Math.round(change.added()))
                .containsExactly(
                        tuple(1, "opens", "Small", 0L),
                        tuple(2, "expands", "Small", 25L),
                        tuple(3, "closes", null, 0L));
    }

    @Test
    void sizesAreCountedAndLimitedByRequirements() {
        Solution free = solve(cheapest("8, 30, 30", SIZES, "indicator large = opened(Plant, Large)"));
        Solution small = solve(cheapest("8, 30, 30", SIZES, "require opened(Plant, Large) = 0"));

        assertThat(free.indicators().get(0).perPeriod()).containsExactly(0.0, 1.0, 1.0);
        assertThat(plant(free).capacity()).containsExactly(10.0, 30.0, 30.0);
        assertClose(small.objective(), 100 + 2 * 28 + 40 * 50);
    }

    @Test
    void buildingIsPaidTheLeadTimeBefore() {
        Solution solution = solve(cheapest("0, 0, 10", "opening cost series(70, 20, 1)  lead time 2", ""));

        assertThat(plant(solution).openedIn()).isEqualTo(3);
        assertThat(solution.operations().payments())
                .extracting(Payment::period, Payment::amount)
                .containsExactly(tuple(1, 70.0));
    }

    @Test
    void capacityThatCostsNothingInTheObjectiveIsAddedOnlyAsNeeded() {
        Solution solution = solve(model(
                "8, 30, 14",
                SIZES.replace("30", "12") + " expansion max 500 cost 4",
                "require opened(Plant, Large) = 1",
                "{ minimize inflow(Tip) }"));

        assertThat(plant(solution).schedule().states())
                .extracting(state -> Math.round(state.expansion()))
                .containsExactly(0L, 18L, 18L);
    }

    @Test
    void theObjectiveIsDiscountedAndRequirementsAndIndicatorsAreNot() {
        Solution solution = solve(model(
                "1, 1, 1",
                "capacity 0",
                "indicator paid = cost  require cost >= 150 overall",
                "{ minimize cost + 10 * inflow(Tip)  discount: 100% }"));

        assertClose(solution.objective(), 60 * 1.75);
        assertClose(solution.indicator("paid").orElseThrow(), 150);
        assertThat(solution.operations().cashFlows())
                .extracting(CashFlow::presentValue)
                .containsExactly(-50.0, -25.0, -12.5);
    }

    @Test
    void aTradeOffDiscountsMoneyAndNotMass() {
        PlanResult front = run(plan(model(
                "1, 1, 1",
                "opening cost 100",
                "",
                "{ minimize cost  minimize inflow(Tip)  discount: 100%  points: 2 }")));

        assertThat(front.runs())
                .extracting(one -> ((PlanRun.Efficient) one).objectives())
                .containsExactly(List.of(87.5, 3.0), List.of(100.0, 0.0));
    }

    @Test
    void intervalsOfSizesAndExpansionGiveBestAndWorstCases() {
        Range range = ((PlanRun.Interval) first(model(
                        "20, 20, 20",
                        "size Only { capacity [10, 14]  opening cost [90, 110] }  expansion max [5, 8] cost [2, 4]",
                        "",
                        "by interval { minimize cost }")))
                .range();

        assertClose(range.best().objective(), 90 + 6 * 2);
        assertClose(range.worst().objective(), 110 + 5 * 4 + 3 * 5 * 50);
    }

    @Test
    void theMoveBetweenUncertainSizesCostsTheDifferenceOfTheirMiddles() {
        Solution solution = solve(cheapest(
                "5, 5, 5",
                "size A { opening cost [50, 150]  fixed cost 9 }  size B { opening cost 110 }  existing",
                ""));

        assertClose(solution.objective(), 10);
    }

    @Test
    void satisfactionStretchesTheCapacityOfASize() {
        PlanRun.Satisfaction run = (PlanRun.Satisfaction) first(model(
                "20, 20, 20",
                "size Only { capacity [10, 20]  fixed cost [1, 3] }",
                "",
                "by satisfaction { minimize cost }"));

        assertClose(run.satisfaction(), 0.5);
        assertThat(run.nominalValues())
                .extracting(Assumption::subject)
                .containsExactly("the fixed cost of size Only at Plant");
    }

    @Test
    void scenariosShareOneExpansion() {
        String plant = "capacity 5  expansion cost 60";
        PlanRun.Stochastic expected = (PlanRun.Stochastic)
                first(model("10, 10, 10", plant, "", "by stochastic { minimize cost  scenarios Low, High }"));
        PlanRun.Regret cautious = (PlanRun.Regret)
                first(model("10, 10, 10", plant, "", "by regret { minimize cost  scenarios Low, High }"));

        // A tonne of room costs 60 and saves 150 in High alone, which has use for 15.
        assertClose(expected.objective(), 15 * 60);
        assertClose(expected.meanValueDesign(), 7.5 * 60 + 7.5 * 150 / 2);
        assertClose(expected.waitAndSee(), 15 * 60 / 2);
        // With 9 t, Low regrets 9 × 60 and High 6 × 90.
        assertClose(cautious.objective(), 540);
    }

    @Test
    void scenariosMustAgreeOnWhatExists() {
        assertThatThrownBy(() -> first(model(
                        "1, 1, 1",
                        "opening cost 5  existing where scale > 1",
                        "",
                        "by stochastic { minimize cost  scenarios Low, High }")))
                .hasMessageContaining("the same existing sites and lead times");
    }

    @Test
    void capacityIsWorthNoMoreThanItsExpansionAndTheMaxOfThatWhatItSaves() {
        Solution roomy = solve(cheapest("0, 0, 30", "opening cost 1  capacity 10  expansion cost 5", ""));
        Solution tight = solve(cheapest("0, 0, 30", "size Only { capacity 10 }  expansion max 15 cost 5", ""));
        Solution floor = solve(cheapest("8, 8, 8", "size Only { minimum 5  cost 60 }  existing", ""));

        assertClose(price(roomy, "the capacity of Plant in period 3"), -5);
        assertClose(price(tight, "the capacity of Plant as Only in period 3"), -50);
        assertClose(price(tight, "the max expansion of Plant in period 3"), -45);
        assertClose(price(floor, "the minimum of Plant as Only in period 2"), 10);
    }

    private static @Nullable Double price(Solution solution, String limit) {
        return solution.limits().stream()
                .filter(one -> one.description().equals(limit))
                .findFirst()
                .orElseThrow()
                .shadowPrice();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            8, 40, 8 | size Small { capacity 10 }  size Large { capacity 35 } | Raise the capacity of Plant as Large (line 11) by 5 t.
            8, 8, 40 | capacity 10  expansion max 20                         | by 10 t.
            8, 3, 8  | minimum 5                                              | Lower the minimum of Plant (line 11) by 2 t.
            8, 8, 8  | opening cost 1  lead time 1                            | the lead time of Plant (line 11)
            8, 8, 8  | opening cost 1  buildable period > 1                   | the building periods of Plant (line 11)
            """)
    void anInfeasibleRunNamesTheStatement(String amounts, String plant, String advice) {
        Solution solution = solve(cheapest(amounts, plant, "").replace("Plant, Tip", "Plant"));

        assertThat(Objects.requireNonNull(solution.explanation()).text()).contains(advice);
    }
}
