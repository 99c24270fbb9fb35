package org.refluo.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.tables.BareTable;
import org.refluo.tables.Cell;
import org.refluo.tables.NameMatching;

/**
 * A square matrix of judgments in a file. Names may head its rows, its columns, both or neither. What a spreadsheet
 * computes beside and under it, such as weights and sums, is passed over.
 */
final class JudgmentMatrix {
    private final JudgmentSheet sheet;
    private final BareTable table;
    private final JudgedNames names;

    /** The row of the headings and the column of the names; -1 where there is none. */
    private final int header;

    private final int nameColumn;
    private final int firstRow;
    private final Map<String, Integer> rows = new LinkedHashMap<>();
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    JudgmentMatrix(JudgmentSheet sheet) {
        this.sheet = sheet;
        table = sheet.table();
        names = sheet.names();
        int firstValues = sheet.firstRows().filter(sheet::hasValue).findFirst().orElse(table.rowCount());
        boolean bare = isBare(firstValues);
        header = bare ? -1 : findHeader(firstValues);
        firstRow = header >= 0 ? header + 1 : firstValues;
        if (firstRow >= table.rowCount()) {
            throw sheet.fault(
                    DiagnosticCodes.DATA_FILE,
                    "The file holds no judgments. Add a row for each " + names.noun() + ".",
                    firstCell(Math.max(0, header)));
        }
        nameColumn = bare ? -1 : findNameColumn();
    }

    /** Numbered locations head a matrix with values too, but leave its corner empty or put a word there. */
    private boolean isBare(int first) {
        return first < table.rowCount()
                && sheet.firstRows()
                        .limit(first)
                        .allMatch(row -> sheet.filled(row).count() == 1
                                && sheet.filled(row)
                                        .noneMatch(column -> column > 0
                                                && sheet.name(row, column).isPresent()))
                && sheet.isValue(first, leftEdge(first))
                && sheet.filled(first)
                        .allMatch(column -> sheet.isValue(first, column)
                                || table.text(first, column).isMissing());
    }

    /** The first column in which a row of values holds anything. */
    private int leftEdge(int first) {
        return IntStream.range(first, table.rowCount())
                .filter(sheet::hasValue)
                .flatMap(row -> sheet.filled(row).limit(1))
                .min()
                .orElse(0);
    }

    /** The row with the most names; else whatever heads the values, so that its names are reported as unknown. */
    private int findHeader(int firstValues) {
        int above = firstValues - 1;
        return JudgmentSheet.fullest(
                        sheet.firstRows(),
                        row -> sheet.filled(row)
                                .boxed()
                                .flatMap(column -> sheet.name(row, column).stream())
                                .distinct()
                                .count(),
                        2)
                .orElse(above >= 0 && table.width(above) > 1 ? above : -1);
    }

    private int findNameColumn() {
        int edge = leftEdge(firstRow);
        boolean headedByName = header >= 0 && sheet.name(header, edge).isPresent();
        OptionalInt found = sheet.nameColumn(firstRow);
        if (found.isEmpty()) {
            return headedByName || (header < 0 && hasValues(edge)) ? -1 : edge;
        }
        // Under the heading of a numbered location, judgments look like names.
        boolean judgments =
                headedByName && sheet.name(header, found.getAsInt()).isPresent() && sheet.isValue(firstRow, edge);
        return judgments ? -1 : found.getAsInt();
    }

    private boolean hasValues(int column) {
        return sheet.firstRows().skip(firstRow).anyMatch(row -> sheet.isValue(row, column));
    }

    /** Finds the place of each row and column, without reading a judgment. */
    JudgmentSheet.MatrixLayout layout() {
        if (header >= 0) {
            readHeadings();
        }
        if (nameColumn >= 0) {
            readNames();
        }
        if (header >= 0 && nameColumn >= 0) {
            requireSameNames();
        } else {
            placeByOrder();
        }
        rows.keySet().removeIf(name -> !names.isWanted(name));
        sheet.requireListed(rows.keySet());
        return new JudgmentSheet.MatrixLayout(
                List.copyOf(rows.keySet()),
                rows.values().stream().map(row -> firstCell(row).line()).toList(),
                rows.keySet().stream().map(columns::get).toList(),
                header < 0 && isLeftAlignedTriangle());
    }

