package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.first;
import static org.refluo.dsl.plans.PlannedModels.load;
import static org.refluo.dsl.plans.PlannedModels.only;
import static org.refluo.dsl.plans.PlannedModels.plan;
import static org.refluo.dsl.plans.PlannedModels.run;
import static org.refluo.dsl.plans.PlannedModels.solve;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.Dispatch;
import org.refluo.optimization.plan.result.Handling;
import org.refluo.optimization.plan.result.IndicatorValue;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.PendingYield;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolverChoice;

/** Recipes, delays, returns and the values of routes, on networks small enough to work out on paper. */
class RecipesAndTripsTest {

    /** 60 t of ore a period, acid at 1 a tonne, and metal that sells at 100. Ore may be tipped for nothing. */
    private static String works(int periods, String plant) {
        return """
                material ore, acid, metal, slag
                network N {
                  periods %d
                  source Mine { supplies ore amount 60 }
                  source Shop { offers acid cost 1 }
                  facility Plant { %s }
                  sink Buyer { accepts metal price 100 }
                  sink Tip { accepts ore, acid, slag }
                  route Mine, Shop -> Plant
                  route Plant -> Buyer
                  route Mine, Shop, Plant -> Tip
                }
                plan P of N { maximize profit }
                """.formatted(periods, plant);
    }

    /** 25 t a period go to a mill, or to a tip at 10 a tonne. */
    private static String haul(String route) {
        return """
                units { mass: "t" }
                material waste
                network N {
                  periods 2
                  source Town { supplies waste amount 25 }
                  sink Mill { accepts waste }
                  sink Tip { accepts waste cost 10 }
                  route Town -> Mill { %s }
                  route Town -> Tip
                  indicator received = inflow(Mill)
                  indicator sent = flow(Town, Mill)
                }
                plan P of N { minimize cost }
                """.formatted(route);
    }

