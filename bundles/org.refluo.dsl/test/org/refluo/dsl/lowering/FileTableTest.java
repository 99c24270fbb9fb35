package org.refluo.dsl.lowering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.dsl.Models.fault;
import static org.refluo.dsl.Models.sound;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.optimization.network.Activity;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Node;
import org.refluo.optimization.network.Site;
import org.refluo.optimization.network.SiteValue;

/** Columns, conditions, joins and periods of tables that are read from files. All data are constructed. */
class FileTableTest {
    private static final String CENSUS = """
            Year,Code,Municipality,Type,POP2020,Waste (t),Coastal
            2022,05111,Ash,Town,90,oops,yes
            2023,05111,Ash,Town,100,4,yes
            2023,05112,Elm,Port,200,:,yes
            2023,05113,Oak,Town,300,8,No
            """;

    private static final String[] FILES = {
        "census.csv", CENSUS,
        "prices.csv", "Town,Price,Zone\noak,7,B\nAsh,5,A\nPine,x,A\n",
        "long.csv",
                "Town,Year,Kind,Tonnes,Size\nAsh,2024,a,x,1\nAsh,2025,a,1,1\nAsh,2025,b,2,1\nAsh,2026,a,4,1\nElm,2026,a,20,2\nElm,2025,a,10,2\n",
        "wide.csv", "Town,2025,2026,2027,Paper 2025,paper_2026\nAsh,1,2,x,5,6\nElm,10,-,x,50,60\n",
        "backwards.csv", "2026,2025,Town\n2,1,Ash\n",
        "last.csv", "Tonnes,Year,Town\n3,2025,Ash\n4,2026,Ash\n",
        "counted.csv", "Period,Town,Tonnes\n1,Ash,1\n2,Ash,2\n"
    };

