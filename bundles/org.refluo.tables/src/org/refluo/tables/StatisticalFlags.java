package org.refluo.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The letters that statistical offices put after a figure, as in {@code 64.3 e} for an estimate. */
final class StatisticalFlags {
    /** Eurostat's letters. They leave out t, k and m, so that a unit or a multiple never passes for a flag. */
    private static final String LETTERS = "[bcdefnprsuz]{1,3}";

    private static final Pattern FLAGGED = Pattern.compile(
            "(.*[\\d%])(?: (?!bn|p[cs]s?$|eur|usd)" + LETTERS + "| ?\\(" + LETTERS + "\\)| ?\\[" + LETTERS + "])");

    private StatisticalFlags() {}

    /** The number without its flags; null unless the cell is a number with flags. */
    static @Nullable String figure(Cell cell) {
        String text = cell.text();
        if (text.length() < 3 || text.length() > 40 || text.charAt(text.length() - 1) <= '9' && !text.endsWith(")")) {
            return null;
        }
        Matcher flagged = FLAGGED.matcher(text);
        return flagged.matches() && Numeral.of(flagged.group(1)) != null ? flagged.group(1) : null;
    }

    static TableDiagnostic warning(Cell flagged, Cell read) {
        return TableDiagnostic.warning(
                flagged,
                flagged.quoted() + " is read as " + read.text() + ": the letters are taken for a statistical flag, such"
                        + " as e for estimated or p for provisional. So are any others in this file; its publisher"
                        + " says what they mean.");
    }
}
