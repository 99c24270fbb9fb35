package org.refluo.report.table;

import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * How the numbers of a column are written.
 *
 * @param decimals the same for every row, so that they line up; negative where each number has as many as it needs
 */
public record ColumnFormat(int decimals, boolean percent) {
    /** For a column whose rows have different units. */
    public static final ColumnFormat FREE = new ColumnFormat(-1, false);

    public static final ColumnFormat WHOLE = new ColumnFormat(0, false);
    public static final ColumnFormat SCORE = new ColumnFormat(4, false);
    public static final ColumnFormat SHARE = new ColumnFormat(1, true);

    private static final int MOST_DECIMALS = 6;

    /** Enough decimals for four digits of the largest number, and no more than any of the numbers has. */
    static ColumnFormat fitting(int size, ResultColumn.Values values) {
        double largest = 0;
        int needed = 0;
        for (int row = 0; row < size; row++) {
            Uncertain value = values.at(row);
            if (value != null) {
                largest = Math.max(largest, Math.max(-value.low(), value.high()));
                for (double corner : new double[] {value.low(), value.coreLow(), value.coreHigh(), value.high()}) {
                    while (needed < MOST_DECIMALS && !isWhole(corner * Math.pow(10, needed))) {
                        needed++;
                    }
                }
            }
        }
        if (largest >= 1e15 || (largest > 0 && largest < 1e-4)) {
            return FREE;
        }
        int enough = largest == 0 ? 0 : 3 - (int) Math.floor(Math.log10(largest));
        return new ColumnFormat(Math.max(0, Math.min(needed, enough)), false);
    }

    private static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-7;
    }

    public String text(Uncertain value) {
        return value.isCrisp() ? text(value.low()) : value.written(this::corner);
    }

    /** A number that is small beside the others keeps its own digits, lest it pass for nothing. */
    public String text(double value) {
        double shown = percent ? 100 * value : value;
        boolean lost = Math.abs(shown) > 1e-7 && Math.abs(shown) * Math.pow(10, decimals) < 0.5 && decimals < 3;
        if (lost && percent) {
            return (shown > 0 ? "<" : ">-") + Numbers.fixed(Math.pow(10, -decimals), decimals) + "%";
        }
        return (decimals < 0 || lost ? Numbers.amount(shown) : Numbers.fixed(shown, decimals)) + (percent ? "%" : "");
    }

    /** Within a fuzzy number, commas part the corners. */
    private String corner(double value) {
        return text(value).replace(",", "");
    }

    /** The same as a spreadsheet's format code. */
    public String code() {
        if (decimals < 0) {
            return "General";
        }
        return "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals)) + (percent ? "%" : "");
    }
}