    /** Such as {@code Ash 1 2, Elm 10 20}: each site with a value in each period. */
    private static String amounts(String declarations, String periods, String value) {
        Network network = sound(model(declarations, periods, value), FILES).network("N");
        Node node = network.node("S");
        SiteValue amount = ((Activity.Supply) node.activities().get(0)).amount();
        return IntStream.range(0, node.sites().size())
                .mapToObj(site -> node.sites().get(site).name()
                        + IntStream.range(0, network.periods())
                                .mapToObj(period -> " " + amount.at(site, period))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }

    private static String model(String declarations, String periods, String value) {
        return declarations + "\nmaterial m network N { periods " + periods + " source S at T { supplies m amount "
                + value + " } sink K { accepts m } route S -> K }";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (people = POP2020, x = people * rate) from "census.csv" names "Municipality" where Year = 2023 and Type <> "Port" | Ash 50, Oak 150
            (x = waste) from "census.csv" names "Code" where Year = base and known(waste)                           | 05111 4, 05113 8
            (waste = waste * 1000 default 1, x = waste) from "census.csv" names "Municipality" where Year > 2022   | Ash 4000, Elm 1, Oak 8000
            (waste default 0, x = known(waste)) from "census.csv" names "Municipality" where Year > 2022           | Ash 1, Elm 0, Oak 1
            (x = Coastal) from "census.csv" names "Municipality" where Year = 2023 and Code <> "05111"             | Elm 1, Oak 0
            (x = POP2020) from "census.csv" names "Municipality" where Type = Port                                 | Elm 200
            (Port = POP2020, x = Port) from "census.csv" names "Code" where Year = 2023 and Type <> Port           | 05111 100, 05113 300
        (x = POP2020 summed) from "census.csv" names "Type"                                                    | Town 490, Port 200
            (x = if(size = big, 2, 1), size text = if(POP2020 > 150, big, small)) from "census.csv" names "Code" where x = 2 | 05112 2, 05113 2
            (x = POP2020 * price, price default 0) from "census.csv" names "Municipality" where Year = 2023 from "prices.csv" | Ash 500, Elm 0, Oak 2100
            (x = if(Zone = A, POP2020, 0)) from "prices.csv" where Town = Ash from "census.csv" names "Municipality" where Year = 2023 | Ash 100
            (tonnes summed, x = tonnes / size, size) from "long.csv" where Year > 2024                             | Ash 7, Elm 15
            """)
    void readsColumns(String declaration, String expected) {
        assertThat(amounts(
                        "parameter rate = 0.5  parameter base = 2023  parameter Port = 1  locations T " + declaration,
                        "1",
                        "x"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (tonnes per period summed, x = tonnes) from "long.csv"                | 2025 to 2026 | Ash 3 4, Elm 10 20
            (x = Tonnes * size per period, size) from "long.csv" where Kind = a   | 2025 to 2026 | Ash 1 4, Elm 20 40
            (x = Tonnes per period default 0) from "long.csv" periods "Year" where Kind = b or Year = 2026 | 2025 to 2026 | Ash 2 4, Elm 0 20
            (x per period default 0) from "wide.csv"                              | 2025 to 2026 | Ash 1 2, Elm 10 0
            (paper per period, x = paper + year) from "wide.csv"                  | 2025 to 2026 | Ash 2030 2032, Elm 2075 2086
            (x per period) from "backwards.csv"                                   | 2025 to 2026 | Ash 1 2
        (x = Tonnes per period) from "prices.csv" where Zone = A and Town = Ash from "last.csv" | 2025 to 2026 | Ash 3 4
        (x = Paper * 2 per period) from "wide.csv"                            | 2026 to 2026 | Ash 12, Elm 120
            (x = Tonnes per period) from "counted.csv"                            | 2            | Ash 1 2
            (x = Tonnes per period) from "counted.csv"                            | 2030 to 2031 | Ash 1 2
            """)
    void readsPeriods(String declaration, String periods, String expected) {
        assertThat(amounts("locations T " + declaration, periods, "x")).isEqualTo(expected);
    }

    @Test
    void eachRunFiltersWithItsOwnParameters() {
        LoadedModel model = sound(
                model(
                                "parameter base = 2023 locations T (x = POP2020) from \"census.csv\" names \"Code\" where Year = base",
                                "1",
                                "x")
                        + "plan P of N { minimize cost  sweep base: 2022, 2023 }",
                FILES);
        assertThat(model.plan("P").variants())
                .extracting(
                        run -> run.problem().get().network().node("S").sites().size())
                .containsExactly(1, 3);
        assertThat(model.plan("P").variants())
                .extracting(run -> ((Activity.Supply) run.problem()
                                .get()
                                .network()
                                .node("S")
                                .activities()
                                .get(0))
                        .amount()
                        .at(0, 0)
                        .low())
                .containsExactly(90.0, 100.0);
    }

    @Test
    void aRankingLeavesOutWhatFailsItsConditionAndPlacesSitesWithTheirScores() {
        String declarations = """
                criterion size maximize
                weights W { size: 1 }
                locations All (size, slope) { Ash: 9, 20  Elm: 4, 1  Oak: 2, 1  Yew: 8, 1  Fir: 1, 1 }
                locations Some = All where size > 1
                ranking T of Some where slope <= 15 using W by weighted_sum
                """;
        assertThat(amounts(declarations, "1", "size + 100 * T.rank")).isEqualTo("Elm 204, Oak 302, Yew 108");
        assertThat(sound(model(declarations, "1", "1").replace("at T", "at T top 2 where size < 8 and T.score < 1"))
                        .network("N")
                        .node("S")
                        .sites())
                .extracting(Site::name)
                .containsExactly("Elm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unknown-name   | (x = «POP202») from "census.csv" names "Code" where Year = 2023   | Did you mean POP2020?
            unknown-name   | (x = POP2020) from "census.csv" names «"Cod"»                     | Did you mean "Code"?
            unknown-name   | (x = POP2020) from "census.csv" names "Code" where Year = 2023 and Type <> «port» | Did you mean "Port"?
            incomplete     | (x = POP2020) from "census.csv" where «Year = 1999»               | None of the 4 rows
            missing-column | («x» = Tonnes per period) from "long.csv" where Year < 2026 and Kind = a | no row of x for 2026
            table-shape    | («x» = Price per period) from "prices.csv"                        | periods "Date"
            missing-column | (x per period, «y» per period) from "wide.csv"                    | headings of its own
            misplaced      | (x = 1) from "prices.csv" «origins "Town"»                        | table of links
            misplaced      | («x default 1») { Ash: 1 }                                        | data file
            misplaced      | (x = Price) from "long.csv" where «x > 1» from "prices.csv"       | after that file
            repeated       | (x = 1 = 2 = «3») from "prices.csv"                               | only one
            """)
    void refusesADeclaration(String code, String declaration, String message) {
        assertThat(fault(code, model("locations T " + declaration, "2025 to 2026", "x"), FILES)
                        .message())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duplicate-name | (x)                  | Town,x;Ash,1;Elm,5;«Ash»,2                    | in row 2
            duplicate-name | (x, y summed)        | Town,x,y;Ash,1,1;Ash,«2»,1                    | another x
            duplicate-name | (x per period)       | Town,year,x;Ash,2025,1;Ash,2025,«1»;Ash,2026,1 | 'summed'
            missing-cell   | (x per period)       | Town,year,x;Ash,2025,1;Ash,2026,1;«Elm»,2025,1 | no row for 2026
            missing-cell   | (x)                  | Town,x;Ash,1;Elm,«..»                         | 'default'
            negative-value | (x per period)       | Town,2025,2026;Ash,1,«-2»                     | cannot be negative
            """)
    void blamesTheCell(String code, String columns, String file, String message) {
        assertThat(fault(
                                code,
                                model("locations T " + columns + " from \"t.csv\"", "2025 to 2026", "x"),
                                "t.csv",
                                file.replace(';', '\n'))
                        .message())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ambiguous-name  | (x summed) from "t.csv"                      | Town,x;Ash,1;«ASH»,2        | another location than 'Ash'
        unknown-name    | (price, x default 0) from "p.csv" from "t.csv" | Town,x;Ash,1;«Nis»,2      | If it means 'Niš'
        ambiguous-value | (x) from "t.csv" where Type = «Port»         | Town,Type,x;Ash,Port,1;Elm,port,2 | Some rows have "port"
        data-file       | (x) from «"t.csv"» where Type = Port         | Town,Type,x                 | no rows under its headings
        """)
    void doesNotLoseRowsSilently(String code, String declaration, String file, String message) {
        assertThat(fault(
                                code,
                                model("locations T " + declaration, "1", "x"),
                                "t.csv",
                                file.replace(';', '\n'),
                                "p.csv",
                                "Town,price\nAsh,1\nNiš,2")
                        .message())
                .contains(message);
    }

    @Test
    void addsUpTheRowsOfAJoinedFileInAnySpelling() {
        String declaration = "locations T (price, x summed) from \"p.csv\" from \"t.csv\"";
        Network network = sound(
                        model(declaration, "1", "x"), "p.csv", "Town,price\nAsh,1", "t.csv", "Town,x\nAsh,1\nASH,2")
                .network("N");
        assertThat(((Activity.Supply) network.node("S").activities().get(0))
                        .amount()
                        .at(0, 0))
                .hasToString("3");
    }

    @Test
    void yearsAreKnownOnlyWhereThePeriodsAreYears() {
        String towns = "parameter trend = year - 2000  locations T { Ash }";
        assertThat(amounts(towns, "2025 to 2026", "trend + period")).isEqualTo("Ash 26 28");
        assertThat(fault("unknown-name", model(towns, "2", "«year»")).message()).contains("periods 2025 to 2034");
        fault("incomplete", model(towns.replace("year", "«year»"), "2", "trend"));
        fault(
                "out-of-range",
                model(towns, "2026 to 2025", "1").replace("periods 2026 to 2025", "«periods 2026 to 2025»"));
    }
}
