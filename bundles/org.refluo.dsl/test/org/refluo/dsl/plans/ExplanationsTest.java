package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.plans.PlannedModels.solve;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.plan.result.Explanation;

class ExplanationsTest {

    private Explanation explain(String statements) {
        return Objects.requireNonNull(solve("""
                units { mass: "t"  money: "EUR" }
                material m, metal, slag
                locations L (latitude, longitude) { A: 0, 0  B: 0, 1 }
                network N {
                %s}
                plan P of N { maximize profit }
                """.formatted(statements)).explanation());
    }

    @Test
    void aShortCapacityIsNamedWithItsSitePeriodAndLine() {
        Explanation explanation = explain("""
                periods 2
                source S at L { supplies m amount series(50, 130) }
                sink K at L.A { capacity 200  accepts m }
                route S -> K
                """);

        assertThat(explanation.text()).isEqualTo("""
                No plan meets all limits. The smallest relaxation that gives one:
                - In period 2, 260 t of m must be accepted and K A takes 200 t. Raise the capacity of K A (line 7) by 60 t.
                Also involved: the supply of m at S (line 6).""");
        assertThat(explanation.statements())
                .extracting(statement -> statement.origin().line())
                .containsExactly(7, 6);
        assertThat(explanation.relaxations())
                .singleElement()
                .extracting(
                        Explanation.Relaxation::node,
                        Explanation.Relaxation::site,
                        Explanation.Relaxation::material,
                        Explanation.Relaxation::period,
                        Explanation.Relaxation::shortfall)
                .containsExactly("K", "A", "m", 2, 60.0);
    }

    @Test
    void aQuotaOutOfReachIsGivenTheValueThatCanBeReached() {
        assertThat(explain("""
                source S { supplies m amount 100 }
                facility F { process m -> metal: 70%, slag: rest }
                sink K { accepts metal, slag }
                route S -> F  route F -> K
                require inflow(K, metal) / outflow(S) >= 85%
                """).text())
                .contains(
                        "'inflow(K, metal) / outflow(S) >= 85%' cannot be met. Lower the limit (line 9) from 85% to 70%.");
    }

    @Test
    void aBudgetIsRaisedInMoney() {
        assertThat(explain("""
                source S { supplies m amount 100 }
                sink K { opening cost 5000  accepts m cost 10 }
                route S -> K
                require cost <= 4000
                """).text()).contains("Raise the limit (line 8) by 2,000 EUR, to 6,000 EUR.");
    }

    @Test
    void tooFewSitesAreBlamedOnTheirNumber() {
        assertThat(explain("""
                source S { supplies m amount 150 }
                sink K at L { opening cost 5  capacity 100  accepts m }
                route S -> K
                require opened(K) <= 1
                """).text())
                .contains("'opened(K) <= 1' cannot be met. Raise the limit (line 8) by 1, to 2.");
    }

    @Test
    void aMinimumOutOfReachSaysWhatCanArrive() {
        assertThat(explain("""
                source S { supplies m amount 60 }
                sink K { accepts m min 100 }
                route S -> K
                """).text())
                .contains(
                        "At least 100 t of m must be accepted at K and only 60 t can be. Lower the min of m at K (line 6) by 40 t.");
    }

    @Test
    void aFinalStockGivesWayBeforeASupplyDoes() {
        assertThat(explain("""
                source S { supplies m amount 60 }
                facility Yard { stores m final 100 }
                route S -> Yard
                """).text())
                .contains("The final stock of m at Yard must be 100 t and can be no more than 60 t.");
    }

    @Test
    void aSingleDestinationIsNamedAsPartOfTheConflict() {
        assertThat(explain("""
                source S { supplies m amount 60 }
                sink K at L { capacity 40  accepts m }
                route S -> K { single }
                """).text()).contains("60 t of m must be accepted", "the single destination of S (line 7)");
    }

    @Test
    void aStrandedSupplyNamesItsRouteAndTheShutSite() {
        assertThat(explain("""
                source S at L { supplies m amount 60 }
                sink K at L { available longitude  accepts m }
                route S -> K { within 20 }
                """).text())
                .contains(
                        "60 t of m must leave S A and none can.",
                        "the route S -> K (line 7)",
                        "the shutting of K A (line 6)");
    }

    @Test
    void anUnboundedRunNamesItsSourceAndPath() {
        Explanation explanation = explain("""
                source Limited { offers m max 5 }
                source S { offers m cost 3 }
                facility F { process m -> metal: 50%, slag: rest }
                sink Tip { accepts slag cost 2 }
                sink Mill { accepts metal price 20 }
                route Limited, S -> F
                route F -> Tip, Mill
                """);

        assertThat(explanation.text())
                .contains(
                        "profit can rise without end",
                        "S offers m without limit (line 6), and each t along S -> F -> Mill gains 6 EUR.");
        assertThat(explanation.statements())
                .extracting(statement -> statement.origin().line())
                .containsExactly(6, 10, 11);
    }

    @Test
    void aCircleThatEarnsIsUnbounded() {
        assertThat(explain("""
                source S { supplies m amount 1 }
                facility F at L { passes m }
                sink K { accepts m }
                route S -> F  route F -> K
                route F -> F { cost -1 }
                """).text())
                .containsPattern("round without limit, along F (A -> F B -> F A|B -> F A -> F B)");
    }

    @Test
    void aLimitOnTheLeftMovesTheWayThatHelps() {
        assertThat(explain("""
                source S { supplies m amount 100 }
                sink K { accepts m }
                route S -> K
                require 160 <= inflow(K)
                """).text()).contains("Lower the limit (line 8) by 60 t, to 100 t.");
    }

    @Test
    void aStoreThatIsShutLaterIsPartOfTheConflict() {
        assertThat(explain("""
                periods 2
                source S { supplies m amount series(100, 0) }
                facility Yard { available series(1, 0)  stores m }
                route S -> Yard
                """).text()).contains("the shutting of Yard (line 7)");
    }
}
