package org.refluo.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.ranking.RankingResult;
import org.refluo.optimization.sensitivity.Sensitivities;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.report.Results;

class VerdictTest {

    private static Verdict of(PlanRun... runs) {
        return Verdict.of(Results.plan(runs));
    }

    @Test
    void aRankingSaysWhoWinsWhyAndWhatWouldChangeThat() {
        RankingResult ranking = Results.ranking("Best", "weighted_sum");

        Verdict verdict = Verdict.of(ranking, Sensitivities.of(List.of(ranking), () -> false));

        assertThat(verdict.headline()).isEqualTo("<b> ranks first of 3.");
        assertThat(String.join(" ", verdict.points()))
                .contains(
                        "0.8750 against 0.6250 for =1+1",
                        "comes most from “<i>Price”; “Alternative” speaks most for =1+1",
                        "=1+1 would take over if the weight of",
                        "50.0%",
                        "first in 100% of 1,000 samples");
    }

    @Test
    void aRunnerUpThatIsBetterOnSomethingIsNotSaidToHaveNothingForIt() {
        RankingResult ranking =
                Results.ranking("Best", "hurwicz", new Options(Map.of(), Map.of("pessimism", List.of(0.0)), Map.of()));
        assertThat(String.join(
                        " ",
                        Verdict.of(ranking, Sensitivities.of(List.of(ranking), () -> false))
                                .points()))
                .contains("=1+1 is better on “Alternative”, but gains nothing by that under this method: a blend of");
    }

    @Test
    void aPlanSaysWhatToOpenAndWhatHoldsItBack() {
        Verdict verdict = of(Results.run("Base", Results.solution(2000)));

        assertThat(verdict.headline()).isEqualTo("Open 2 Centre sites: cost is 2,000 EUR.");
        assertThat(verdict.points())
                .containsExactly(
                        "Centre: <b> and =1+1 (from period 2).",
                        "Opening costs are the largest, at 75% of the total.",
                        "The limit that matters most is the capacity of Centre: raising it by 1 t would lower cost by 2.5 EUR.");
    }

    @Test
    void severalRunsSayWhichSitesAreSafeAndWhichRunHasNoPlan() {
        Verdict verdict = Verdict.of(Results.model(Path.of("model.rfl")).plans().get(0));

        assertThat(verdict.headline()).contains("cost ranges from 1,000 to 2,000 EUR");
        assertThat(verdict.points())
                .contains(
                        "Centre: every plan opens <b>; only some plans open =1+1.",
                        "No plan was found for “Extreme”. 300 t must be taken and the Centre sites take 200 t.");
        assertThat(verdict.complete()).isFalse();
    }

    @Test
    void aRangeSaysWhenItsWorstCaseIsUnprovenOrHasNoPlan() {
        Verdict searched = of(new PlanRun.Interval(
                RunSetting.NONE, new Range(Results.solution(800), Results.solution(900), false, List.of())));
        Verdict open = of(new PlanRun.Interval(
                RunSetting.NONE, new Range(Results.solution(800), Results.infeasible(), true, List.of())));

        assertThat(searched.headline()).contains("900 EUR at worst", "800 EUR at best");
        assertThat(searched.points()).anyMatch(point -> point.contains("a worse one may exist"));
        assertThat(open.headline()).endsWith("the worst case has no plan.");
        assertThat(open.complete()).isFalse();
    }

    @Test
    void aRangeTellsAnUnboundedOrUnsolvedCaseFromOneWithoutAPlan() {
        assertThat(bestCase(SolveStatus.UNBOUNDED)).isEqualTo("The best case has no bound.");
        assertThat(bestCase(SolveStatus.UNKNOWN)).isEqualTo("The best case was not solved.");
    }

    private static String bestCase(SolveStatus status) {
        Solution best = new Solution(
                status, null, null, null, "HiGHS", 0, Results.infeasible().operations(), List.of(), List.of(), null);
        return of(new PlanRun.Interval(RunSetting.NONE, new Range(best, Results.solution(900), true, List.of())))
                .headline();
    }

    @Test
    void aPlanThatIsNotProvenSaysHowMuchBetterAnotherMayBe() {
        Solution stopped = new Solution(
                SolveStatus.FEASIBLE,
                1000.0,
                970.0,
                0.03,
                "HiGHS",
                1,
                Results.solution(1000).operations(),
                List.of(),
                List.of(),
                null);

        assertThat(of(Results.run("Base", stopped)).points())
                .contains("The solver stopped early, so a better plan may exist, by at most 3%.");
    }
}
