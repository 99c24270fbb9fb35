package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.only;
import static org.refluo.dsl.plans.PlannedModels.plan;
import static org.refluo.dsl.plans.PlannedModels.run;
import static org.refluo.dsl.plans.PlannedModels.solve;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.refluo.optimization.plan.result.BindingLimit;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolverChoice;

class ShadowPricesTest {

    @ParameterizedTest
    @EnumSource(names = {"HIGHS", "OJALGO"})
    void aCapacityIsWorthWhatTheNextBestSiteCostsMore(SolverChoice solver) {
        Solution solution = only(run(plan("""
                units { mass: "t" }
                material m
                network N {
                  source S { supplies m amount 100 }
                  sink Cheap { opening cost 10  capacity 60  accepts m cost 1 }
                  sink Dear { capacity 500  accepts m cost 5 }
                  sink Closed { opening cost 9000  capacity 5  accepts m }
                  route S -> Cheap, Dear, Closed
                }
                plan P of N { minimize cost }
                """), solver));

        assertThat(solution.limits()).singleElement().satisfies(limit -> {
            assertThat(limit.description()).isEqualTo("the capacity of Cheap");
            assertThat(limit.per()).isEqualTo("t");
            assertClose(limit.shadowPrice(), -4);
        });
    }

    @Test
    void aQuotaIsPricedPerPoint() {
        Solution solution = solve("""
                material m
                network N {
                  source S { supplies m amount 200 }
                  sink Good { accepts m cost 7 }
                  sink Bad { accepts m cost 2 }
                  route S -> Good, Bad
                  require inflow(Good) / outflow(S) >= 30%
                }
                plan P of N { minimize cost }
                """);

        assertThat(solution.limits()).singleElement().satisfies(limit -> {
            assertThat(limit.per()).isEqualTo("point");
            assertClose(limit.limit(), 0.3);
            assertClose(limit.shadowPrice(), 10);
        });
    }

    @Test
    void ofTwoLimitsOnOneFlowNeitherIsWorthAnythingAlone() {
        Solution solution = solve("""
                material m
                network N {
                  source S { offers m max 50 }
                  sink K { capacity 50  accepts m price 3 }
                  route S -> K
                }
                plan P of N { maximize profit }
                """);

        assertThat(solution.limits()).extracting(BindingLimit::shadowPrice).containsExactly(0.0, 0.0);
    }

    @Test
    void anOfferKeepsItsPriceBehindACandidateThatOnlyItBounds() {
        Solution solution = solve("""
                material m
                network N {
                  source S { offers m max 50 }
                  sink K { opening cost 10  accepts m price 3 }
                  route S -> K
                  require opened(K) <= 1
                }
                plan P of N { maximize profit }
                """);

        assertThat(solution.limits())
                .extracting(BindingLimit::description, BindingLimit::shadowPrice)
                .containsExactly(tuple("the max of m at S", 3.0), tuple("opened(K) <= 1", null));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "inflow(Cheap) <= 60; 60; -4",
                "60 >= inflow(Cheap); 60; -4",
                "40 <= inflow(Dear); 40; 4",
                "60 = inflow(Cheap); 60; -4",
                "inflow(Dear) = 0; 0; 4",
                "inflow(Cheap) = 100; 100;"
            })
    void thePriceIsThatOfARiseInTheConstantWhereverItStands(String requirement, double stands, @Nullable Double price) {
        Solution solution = solve("""
                material m
                network N {
                  source S { supplies m amount 100 }
                  sink Cheap { accepts m cost 1 }
                  sink Dear { accepts m cost 5 }
                  route S -> Cheap, Dear
                  require %s
                }
                plan P of N { minimize cost }
                """.formatted(requirement));

        assertThat(solution.limits())
                .extracting(BindingLimit::limit, BindingLimit::shadowPrice)
                .containsExactly(tuple(stands, price));
    }
}
