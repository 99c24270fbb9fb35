package org.refluo.cli.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.dsl.run.ModelRunner;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.plan.PlanMonitor;
import org.refluo.optimization.plan.PlanSettings;
import org.refluo.optimization.ranking.RankedAlternative;
import org.refluo.optimization.result.ModelResult;
import org.refluo.optimization.sensitivity.RankCorrelation;
import org.refluo.report.files.ReportFolder;
import org.refluo.report.summary.Verdict;

/** From a model's text to the words and files of its report. */
class ReportsTest {
    private static final String DEPOTS = """
            // Which <depot>?

            material waste
            parameter load = 10
            parameter fee = 1
            scenario Low
            scenario High { load: 30 }
            locations Plots (room, price) { Small: 10, 5  Large: 30, 50 }
            network Town {
              source Homes { supplies waste amount load }
              sink Depot at Plots { accepts waste cost fee  capacity room  opening cost price }
              route Homes -> Depot
              indicator taken = inflow(Depot)
            }
            """;

    private static final String SITES = """
            criterion a maximize
            criterion b maximize
            parameter p = 1
            locations Sites (a, b) { North: 10, 5  South: p, 6 }
            weights W { a: 2  b: 1 }
            """;

    private static LoadedModel load(String text) {
        return new ModelLoader().read(Path.of("model.rfl"), text);
    }

    private static ModelResult run(String text) {
        ModelResult result = ModelRunner.run(load(text), null, PlanSettings.DEFAULTS, PlanMonitor.NONE);
        assertThat(result.diagnostics()).noneMatch(Diagnostic::isError);
        return result;
    }

    @Test
    void aPanelsReportNamesTheDisputeAndTheJudgesWhoDecideAndTheirNamesStayText(@TempDir Path folder)
            throws IOException {
        ModelResult result = run("""
                criterion a maximize
                criterion b maximize
                locations Sites (b) { North: 1  South: 1.1  Steep: 0 }
                ratings a of Sites {
                  judge "<u>" { North: 9  South: 4 }
                  judge Bo { North: 4  South: 6 }
                  judge Cy { North: 4  South: 5 }
                }
                weights "<s>" { a: 9  b: 1 }
                weights W { "<s>": 1 }
                ranking R of Sites where b > 0 using W by weighted_sum
                """);

        assertThat(Files.readString(ReportFolder.write(result, folder)))
                .contains(
                        "North ranks first of 2",
                        "it would be South without &lt;u&gt;.",
                        "North on “a”: 4 from Bo, and 9 from &lt;u&gt;",
                        "Steep fails “b &gt; 0”",
                        "Hierarchy of the criteria",
                        "&lt;s&gt;")
                .doesNotContain("<u>", "<s>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            nominal      | sweep load: 10, 99                      | No plan was found for “load = 99”
            nominal      | maximize taken                          | cost is 15 and taken is 10
            interval     | sweep load: [5, 10], [5, 99]            | The most favourable worst case is 15
            cuts         | sweep load: (5, 10, 99)                 | the worst case has no plan
            satisfaction | sweep load: 99                          | There is no plan.
            stochastic   | scenarios Low, High  sweep fee: 1, 2    | the expected cost ranges from 70 to 90
            stochastic   | scenarios Low, High  sweep load: 10, 99 | 99 of waste must be
            regret       | scenarios Low, High  sweep fee: 1, 2    | the largest regret stays at 45
            """)
    void everyMethodIsReportedWithOrWithoutAPlan(String method, String rows, String sentence, @TempDir Path folder)
            throws IOException {
        ModelResult result = run(DEPOTS + "plan P of Town by " + method + " { minimize cost " + rows + " }");

        String report = Files.readString(ReportFolder.write(result, folder));

        assertThat(report.substring(report.indexOf("<body>"), report.indexOf("<nav>")))
                .contains("Which &lt;depot&gt;?", sentence);
        assertThat(report).doesNotContain("NaN", "null");
    }

    @Test
    void aSweptRankingSaysOverWhichStretchEachWinnerHolds() {
        ModelResult result = run("""
                criterion a maximize
                criterion b maximize
                locations Sites (a, b) { North: 10, 5  South: 5, 10 }
                parameter share = 0
                weights W { a: share  b: 1 - share }
                ranking R of Sites using W by weighted_sum { sweep share: 0.1, 0.2, 0.3, 0.4, 0.9 }
                """);

        assertThat(String.join(
                        " ",
                        Verdict.of(result.rankings().get(0), result.sensitivities())
                                .points()))
                .contains("South is first with share from 0.1 to 0.4", "North is first with share at 0.9");
        assertThat(result.sensitivities().agreements())
                .map(RankCorrelation::sameWinner)
                .containsExactly(true, true, true, false);
    }

    @Test
    void theRunsOfAPlanAreRankedByTheirIndicators() {
        ModelResult result = run(DEPOTS + """
                plan P of Town { minimize cost  sweep load: 10, 30, 99 }
                criterion cost minimize
                criterion taken maximize
                weights W { cost: 1  taken: 3 }
                ranking R of P using W by weighted_sum
                """);

        assertThat(result.rankings().get(0).runs().get(0).alternatives())
                .extracting(RankedAlternative::name, RankedAlternative::score)
                .containsExactly(tuple("load = 30", 0.25 * 15 / 80 + 0.75), tuple("load = 10", 0.5));
        assertThat(result.diagnostics())
                .map(Diagnostic::message)
                .anyMatch(message -> message.contains("'load = 99' of P is not ranked"));
    }

    @Test
    void aPlanThatLeavesNothingToRankIsReportedInPlaceOfTheRanking() {
        LoadedModel model = load(DEPOTS + """
                plan P of Town { minimize cost  sweep load: 98, 99 }
                criterion cost minimize
                weights W { cost: 1 }
                ranking R of P using W by topsis
                """);

        ModelResult result = ModelRunner.run(model, "R", PlanSettings.DEFAULTS, PlanMonitor.NONE);

        assertThat(result.hasErrors()).isFalse();
        assertThat(result.isSolved()).isFalse();
        assertThat(result.diagnostics())
                .map(Diagnostic::message)
                .anyMatch(message -> message.contains("R has nothing to rank"));
    }

    @Test
    void aWarningOfSomeRunsIsGivenOnceAndNamesItsRun() {
        ModelResult result = run(SITES + "ranking R of Sites using W by vikor { sweep p: 5, 10 }");

        assertThat(result.diagnostics())
                .filteredOn(found -> found.code().equals("constant-criterion"))
                .singleElement()
                .satisfies(found -> assertThat(found.message()).startsWith("In the run p = 10: "));
    }

    @Test
    void aStopEndsTheSamplingAndKeepsTheRanking(@TempDir Path folder) throws IOException {
        AtomicInteger asked = new AtomicInteger();
        PlanMonitor stopping = new PlanMonitor() {
            @Override
            public boolean isCancelled() {
                return asked.incrementAndGet() >= 1_000;
            }
        };

        ModelResult result = ModelRunner.run(
                load(SITES + "ranking R of Sites using W by topsis { samples: 1e5 }"),
                null,
                PlanSettings.DEFAULTS,
                stopping);

        assertThat(asked).hasValue(1_000);
        assertThat(result.sensitivities().runs()).isEmpty();
        assertThat(Files.readString(ReportFolder.write(result, folder)))
                .contains("North ranks first of 2", "The sensitivity analysis of R was stopped");
    }
}
