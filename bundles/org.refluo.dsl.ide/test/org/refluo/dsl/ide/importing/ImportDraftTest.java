package org.refluo.dsl.ide.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.text.RefusedEditException;
import org.refluo.dsl.ide.text.Spans;
import org.refluo.dsl.load.LoadedModel;
import org.refluo.dsl.load.ModelLoader;
import org.refluo.optimization.network.Route;
import org.refluo.optimization.value.Uncertain;
import org.refluo.optimization.value.Units;

/** What the wizard makes of a spreadsheet and some choices. All data are constructed. */
class ImportDraftTest {
    private static final String LONG = "Season year,Town,Kind,Tonnes;2023-24,Oak,a,7;2024-25,Ash,a,1;2024-25,Elm,b,2;"
            + "2025-26,Ash,a,3;2025-26,Elm,b,4";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        Town,Lat,Lng,Waste (t),Zip code;Ash,1,2,3,4;Elm,,,5,6 | (latitude, longitude, waste) from "t.csv" where known(latitude) and known(longitude) | Ash 1 2 3
        Zone,Town,Paper & card;N,Ash,1;N,Elm,2  | (paper_card = "Paper & card") from "t.csv" names "Town" | Ash 1, Elm 2
        Year,Town,t;2024,Ash,1;2025,Ash,2       | (t) from "t.csv" names "Town" where Year = 2025         | Ash 2
        Town,Year built,t;Ash,1990,1;Elm,2001,2 | (t) from "t.csv"                                        | Ash 1, Elm 2
        Town,2024,2025;Ash,1,2;Elm,3,:          | (amount = "2025") from "t.csv" where known(amount)      | Ash 2
        Town,Glass 2024,Glass 2025;Ash,1,2      | (glass = "Glass 2025") from "t.csv"                     | Ash 2
        ,Homes,Homes;Town,Glass,Paper;Ash,1,2   | (glass, paper) from "t.csv"                             | Ash 1 2
        from,to,Length (m);A,B,1500             | links T (distance = "Length (m)" * 0.001) from "t.csv"  | A -> B 1.5
        id,origin,destination,km;L1,A,B,4       | (distance = km) from "t.csv" origins "origin" destinations "destination" | A -> B 4
        """)
    void proposesADeclaration(String file, String declaration, String rows) throws Exception {
        ImportDraft draft = draft(file, RowChoice.PROPOSED, "");
        assertThat(draft.obstacle()).isEmpty();
        assertThat(Spans.oneLine(draft.declaration())).endsWith(declaration);
        assertThat(rows(draft)).isEqualTo(rows);
    }

    @Test
    void readsSeveralYearsAsPeriods() throws Exception {
        assertThat(rows(draft(LONG, years(2024, 2025), ""))).isEqualTo("Ash 1 3, Elm 2 4");
        assertThat(rows(draft("Town,2023,2024,2025;Ash,x,1,2", years(2024, 2025), "")))
                .isEqualTo("Ash 1 2");
        assertThat(draft(LONG, years(2023, 2025), "").obstacle()).contains("no row for", "'If empty'");
        ColumnChoice filled =
                new ColumnChoice("Tonnes", true, "mass", ColumnChoice.Reading.NUMBER, ColumnChoice.Gaps.ZERO, "10");
        assertThat(rows(draft(LONG, years(2023, 2025), "", filled))).isEqualTo("Oak 70 0 0, Ash 0 10 30, Elm 0 20 40");
    }

    @Test
    void filtersAndAddsUp() throws Exception {
        String file = "Town,Kind,t;Ash,glass,1;Ash,paper,2;Ash,wood,4;Elm,glass,8;Elm,paper,;Oak,glass,90";
        RowChoice rows = new RowChoice(
                false,
                "Town",
                "",
                0,
                0,
                List.of(
                        new RowCondition("Kind", RowCondition.Relation.IS, "glass"),
                        new RowCondition("t", RowCondition.Relation.AT_MOST, "50"),
                        new RowCondition("Kind", RowCondition.Relation.IS, "paper")));
        assertThat(draft(file, rows, "").obstacle()).contains("several rows for some 'Town'", "add a filter");
        ColumnChoice sum = new ColumnChoice("t", true, "mass", ColumnChoice.Reading.SUM, ColumnChoice.Gaps.ERROR, "");
        assertThat(rows(draft(file, rows, "", sum))).isEqualTo("Ash 3, Elm 8");
    }

    @Test
    void copiesPeriodsAndTexts() throws Exception {
        ColumnChoice kind =
                new ColumnChoice("Kind", true, "kind", ColumnChoice.Reading.TEXT, ColumnChoice.Gaps.ERROR, "");
        ImportDraft draft = new ImportDraft(
                survey(LONG),
                new ImportRequest(folder.resolve("m.rfl"), "T", true, years(2024, 2025), Map.of("Kind", kind)),
                "");
        assertThat(Spans.oneLine(draft.declaration()))
                .isEqualTo("locations T (kind text, tonnes) { Ash: a, series(1, 3) Elm: b, series(2, 4) }");
        assertThat(draft.result().orElseThrow().model().diagnostics()).isEmpty();
    }

    @Test
    void startsAStudyOfSitesAlongLinks() throws Exception {
        ImportDraft.Imported links = draft(
                        "from,to,km;Ash,Elm,10",
                        RowChoice.PROPOSED,
                        "locations Towns (tonnes) { Ash: 100  Elm: 300 }\n")
                .result()
                .orElseThrow();
        Starter.Started started = SitingStarter.proposed(links).apply(links);
        assertThat(started.warnings()).isEmpty();
        LoadedModel model =
                new ModelLoader().read(links.model().file(), started.change().after());
        assertThat(model.planNames()).containsExactly("Cheapest");
        List<Route> routes = model.network("Siting").routes();
        assertThat(routes.get(0).cost().at(1, 0, 0)).isEqualTo(Uncertain.of(2));
        assertThat(routes.get(1).joins(1, 1, 0)).isTrue();
        assertThatThrownBy(() ->
                        new SitingStarter("Towns", "tonnes", "Towns", "T", "20.000", "", "1", Units.NONE).apply(links))
                .hasMessageContaining("without thousands separators");
    }

    @Test
    void aStudyTakesTheYearsOfAnEarlierTable() throws Exception {
        Files.writeString(folder.resolve("towns.csv"), "Town,lat,lon,2020,2024,2025\nAsh,1,1,5,6,7\n");
        ImportDraft.Imported plots = draft(
                        "Plot,lat,lon;Hill,1,2",
                        RowChoice.PROPOSED,
                        "locations Towns (latitude, longitude, waste per period) from \"towns.csv\"\n")
                .result()
                .orElseThrow();
        assertThat(SitingStarter.proposed(plots).apply(plots).text())
                .contains("periods 2024 to 2025", "Supplier at Towns", "Plant at T ");
    }

    @Test
    void joinsAFileToATableOfTheModel() throws Exception {
        Files.writeString(folder.resolve("sites.csv"), "Site,Use,Room\nAsh,a,5\nElm,a,6\nOak,b,7\n");
        String model = """
                locations T (room) from "sites.csv" where Use = a // kept
                network N { periods 2024 to 2025 }
                """;
        String file = "Code,Year,Place,Room,Grid;X,2024,Ash,1,1;X,2025,Ash,1,2;Y,2024,Elm,1,3;Y,2025,Elm,1,4";
        ImportDraft draft = draft(file, RowChoice.PROPOSED, model);
        assertThat(rows(draft)).isEqualTo("Ash 5 1 2, Elm 6 3 4");
        assertThat(draft.result().orElseThrow().change().after())
                .startsWith("locations T (room, grid per period) from \"sites.csv\" where Use = a\n"
                        + "  from \"t.csv\" names \"Place\" // kept\n");
        assertThat(draft("Site,Grid;Ash,1", RowChoice.PROPOSED, model).obstacle())
                .contains("'Elm' has no row", "'If empty'");
        ColumnChoice hidden =
                new ColumnChoice("Room", true, "space", ColumnChoice.Reading.NUMBER, ColumnChoice.Gaps.ERROR, "");
        assertThat(draft(file, RowChoice.PROPOSED, model, hidden).obstacle()).contains("from sites.csv");
        assertThat(draft(
                                file.replace("Code", "Note").replaceAll("[XY],", "Z,"),
                                RowChoice.PROPOSED,
                                model.replace(" T ", " Old "))
                        .remarks())
                .anyMatch(remark -> remark.contains("choose Old under 'Name'"));
    }

    @Test
    void startsARanking() throws Exception {
        ImportDraft.Imported sites = draft(
                        "Site,Price,Area;Ash,9,5;Elm,2,5", RowChoice.PROPOSED, "criterion area maximize\n")
                .result()
                .orElseThrow();
        assertThat(RankingStarter.proposed(sites).apply(sites).text())
                .contains("criterion price minimize", "area:", "ranking Best of T")
                .doesNotContain("criterion area");
    }

    @Test
    void leadsARouteAlongTheLinks() throws Exception {
        String text = """
                material m
                locations Towns { Ash, Elm }
                network N { source S at Towns { supplies m amount 1 }  sink K at Towns { accepts m }  route S -> K }
                """;
        ImportDraft.Imported links = draft("from,to,km;Ash,Elm,10", RowChoice.PROPOSED, text)
                .result()
                .orElseThrow();
        assertThat(new RouteStarter(0, true).apply(links).change().after())
                .contains("Elm }\nlinks T (distance = km)", "route S -> K { along T both ways }");
    }

    private static RowChoice years(int first, int last) {
        return new RowChoice(null, "", "", first, last, List.of());
    }

    private SheetSurvey survey(String file) throws IOException, RefusedEditException {
        return SheetSurvey.of(Files.writeString(folder.resolve("t.csv"), file.replace(';', '\n')), Map.of());
    }

    private ImportDraft draft(String file, RowChoice rows, String model, ColumnChoice... columns)
            throws IOException, RefusedEditException {
        Map<String, ColumnChoice> chosen =
                Stream.of(columns).collect(Collectors.toMap(ColumnChoice::heading, column -> column));
        return new ImportDraft(
                survey(file), new ImportRequest(folder.resolve("m.rfl"), "T", false, rows, chosen), model);
    }

    private static String rows(ImportDraft draft) {
        assertThat(draft.obstacle()).isEmpty();
        return draft.preview().rows().stream()
                .map(row -> row.name()
                        + row.cells().stream()
                                .map(cell -> " " + cell.orElse("?"))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining(", "));
    }
}
