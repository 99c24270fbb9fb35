package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.refluo.tables.Tables.faults;
import static org.refluo.tables.Tables.read;
import static org.refluo.tables.Tables.rows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    @TempDir
    Path folder;

    @Test
    void columnsAreFoundByHeadingAndNamesUnderName() throws TableException {
        Table table = read("Id,Haulage-Cost,Notes,NAME,Waste (t/year)\n1,5,x,Bor,9", "waste", "haulage_cost");
        assertThat(rows(table)).containsExactly("Bor|9|5");
    }

    @Test
    void theRowNumbersOfADataFrameAreNotNames() throws TableException {
        assertThat(rows(read(",town,waste\n0,Bor,9\n1,Niš,4", "waste"))).containsExactly("Bor|9", "Niš|4");
    }

    @Test
    void aQuotedCellMayHoldSeparatorsQuotesAndLineEnds() throws TableException {
        String text = "name,waste\r\n\"Bor, \"\"old\"\"\r\nmine\",  9\r\n";
        Table table = read(text, "waste");
        assertThat(rows(table)).containsExactly("Bor, \"old\" mine|9");
        assertThat(table.rows().get(0).values().get(0).position())
                .isEqualTo(new CellPosition(3, 9, text.indexOf('9'), 1));
    }

    @Test
    void anUnclosedQuoteIsShownWhereItOpens() {
        assertThatThrownBy(() -> read("name,waste\nBor,1\n\"Niš,2\nRuma,3", "waste"))
                .isInstanceOfSatisfying(
                        TableException.class,
                        refusal -> assertThat(refusal.fault().position().line()).isEqualTo(3))
                .hasMessageContaining("not closed");
    }

    @Test
    void aSeparatorInsideANumberDoesNotShiftValuesSilently() throws TableException {
        assertThat(faults(read("name,waste,cost\nBor,12,410,5", "waste", "cost")))
                .startsWith("2:12: error: '5' stands beyond the last heading");
    }

    @Test
    void commentsAndRepeatedHeadingsAreSkipped() throws TableException {
        Table table = read("# survey\nname,waste\nBor,1\n# page 2\nname,waste\nNiš,2", "waste");
        assertThat(rows(table)).containsExactly("Bor|1", "Niš|2");
        assertThat(faults(table)).isEmpty();
    }

    @Test
    void unitsAndFootnotesAreLeftOutWithWarnings() throws TableException {
        Table table = read("name,waste\n,t/year\nBor,1\nNiš,2\n\nFrom the census", "waste");
        assertThat(rows(table)).containsExactly("Bor|1", "Niš|2");
        assertThat(faults(table)).contains("2:2: warning:", "units", "6:1: warning:", "note under the table");
    }

    @Test
    void aRowWithoutANameIsAnError() throws TableException {
        assertThat(faults(read("name,waste\n,3\nBor,1\nNiš,5", "waste"))).startsWith("2:1: error: This row has");
    }

    @Test
    void aMissingColumnListsTheHeadings() {
        assertThatThrownBy(() -> read("name,tonnes\nBor,1", "waste"))
                .hasMessageStartingWith("No column is headed 'waste'. The headings are 'name', 'tonnes'.");
    }

    @Test
    void twoColumnsOfOneHeadingAreAnError() throws TableException {
        assertThat(faults(read("name,waste,Waste\nBor,1,2", "waste"))).startsWith("1:12: error: Two columns");
    }

    @ParameterizedTest
    @CsvSource({
        "Köln, windows-1252",
        "Liège, windows-1252",
        "Čačak, windows-1250",
        "Wrocław, windows-1250",
        "Новосибирск, windows-1251",
        "Beyoğlu Şişli Kadıköy, windows-1254"
    })
    void aCodePageIsFoundFromTheWords(String name, String page) throws Exception {
        byte[] bytes = ("name,waste\n" + name + ",1").getBytes(page);
        Table table = Tables.saved(folder, bytes, ReadOptions.NONE).columns(List.of("waste"));
        assertThat(rows(table)).containsExactly(name + "|1");
    }

    @Test
    void aDoubtfulCodePageIsAWarningThatTheOptionSettles() throws Exception {
        byte[] bytes = "name,waste\nBeočin,1".getBytes("windows-1250");
        assertThat(faults(Tables.saved(folder, bytes, ReadOptions.NONE).allColumns()))
                .contains("2:1: warning:", "Beočin", "Beoèin", "encoding");
        Table stated = Tables.saved(folder, bytes, ReadOptions.NONE.with("encoding", "1250"))
                .allColumns();
        assertThat(rows(stated)).containsExactly("Beočin|1");
        assertThat(faults(stated)).isEmpty();
    }

    @Test
    void anyEncodingCanBeStated() throws Exception {
        byte[] bytes = "name,waste\n北京,1".getBytes("GBK");
        assertThat(rows(Tables.saved(folder, bytes, ReadOptions.NONE.with("encoding", "gbk"))
                        .allColumns()))
                .containsExactly("北京|1");
    }

    @Test
    void aFileThatIsNotThereOrEmptyOrNotTextIsRefused() {
        assertThatThrownBy(() -> DataFile.read(folder.resolve("none.csv"), ReadOptions.NONE))
                .hasMessageStartingWith("There is no file");
        assertThatThrownBy(() -> read("\n,,\n", "waste")).hasMessageStartingWith("The file is empty");
        assertThatThrownBy(() -> read("name,waste", "waste")).hasMessageStartingWith("There are no rows");
        assertThatThrownBy(() -> Tables.saved(folder, new byte[] {1, 0, 0, 2, 3, 4}, ReadOptions.NONE))
                .hasMessageStartingWith("This is neither text nor");
    }

    @Test
    void aTablePastTheLimitsIsRefused() {
        assertThatThrownBy(() -> read("name,waste\n" + "x,".repeat(20_000), "waste"))
                .hasMessageContaining("16,384 columns");
        assertThatThrownBy(() -> read("name,waste\nBor," + "9".repeat(40_000), "waste"))
                .hasMessageContaining("32,767 characters in one cell");
        assertThatThrownBy(() -> read(",".repeat(16_000) + "waste\n" + "a\n".repeat(2_000), "waste"))
                .hasMessageContaining("30,000,000 cells");
    }
}