    private static void assertOptimum(String model, double expected) {
        for (SolverChoice solver : List.of(SolverChoice.HIGHS, SolverChoice.OJALGO)) {
            assertClose(only(run(plan(model), solver)).objective(), expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | process ore: 3, acid: 1 cost 9 -> metal: 1, slag: rest                          | 1800
            1 | process ore: 3, acid: 1 cost 9 max 5 -> metal: 1, slag: rest                    | 450
            1 | capacity 40  process ore: 3, acid: 1 cost 9 -> metal: 1, slag: rest             | 900
            1 | opening cost 800  process ore: 3, acid: 1 cost 9 -> metal: 1, slag: rest        | 1000
            1 | size S { cost 1 }  process ore: 3, acid: 1 cost 9 -> metal: 1, slag: rest       | 1720
            1 | process ore unbalanced -> metal: 1.5, slag: 0.1                                 | 9000
            3 | process ore -> metal: 10%, metal: 20% after 2, slag: rest                       | 3000
            2 | fixed cost 500  closing cost 0  process ore -> metal: 10% after 1, slag: rest   | 100
            2 | available series(1, 0)  process ore -> metal: 10% after 1, slag: rest after 1   | 600
            """)
    void processesHaveTheirOptimum(int periods, String plant, double profit) {
        assertOptimum(works(periods, plant), profit);
    }

    @Test
    void theResultListsWhatARecipeTakesAndWhatIsStillUnderWay() {
        Operations operations = solve(
                        works(2, "process ore: 3, acid: 1 -> metal: 1, metal: 0.5 after 2, slag: rest after 1"))
                .operations();

        Handling recipe = operations.handled().stream()
                .filter(one -> one.node().equals("Plant"))
                .findFirst()
                .orElseThrow();
        assertThat(recipe.inputs()).containsExactly(entry("ore", 60.0), entry("acid", 20.0));
        assertThat(recipe.outputs()).containsExactly(entry("metal", 30.0), entry("slag", 50.0));
        assertThat(operations.pending())
                .extracting(PendingYield::material, PendingYield::period, PendingYield::amount)
                .containsExactly(tuple("metal", 3, 10.0), tuple("slag", 3, 50.0), tuple("metal", 4, 10.0));
    }

    @Test
    void theAmountsOfARecipeMayBeUncertain() {
        String model = works(1, "capacity 80  process ore: [2, 3], acid: [1, 2] -> metal: 1, slag: rest")
                .replace("plan P of N", "plan P of N by interval");

        Range range = ((PlanRun.Interval) first(model)).range();

        assertClose(range.best().objective(), 80.0 / 3 * 99);
        assertClose(range.worst().objective(), 80.0 / 5 * 98);
        assertThat(range.exact()).isTrue();
    }

    @Test
    void aSolventThatIsWhollyRecoveredNeedsNoSupply() {
        assertOptimum("""
                material ore, solvent, spent, metal
                network N {
                  source Mine { offers ore max 60 }
                  facility Plant { opening cost 10  process ore: 1, solvent: 4 -> metal: 1, spent: 4 }
                  facility Still { opening cost 20  process spent -> solvent: 1 }
                  sink Buyer { accepts metal price 1 }
                  route Mine, Still -> Plant
                  route Plant -> Still, Buyer
                }
                plan P of N { maximize profit }
                """, 30);
    }

    @Test
    void cratesThatAllComeBackAreUsedInEveryPeriod() {
        assertOptimum("""
                material clean, dirty
                network N {
                  periods 4
                  source Maker { offers clean max series(10, 5, 0, 0) cost 3 }
                  facility Washer { opening cost 4  process dirty cost 1 -> clean: 1 }
                  sink Shop { accepts clean price 2 -> dirty: 100% after 1 }
                  route Maker, Washer -> Shop
                  route Shop -> Washer { fixed cost 1 }
                }
                plan P of N { maximize profit }
                """, 10 * (2 - 3 + 3) + 5 * (2 - 3 + 2) - 4 - 3);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fixed cost 100                          | 200
            fixed cost series(100, 300)             | 350
            min 30                                  | 500
            min 20  cost 1                          | 50
            load 10  trip cost 30                   | 180
            load 10  trip cost 60                   | 340
            load 10  trip cost 30  fixed cost 5     | 190
            takes 1                                 | 250
            """)
    void routesHaveTheirOptimum(String route, double cost) {
        assertOptimum(haul(route), cost);
    }

    @Test
    void aShipmentCountsAsSentWhenItLeavesAndAsReceivedWhenItArrives() {
        Solution solution = solve(haul("takes 1"));

        assertThat(solution.indicators())
                .extracting(IndicatorValue::perPeriod)
                .containsExactly(List.of(0.0, 25.0), List.of(25.0, 0.0));
    }

    @Test
    void noEmptyTripsAreMadeWhereTheyCostNothingInTheObjective() {
        Operations operations = solve(
                        haul("load 10  trip cost 30  fixed cost 5").replace("minimize cost", "maximize received"))
                .operations();

        assertThat(operations.dispatches())
                .extracting(Dispatch::trips, Dispatch::charge)
                .containsExactly(tuple(3L, 95.0), tuple(3L, 95.0));
    }

    @Test
    void aMinOfARouteIsPricedAndExplained() {
        Solution forced = solve(haul("min 20  cost 12").replace("route Town -> Tip", "route Town -> Tip { max 15 }"));
        Solution stuck = solve(haul("min 30").replace("route Town -> Tip", ""));

        assertThat(forced.limits())
                .extracting(BindingLimit::description, BindingLimit::shadowPrice)
                .contains(tuple("the min from Town to Mill in period 1", 2.0));
        assertThat(Objects.requireNonNull(stuck.explanation()).text())
                .contains("Lower the min from Town to Mill (line 8) by 5 t.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            process ore: 3, acid: 1 -> metal: 1, slag: 4                            | yields-over
            process ore: 3, acid: 1 unbalanced -> metal: 5, slag: rest              | yields-over
            process ore: 3, acid: 1 -> metal: 1, slag: 2                            | missing-rest
            process ore: 0, acid: 0 unbalanced -> metal: 1, slag: 1                 | empty-recipe
            process ore, acid -> metal: 1 after 0.5, slag: rest                     | fractional-delay
            opening cost 1  lead time period  process ore, acid -> metal: 1, slag: rest | varying-lead-time
            opening cost 1  lead time 2  process ore, acid -> metal: 1, slag: rest  | never-buildable
            capacity 5  minimum 6  process ore, acid -> metal: 1, slag: rest        | minimum-above-capacity
            """)
    void faultsOfAFacilityAreFoundWithoutSolving(String plant, String code) {
        assertThat(load(works(2, plant)).diagnostics())
                .extracting(Diagnostic::code)
                .contains(code);
    }

    @ParameterizedTest
    @CsvSource({
        "takes 0.25, fractional-delay",
        "load 0, empty-load",
        "trip cost 5, missing-load",
        "takes 2, empty-route"
    })
    void faultsOfARouteAreFoundWithoutSolving(String route, String code) {
        assertThat(load(haul(route)).diagnostics()).extracting(Diagnostic::code).containsExactly(code);
    }

    @Test
    void anIngredientThatNoRouteBringsIsPointedOut() {
        String model =
                works(1, "process ore: 3, acid: 1 -> metal: 1, slag: rest").replace("Mine, Shop ->", "Mine ->");

        assertThat(load(model).diagnostics()).extracting(Diagnostic::code).contains("missing-ingredient");
    }
}
