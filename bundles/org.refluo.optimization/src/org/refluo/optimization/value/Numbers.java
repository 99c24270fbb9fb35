package org.refluo.optimization.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same way in every locale. */
public final class Numbers {
    private static final MathContext SIX_DIGITS = new MathContext(6, RoundingMode.HALF_UP);
    private static final MathContext FOUR_DIGITS = new MathContext(4, RoundingMode.HALF_UP);

    private Numbers() {}

    /** Six significant digits, but never fewer than the whole part has: {@code 0.333333}, {@code 2500001}. */
    public static String plain(double value) {
        return rounded(value, SIX_DIGITS);
    }

    /** An amount or a sum of money, with four significant digits or more: {@code 28,758}, {@code 12.35}. */
    public static String amount(double value) {
        return grouped(rounded(value, FOUR_DIGITS));
    }

    /** The same with more significant digits. */
    public static String amount(double value, MathContext digits) {
        return grouped(rounded(value, digits));
    }

    /** A fixed count of decimals, for a column of figures: {@code 1,234.50}. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return plain(value);
        }
        return grouped(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** A share as a percentage with up to four significant digits: {@code 81.5%}. */
    public static String percent(double share) {
        return amount(share * 100) + "%";
    }

    private static String rounded(double value, MathContext digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : value > 0 ? "infinite" : "-infinite";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        if (size >= 1e15 || (size > 0 && size < 1e-6)) {
            return exact.round(digits)
                    .stripTrailingZeros()
                    .toString()
                    .replace("E+", "e")
                    .replace('E', 'e');
        }
        boolean whole = exact.precision() - exact.scale() >= digits.getPrecision();
        BigDecimal shown = whole ? exact.setScale(0, RoundingMode.HALF_UP) : exact.round(digits);
        return shown.stripTrailingZeros().toPlainString();
    }

    private static String grouped(String number) {
        StringBuilder text = new StringBuilder(number);
        int start = number.startsWith("-") ? 1 : 0;
        int end = start;
        while (end < number.length() && Character.isDigit(number.charAt(end))) {
            end++;
        }
        for (int at = end - 3; at > start; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }
}
