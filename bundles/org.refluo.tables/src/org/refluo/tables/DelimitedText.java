package org.refluo.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into cells by RFC 4180, with any line end and with spaces around quotes. CSV libraries give the place
 * of a row at best; markers need the place of each cell.
 */
final class DelimitedText {
    /** Excel's way to name the separator, in the first line. */
    private static final Pattern SEPARATOR_LINE =
            Pattern.compile("(?i) *\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+(?:\\r\\n|\\r|\\n)");

    private final String text;
    private final char separator;
    private int at;
    private int line;
    private int lineStart;

    private DelimitedText(String text, char separator, int line, int lineStart) {
        this.text = text;
        this.separator = separator;
        this.line = line;
        this.lineStart = lineStart;
        at = lineStart;
    }

    static @Nullable Character declaredSeparator(String text) {
        Matcher declaration = SEPARATOR_LINE.matcher(text);
        return declaration.lookingAt() ? declaration.group(1).charAt(0) : null;
    }

    /** Reads rows until so many of them hold something. */
    static CellGrid split(String text, char separator, int rows) throws TableException {
        Matcher declaration = SEPARATOR_LINE.matcher(text);
        DelimitedText reader = declaration.lookingAt()
                ? new DelimitedText(text, separator, 2, declaration.end())
                : new DelimitedText(text, separator, 1, 0);
        PackedRows packed = new PackedRows(reader::cellAt);
        CellGrid grid = new CellGrid(separator, packed);
        while (reader.at < text.length() && grid.lines().size() < rows) {
            List<Cell> row = reader.row();
            boolean oneLine = row.get(0).line() == row.get(row.size() - 1).line();
            if (oneLine && grid.lines().size() >= Header.SEARCHED_ROWS) {
                grid.add(row, packed::pack);
            } else {
                grid.add(row);
            }
        }
        return grid;
    }

    private List<Cell> row() throws TableException {
        List<Cell> cells = new ArrayList<>();
        while (true) {
            Cell cell = cell();
            cells.add(cell);
            if (cells.size() > SizeLimits.COLUMNS) {
                throw SizeLimits.exceeded(SizeLimits.COLUMNS, "columns", cell.position());
            }
            if (at == text.length() || advance() != separator) {
                return cells;
            }
        }
    }

    private Cell cell() throws TableException {
        int quotes = text.startsWith("\"", at) ? 1 : 0;
        int contentEnd = plainEnd(at + quotes, quotes == 0 ? separator : '"');
        int end = contentEnd + quotes;
        if (contentEnd < 0
                || end - at > SizeLimits.CELL_CHARACTERS
                || (quotes > 0 && !(text.startsWith("\"", contentEnd) && isCellEnd(end)))) {
            return anyCell();
        }
        Cell cell = new Cell(
                text.substring(at + quotes, contentEnd), Cell.Kind.TEXT, line, at - lineStart + 1, at, end - at);
        at = end;
        return cell;
    }

    /**
     * Where a cell's content ends if it needs no tidying, as nearly all do: ASCII, on one line, with no quotes and only
     * single spaces inside. Else -1.
     */
    private int plainEnd(int start, char closing) {
        char before = ' ';
        int end = start;
        for (; end < text.length(); end++) {
            char next = text.charAt(end);
            if (next == closing || next == '\n' || next == '\r') {
                break;
            }
            if (next < ' ' || next > '~' || next == '"' || (next == ' ' && before == ' ')) {
                return -1;
            }
            before = next;
        }
        return before == ' ' ? -1 : end;
    }

    private Cell anyCell() throws TableException {
        while (!isCellEnd(at) && NameMatching.isSpace(text.charAt(at))) {
            at++;
        }
        int start = at;
        int firstLine = line;
        int column = at - lineStart + 1;
        String quoted = "";
        if (at < text.length() && text.charAt(at) == '"') {
            quoted = quotedPart(new CellPosition(line, column, at, 1));
        }
        int rest = at;
        while (!isCellEnd(at)) {
            at++;
        }
        int end = at;
        while (end > rest && NameMatching.isSpace(text.charAt(end - 1))) {
            end--;
        }
        if (end - start > SizeLimits.CELL_CHARACTERS) {
            throw SizeLimits.exceeded(
                    SizeLimits.CELL_CHARACTERS,
                    "characters in one cell",
                    new CellPosition(firstLine, column, start, 1));
        }
        if (line > firstLine && end > rest) {
            throw unclosed(new CellPosition(firstLine, column, start, 1));
        }
        String content =
                NameMatching.tidy(quoted.isEmpty() ? text.substring(rest, end) : quoted + text.substring(rest, end));
        return new Cell(withoutTextMark(content), Cell.Kind.TEXT, firstLine, column, start, end - start);
    }

    private String quotedPart(CellPosition opening) throws TableException {
        int start = ++at;
        while (at < text.length()) {
            if (advance() == '"') {
                if (at == text.length() || text.charAt(at) != '"') {
                    return text.substring(start, at - 1).replace("\"\"", "\"");
                }
                at++;
            }
        }
        throw unclosed(opening);
    }

    private static TableException unclosed(CellPosition opening) {
        return new TableException(
                "The quote that opens this cell is not closed at the cell's end. Close it, and write a quote inside a"
                        + " quoted cell twice.",
                opening);
    }

    /** Exports write {@code ="007"} to keep a spreadsheet from taking text for a number. */
    private static String withoutTextMark(String content) {
        return content.length() >= 3 && content.startsWith("=\"") && content.indexOf('"', 2) == content.length() - 1
                ? NameMatching.tidy(content.substring(2, content.length() - 1))
                : content;
    }

    private boolean isCellEnd(int place) {
        if (place == text.length()) {
            return true;
        }
        char next = text.charAt(place);
        return next == separator || next == '\n' || next == '\r';
    }

    private char advance() {
        char passed = text.charAt(at++);
        if (passed == '\r' && at < text.length() && text.charAt(at) == '\n') {
            at++;
        }
        if (passed == '\r' || passed == '\n') {
            line++;
            lineStart = at;
        }
        return passed;
    }

    private Cell cellAt(int otherLine, int otherLineStart, int start) {
        DelimitedText reader = new DelimitedText(text, separator, otherLine, otherLineStart);
        reader.at = start;
        try {
            return reader.cell();
        } catch (TableException impossible) {
            throw new IllegalStateException("The cell was parsed before", impossible);
        }
    }
}
