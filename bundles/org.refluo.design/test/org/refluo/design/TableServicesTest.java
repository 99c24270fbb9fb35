package org.refluo.design;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refluo.design.services.TableServices;
import org.refluo.dsl.model.ColumnDeclaration;
import org.refluo.dsl.model.LocationRow;
import org.refluo.dsl.model.LocationsDeclaration;

class TableServicesTest {
    private static final String TEXT = """
            criterion noise minimize
            locations Sites (noise, area) {
              North: 3, 10 // by the river
            }
            locations Towns (waste) from "towns.csv"
            """;

    @TempDir
    Path folder;

    private Session session;
    private TableServices table;

    @BeforeEach
    void open() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "Town;Waste\nBor;1,5\n");
        session = Session.onText(folder, TEXT);
        table = new TableServices(session.editing);
    }

    @Test
    void aCriterionsHeadingSaysWhichWayIsBetter() {
        assertThat(table.heading(column("noise"))).isEqualTo("noise (min)");
        assertThat(table.heading(column("area"))).isEqualTo("area");
    }

    @Test
    void aCellOfTheModelCanBeChanged() throws IOException {
        table.setCell(row("North"), column("noise"), "[2,5]");
        assertThat(table.cell(row("North"), column("noise"))).isEqualTo("[2, 5]");
        assertThat(session.saved()).contains("North: [2, 5], 10 // by the river");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "2,5", "2 // loud", "2 South: 4", "2 parameter p = 1"})
    void butOnlyToOneValue(String typed) throws IOException {
        table.setCell(row("North"), column("noise"), typed);
        assertThat(session.dialogs).singleElement().asString().contains("is not a value");
        assertThat(session.saved()).isEqualTo(TEXT);
    }

    @Test
    void rowsOfADataFileAreShownAndFollowIt() throws IOException {
        assertThat(table.cell(row("Bor"), column("waste"))).isEqualTo("1.5");
        table.setCell(row("Bor"), column("waste"), "2");
        assertThat(session.dialogs).singleElement().asString().contains("stands in towns.csv");
        Files.writeString(folder.resolve("towns.csv"), "Town;Waste\nRuma;7\nBor;2\n");
        session.resource.reread();
        assertThat(table.cell(row("Bor"), column("waste"))).isEqualTo("2");
        assertThat(table.cell(row("Ruma"), column("waste"))).isEqualTo("7");
        assertThat(session.saved()).isEqualTo(TEXT);
    }

    @Test
    void aSubsetShowsItsRowsUnderTheColumnsOfItsSet() throws IOException {
        session.reloadWith("""
                locations Sites (noise, region text) { North: 3, hills  South: 9, coast }
                locations Loud = Sites where noise > 5
                """);
        LocationsDeclaration loud = session.named(LocationsDeclaration.class, "Loud");
        LocationRow south = loud.getRows().get(0);
        assertThat(loud.getRows()).extracting(LocationRow::getName).containsExactly("South");
        assertThat(table.shownColumns(loud).stream().map(column -> table.cell(south, column)))
                .containsExactly("9", "coast");
        table.setCell(south, column("noise"), "4");
        assertThat(session.dialogs).singleElement().asString().contains("belongs to Sites");
    }

    private LocationRow row(String name) {
        return session.named(LocationRow.class, name);
    }

    private ColumnDeclaration column(String name) {
        return session.named(ColumnDeclaration.class, name);
    }
}
