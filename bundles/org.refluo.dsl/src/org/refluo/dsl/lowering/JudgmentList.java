package org.refluo.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.value.LooseNames;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.weights.WeightingMethod;
import org.refluo.tables.BareTable;
import org.refluo.tables.Cell;

/** Judgments with a row for each criterion or location: its name, then its one or two values. Headings are optional. */
final class JudgmentList {
    private final JudgmentSheet sheet;
    private final BareTable table;
    private final int names;

    /** -1 if there is none. */
    private final int header;

    private final Map<String, Integer> rows = new LinkedHashMap<>();

    JudgmentList(JudgmentSheet sheet) {
        this.sheet = sheet;
        table = sheet.table();
        names = sheet.nameColumn(0)
                .orElse(sheet.filled(table.rowCount() - 1).findFirst().orElseThrow());
        int first = sheet.firstRows()
                .filter(row -> sheet.hasValue(row) || (sheet.name(row, names).isPresent() && !isHeading(row)))
                .findFirst()
                .orElse(Math.min(1, table.rowCount() - 1));
        header = first > 0 && table.width(first - 1) > Math.max(1, names) ? first - 1 : -1;
        sheet.findings().each(IntStream.range(first, table.rowCount()).boxed().toList(), this::readName);
        sheet.requireListed(rows.keySet());
    }

    /** The names may be headed by a word that is also one of them, or the name of other weights. */
    private boolean isHeading(int row) {
        Optional<String> own = sheet.name(row, names);
        boolean ofWeights = !sheet.names().isOfSites()
                && own.filter(sheet.names()::isCriterion).isEmpty();
        return (ofWeights && sheet.filled(row).count() > 1)
                || IntStream.range(row + 1, table.rowCount())
                        .anyMatch(later -> sheet.name(later, names).equals(own));
    }

    /** @param judge whose column to read, if there is one for each judge */
    List<Ballot.Row> rows(String judge) {
        if (rows.isEmpty()) {
            return List.of();
        }
        List<Integer> columns = valueColumns(judge);
        return sheet.findings()
                .map(
                        rows.entrySet(),
                        row -> sheet.row(row.getKey(), table.text(row.getValue(), names), row.getValue(), columns));
    }

    private void readName(int row) {
        Cell cell = table.text(row, names);
        Optional<String> name = sheet.name(row, names);
        if (name.isPresent()) {
            if (header >= 0) {
                sheet.requireWithinHeadings(row, header);
            }
            if (sheet.names().isWanted(name.get()) && rows.put(name.get(), row) != null) {
                throw sheet.repeated(name.get(), cell);
            }
        } else if (sheet.names().listed().isEmpty() && !BareTable.isTotal(cell.text())) {
            boolean unnamedTotal = cell.isEmpty() && row == table.rowCount() - 1;
            if (sheet.filled(row).count() > 1 || (sheet.hasValue(row) && !unnamedTotal)) {
                throw sheet.unknown(cell);
            }
            Cell note = table.text(row, sheet.filled(row).findFirst().orElseThrow());
            sheet.warn(
                    Suggestions.quoted(note.text())
                            + " is taken for a note, and left out. If it is data, fill in its row; if not, delete it or begin it with '# '.",
                    note);
        }
    }

    /** Columns of notes are passed over. One of further values may be another judge or the end of a fuzzy number. */
    private List<Integer> valueColumns(String judge) {
        int count = sheet.input() == WeightingMethod.Input.VALUES ? 1 : 2;
        int width = rows.values().stream().mapToInt(table::width).max().orElseThrow();
        boolean namesLast = width == names + 1 && (header < 0 || table.width(header) == width) && names == count;
        List<Integer> found = IntStream.range(namesLast ? 0 : names + 1, namesLast ? names : width)
                .filter(column -> rows.values().stream().anyMatch(row -> sheet.isValue(row, column)))
                .boxed()
                .toList();
        if (found.size() <= count) {
            return found.size() == count
                    ? found
                    : IntStream.rangeClosed(names + 1, names + count).boxed().toList();
        }
        Optional<Integer> own = header < 0 || count > 1
                ? Optional.empty()
                : new LooseNames<>(found, column -> table.text(header, column).text())
                        .find(judge)
                        .filter(any -> !judge.isEmpty());
        int surplus = found.get(count);
        return List.of(own.orElseThrow(() -> sheet.fault(
                DiagnosticCodes.DATA_FILE,
                "This method takes " + Phrases.count(count, "column") + " of values, and this is one more. Remove it. "
                        + (count == 1 ? "A judge reads the column that has the judge's name, a" : "A")
                        + " fuzzy number is one cell, and pairwise judgments need a method, such as 'by eigenvector'.",
                table.text(
                        header >= 0 && !table.text(header, surplus).isEmpty()
                                ? header
                                : rows.values().stream()
                                        .filter(row -> sheet.isValue(row, surplus))
                                        .findFirst()
                                        .orElseThrow(),
                        surplus))));
    }
}
