package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Which columns of a file hold a table's names and values.
 *
 * @param knownKeys the {@link NameMatching#key keys} of the names that a matrix may have
 */
record ColumnMapping(int nameColumn, List<Integer> valueColumns, boolean isMatrix, Set<String> knownKeys) {
    /** Every column that has a heading. */
    static ColumnMapping ofAllColumns(Header header) {
        int names = header.nameColumn(List.of());
        List<Integer> columns = new ArrayList<>(header.headedColumns());
        columns.remove(Integer.valueOf(names));
        return new ColumnMapping(names, columns, false, Set.of());
    }

    /** Names down the first column and across the header, without a column of totals. */
    static ColumnMapping ofMatrix(Header header, Set<String> knownKeys, Consumer<TableDiagnostic> faults)
            throws TableException {
        int names = header.matrixNameColumn();
        List<Integer> columns = new ArrayList<>();
        for (int column = names + 1; column < header.line().cells().size(); column++) {
            Cell heading = header.line().cell(column);
            if (TotalRows.isLabel(heading.text()) && !knownKeys.contains(NameMatching.key(heading.text()))) {
                faults.accept(TableDiagnostic.warning(
                        heading,
                        "The column " + heading.quoted() + " is taken for totals, and left out. Delete it from the"
                                + " file."));
            } else if (!heading.isEmpty()) {
                columns.add(column);
            } else {
                requireEmpty(header, column, faults);
            }
        }
        if (columns.isEmpty()) {
            throw new TableException(
                    "A matrix needs names across its first row and down its first column, but this row has only "
                            + header.listing() + ".",
                    header.line().firstFilled().position());
        }
        return new ColumnMapping(names, columns, true, knownKeys);
    }

    private static void requireEmpty(Header header, int column, Consumer<TableDiagnostic> faults) {
        header.body().stream()
                .map(row -> row.cell(column))
                .filter(cell -> Numeral.of(cell.text()) != null)
                .findFirst()
                .ifPresent(cell -> faults.accept(TableDiagnostic.error(
                        cell,
                        cell.quoted() + " stands in a column without a heading. Name the column, or delete it.")));
    }
}
