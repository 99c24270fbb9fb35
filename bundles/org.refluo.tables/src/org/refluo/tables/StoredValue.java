package org.refluo.tables;

import java.math.BigDecimal;
import java.util.List;

/** What a cell of a workbook or a property in GeoJSON holds, apart from its place. */
record StoredValue(String text, Cell.Kind kind) {
    static final StoredValue EMPTY = new StoredValue("", Cell.Kind.TEXT);

    static StoredValue text(String text) {
        return new StoredValue(NameMatching.tidy(text), Cell.Kind.TEXT);
    }

    /**
     * Text of which a part may be raised. After a number that is a footnote's mark, not more digits.
     *
     * @param level the text without its raised parts
     */
    static StoredValue text(CharSequence whole, CharSequence level) {
        String number = NameMatching.tidy(level.toString());
        return level.length() < whole.length() && !number.isEmpty() && Numeral.of(number) != null
                ? new StoredValue(number, Cell.Kind.FOOTNOTED)
                : text(whole.toString());
    }

    /** @param leastDigits to how many digits a code such as 05111 is filled with zeros */
    static StoredValue number(String stored, int leastDigits) {
        double number = Double.parseDouble(stored);
        if (!Double.isFinite(number)) {
            return text(stored);
        }
        BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
        String text = Math.abs(shortest.scale()) < 25
                ? shortest.toPlainString()
                : shortest.toString().replace("E+", "e").replace('E', 'e');
        boolean code = number >= 0 && shortest.scale() <= 0 && text.length() < leastDigits;
        return new StoredValue(code ? "0".repeat(leastDigits - text.length()) + text : text, Cell.Kind.NUMBER);
    }

    static StoredValue truth(boolean truth) {
        return new StoredValue(truth ? "1" : "0", Cell.Kind.NUMBER);
    }

    static StoredValue date(String iso) {
        return new StoredValue(iso.replaceFirst("T00:00(:00(\\.0+)?)?Z?$", ""), Cell.Kind.DATE);
    }

    static StoredValue uncalculated(String formula) {
        return new StoredValue(NameMatching.tidy("=" + formula), Cell.Kind.UNCALCULATED);
    }

    /** Puts it into a row, with empty cells in any gap before it. Lines count from 1, and columns from 0. */
    void put(List<Cell> row, int line, int column) throws TableException {
        if (text.isEmpty()) {
            return;
        }
        SizeLimits.require(column + 1L, SizeLimits.COLUMNS, "columns", CellPosition.FILE);
        while (row.size() <= column) {
            row.add(new Cell("", Cell.Kind.TEXT, line, row.size() + 1, -1, 0));
        }
        row.set(column, new Cell(text, kind, line, column + 1, -1, 0));
    }
}
