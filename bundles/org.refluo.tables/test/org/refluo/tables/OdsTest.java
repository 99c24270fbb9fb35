package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdsTest {
    private static final String HEADINGS = "<table-row>" + text("Town") + text("Waste") + "</table-row>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            value-type='float' value='14.478'><p>14,48</p>                          | 14.478     |
            value-type='percentage' value='0.815'><p>82 %</p>                       | 0.815      |
            value-type='float' value='5111'><p>05111</p>                            | 05111      |
            value-type='boolean' boolean-value='true'><p>WAHR</p>                   | 1          |
            value-type='string'><annotation><p>9</p></annotation><p>very<s/>low</p> | very low   |
            value-type='string'><p>12<span style-name='T1'>3</span></p>             | 12         | raised mark
            value-type='date' date-value='2024-01-03'><p>3.1.</p>                   | 2024-01-03 | is a date
            value-type='float' value='0' formula='of:=1/0'><p>#DIV/0!</p>           | #DIV/0!    | spreadsheet's error
            formula='of:=[.C2]'>                                                    | =[.C2]     | without its result
            """)
    void aCellIsReadAsStored(String cell, String value, String fault) throws Exception {
        Table table =
                read(sheet("", "<table-row>" + text("Bor") + "<table-cell " + cell + "</table-cell></table-row>"));
        assertThat(Tables.rows(table)).containsExactly("Bor|" + value);
        assertThat(table.faults())
                .hasSize(fault == null ? 0 : 1)
                .allMatch(found -> found.message().contains(fault));
    }

    @Test
    void repeatedRowsAndCellsKeepTheirPlacesAndHiddenSheetsAreNotChosen() throws Exception {
        String padding =
                "<table-row number-rows-repeated='%d'><table-cell number-columns-repeated='16384'/></table-row>";
        Table table = read(sheet("hidden", "<table-row>" + text("Old") + text("1") + "</table-row>")
                + sheet(
                        "",
                        padding.formatted(3) + "<table-row><table-cell number-columns-repeated='2' value-type='float'"
                                + " value='7'/></table-row>" + padding.formatted(1_000_000)));
        assertThat(Tables.rows(table)).containsExactly("7|7");
        assertThat(table.rows().get(0).values().get(0).position()).isEqualTo(new CellPosition(5, 2, -1, 0));
        assertThat(table.faults()).isEmpty();
    }

    @Test
    void aCountCannotMakeASmallFileHuge() {
        assertThatThrownBy(() -> read(sheet(
                        "",
                        "<table-row><table-cell number-columns-repeated='2000000000' value-type='float' value='7'/>"
                                + "</table-row>")))
                .hasMessageContaining("16,384 columns");
    }

    private static String text(String text) {
        return "<table-cell value-type='string'><p>" + text + "</p></table-cell>";
    }

    private static String sheet(String style, String rows) {
        return "<table name='Data" + style + "' style-name='" + style + "'>" + HEADINGS + rows + "</table>";
    }

    private Table read(String sheets) throws Exception {
        String content = "<document-content><style name='hidden'><table-properties display='false'/></style>"
                + "<style name='T1'><text-properties text-position='super 58%'/></style>" + sheets
                + "</document-content>";
        return Tables.saved(
                        folder, new RawWorkbook().part("content.xml", content).bytes(), ReadOptions.NONE)
                .columns(List.of("waste"));
    }
}
