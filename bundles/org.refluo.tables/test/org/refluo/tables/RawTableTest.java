package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RawTableTest {
    @Test
    void onlyTheCellsThatAreAskedForCanBeAtFault() throws Exception {
        RawTable table = raw("Town,Year,Waste\nBor,2022,#N/A\nBor,2023,5\n", "waste");
        assertThat(table.peek(0, 2).isFaulty()).isTrue();
        Table selected = table.select(0, List.of(2), Set.of(), new int[] {1});
        assertThat(Tables.rows(selected)).containsExactly("Bor|5");
        assertThat(selected.rows().get(0).index()).isOne();
        assertThat(selected.faults()).isEmpty();
        assertThat(table.value(0, 2).number()).isNaN();
        assertThat(table.faults()).hasSize(1);
    }

    @Test
    void textKeepsItsSpelling() throws Exception {
        RawTable table = raw("Town;Code\nBor;060750479,01\n", "code");
        assertThat(table.text(0, 1).text()).isEqualTo("060750479,01");
        assertThat(table.value(0, 1).number()).isEqualTo(60750479.01);
    }

    @Test
    void aCellFarDownKeepsItsPlace() throws Exception {
        String text = "from,to,km\n" + "a,b,1\n".repeat(200) + "\"x\ny\", \"c, d\" ,7\ne, \"f\"\"\" ,8.5\n";
        RawTable table = raw(text, "km");
        assertThat(table.text(200, 1)).isEqualTo(new Cell("c, d", Cell.Kind.TEXT, 203, 5, text.indexOf("\"c, d"), 6));
        assertThat(table.text(201, 1)).isEqualTo(new Cell("f\"", Cell.Kind.TEXT, 204, 4, text.indexOf("\"f"), 5));
        assertThat(table.value(201, 2).number()).isEqualTo(8.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":", ": c", "-", "..", "...", "n/a", "N/A", "NA", "[x]"})
    void marksOfMissingData(String mark) throws Exception {
        assertThat(raw("Town;Waste\nBor;" + mark + "\n", "waste").value(0, 1).isMissing())
                .isTrue();
    }

    @Test
    void flagsAreReadWithOneWarning() throws Exception {
        Table table = Tables.read("geo\t2022 \nAA\t64.3 e\nBB\t402 bp\nCC\t7 t\nDD\t2 bn\n", "2022");
        assertThat(Tables.rows(table)).containsExactly("AA|64.3", "BB|402", "CC|7 t", "DD|2 bn");
        assertThat(Tables.faults(table))
                .startsWith("2:4: warning: '64.3 e' is read as 64.3")
                .hasLineCount(1);
    }

    @Test
    void columnsAreFoundByAliasByLetterAndInsideEurostatsFirst() throws Exception {
        assertThat(raw("name,LAT,lng\nBor,44,22\n", "latitude").columns(List.of("longitude", "latitude")))
                .containsExactly(2, 1);
        assertThat(raw(";;Waste\n051;Bor;5\n", "waste").find("B")).hasValue(1);
        RawTable packed = raw("unit,geo\\time\t2020\nPC,AT\t5\n", "2020");
        assertThat(packed.text(0, packed.find("geo").orElseThrow()).text()).isEqualTo("AT");
        assertThatThrownBy(() -> raw("name,Waste (t),Waste (kg)\nBor,1,1000\n").find("waste"))
                .hasMessage(
                        "'waste' fits several columns. Name the one that you mean: \"Waste (t)\" or \"Waste (kg)\".");
    }

    @ParameterizedTest
    @CsvSource({"2014,2014", "2014-15,2014", "1999/00,1999", "FY2014,2014", "2014-01-01,2014", "2014-03,0", "14,0"})
    void years(String label, int year) {
        assertThat(YearLabels.yearOf(label).orElse(0)).isEqualTo(year);
    }

    private static RawTable raw(String text, String... headings) throws TableException {
        return DataFile.of(text, ReadOptions.NONE).rows(List.of(headings));
    }
}
