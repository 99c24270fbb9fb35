package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.first;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.plan.result.Assumption;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.solver.SolveStatus;

/** The methods for intervals and fuzzy numbers, on models small enough to solve by hand. */
class UncertaintyTest {

    private Range range(String model) {
        return ((PlanRun.Interval) first(model + "plan P of N by interval { minimize cost }")).range();
    }

    @Test
    void theWorstCaseMayLieAtAMixedCorner() {
        Range range = range("""
                material m
                locations L (price) { A: 1  B: 3 }
                network N {
                  source S at L { supplies m amount [10, 20] cost price }
                  source T { offers m cost 2 }
                  sink K { accepts m min 100 }
                  route S, T -> K
                }
                """);

        assertClose(range.best().objective(), 190);
        assertClose(range.worst().objective(), 210);
        assertThat(range.exact()).isTrue();
        assertThat(range.worstValues())
                .extracting(Assumption::subject, Assumption::value)
                .containsExactly(tuple("the supply of m at S A", 10.0), tuple("the supply of m at S B", 20.0));
    }

    @Test
    void beyondTwelveValuesTheSearchFollowsThePricesAndClaimsNoProof() {
        Range range = range("""
                material m
                locations L (price) { A: 1  B: 3 }
                network N {
                  periods 20
                  source S at L { supplies m amount [10, 20] cost price }
                  source T { offers m cost 2 }
                  sink K { accepts m min 100 }
                  route S, T -> K
                }
                """);

        assertClose(range.worst().objective(), 20 * 210);
        assertThat(range.exact()).isFalse();
    }

    @Test
    void anInfeasibleWorstCaseGivesItsValues() {
        Range range = range("""
                material m
                network N { source S { supplies m amount [10, 20] }  sink K { capacity [15, 30]  accepts m }  route S -> K }
                """);

        assertThat(range.worst().status()).isEqualTo(SolveStatus.INFEASIBLE);
        assertThat(range.worstValues()).extracting(Assumption::value).containsExactly(20.0);
        assertThat(Objects.requireNonNull(range.worst().explanation()).text())
                .contains("20 of m must be accepted and K takes 15.");
    }

    @Test
    void anUncertainEqualityRangesOverItsFactor() {
        Range range = range("""
                material m
                network N {
                  source S { supplies m amount 100 }
                  sink Good { accepts m cost 5 }
                  sink Bad { accepts m cost 1 }
                  route S -> Good, Bad
                  require inflow(Good) = [20%, 40%] * outflow(S)
                }
                """);

        assertClose(range.best().objective(), 180);
        assertClose(range.worst().objective(), 260);
        assertThat(range.worstValues()).extracting(Assumption::value).containsExactly(0.4);
    }

    @Test
    void anIndicatorThatIsTheObjectiveHasItsValue() {
        Range range = ((PlanRun.Interval) first("""
                material m
                network N {
                  source S { supplies m amount 100 }  sink K { accepts m }  route S -> K
                  indicator co2 = [2, 3] * inflow(K)
                }
                plan P of N by interval { minimize co2 }
                """)).range();

        assertThat(range.best().indicator("co2")).contains(200.0);
        assertThat(range.worst().indicator("co2")).contains(300.0);
    }

    private PlanRun.Satisfaction compromise(String statements) {
        return (PlanRun.Satisfaction) first("""
                material m
                network N {
                  source S { supplies m amount (90, 100, 130) }
                  route S -> Cheap, Dear
                  %s
                }
                plan P of N by satisfaction { minimize cost }
                """.formatted(statements));
    }

    @Test
    void theCompromiseStopsWhereASecondSiteWouldHaveToOpen() {
        PlanRun.Satisfaction run = compromise("""
                sink Cheap { opening cost 10  capacity [80, 180]  accepts m }
                sink Dear { opening cost 500  accepts m }
                """);

        assertClose(run.satisfaction(), 0.8);
        assertClose(run.solution().objective(), 10);
        assertThat(run.nominalValues())
                .extracting(Assumption::subject, Assumption::value)
                .containsExactly(tuple("the supply of m at S", 100.0));
    }

    @Test
    void anUncertainQuotaIsMetHalfway() {
        PlanRun.Satisfaction run = compromise("""
                sink Cheap { accepts m }
                sink Dear { accepts m cost 1 }
                require inflow(Dear) / outflow(S) >= [40%, 80%]
                """);

        assertClose(run.satisfaction(), 0.5);
        assertClose(run.solution().objective(), 60);
    }

    @Test
    void theTightestLevelWithAPlanStandsInForTightEndsWithoutOne() {
        PlanRun.Satisfaction run = compromise("""
                sink Cheap { capacity [0, 100]  accepts m }
                sink Dear { capacity 50  accepts m cost 1 }
                """);

        assertClose(run.tightLevel(), 0.5);
        assertClose(run.tightObjective(), 50);
        assertClose(run.satisfaction(), 1.0 / 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "; minimize cost + 3 * co2; 100; 0",
                "; maximize profit - co2 / 10; 100; 200",
                "require 150 >= co2; minimize cost; 100; 150",
                "require outflow(S) >= co2; minimize cost; 100; 100",
                "; minimize cost; 150; 150"
            })
    void anUncertainIndicatorIsReportedAsThePlanTookIt(
            @Nullable String requirement, String objective, double best, double worst) {
        Range range = ((PlanRun.Interval) first("""
                material m
                network N {
                  source S { supplies m amount 100 }
                  sink Kiln { accepts m cost 1 }
                  sink Plant { accepts m cost 5 }
                  route S -> Kiln, Plant
                  indicator co2 = [1, 2] * inflow(Kiln)
                  %s
                }
                plan P of N by interval { %s }
                """.formatted(Objects.requireNonNullElse(requirement, ""), objective)))
                .range();

        assertClose(range.best().indicator("co2").orElseThrow(), best);
        assertClose(range.worst().indicator("co2").orElseThrow(), worst);
    }

    @Test
    void whatOnlyARequirementUsesIsReportedSoThatItHolds() {
        Range range = range("""
                material m
                network N {
                  source S { supplies m amount 100 }
                  sink Cheap { accepts m cost 1 }
                  sink Dear { accepts m cost 5 }
                  source T { offers m cost -1 }
                  sink Buyer { accepts m price [3, 4] }
                  route S -> Cheap, Dear
                  route T -> Buyer
                  indicator share = inflow(Dear) / ([1, 2] * outflow(S))
                  require share >= 20%
                  require revenue <= 120
                }
                """);

        for (Solution solution : List.of(range.best(), range.worst())) {
            assertClose(solution.indicator("share").orElseThrow(), 0.2);
            assertClose(solution.operations().revenue(), 120);
        }
        assertClose(range.best().limits().get(0).shadowPrice(), 4);
        assertClose(range.worst().limits().get(0).shadowPrice(), 8);
    }
}
