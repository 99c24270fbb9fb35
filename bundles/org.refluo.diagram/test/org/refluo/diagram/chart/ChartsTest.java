package org.refluo.diagram.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.diagram.Samples;
import org.refluo.diagram.scene.Box;
import org.refluo.diagram.scene.Point;
import org.refluo.diagram.scene.Scene;
import org.refluo.diagram.scene.Shape;
import org.refluo.optimization.decision.Alternative;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.option.Options;
import org.refluo.optimization.option.RunSetting;
import org.refluo.optimization.plan.result.Operations;
import org.refluo.optimization.plan.result.Payment;
import org.refluo.optimization.plan.result.PlanResult;
import org.refluo.optimization.plan.result.PlanRun;
import org.refluo.optimization.plan.result.Range;
import org.refluo.optimization.plan.result.Solution;
import org.refluo.optimization.ranking.RankingProblem;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.optimization.ranking.Rankings;
import org.refluo.optimization.sensitivity.Sensitivity;
import org.refluo.optimization.solver.SolveStatus;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.weights.Judge;
import org.refluo.optimization.weights.Weightings;
import org.refluo.optimization.weights.WeightsProblem;
import org.refluo.optimization.weights.WeightsResult;

class ChartsTest {
    private static final String LONG = "A name that goes on for much longer than any label could, and then some more";

    private static Solution solution(@Nullable Double objective, Payment... payments) {
        Operations operations = new Operations(
                1, Set.of(), Samples.plan().operations().sites(), List.of(), List.of(), List.of(), List.of(payments));
        return new Solution(
                objective == null ? SolveStatus.INFEASIBLE : SolveStatus.OPTIMAL,
                objective,
                null,
                null,
                "HiGHS",
                0,
                operations,
                List.of(),
                List.of(),
                null);
    }

    private static Range range(@Nullable Double best, @Nullable Double worst) {
        return new Range(solution(best), solution(worst), true, List.of());
    }

    private static RunSetting growth(double value) {
        return new RunSetting(null, Map.of("growth", Uncertain.of(value)));
    }

    private static Scene chart(PlanRun... runs) {
        List<PlanResult.Goal> goals =
                List.of(new PlanResult.Goal("cost", false, "EUR"), new PlanResult.Goal("co2", false, ""));
        Scene scene = Charts.of(new PlanResult("P", "N", "any", goals, Map.of(), List.of(runs), List.of(), Origin.NONE))
                .get(0);
        assertTidy(scene);
        return scene;
    }

    /** Nothing leaves the paper, and no text covers another. */
    private static void assertTidy(Scene scene) {
        assertThat(scene.shapes()).allMatch(shape -> scene.bounds().contains(shape.bounds()));
        Samples.assertApart(Samples.all(Shape.Text.class, scene.shapes()).stream()
                .map(Shape::bounds)
                .toList());
    }

    private static Point centre(Scene scene, String tooltip) {
        return Samples.group(scene, tooltip).bounds().centre();
    }

