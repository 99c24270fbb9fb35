package org.refluo.tables;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells the data under a header from the comments, units, footnotes and repeated headings among it. */
final class NoteRows {
    private static final Pattern COMMENT = Pattern.compile("(?s)(# |##++[^#]|//).*|#");
    private static final Pattern FOOTNOTE = Pattern.compile("(?s)[*#†©].*|\\p{L}++ ?:( .*)?");

    private static final Pattern NUMBERED_NAME = Pattern.compile("# \\S*\\d");
    private static final Pattern RULE = Pattern.compile("[-_=]{4,}");
    private static final Pattern LEGEND = Pattern.compile(
            "(?i)(?:special values?|available flags|observation flags|flags|legend|key|notes?|footnotes?|symbols):?");

    private NoteRows() {}

    static boolean isComment(SourceRow line) {
        String first = line.firstFilled().text();
        return (first.charAt(0) == '#' || first.charAt(0) == '/')
                && COMMENT.matcher(first).matches()
                && !line.firstFilled().text().matches("(?i)# of .*");
    }

    /** The rows that hold data. A footnote could be a name without its values, so leaving one out is a warning. */
    static List<SourceRow> dataRows(Header header, int nameColumn, List<TableDiagnostic> faults) {
        List<SourceRow> body = withoutLegend(header.body());
        int end = footnotesStart(header, body, faults);
        int[] rows = new int[end];
        int count = 0;
        String firstHeading = header.line().cell(0).text();
        for (int index = 0; index < end; index++) {
            SourceRow line = body.get(index);
            String first = line.cell(0).text();
            if (count > 0
                    && !first.isEmpty()
                    && Character.isLetterOrDigit(first.charAt(0))
                    && !first.equals(firstHeading)) {
                // It can be no comment, rule or repeated heading, and a long file is spared those tests.
                rows[count++] = index;
            } else if (index == 0 && end > 1 && holdsUnits(line, body.get(1), nameColumn)) {
                faults.add(TableDiagnostic.warning(
                        line.firstFilled(),
                        "This row without a name is taken for the columns' units, and left out. Delete it, or put"
                                + " the units in the headings, as in 'Waste (t)'."));
            } else if (count == 0 && end > 1 && numbersColumns(line, body.get(end - 1), nameColumn)) {
                faults.add(TableDiagnostic.warning(
                        line.firstFilled(),
                        "The row " + line.firstFilled().quoted() + " only numbers the columns, and is left out."));
            } else if (isComment(line)) {
                if (NUMBERED_NAME.matcher(line.firstFilled().text()).lookingAt()
                        && line.filled() > 1
                        && hasNumber(line)) {
                    faults.add(TableDiagnostic.warning(
                            line.firstFilled(),
                            line.firstFilled().quoted() + " begins like a comment, and its row is left out. If it is"
                                    + " data, remove the space after the '#'; if not, begin it with '//'."));
                }
            } else if (!isRule(line) && !repeats(header.line(), line)) {
                rows[count++] = index;
            }
        }
        return some(body, rows, count);
    }

    /** A view, since the rows of a long file are made only when they are asked for. */
    private static List<SourceRow> some(List<SourceRow> all, int[] indices, int count) {
        return new AbstractList<>() {
            @Override
            public SourceRow get(int index) {
                return all.get(indices[Objects.checkIndex(index, count)]);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    private static int footnotesStart(Header header, List<SourceRow> body, List<TableDiagnostic> faults) {
        boolean namesOnly =
                header.line().filled() == 1 && !header.line().cell(0).isEmpty();
        int end = body.size();
        for (int row = end - 1; row > 0 && body.get(row).filled() == 1; row--) {
            SourceRow line = body.get(row);
            boolean setApart = line.followsGap() && !body.get(row - 1).followsGap() && !namesOnly;
            if (setApart || FOOTNOTE.matcher(line.firstFilled().text()).matches()) {
                end = row;
            }
        }
        if (end < body.size() && !isComment(body.get(end))) {
            Cell note = body.get(end).firstFilled();
            faults.add(TableDiagnostic.warning(
                    note,
                    note.quoted() + " is taken for a note under the table, and left out. If it is data, fill in its"
                            + " row; if not, delete it or begin it with '# '."));
        }
        return end;
    }

    /** Cuts off the text under a rule, or under a title such as "Special value", unless it holds more data. */
    private static List<SourceRow> withoutLegend(List<SourceRow> body) {
        int end = body.size();
        for (int row = end - 1; row > 0 && (body.get(row).filled() == 1 || !hasNumber(body.get(row))); row--) {
            SourceRow line = body.get(row);
            boolean titled = line.followsGap()
                    && LEGEND.matcher(line.firstFilled().text()).matches();
            if ((titled || isRule(line)) && hasNumber(body.get(0), body.get(row - 1))) {
                end = row;
            }
        }
        return body.subList(0, end);
    }

    private static boolean isRule(SourceRow line) {
        String first = line.firstFilled().text();
        return "-_=".indexOf(first.charAt(0)) >= 0
                && line.cells().stream()
                        .allMatch(cell ->
                                cell.isEmpty() || RULE.matcher(cell.text()).matches());
    }

    /** Whether a number follows the first cell of one of the rows. */
    private static boolean hasNumber(SourceRow... lines) {
        return Stream.of(lines)
                .flatMap(line ->
                        line.cells().stream().filter(cell -> !cell.isEmpty()).skip(1))
                .anyMatch(cell -> cell.isFigure() || cell.isMissing());
    }

    /** Official tables count their columns under the headings: 1, 2, 3, or (1), (2), (3). */
    private static boolean numbersColumns(SourceRow line, SourceRow data, int nameColumn) {
        String name = line.cell(nameColumn).text();
        String dataName = data.cell(nameColumn).text();
        int next = name.isEmpty() ? 1 : name.matches("\\(?[01]\\)?") ? (name.contains("0") ? 1 : 2) : 0;
        if (next == 0 || line.filled() < 2 || dataName.codePoints().noneMatch(Character::isLetter)) {
            return false;
        }
        for (int column = nameColumn + 1; column < line.cells().size(); column++) {
            if (!line.cell(column).isEmpty() && !line.cell(column).text().matches("\\(?" + next++ + "\\)?")) {
                return false;
            }
        }
        return true;
    }

    /** No name, and only words, each above a number. */
    private static boolean holdsUnits(SourceRow line, SourceRow next, int nameColumn) {
        for (int column = 0; column < line.cells().size(); column++) {
            Cell cell = line.cell(column);
            boolean unit = column != nameColumn
                    && NumericCell.of(cell.text(), false) == null
                    && NumericCell.of(next.cell(column).text(), false) != null;
            if (!cell.isEmpty() && !unit) {
                return false;
            }
        }
        return true;
    }

    private static boolean repeats(SourceRow header, SourceRow line) {
        for (int column = 0; column < header.cells().size(); column++) {
            if (!header.cell(column).text().equals(line.cell(column).text())) {
                return false;
            }
        }
        return true;
    }
}
