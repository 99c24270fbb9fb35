package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.refluo.tables.RawWorkbook.number;
import static org.refluo.tables.RawWorkbook.row;
import static org.refluo.tables.RawWorkbook.text;
import static org.refluo.tables.Tables.faults;
import static org.refluo.tables.Tables.rows;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    private static final String HEADINGS = row(text("Town"), text("Waste"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c><v>14.478</v></c>                     | 14.478
            <c><v>0.10000000000000001</v></c>        | 0.1
            <c><v>1.5E-3</v></c>                     | 0.0015
            <c s='1'><v>0.815</v></c>                | 0.815
            <c><f>SUM(C2:D2)</f><v>42</v></c>        | 42
            <c t='str'><f>C2</f><v>very high</v></c> | very high
            <c t='str'><f>C2</f><v>1,5</v></c>       | 1.5
            <c s=''><v>3</v></c>                     | 3
            <c t='b'><v>1</v></c>                    | 1
            <c t='s'><v>0</v></c>                    | 12410.5
            <c t='s'><v>1</v></c>                    | very low
            <c t='s'><v>2</v></c>                    | two lines
            """)
    void aCellIsReadAsStored(String cell, String value) throws Exception {
        Table table = read(holding(cell)
                .sharedTexts("<si><t>12.410,5</t></si>"
                        + "<si><r><t xml:space='preserve'>very </t></r><r><rPr><b/></rPr><t>low</t></r></si>"
                        + "<si><t>two_x000D_lines</t></si>"));
        assertThat(rows(table)).containsExactly("Bor|" + value);
        assertThat(faults(table)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>             | '#DIV/0!' is a spreadsheet's error
            <c t='e'><v>#N/A</v></c>                          | '#N/A' is a spreadsheet's error
            <c><f>C2*2</f></c>                                | The formula '=C2*2' was saved without its result
            <c><f>C2*2</f><v/></c>                            | The formula '=C2*2' was saved without its result
            <c s='2'><v>45294</v></c>                         | '2024-01-03' is a date
            <c s='3'><v>45294</v></c>                         | '2024-01-03' is a date
            <c s='4'><v>1.5</v></c>                           | '1899-12-31T12:00' is a date or a time
            <c t='d'><v>2024-03-01T00:00:00</v></c>           | '2024-03-01' is a date
            <c t='inlineStr'><is><t>14.478</t></is></c>       | '14.478' can mean 14.478 or 14478
            """)
    void aCellThatIsNoDataIsAnErrorAtItsRowAndColumn(String cell, String message) throws Exception {
        assertThat(faults(read(holding(cell)))).startsWith("2:2: error: " + message);
    }

    @Test
    void aRaisedMarkIsNoDigit() throws Exception {
        String raised = "<c t='inlineStr'><is><r><t>%s</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r>"
                + "</is></c>";
        Table table = read(holding(raised.formatted("1234")));
        assertThat(rows(table)).containsExactly("Bor|1234");
        assertThat(faults(table)).startsWith("2:2: warning: '1234' with its raised mark is read as 1234.");
        assertThat(faults(read(holding(raised.formatted("10"))))).contains("error: The raised text after '10' may be");
    }

    @Test
    void aCodeKeepsTheZerosThatItsFormatShows() throws Exception {
        assertThat(rows(read(new RawWorkbook().sheet("Data", HEADINGS, row("<c s='5'><v>5111</v></c>", number("2"))))))
                .containsExactly("05111|2");
    }

    @Test
    void aStrictWorkbookIsRead() throws Exception {
        RawWorkbook strict = holding(number("7"))
                .part(
                        "xl/workbook.xml",
                        "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
                                + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'><sheets>"
                                + "<sheet name='Data' sheetId='1' r:id='r1'/></sheets></workbook>");
        assertThat(rows(read(strict))).containsExactly("Bor|7");
    }

    @Test
    void aHeadingMergedOverTwoColumnsOfAmountsIsAmbiguous() throws Exception {
        RawWorkbook merged = new RawWorkbook()
                .sheet("Data", HEADINGS, row(text("Bor"), number("1"), number("2")), "<mergeCell ref='B1:C1'/>");
        assertThat(faults(read(merged))).contains("error: Two columns have the heading 'waste'");
    }

    @Test
    void aTextMergedDownStandsInEachOfItsRows() throws Exception {
        RawWorkbook merged = new RawWorkbook()
                .sheet(
                        "Data",
                        row(text("Town"), text("Region"), text("Waste")),
                        row(text("Bor"), text("East"), number("1")),
                        row(text("Niš"), "<c/>", number("2")),
                        "<mergeCell ref='B2:B3'/>");
        assertThat(rows(Tables.saved(folder, merged.bytes(), ReadOptions.NONE).columns(List.of("region", "waste"))))
                .containsExactly("Bor|East|1", "Niš|East|2");
    }

    @Test
    void aListOfContentsIsNotTakenForTheData() throws Exception {
        RawWorkbook book = new RawWorkbook()
                .sheet(
                        "Structure",
                        row(text("Dimension"), text("Label")),
                        row(text("Time"), text("2022")),
                        row(text("Time"), text("2023")))
                .sheet(
                        "Sheet 1",
                        row(text("TIME"), text("2022"), text("2023")),
                        row(text("GEO (Labels)")),
                        row(text("Bor"), number("11"), number("12")),
                        row(),
                        row(text("Special value")),
                        row(text(":"), text("not available")));
        Table table = Tables.saved(folder, book.bytes(), ReadOptions.NONE).columns(List.of("2022"));
        assertThat(rows(table)).containsExactly("Bor|11");
        assertThat(faults(table)).isEmpty();
    }

    @Test
    void theSheetWithTheColumnsIsFound() throws Exception {
        Table table = read(new RawWorkbook()
                .sheet("Read me", row(text("Survey")))
                .sheet("Old", true, HEADINGS, row(text("Bor"), number("1")))
                .sheet("Towns", HEADINGS, row(text("Bor"), number("2"))));
        assertThat(rows(table)).containsExactly("Bor|2");
        assertThat(faults(table)).isEmpty();
    }

    @Test
    void twoSheetsThatFitGiveAWarningThatTheOptionSettles() throws Exception {
        RawWorkbook years = holding(number("1")).sheet("Year 2", HEADINGS, row(text("Bor"), number("2")));
        assertThat(faults(read(years))).contains("warning: The sheet 'Data' is read, but 'Year 2' fits as well");
        Table second = read(years.bytes(), ReadOptions.NONE.with("sheet", "year 2"));
        assertThat(rows(second)).containsExactly("Bor|2");
        assertThat(faults(second)).isEmpty();
        assertThatThrownBy(() -> read(years.bytes(), ReadOptions.NONE.with("sheet", "Year 3")))
                .hasMessage("The workbook has no sheet 'Year 3'. Choose from: 'Data', 'Year 2'.");
    }

    @Test
    void otherKindsOfWorkbookAreRefusedByName() throws Exception {
        assertThatThrownBy(() -> read(HexFormat.of().parseHex("d0cf11e0a1b11ae10000"), ReadOptions.NONE))
                .hasMessageContaining("Excel 97-2003");
        assertThatThrownBy(() -> read(new RawWorkbook().part("content.xml", "encrypted")))
                .hasMessageContaining("password");
        byte[] whole = holding(number("1")).bytes();
        assertThatThrownBy(() -> read(Arrays.copyOf(whole, whole.length / 2), ReadOptions.NONE))
                .hasMessageContaining("damaged");
    }

    @Test
    void aWorkbookThatDeclaresAHugeSizeIsRefused() throws Exception {
        assertThatThrownBy(() -> read(declaring(holding(number("1")).bytes(), 2_000_000_000), ReadOptions.NONE))
                .hasMessageStartingWith("The workbook inflates beyond the limit");
    }

    @Test
    void soIsOneThatUnderstatesItsSize() throws Exception {
        byte[] bytes = holding("<c r='" + "A".repeat(3_000_000) + "'/>").bytes();
        assertThatThrownBy(() -> read(declaring(bytes, 100), ReadOptions.NONE))
                .hasMessageStartingWith("The workbook inflates beyond the limit");
    }

    @Test
    void cellsThatWouldCostUnboundedMemoryAreRefused() {
        assertThatThrownBy(() -> read(holding(text("x".repeat(100_000))))).hasMessageContaining("in one cell");
        assertThatThrownBy(() -> read(holding("<c r='ZZZZZZ2'><v>1</v></c>"))).hasMessageContaining("columns");
        assertThatThrownBy(() -> read(holding("<a>".repeat(200) + "</a>".repeat(200))))
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> read(holding("<c t='s'><v>2000000000</v></c>")))
                .hasMessageContaining("damaged");
    }

    @Test
    void aWorkbookCannotPullInAnotherFile() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        RawWorkbook workbook = holding("<c t='s'><v>0</v></c>")
                .part(
                        "xl/sharedStrings.xml",
                        "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><sst><si><t>&e;</t></si></sst>");
        assertThatThrownBy(() -> read(workbook)).hasMessageContaining("damaged");
    }

    private static RawWorkbook holding(String cell) {
        return new RawWorkbook().sheet("Data", HEADINGS, row(text("Bor"), cell));
    }

    /** Overwrites the inflated size of the last part in the archive's directory. */
    private static byte[] declaring(byte[] zip, int size) {
        int entry = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\u0001\u0002");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + 24, size)
                .array();
    }

    private Table read(RawWorkbook workbook) throws Exception {
        return read(workbook.bytes(), ReadOptions.NONE);
    }

    private Table read(byte[] bytes, ReadOptions options) throws Exception {
        return Tables.saved(folder, bytes, options).columns(List.of("waste"));
    }
}
