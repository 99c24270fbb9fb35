package org.refluo.tables;

import java.util.List;

/**
 * The named rows of a data file. Numbers, percentages, reciprocals, intervals and fuzzy numbers are spelt as in a
 * model, whatever their spelling in the file; other text is as it was typed.
 */
public record Table(List<Cell> headings, List<Row> rows, List<TableDiagnostic> faults) {
    /**
     * A row's name, which is never empty, and one value for each of the table's headings.
     *
     * @param index which row of the {@link RawTable} it is
     */
    public record Row(int index, Cell name, List<Cell> values) {}

    public boolean hasErrors() {
        return faults.stream().anyMatch(TableDiagnostic::isError);
    }
}
