package org.refluo.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refluo.dsl.ide.service.Hover;
import org.refluo.dsl.ide.service.Proposal;
import org.refluo.dsl.ide.text.RefusedEditException;

/** Completion, hover, renaming and diagram edits in a model with tables and links. All data are constructed. */
class TableEditingTest {
    private static final String MODEL = """
            material m
            parameter base = 2023
            locations Towns (zone text, land_price, tonnes = tonnes * 1000, waste per period)
              from "towns.csv" names "Town" where Year = base and Type <> Port
            locations Plots (zone text, room) { Hill: North, 50  Dale: South, 60 }
            locations Large = Towns where tonnes > 1
            links Arcs (distance = km, mode text) from "arcs.csv"

            network N {
              periods 2025 to 2026
              source Town at Towns { supplies m amount waste cost land_price }
              sink Plant at Plots where room > 1 { accepts m }
              route Town -> Plant as Rail { along Arcs where mode = rail  cost distance }
              route Town -> Plant as Rail { where from.zone = to.zone  cost 9 }
              indicator share = flow(Rail) / sum(tonnes for each Large)
              require inflow(Plant) <= outflow(Town) for each zone
            }
            """;

    @TempDir
    private Path folder;

    @BeforeEach
    void writeData() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), """
                Year,Town,Type,Zone (NUTS),Land price (EUR),Tonnes,Waste 2025,Waste 2026
                2023,Ash,Market town,North,5,2,1,2
                2023,Elm,Port,South,6,3,1,2
                """);
        Files.writeString(
                folder.resolve("arcs.csv"), "from,to,km,mode\nAsh,Hill,4,rail\nAsh,Dale,5,rail\nAsh,Dale,6,road\n");
    }

    private Document document(String text) {
        return Document.of(folder.resolve("model.rfl"), text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            tonnes * 1000; La|; land_price, Land price (EUR)
            land_price, tonnes; land_price |, tonnes; text, default, summed, per period
            names "Town"; names |; Year, Town, Type
            Type <> Port; Type <> |; Market town, Port
            Type <> Port; Type <> Port a|; and
            tonnes > 1; to|; tonnes
            room > 1; zone = |; North, South
            along Arcs where mode = rail; along |; Arcs
            along Arcs where mode = rail; along Arcs b|; both ways
            mode = rail; mode = r|; rail, road
            cost distance; cost mo|; mode
            to.zone; to.zone and from.zone = N|; North
            amount waste; amount ye|; year
            amount waste; amount sq|; sqrt
            flow(Rail); flow(R|); Rail
            flow(Rail); flow(Rail, |); m
            sum(tonnes for each Large); sum(ro| for each Plots); room
            sum(tonnes for each Large); sum(tonnes for each L|); Large
            for each zone; for each z|; zone
            """)
    void proposes(String phrase, String typed, String expected) {
        String text = MODEL.replace(phrase, typed);
        assertThat(document(text.replace("|", "")).complete(text.indexOf('|')))
                .extracting(Proposal::label)
                .startsWith(expected.split(", "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            cost |land_price; Read from 'Land price (EUR)' in towns.csv.
            amount |waste; 'Waste 2025' to 'Waste 2026'
            where |Year; Read from 'Year'
            Year = |base; parameter
            along |Arcs; 3 links.
            each |Large; 1 location: Ash.
            flow(|Rail; route Town -> Plant as Rail
            base |and; Both conditions hold
            waste |per; for each period
            "towns.csv" |names; names the locations
            |sum(; Adds a value
            """)
    void explains(String phrase, String expected) {
        Hover hover = document(MODEL).hover(Samples.caret(MODEL, phrase)).orElseThrow();
        assertThat(hover.heading() + "\n" + hover.text()).contains(expected);
    }

    /** Each row: the name, its new name, and what the declaration then has in place of what. No data file changes. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            |land_price; fee; fee,; fee = "Land price (EUR)",
            (|zone; area; Towns (area text; Towns (area text = "Zone (NUTS)"
            , |tonnes; mass; mass = mass; mass = tonnes
            |waste; refuse; refuse per; refuse = waste per
            flow(|Rail; Train; Train; Train
            parameter |base; first; first; first
            """)
    void renames(String phrase, String name, String plain, String written) throws RefusedEditException {
        Document document = document(MODEL);
        assertThat(document.diagnostics()).isEmpty();
        int caret = Samples.caret(MODEL, phrase);
        String old = MODEL.substring(caret).split("\\W", 2)[0];
        assertThat(document.rename(caret, name, List.of()).files())
                .singleElement()
                .satisfies(file -> assertThat(file.after())
                        .isEqualTo(MODEL.replace(old, name).replace(plain, written)));
    }

    @Test
    void renamesALocationInTheLinksThatNameIt() throws RefusedEditException {
        assertThat(document(MODEL)
                        .rename(Samples.caret(MODEL, "|Dale"), "Vale", List.of())
                        .files()
                        .get(0)
                        .after())
                .endsWith("Ash,Vale,5,rail\nAsh,Vale,6,road\n");
    }

    @Test
    void refusesToGiveAParameterTheNameOfAHeading() {
        assertThatThrownBy(() -> document(MODEL).rename(Samples.caret(MODEL, "parameter |base"), "Year", List.of()))
                .hasMessageContaining("already means something else");
    }
}
