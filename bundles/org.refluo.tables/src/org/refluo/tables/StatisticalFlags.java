package org.refluo.tables;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What statistical offices put after a figure: a flag, as in {@code 64.3 e} for an estimate, or a footnote's mark. */
final class StatisticalFlags {
    /** Eurostat's letters. They leave out t, k and m, so that a unit or a multiple never passes for a flag. */
    private static final String LETTERS = "[bcdefnprsuz]{1,3}";

    private static final Pattern FLAGGED = Pattern.compile("(.*[\\d%])(?: (?!bn|p[cs]s?$|eur|usd)" + LETTERS + "| ?\\("
            + LETTERS + "\\)| ?\\[" + LETTERS + "]| ?\\*{1,3}|(?<!^-?10) ?[¹²³⁴-⁹]⁾?)");

    private StatisticalFlags() {}

    /** The number without its flags; null unless the cell is a number with flags. */
    static @Nullable String figure(Cell cell) {
        String text = cell.text();
        if (text.length() < 2 || text.length() > 40 || endsInDigit(text)) {
            return null;
        }
        Matcher flagged = FLAGGED.matcher(text);
        return flagged.matches() && Numeral.of(flagged.group(1)) != null ? flagged.group(1) : null;
    }

    /** Also before a closing bracket, as intervals and fuzzy numbers do. This spares most cells the slow pattern. */
    private static boolean endsInDigit(String text) {
        int last = text.length() - 1;
        return Character.isDigit(text.charAt(")]".indexOf(text.charAt(last)) < 0 ? last : last - 1));
    }

    static boolean marks(Cell cell) {
        return cell.kind() == Cell.Kind.FOOTNOTED || figure(cell) != null;
    }

    static TableDiagnostic warning(Cell flagged, Cell read) {
        return TableDiagnostic.warning(
                flagged,
                flagged.quoted() + (flagged.kind() == Cell.Kind.FOOTNOTED ? " with its raised mark" : "")
                        + " is read as "
                        + read.text() + ". What follows the number, here and elsewhere in this file, is taken for a"
                        + " footnote's mark or a statistical flag, such as e for estimated. See what the publisher"
                        + " says of it.");
    }
}
