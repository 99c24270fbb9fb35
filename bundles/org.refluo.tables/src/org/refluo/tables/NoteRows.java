package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Tells the data under a header from the comments, units, footnotes and repeated headings among it. */
final class NoteRows {
    private static final Pattern COMMENT = Pattern.compile("(?s)(# |##++[^#]|//).*|#");
    private static final Pattern FOOTNOTE = Pattern.compile("(?s)[*#†©].*|\\p{L}++ ?:( .*)?");

    private NoteRows() {}

    static boolean isComment(SourceRow line) {
        String first = line.firstFilled().text();
        return (first.charAt(0) == '#' || first.charAt(0) == '/')
                && COMMENT.matcher(first).matches()
                && !line.firstFilled().text().matches("(?i)# of .*");
    }

    /** The rows that hold data. A footnote could be a name without its values, so leaving one out is a warning. */
    static List<SourceRow> dataRows(Header header, int nameColumn, List<TableDiagnostic> faults) {
        List<SourceRow> body = header.body();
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
        List<SourceRow> rows = new ArrayList<>();
        for (SourceRow line : body.subList(0, end)) {
            if (line == body.get(0) && end > 1 && holdsUnits(line, body.get(1), nameColumn)) {
                faults.add(TableDiagnostic.warning(
                        line.firstFilled(),
                        "This row without a name is taken for the columns' units, and left out. Delete it, or put"
                                + " the units in the headings, as in 'Waste (t)'."));
            } else if (!isComment(line) && !repeats(header.line(), line)) {
                rows.add(line);
            }
        }
        return rows;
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
