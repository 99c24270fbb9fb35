package org.refluo.dsl.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.refluo.dsl.plans.PlannedModels.assertClose;
import static org.refluo.dsl.plans.PlannedModels.plan;
import static org.refluo.dsl.plans.PlannedModels.solve;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.plan.Plan;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.plan.Plans;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Shipment;
import org.refluo.optimization.plan.result.SiteUse;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.plan.result.StockLevel;
import org.refluo.optimization.solver.SolveStatus;

/** Each statement of a network, on a model small enough to solve by hand. */
class NetworkStatementsTest {

    @Test
    void aStoreCarriesMaterialToTheDearerPeriodWithinItsLimits() {
        Solution solution = solve("""
                material m
                network N {
                  periods 3
                  source S { supplies m amount series(100, 0, 0) }
                  facility Yard { passes m  stores m initial 20 min 5 max 90 final 10 cost 1 }
                  sink K { accepts m price series(1, 10, 2) }
                  route S -> Yard  route Yard -> K
                  indicator held = stock(Yard)
                }
                plan P of N { maximize profit }
                """);

        assertThat(solution.operations().stocks())
                .extracting(StockLevel::amount)
                .containsExactly(90.0, 10.0, 10.0);
        assertClose(solution.objective(), 30 + 800 - 110);
        assertClose(solution.indicator("held").orElseThrow(), 10);
    }

    @Test
    void aCandidateOpensWhenItIsNeededAndThenStaysOpen() {
        Solution solution = solve("""
                material m
                network N {
                  periods 4
                  source S { supplies m amount series(0, 10, 0, 10) }
                  sink K { opening cost series(100, 120, 1, 1)  fixed cost 30  accepts m }
                  route S -> K
                  indicator sites = opened(K)
                }
                plan P of N { minimize cost }
                """);

        assertThat(solution.operations().costs())
                .containsExactly(entry(Payment.Kind.OPENING, 120.0), entry(Payment.Kind.FIXED, 90.0));
        assertThat(solution.indicators().get(0).perPeriod()).containsExactly(0.0, 1.0, 1.0, 1.0);
    }

    @Test
    void noSiteOpensAtWhimWhereOpeningIsFree() {
        Solution solution = solve("""
                material m
                locations L (gain) { A: 1  B: 5  C: 2 }
                network N {
                  periods 3
                  source S { supplies m amount series(0, 0, 10) }
                  sink K at L { opening cost 50  accepts m price gain }
                  route S -> K
                }
                plan P of N { maximize revenue }
                """);

        assertThat(solution.operations().sites())
                .filteredOn(SiteUse::candidate)
                .extracting(SiteUse::openedIn)
                .containsExactly(null, 3, null);
    }

    @Test
    void aClosedOrShutSiteCountsAsAbsent() {
        Solution solution = solve("""
                material m
                network N {
                  source S { supplies m amount 10 }
                  source Shut { available 0  fixed cost 7  supplies m amount 99 }
                  facility Yard { opening cost 1000  passes m  stores m initial 5 min 3 final 4 }
                  sink Big { opening cost 1  accepts m min 500 }
                  sink K { accepts m cost 2 }
                  route S, Shut -> Yard, Big, K
                  route Yard -> K
                  indicator shut = opened(Shut)
                }
                plan P of N { minimize cost }
                """);

        assertClose(solution.objective(), 20);
        assertThat(solution.indicator("shut")).contains(0.0);
    }

    @Test
    void aCandidateCannotOpenWhileItIsShut() {
        Solution solution = solve("""
                material m
                network N {
                  periods 2
                  source S { supplies m amount series(0, 10) }
                  sink K { available series(0, 1)  opening cost series(1, 50)  accepts m }
                  route S -> K
                }
                plan P of N { minimize cost }
                """);

        assertClose(solution.objective(), 50);
    }

    @Test
    void aHugeCapacityLetsNothingThroughAClosedSite() {
        Solution solution = solve("""
                material m
                network N {
                  source S { supplies m amount 10 }
                  sink Near { opening cost 500  capacity 1e12  accepts m }
                  sink Far { accepts m cost 20 }
                  route S -> Near, Far
                }
                plan P of N { minimize cost }
                """);

        assertClose(solution.objective(), 200);
    }

    @Test
    void aCandidateInAReworkLoopMayHandleMoreThanIsSupplied() {
        Solution solution = solve("""
                material m, good
                network N {
                  source S { supplies m amount 100 }
                  facility Plant { opening cost 10  process m cost 1 -> good: 20%, m: rest }
                  facility Back { passes m }
                  sink K { accepts good }
                  route S, Back -> Plant
                  route Plant -> Back, K
                }
                plan P of N { minimize cost }
                """);

        assertClose(solution.objective(), 510);
    }

