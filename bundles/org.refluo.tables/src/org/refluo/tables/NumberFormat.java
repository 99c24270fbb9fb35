package org.refluo.tables;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the number format of an XLSX cell says about its meaning.
 *
 * @param isDate also for times and durations
 * @param leastDigits 5 for the format {@code 00000} of postal and district codes; else 0
 */
record NumberFormat(boolean isDate, int leastDigits) {
    static final NumberFormat GENERAL = new NumberFormat(false, 0);

    /** Of the parts in square brackets only elapsed hours, minutes and seconds are no literals. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*+\"|\\[(?!(?i:h++|m++|s++)])[^]]*+]|[\\\\_*].|(?i:general)");

    private static final Pattern DATE_PARTS = Pattern.compile("[dmyhsDMYHS]");
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");

    /** @param code null for a format that is built in, and so known by its number alone */
    static NumberFormat of(int id, @Nullable String code) {
        if (code == null) {
            // Western dates and times, then the East Asian and the Thai ones (ECMA-376, part 1, 18.8.30).
            boolean date = within(id, 14, 22)
                    || within(id, 45, 47)
                    || within(id, 27, 36)
                    || within(id, 50, 58)
                    || within(id, 71, 81);
            return new NumberFormat(date, 0);
        }
        String bare = LITERALS.matcher(code).replaceAll("");
        return new NumberFormat(
                DATE_PARTS.matcher(bare).find(), ZEROS.matcher(bare).matches() ? bare.length() : 0);
    }

    private static boolean within(int id, int first, int last) {
        return id >= first && id <= last;
    }
}
