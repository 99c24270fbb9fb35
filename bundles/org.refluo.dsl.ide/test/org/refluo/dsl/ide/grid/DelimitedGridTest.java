package org.refluo.dsl.ide.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.refluo.dsl.ide.grid.TextGrid.CellValue;
import org.refluo.dsl.ide.text.Change;
import org.refluo.tables.DelimitedCells;
import org.refluo.tables.TableException;

class DelimitedGridTest {
    private static final String SAVED = "Abfall 2025;;\r\n\r\n\"Ort\";t;Notiz\r\n\"Köln\"; 1,5 ;\"a;b\"\r\nBonn;2\r\n";

    @Test
    void onlyTheEditedCellsChange() throws Exception {
        DelimitedGrid grid = grid(SAVED);
        assertThat(grid.headings()).containsExactly("Ort", "t", "Notiz");

        Change change = grid.set(List.of(
                new CellValue(0, 0, "Koeln"),
                new CellValue(0, 1, "1,5"),
                new CellValue(1, 2, "5\" pipe"),
                new CellValue(2, 1, "3,25")));

        assertThat(after(change))
                .isEqualTo("Abfall 2025;;\r\n\r\n\"Ort\";t;Notiz\r\n\"Koeln\"; 1,5 ;\"a;b\"\r\n"
                        + "Bonn;2;\"5\"\" pipe\"\r\n;3,25;\r\n");
    }

    @Test
    void rowsAndColumnsAreAddedAndRemoved() throws Exception {
        DelimitedGrid grid = grid("name,t\nA,1\nB,2\nC,3");

        assertThat(after(grid.deleteRows(new TreeSet<>(Set.of(1, 2))))).isEqualTo("name,t\nA,1");
        assertThat(after(grid.setHeading(2, "rent, EUR"))).isEqualTo("name,t,\"rent, EUR\"\nA,1,\nB,2,\nC,3,");
        assertThatThrownBy(() -> grid.set(List.of(new CellValue(0, 2, "9"))))
                .hasMessageContaining("beyond the last column");
    }

    @Test
    void whateverIsSetIsReadBackAndAllElseStays() throws Exception {
        Random random = new Random(20);
        List<String> values = List.of("", "7", "1,5", "a;b", "\"x\"", "Niš", "(1, 2, 3)", "a|b");
        for (String separator : List.of(",", ";", "\t")) {
            String text = "name,a,b,c\nA,1,,\nB\nC,1,2,3\nD,,,4\nE,1,2,3\nF,1,2,3\n".replace(",", separator);
            for (int step = 0; step < 100; step++) {
                List<List<String>> expected = cells(grid(text));
                CellValue value = new CellValue(
                        random.nextInt(4), 1 + random.nextInt(3), values.get(random.nextInt(values.size())));
                expected.get(value.row()).set(value.column(), value.text());

                Change change = grid(text).set(List.of(value));
                text = change.files().isEmpty() ? text : after(change);

                assertThat(cells(grid(text))).as(text).isEqualTo(expected);
            }
        }
    }

    @Test
    void aSpreadsheetsClipboardKeepsItsEmptyRowsAndItsQuotes() {
        assertThat(DelimitedCells.pasted("1\t\"a\nb\"\r\n\r\n\t5\" pipe\r\n"))
                .containsExactly(List.of("1", "a\nb"), List.of(""), List.of("", "5\" pipe"));
    }

    private static List<List<String>> cells(TextGrid grid) {
        List<List<String>> rows = new ArrayList<>();
        for (int row = 0; row < grid.rowCount(); row++) {
            rows.add(new ArrayList<>());
            for (int column = 0; column < grid.headings().size(); column++) {
                rows.get(row).add(grid.text(row, column));
            }
        }
        return rows;
    }

    private static DelimitedGrid grid(String text) throws TableException {
        return new DelimitedGrid(Path.of("towns.csv"), text, heading -> List.of());
    }

    private static String after(Change change) {
        return change.files().get(0).after();
    }
}