    private static RankingRun ranking(String method, int alternatives, double size) {
        Random random = new Random(1);
        List<Criterion> criteria = List.of(
                new Criterion("a", LONG, true, null, 0, 0, Origin.NONE),
                new Criterion("b", null, false, null, 0, 0, Origin.NONE));
        List<Judge.Row> rows = IntStream.range(0, 2)
                .mapToObj(at -> new Judge.Row(
                        criteria.get(at), List.of(Rating.of(Uncertain.of(1 + 2 * at), Origin.NONE)), Origin.NONE))
                .toList();
        WeightsResult weights = Weightings.weigh(new WeightsProblem(
                "W", Weightings.GIVEN, List.of(new Judge("", rows, Origin.NONE)), null, Origin.NONE));
        List<Alternative> sites = IntStream.range(0, alternatives)
                .mapToObj(row -> new Alternative(
                        row + LONG,
                        null,
                        random.doubles(2)
                                .mapToObj(value ->
                                        Rating.of(Uncertain.triangle(1, 2, 3).times(size * value), Origin.NONE))
                                .toList(),
                        Origin.NONE))
                .toList();
        return Rankings.rank(new RankingProblem(
                "R",
                Rankings.named(method).orElseThrow(),
                weights,
                new DecisionMatrix("S", criteria, sites),
                new Options(Map.of(), Map.of("samples", List.of(20.0)), Map.of()),
                RunSetting.NONE,
                Origin.NONE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pareto", "vikor", "promethee"})
    void chartsOfRankingsStayTidyWithLongNamesAndAnyNumberOfAlternatives(String method) {
        for (RankingRun run : List.of(ranking(method, 1, 1), ranking(method, 3, 0), ranking(method, 60, 1))) {
            assertTidy(Charts.of(run));
            Charts.of(Sensitivity.of(run)).forEach(ChartsTest::assertTidy);
        }
        assertThat(Charts.of(ranking(method, 60, 1)).title()).endsWith("(the first 40 of 60)");
    }

    @Test
    void barsAreAsLongAsTheirWeights() {
        Scene scene = Charts.of(ranking("topsis", 2, 1).problem().weights());

        List<Shape.Rect> bars = Samples.all(Shape.Rect.class, scene.shapes());
        assertThat(bars.get(0).bounds().width())
                .isCloseTo(3 * bars.get(1).bounds().width(), within(1e-6));
        assertThat(Samples.texts(scene)).containsSubsequence("b", "75.0%", "25.0%");
    }

    @Test
    void aSweepsLineBreaksWhereThereIsNoPlan() {
        Scene scene = chart(
                new PlanRun.Nominal(growth(0), solution(10e6)),
                new PlanRun.Nominal(growth(0.1), solution(12e6)),
                new PlanRun.Nominal(growth(0.2), solution(null)),
                new PlanRun.Nominal(growth(0.4), solution(18e6)));

        Point first = centre(scene, "growth = 0:");
        Point second = centre(scene, "growth = 0.1:");
        assertThat(centre(scene, "growth = 0.4:").distanceTo(first.between(second, 4)))
                .isLessThan(1e-6);
        assertThat(scene.shapes())
                .filteredOn(shape ->
                        shape instanceof Shape.Line line && line.style().strokeWidth() == 2)
                .hasSize(1);
        assertThat(Samples.texts(scene)).contains("no plan", "cost (EUR)", "10 M");
    }

    @Test
    void scenariosAndRangesHaveARowEach() {
        RunSetting high = new RunSetting("High", Map.of());

        assertThat(Samples.texts(chart(
                        new PlanRun.Nominal(high, solution(-5.0)),
                        new PlanRun.Nominal(RunSetting.NONE, solution(null)))))
                .containsSubsequence("High", "-5", "P", "no plan");
        assertThat(Samples.texts(chart(
                        new PlanRun.Interval(high, range(1200.0, 3400.0)),
                        new PlanRun.Interval(growth(1), range(900.0, null)))))
                .containsSubsequence("High", "1,200 to 3,400", "growth = 1", "900 to no plan");
    }

    @Test
    void cutsNarrowUpwards() {
        Scene scene = chart(new PlanRun.Cuts(
                RunSetting.NONE,
                List.of(new PlanRun.Cut(0, range(10.0, 30.0)), new PlanRun.Cut(1, range(15.0, 20.0)))));

        assertThat(Stream.of("Best at 0", "Best at 1", "Worst at 1", "Worst at 0")
                        .map(tip -> centre(scene, tip).x()))
                .isSorted();
        assertThat(centre(scene, "Best at 1").y())
                .isLessThan(centre(scene, "Best at 0").y());
    }

    @Test
    void aFrontHasItsFirstObjectiveAcrossAndItsSecondUp() {
        Scene scene = chart(
                new PlanRun.Efficient(RunSetting.NONE, 1, List.of(100.0, 9.0), solution(100.0)),
                new PlanRun.Efficient(RunSetting.NONE, 2, List.of(140.0, 4.0), solution(140.0)));

        assertThat(centre(scene, "design 1").x())
                .isLessThan(centre(scene, "design 2").x());
        assertThat(centre(scene, "design 1").y())
                .isLessThan(centre(scene, "design 2").y());
    }

    @Test
    void costsAreStackedByNodeWithoutRevenueAndWithCreditsToTheLeft() {
        Scene scene = Charts.of(
                        solution(
                                1.0,
                                new Payment(Payment.Kind.OPENING, "Centre", "Centre", 1, 600),
                                new Payment(Payment.Kind.TRANSPORT, "Centre", "Centre", 1, 300),
                                new Payment(Payment.Kind.PROCESSING, "Centre", "Centre", 1, -100),
                                new Payment(Payment.Kind.REVENUE, "Mill", "Mill", 1, 5000)),
                        Samples.TONNES)
                .get(0);

        assertTidy(scene);
        Box opening = Samples.group(scene, "Opening").bounds();
        assertThat(Samples.group(scene, "Transport").bounds().x()).isCloseTo(opening.right(), within(1e-6));
        assertThat(Samples.group(scene, "Processing").bounds().right()).isCloseTo(opening.x(), within(1e-6));
        assertThat(Samples.texts(scene)).contains("800").doesNotContain("Mill");
    }

    @Test
    void aScaleShowsEachTermsShape() {
        Scene scene = Charts.of(new Scale(
                "Level",
                List.of(
                        new Scale.Term("low", Uncertain.triangle(0, 0, 2)),
                        new Scale.Term(LONG, new Uncertain(2, 4, 6, 8))),
                Origin.NONE));

        assertTidy(scene);
        assertThat(Samples.group(scene, LONG).bounds().width())
                .isCloseTo(3 * Samples.group(scene, "low").bounds().width(), within(1e-6));
    }

    @Test
    void anAxisHoldsItsValuesOnAFewDistinctTicksAtAnyMagnitude() {
        Random random = new Random(2);
        for (int round = 0; round < 2000; round++) {
            double low = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 15);
            double high = low + Math.abs(low) * (round % 10 == 0 ? 0 : Math.pow(10, 3 - 7 * random.nextDouble()));
            Axis axis = Axis.around(DoubleStream.of(low, high));

            assertThat(List.of(axis.share(low), axis.share(high))).allMatch(share -> share > -1e-5 && share < 1 + 1e-5);
            assertThat(IntStream.rangeClosed(0, axis.steps()).mapToObj(axis::label))
                    .hasSizeBetween(3, 10)
                    .doesNotHaveDuplicates();
        }
    }
}
