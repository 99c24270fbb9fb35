package org.refluo.tables.write;

import java.math.BigDecimal;

/** What a written cell holds. */
public sealed interface CellValue {
    CellValue BLANK = new Text("");

    /** Text, which no spreadsheet will take for a formula. */
    record Text(String text) implements CellValue {}

    /**
     * A finite number, written in full.
     *
     * @param format how a workbook shows it, as a spreadsheet's format code: {@code #,##0.00}, {@code 0.0%}
     */
    record Figure(double value, String format) implements CellValue {
        /** The shortest plain digits that read back as the same number. */
        BigDecimal digits() {
            return BigDecimal.valueOf(value).stripTrailingZeros();
        }
    }

    static CellValue of(String text) {
        return new Text(text);
    }

    static CellValue of(double value) {
        return of(value, "General");
    }

    /** Spreadsheets have no infinite or undefined numbers: the first become text, the second blank. */
    static CellValue of(double value, String format) {
        if (Double.isInfinite(value)) {
            return new Text(value > 0 ? "infinite" : "minus infinite");
        }
        return Double.isNaN(value) ? BLANK : new Figure(value, format);
    }
}
