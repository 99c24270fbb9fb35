package org.refluo.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.ranking.RankingRun;
import org.refluo.report.Results;

class ResultTablesTest {
    private final SolutionTables tables = new SolutionTables(Results.solution(1000), Results.UNITS, Origin.NONE);

    private static List<String> lines(ResultTable table) {
        return Stream.concat(
                        Stream.of(table.headings()),
                        IntStream.range(0, table.size()).mapToObj(table::texts))
                .map(cells -> String.join("|", cells))
                .toList();
    }

    @Test
    void sitesSayWhatOpensWhenAndLeadToTheirDeclaration() {
        assertThat(lines(tables.sites()))
                .containsExactly(
                        "Node|Site|Decision|From period|Throughput (t)|Capacity (t)|Utilisation",
                        "Centre|<b>|open|1|150|200|75.0%",
                        "Centre|=1+1|closed||0||");
        assertThat(tables.sites().origin(1)).isEqualTo(Results.CENTRE);
    }

    @Test
    void flowsComeLargestFirstWithoutEmptyColumnsAndASmallOneIsNotShownAsZero() {
        assertThat(lines(tables.flows()))
                .containsExactly(
                        "From|From site|To|Material|Period|Amount (t)",
                        "Centre|<b>|Mill|metal|2|12,346",
                        "Centre|<b>|Mill|metal|1|0.25");
    }

    @Test
    void costsAddUpByKindAndPeriod() {
        assertThat(lines(tables.costs()))
                .containsExactly(
                        "Item|Amount (EUR)|Share of cost|Period 1|Period 2",
                        "Opening|750|75.0%|750|0",
                        "Transport|250|25.0%|0|250",
                        "Total cost|1,000|100.0%|750|250",
                        "Revenue|1,500||0|1,500",
                        "Profit|500||-750|1,250");
    }

    @Test
    void aRunWithoutAPlanHasOnlyTheTablesThatExplainIt() {
        assertThat(new SolutionTables(Results.infeasible(), Results.UNITS, Origin.NONE).all())
                .map(ResultTable::title)
                .containsExactly("What would give a plan", "Statements involved");
    }

    @Test
    void runsStandSideBySideAndSortByNumberWithEmptyCellsLast() {
        ResultTable runs = new PlanTables(
                        Results.plan(
                                Results.run("Extreme", Results.infeasible()),
                                Results.run("High", Results.solution(10_000)),
                                Results.run("Low", Results.solution(900))),
                        Results.UNITS)
                .runs();

        assertThat(lines(runs))
                .containsExactly(
                        "Run|Status|cost (EUR)|Centre sites",
                        "Extreme|infeasible||",
                        "High|optimal|10,000|<b>, =1+1",
                        "Low|optimal|900|<b>");
        assertThat(Stream.of(0, 1, 2).sorted(runs.columns().get(2).order())).containsExactly(2, 1, 0);
    }

    @Test
    void theWorksheetsLeadFromTheRatingsToTheScores() {
        RankingRun run = Results.ranking("Best", "weighted_sum").runs().get(0);

        assertThat(RankingTables.worksheets(run))
                .map(table -> table.title() + ": " + lines(table).get(2))
                .containsExactly(
                        "Ratings: =1+1|20|10",
                        "Normalised values: =1+1|0.50|1.00",
                        "Weighted values: =1+1|0.3750|0.2500");
        assertThat(lines(RankingTables.ranking(run))).contains("2|=1+1|0.6250");
    }

    @ParameterizedTest
    @CsvSource({"0.5, 50.0%", "0, 0.0%", "0.0001, <0.1%", "1e-12, 0.0%"})
    void aTinyShareIsNotShownAsNone(double share, String text) {
        assertThat(ColumnFormat.SHARE.text(share)).isEqualTo(text);
    }
}
