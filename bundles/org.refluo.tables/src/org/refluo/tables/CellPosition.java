package org.refluo.tables;

/**
 * A place in a data file.
 *
 * @param line counted from 1; in a workbook, the row
 * @param column counted from 1: the character in its line, or in a workbook the cell in its row
 * @param offset in characters of the decoded text, without a byte-order mark; -1 in a workbook
 */
public record CellPosition(int line, int column, int offset, int length) {
    /** For a fault of the whole file. */
    public static final CellPosition FILE = new CellPosition(0, 0, -1, 0);

    public boolean isKnown() {
        return line > 0;
    }
}