    @Test
    void processesAreAlternativesAndCountedOutputsStayOutOfTotals() {
        Solution solution = solve("""
                material m, metal, slag
                material board counted
                network N {
                  source S { supplies m amount 100 }
                  facility Plant {
                    process m max 30 -> metal: 90%, slag: rest, board: 4
                    process m -> metal: 50%, slag: rest
                  }
                  sink K { capacity 100  accepts metal price 10  accepts slag, board }
                  route S -> Plant
                  route Plant -> K { max 100 }
                  indicator mass = outflow(Plant)
                  indicator boards = inflow(K, board)
                }
                plan P of N { maximize revenue }
                """);

        assertClose(solution.objective(), 620);
        assertClose(solution.indicator("mass").orElseThrow(), 100);
        assertClose(solution.indicator("boards").orElseThrow(), 120);
    }

    @Test
    void singleChoosesOneDestinationAmongAllNodesOfTheStatement() {
        Solution solution = solve("""
                material m
                locations L (amount) { A: 60  B: 50 }
                network N {
                  source S at L { supplies m amount amount }
                  sink Cheap { capacity 100  accepts m cost 1 }
                  sink Dear { accepts m cost 3 }
                  route S -> Cheap, Dear { single }
                }
                plan P of N { minimize cost }
                """);

        assertThat(solution.operations().flows())
                .extracting(Shipment::fromSite, Shipment::to)
                .containsExactly(tuple("A", "Cheap"), tuple("B", "Dear"));
        assertClose(solution.objective(), 210);
    }

    @Test
    void measuresReadSitesDistancesAndSpending() {
        Solution solution = solve("""
                material m
                locations L (latitude, longitude, amount) { A: 0, 0, 10  B: 0, 1, 20 }
                network N {
                  periods 2
                  source S at L { fixed cost 5  supplies m amount amount cost 1 }
                  facility Hub at L { passes m }
                  sink K at L.A { accepts m }
                  route S -> Hub { within 50 }
                  route Hub -> Hub { cost 2 }
                  route Hub -> K { within 50 }
                  indicator hauled = haulage(Hub, Hub)
                  indicator spent = spending(S.B) + spending(Hub)
                  indicator back = flow(Hub.A, Hub.B)
                  indicator undefined = inflow(K) / back
                }
                plan P of N { minimize cost }
                """);

        assertClose(solution.indicator("hauled").orElseThrow(), 40 * 111.19508);
        assertClose(solution.indicator("spent").orElseThrow(), 2 * (5 + 20) + 80);
        assertThat(solution.indicator("undefined")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "inflow(Good) >= 40; 160",
                "inflow(Good) >= 40 overall; 40",
                "inflow(Good) / outflow(S) >= 30%; 120",
                "inflow(Good) / outflow(S) >= series(10%, 50%) overall; 60",
                "flow(S, Good) = own * outflow(S) for each S; 152",
                "inflow(Bad) + 5 <= 3 * inflow(Good); 105"
            })
    void requirementsHoldPerPeriodOverallOrPerSite(String requirement, double cost) {
        Solution solution = solve("""
                material m
                locations L (amount, own) { A: 60, 50%%  B: 40, 20%% }
                network N {
                  periods 2
                  source S at L { supplies m amount amount }
                  sink Good { accepts m cost series(1, 3) }
                  sink Bad { accepts m }
                  route S -> Good, Bad
                  require %s
                }
                plan P of N { minimize cost }
                """.formatted(requirement));

        assertClose(solution.objective(), cost);
    }

    @Test
    void runsThatACancelPreventsAreUnknown() {
        Plan plan = plan("""
                material m
                parameter a = 1
                network N { source S { supplies m amount a }  sink K { accepts m cost 1 }  route S -> K }
                plan P of N by interval { minimize cost  sweep a: 1, 2, 3 }
                """);

        PlanResult result = Plans.run(plan, PlanSettings.DEFAULTS, new PlanMonitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        });

        assertThat(result.runs())
                .hasSize(3)
                .flatMap(PlanRun::cases)
                .allMatch(one -> one.solution().status() == SolveStatus.UNKNOWN);
    }

    @Test
    void aSeriesBesideAStateIsReadAtTheEndOfTheHorizon() {
        Solution solution = solve("""
                material m
                network N {
                  periods 2
                  source S { supplies m amount 100 }
                  facility Yard { passes m  stores m cost 1 }
                  sink K { accepts m }
                  route S -> Yard  route Yard -> K
                  require stock(Yard) >= series(10, 20) overall
                  indicator room = series(50, 60) - stock(Yard)
                  indicator missed = series(100, 100) - inflow(K)
                }
                plan P of N { minimize stock(Yard) + series(1, 2) }
                """);

        assertClose(solution.objective(), 22);
        assertClose(solution.indicator("room").orElseThrow(), 40);
        assertClose(solution.indicator("missed").orElseThrow(), 20);
    }
}
