package org.refluo.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.refluo.tables.Tables.faults;
import static org.refluo.tables.Tables.read;
import static org.refluo.tables.Tables.rows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TotalRowsTest {
    private static final String TOWNS = "name,waste\nBor,10\nNiš,25\nRuma,7\n";

    @ParameterizedTest
    @ValueSource(
            strings = {"Total,42", "TOTAL:,42", "Ukupno,42", "Total waste,42", "Σ,42", ",42", "Average,14", "Sum,"})
    void aRowOfTotalsIsLeftOutWithAWarning(String row) throws TableException {
        Table table = read(TOWNS + row, "waste");
        assertThat(rows(table)).containsExactly("Bor|10", "Niš|25", "Ruma|7");
        assertThat(faults(table)).startsWith("5:1: warning:").contains("left out");
    }

    @Test
    void soAreSubtotalsAndATotalAtTheTop() throws TableException {
        Table table = read("name,waste\nTotal,50\nA,10\nB,25\nNorth total,35\nC,7\nD,8\nSouth total,15", "waste");
        assertThat(rows(table)).containsExactly("A|10", "B|25", "C|7", "D|8");
        assertThat(table.faults()).hasSize(3);
    }

    @Test
    void aTotalThatDoesNotAddUpIsAnError() throws TableException {
        assertThat(faults(read(TOWNS + "Total,50", "waste"))).startsWith("5:1: error: 'Total' looks like a row of");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Serbia,42", "Total Serbia,50"})
    void aDoubtfulRowIsReadWithAWarning(String row) throws TableException {
        Table table = read(TOWNS + row, "waste");
        assertThat(table.rows()).hasSize(4);
        assertThat(faults(table)).startsWith("5:1: warning:").contains("read as data");
    }

    @Test
    void aTotalWithAPlainNameIsFoundBesideCoordinatesOfItsOwn() throws TableException {
        String text = "name,latitude,waste\nBor,44.1,10\nNiš,43.3,25\nRuma,45.1,7\nSerbia,44.5,42";
        assertThat(faults(read(text, "latitude", "waste"))).startsWith("5:1: warning: 'Serbia' is the sum");
    }

    @Test
    void aTotalWithAPlainNameIsFoundThoughItsRowsAreRounded() throws TableException {
        assertThat(faults(read("name,waste\nBor,1010\nNiš,2525\nRuma,707\nSerbia,4243", "waste")))
                .startsWith("5:1: warning: 'Serbia' is the sum");
    }

    @Test
    void aPlaceThatIsOnlyNamedLikeATotalIsData() throws TableException {
        Table table = read("name,waste\nTotal Recycling Ltd,3\nBor,10\nSoma,25\nRuma,7", "waste");
        assertThat(table.rows()).hasSize(4);
        assertThat(faults(table)).isEmpty();
    }

    @Test
    void aMatrixLosesItsRowAndColumnOfTotals() throws TableException {
        Table table = DataFile.of(",A,B,Total\nA,1,3,4\nB,2,1,3\nTotal,3,4,7", ReadOptions.NONE)
                .matrix(List.of("A", "B"));
        assertThat(rows(table)).containsExactly("A|1|3", "B|2|1");
        assertThat(faults(table)).contains("1:6: warning:", "4:1: warning:");
    }

    @Test
    void aKnownNameInAMatrixIsNoTotal() throws TableException {
        Table table =
                DataFile.of(",A,total\nA,1,1\ntotal,1,1", ReadOptions.NONE).matrix(List.of("A", "total"));
        assertThat(rows(table)).containsExactly("A|1|1", "total|1|1");
        assertThat(faults(table)).isEmpty();
    }
}