    /** A cell without a judgment is missing in them. */
    List<Ballot.Row> rows() {
        JudgmentSheet.MatrixLayout layout = layout();
        List<Integer> across = layout.columns();
        return sheet.findings().map(rows.entrySet(), entry -> {
            int row = entry.getValue();
            if (header >= 0) {
                sheet.requireWithinHeadings(row, header);
            }
            int skipped = layout.fromDiagonal() ? layout.names().indexOf(entry.getKey()) : 0;
            return sheet.row(
                    entry.getKey(),
                    nameColumn < 0 ? firstCell(row) : table.text(row, nameColumn),
                    row,
                    across.subList(0, across.size() - skipped));
        });
    }

    /** An empty heading before a repeated one parts the matrix from a second beside it, such as the normalised one. */
    private void readHeadings() {
        boolean gap = false;
        for (int column = 0; column < table.width(header); column++) {
            Cell heading = table.text(header, column);
            Optional<String> name = column == nameColumn ? Optional.empty() : sheet.name(header, column);
            gap |= heading.isEmpty() && !columns.isEmpty();
            if (name.isPresent() && columns.putIfAbsent(name.get(), column) != null) {
                if (gap) {
                    return;
                }
                throw sheet.repeated(name.get(), heading);
            }
        }
    }

    private void readNames() {
        boolean gap = false;
        for (int row = firstRow; row < table.rowCount(); row++) {
            Optional<String> name = sheet.name(row, nameColumn);
            gap |= table.followsGap(row) && !rows.isEmpty();
            if (name.isPresent() && rows.putIfAbsent(name.get(), row) != null) {
                Cell cell = table.text(row, nameColumn);
                if (!gap) {
                    throw sheet.repeated(name.get(), cell);
                }
                sheet.warn(
                        "A second matrix begins here, and is not read. If it is another judge's, give it a file or a sheet of its own.",
                        cell);
                return;
            }
            if (name.isEmpty() && names.listed().isEmpty()) {
                checkFurtherRow(row);
            }
        }
    }

    /** A row whose name is not known is an error if it seems to belong to the matrix. */
    private void checkFurtherRow(int row) {
        Cell cell = table.text(row, nameColumn);
        boolean summary = JudgmentSheet.isSummary(firstCell(row));
        boolean headsColumn = header >= 0
                && !cell.isEmpty()
                && sheet.filled(header)
                        .anyMatch(column -> column > nameColumn
                                && NameMatching.key(table.text(header, column).text())
                                        .equals(NameMatching.key(cell.text())));
        boolean incomplete = header < 0 || columns.isEmpty() || !rows.keySet().containsAll(columns.keySet());
        if (!summary && (headsColumn || (incomplete && sheet.hasValue(row)))) {
            throw sheet.unknown(cell);
        }
        if (!summary && sheet.hasValue(row)) {
            sheet.warn(
                    (cell.isEmpty()
                                    ? "This row has no name"
                                    : Suggestions.quoted(cell.text()) + " is no " + names.noun())
                            + ", so the row is not read. Correct its name, or delete it.",
                    firstCell(row));
        }
    }

    private void requireSameNames() {
        Optional<Cell> stranger = sheet.filled(header)
                .filter(column ->
                        column > nameColumn && sheet.name(header, column).isEmpty())
                .mapToObj(column -> table.text(header, column))
                .filter(heading ->
                        !JudgmentSheet.isSummary(heading) && names.listed().isEmpty())
                .findFirst();
        rows.forEach((name, row) -> {
            if (!columns.containsKey(name) && names.isWanted(name)) {
                throw stranger.map(sheet::unknown).orElseGet(() -> lacks(name, "column", table.text(row, nameColumn)));
            }
        });
        columns.forEach((name, column) -> {
            // A further column may be headed Weights, as other weights of the model are called.
            boolean further = !names.isCriterion(name) && JudgmentSheet.isSummary(table.text(header, column));
            if (!rows.containsKey(name) && names.isWanted(name) && !further) {
                throw lacks(name, "row", table.text(header, column));
            }
        });
    }

