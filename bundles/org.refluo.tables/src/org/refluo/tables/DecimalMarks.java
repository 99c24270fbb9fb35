package org.refluo.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Respells a table's numbers as a model writes them, settling whether 14.478 is fourteen or fourteen thousand. */
final class DecimalMarks {
    private static final String OTHER_READING = ", decimal \",\".";

    private final @Nullable Character stated;
    private final @Nullable Character separator;
    private final List<SourceRow> rows;
    private final int nameColumn;
    private final Map<Integer, Set<Character>> provenByColumn = new HashMap<>();
    private final Set<Character> proven = new HashSet<>();
    private final Set<Integer> coordinates;
    private final boolean columnsAlike;
    private final Set<Integer> gathered = new HashSet<>();
    private boolean allGathered;
    private boolean doubtReported;
    private boolean errorReported;

    /** @param columnsAlike whether all columns hold the same kind of number, as in a matrix */
    DecimalMarks(
            Set<Integer> coordinates,
            List<SourceRow> rows,
            int nameColumn,
            boolean columnsAlike,
            @Nullable Character stated,
            @Nullable Character separator) {
        this.coordinates = coordinates;
        this.rows = rows;
        this.nameColumn = nameColumn;
        this.columnsAlike = columnsAlike;
        this.stated = stated;
        this.separator = separator;
    }

    /** Those of a cell's faults that are news: a file gets one warning and one error about a doubtful mark. */
    List<TableDiagnostic> reported(List<TableDiagnostic> faults) {
        faults.removeIf(fault -> {
            if (!fault.message().endsWith(OTHER_READING)) {
                return false;
            }
            boolean known = fault.isError() ? errorReported : doubtReported;
            doubtReported = true;
            errorReported |= fault.isError();
            return known;
        });
        return faults;
    }

    /** The cell in a model's spelling, or a faulty one if that is in doubt. */
    Cell respelt(Cell cell, int column, List<TableDiagnostic> faults) {
        if (isSettled(cell.text())) {
            return cell;
        }
        boolean bracketed = cell.text().startsWith("(") || cell.text().startsWith("[");
        boolean comma = bracketed && Character.valueOf(',').equals(knownMark(column));
        NumericCell figure = cell.kind() == Cell.Kind.TEXT || cell.kind() == Cell.Kind.FOOTNOTED
                ? NumericCell.of(cell.text(), comma)
                : null;
        if (figure == null) {
            return cell;
        }
        List<String> numbers = new ArrayList<>(figure.numerals().size());
        for (Numeral numeral : figure.numerals()) {
            Character mark = stated != null ? stated : numeral.provenMark();
            if (mark == null) {
                mark = numeral.isAmbiguous() ? settle(cell, numeral, column, faults) : Character.valueOf('.');
            }
            if (mark == null) {
                return cell.asFaulty();
            }
            String number = numeral.under(mark);
            if (number == null && coordinates.contains(column)) {
                number = numeral.under(mark == '.' ? ',' : '.');
            }
            if (number == null) {
                faults.add(TableDiagnostic.error(
                        cell,
                        cell.quoted() + " is not a number with the decimal mark \"" + mark
                                + "\" that the model states. Correct the cell or the option."));
                return cell.asFaulty();
            }
            numbers.add(numeral.isAmbiguous() && coordinates.contains(column) ? fractional(numeral) : number);
        }
        return cell.withText(figure.spelt(numbers));
    }

    /** Whether it is a number or a fuzzy number as a model writes it, and in no doubt: most cells of a long file. */
    private boolean isSettled(String text) {
        if (!text.startsWith("(") || !text.endsWith(")")) {
            return isSettled(text, 0, text.length());
        }
        int from = 1;
        for (int end = text.indexOf(", "); end >= 0; end = text.indexOf(", ", from)) {
            if (!isSettled(text, from, end)) {
                return false;
            }
            from = end + 2;
        }
        return isSettled(text, from, text.length() - 1);
    }

