package org.refluo.tables;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** One cell: its text, composed and without stray spaces, and its place as {@link CellPosition} counts it. */
public record Cell(String text, Kind kind, int line, int column, int offset, int length) {
    private static final Pattern MISSING =
            Pattern.compile("(?i)|:(?: ?[a-z]{1,3})?|[-–—.…]|--|\\.{2,3}|n/a|n\\.a\\.?|na|null|\\[[cxz]]");

    /** What is known of a cell beyond its text. */
    public enum Kind {
        TEXT,
        /** A number that a workbook stores as such, so its spelling is beyond doubt. */
        NUMBER,
        /** A number as text, after which a raised mark has been taken off. */
        FOOTNOTED,
        /** A number that a workbook shows as a date or a time. */
        DATE,
        /** A formula that was saved without its result. */
        UNCALCULATED,
        /** Not to be read: the table's faults say why. */
        FAULTY
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is empty or holds a mark of missing data, such as {@code :}, {@code -}, {@code ..} or {@code n/a}. */
    public boolean isMissing() {
        char first = text.isEmpty() ? 'n' : text.charAt(0);
        boolean mayBe = text.length() <= 5 && (!Character.isLetterOrDigit(first) || first == 'n' || first == 'N');
        return mayBe && MISSING.matcher(text).matches();
    }

    /** Its number, if it is one finite number or percentage in a model's spelling; else NaN. */
    public double number() {
        boolean percent = text.endsWith("%");
        int end = text.length() - (percent ? 1 : 0);
        if (isFaulty() || end == 0 || !Character.isDigit(text.charAt(end - 1))) {
            return Double.NaN;
        }
        for (int at = 0; at < end; at++) {
            char sign = text.charAt(at);
            if ((sign < '0' || sign > '9') && sign != '.' && sign != '-' && (sign != 'e' || at == 0)) {
                return Double.NaN;
            }
        }
        try {
            double number = percent
                    ? new BigDecimal(text.substring(0, end))
                            .scaleByPowerOfTen(-2)
                            .doubleValue()
                    : Double.parseDouble(text);
            return Double.isFinite(number) ? number : Double.NaN;
        } catch (NumberFormatException | ArithmeticException notANumber) {
            return Double.NaN;
        }
    }

    public boolean isFaulty() {
        return kind == Kind.FAULTY;
    }

    public CellPosition position() {
        return new CellPosition(line, column, offset, length);
    }

    Cell withText(String other) {
        return other.equals(text) ? this : new Cell(other, kind, line, column, offset, length);
    }

    Cell inLine(int other) {
        return new Cell(text, kind, other, column, offset, length);
    }

    /** Whether it consists of numbers, flagged or not. */
    boolean isFigure() {
        return !isEmpty()
                && kind != Kind.DATE
                && (NumericCell.of(text, false) != null || StatisticalFlags.figure(this) != null);
    }

    /** Whether it is a figure that could be no heading. A year could be one. */
    boolean isAmount() {
        return isFigure() && YearLabels.yearOf(text).isEmpty();
    }

    Cell asFaulty() {
        return new Cell(text, Kind.FAULTY, line, column, offset, length);
    }

    /** The text as a message quotes it. */
    String quoted() {
        return NameMatching.quoted(text);
    }
}