    private ModelException lacks(String name, String line, Cell cell) {
        return sheet.fault(
                DiagnosticCodes.MISSING_CELL,
                name + " has no " + line + ". The same " + names.plural() + " must head the rows and the columns.",
                cell);
    }

    /** The side that has no names is in the order of the other; with none at all, both are in that of the model. */
    private void placeByOrder() {
        List<String> order =
                header >= 0 ? headingsInOrder() : nameColumn >= 0 ? List.copyOf(rows.keySet()) : names.order();
        if (nameColumn < 0) {
            List<Integer> lines = IntStream.range(firstRow, table.rowCount())
                    .filter(row -> sheet.hasValue(row) && !JudgmentSheet.isSummary(firstCell(row)))
                    .boxed()
                    .toList();
            if (lines.size() != order.size()) {
                throw sheet.fault(DiagnosticCodes.TABLE_SHAPE, wrongSize(lines.size(), order), firstCell(firstRow));
            }
            IntStream.range(0, order.size()).forEach(at -> rows.put(order.get(at), lines.get(at)));
        }
        if (header < 0) {
            int first = nameColumn >= 0 ? nameColumn + 1 : leftEdge(firstRow);
            IntStream.range(0, order.size()).forEach(at -> columns.put(order.get(at), first + at));
            checkFurtherColumns(first + order.size());
        }
    }

    /** Without names down the side, an unknown heading before the last known one would shift the rows. */
    private List<String> headingsInOrder() {
        int last = columns.values().stream().mapToInt(Integer::intValue).max().orElse(table.width(header));
        sheet.filled(header)
                .filter(column -> column < last && sheet.name(header, column).isEmpty())
                .findFirst()
                .ifPresent(column -> {
                    throw sheet.unknown(table.text(header, column));
                });
        return List.copyOf(columns.keySet());
    }

    private String wrongSize(int size, List<String> order) {
        String remedy = header >= 0
                ? "Give each its row, with 1 on the diagonal."
                : "Put their names before the rows"
                        + (names.isOfSites() ? "." : ", or list them in brackets after the name of the weights.");
        return "This matrix has " + Phrases.count(size, "row") + " without names, but there "
                + (order.size() == 1 ? "is 1 " + names.noun() : "are " + order.size() + " " + names.plural())
                + (order.isEmpty() ? "" : ": " + Phrases.and(order)) + ". " + remedy;
    }

    /** Without headings, only its length shows that a decimal comma has split a cell of a row. */
    private void checkFurtherColumns(int end) {
        int shortest = rows.values().stream().mapToInt(table::width).min().orElse(0);
        for (int row : rows.values()) {
            int next = Math.max(end, shortest);
            if (table.isCommaSeparated() && sheet.isValue(row, next)) {
                throw sheet.fault(
                        DiagnosticCodes.DATA_FILE,
                        "This row is longer than the others. If a number in it contains a comma, put it in double quotes; otherwise head the columns with names.",
                        table.text(row, next));
            }
        }
        rows.values().stream()
                .filter(row -> sheet.isValue(row, end))
                .findFirst()
                .ifPresent(row -> sheet.warn(
                        "The matrix has " + Phrases.count(rows.size(), "row")
                                + ", so this column and any after it are not read. If they hold judgments, add their rows; if not, head the columns with names.",
                        table.text(row, end)));
    }

    /** As a model writes it: each row starts at its diagonal, but in the first column. */
    private boolean isLeftAlignedTriangle() {
        int first = columns.values().stream().findFirst().orElse(0);
        List<Integer> lines = List.copyOf(rows.values());
        return rows.size() == columns.size()
                && IntStream.range(0, lines.size())
                        .allMatch(at -> table.width(lines.get(at)) == first + lines.size() - at);
    }

    private Cell firstCell(int row) {
        return table.text(row, sheet.filled(row).findFirst().orElseThrow());
    }
}