    /** Whether a stretch is digits alone, or has one point among them that cannot group thousands. */
    private boolean isSettled(String text, int from, int to) {
        int point = -1;
        for (int at = from; at < to; at++) {
            char sign = text.charAt(at);
            if (sign == '.' && point < 0 && at > from) {
                point = at;
            } else if (sign < '0' || sign > '9') {
                return false;
            }
        }
        int decimals = to - point - 1;
        return point < 0 || (decimals > 0 && decimals != 3 && (stated == null || stated == '.'));
    }

    /** Gathers the marks that a column's numbers prove. Most files have no number in doubt, and never need them. */
    private void gather(int column) {
        if (column != nameColumn && gathered.add(column)) {
            for (SourceRow row : rows) {
                if (column < row.cells().size()) {
                    gather(row.cell(column), column);
                }
            }
        }
    }

    private void gather(Cell cell, int column) {
        if (cell.kind() != Cell.Kind.TEXT
                || (cell.text().indexOf('.') < 0 && cell.text().indexOf(',') < 0)) {
            return;
        }
        NumericCell figure =
                NumericCell.of(Objects.requireNonNullElse(StatisticalFlags.figure(cell), cell.text()), false);
        for (Numeral numeral : figure == null ? List.<Numeral>of() : figure.numerals()) {
            Character mark = numeral.isAmbiguous() && coordinates.contains(column)
                    ? Character.valueOf(fractionalMark(numeral))
                    : numeral.provenMark();
            if (mark != null) {
                proven.add(mark);
                provenByColumn
                        .computeIfAbsent(column, unused -> new HashSet<>())
                        .add(mark);
            }
        }
    }

    private @Nullable Character knownMark(int column) {
        if (stated != null) {
            return stated;
        }
        gather(column);
        if (!allGathered && (columnsAlike || !provenByColumn.containsKey(column))) {
            allGathered = true;
            IntStream.range(
                            0,
                            rows.stream()
                                    .mapToInt(row -> row.cells().size())
                                    .max()
                                    .orElse(0))
                    .forEach(this::gather);
        }
        Set<Character> marks = columnsAlike ? proven : provenByColumn.getOrDefault(column, proven);
        return marks.size() == 1 ? marks.iterator().next() : null;
    }

    private @Nullable Character settle(Cell cell, Numeral numeral, int column, List<TableDiagnostic> faults) {
        if (coordinates.contains(column)) {
            return fractionalMark(numeral);
        }
        Character mark = knownMark(column);
        boolean ownProof = columnsAlike || provenByColumn.containsKey(column);
        // Where semicolons suggest decimal commas, the points of other columns may have been pasted in.
        if (mark != null && (ownProof || mark == ',' || !isSeparator(';'))) {
            return mark;
        }
        if (proven.isEmpty() && isSeparator(',') && fractionalMark(numeral) == '.') {
            mark = '.';
        }
        if (mark == null ? !errorReported : !doubtReported) {
            faults.add(doubt(cell, numeral, mark != null));
        }
        return mark;
    }

    private static TableDiagnostic doubt(Cell cell, Numeral numeral, boolean pointAssumed) {
        if (pointAssumed) {
            return TableDiagnostic.warning(
                    cell,
                    cell.quoted() + " is read as " + numeral.withPoint() + ", but could mean " + numeral.withComma()
                            + ". To confirm, " + ReadOptions.advice("decimal", ".")
                            + " in the model; for the other reading" + OTHER_READING);
        }
        return TableDiagnostic.error(
                cell,
                cell.quoted() + " can mean " + numeral.withPoint() + " or " + numeral.withComma()
                        + ", and the other cells do not settle it. For " + numeral.withPoint() + ", "
                        + ReadOptions.advice("decimal", ".") + " in the model; for " + numeral.withComma()
                        + OTHER_READING);
    }

    /** No coordinate is in the thousands. */
    private static String fractional(Numeral ambiguous) {
        return String.valueOf(ambiguous.under(fractionalMark(ambiguous)));
    }

    private static char fractionalMark(Numeral ambiguous) {
        return String.valueOf(ambiguous.withPoint()).contains(".") ? '.' : ',';
    }

    private boolean isSeparator(char sign) {
        return separator != null && separator == sign;
    }
}
