package org.refluo.tables;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises what spreadsheets leave in cells that could otherwise pass for a name or a number. */
final class CellFaults {
    /** In any language: {@code #N/A}, {@code #DIV/0!}, {@code #WERT!}, {@code #NV}, LibreOffice's {@code Err:502}. */
    private static final Pattern ERROR = Pattern.compile(
            "#[¡¿]?[\\p{Lu}0-9/_. ]++[!?]|#\\p{L}/\\p{L}|#(?:NV|NB|YOK|N/B|GETTING_DATA)|##++|Err:\\d{3}");

    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/])\\d{1,2}\\1\\d{1,4}(?:[ T].*)?"
            + "|\\d{1,2}\\. ?\\d{1,2}\\.(?: ?\\d{2,4}\\.?)?"
            + "|(?i)\\d{1,2}[-. ]+(?:jan|feb|mar|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)\\.?(?:-\\d+)?");

    private static final Pattern POWER_OF_TEN = Pattern.compile("-?10");

    private CellFaults() {}

    /** Why the cell can be neither name nor value; null if nothing speaks against it. */
    static @Nullable String ofAny(Cell cell) {
        if (cell.kind() == Cell.Kind.UNCALCULATED) {
            return "The formula " + cell.quoted() + " was saved without its result. Open the workbook in a"
                    + " spreadsheet program and save it again.";
        }
        if (isSpreadsheetError(cell.text())) {
            return cell.quoted() + " is a spreadsheet's error, not data. Mend the cell in the spreadsheet and save"
                    + " it again.";
        }
        return null;
    }

    static boolean isSpreadsheetError(String text) {
        return (text.startsWith("#") || text.startsWith("Err:"))
                && ERROR.matcher(text).matches();
    }

    /** Why the cell cannot be a value; null if nothing speaks against it. */
    static @Nullable String ofValue(Cell cell) {
        String text = cell.text();
        if (cell.kind() == Cell.Kind.DATE
                || (mayBeDate(text) && DATE.matcher(text).matches())) {
            return cell.quoted() + " is a date or a time. Spreadsheets turn entries such as 1/3 or 1.5 into dates:"
                    + " format the cell as a number or as text, and type the value again.";
        }
        if (cell.kind() == Cell.Kind.FOOTNOTED && POWER_OF_TEN.matcher(text).matches()) {
            return "The raised text after " + cell.quoted() + " may be an exponent or a footnote's mark. Write the"
                    + " number out.";
        }
        if (text.startsWith("(") && text.endsWith(")") && !text.contains(", ")) {
            String inside = text.substring(1, text.length() - 1).strip();
            if (NumericCell.of(text, false) == null && Numeral.of(inside) != null) {
                return cell.quoted() + " may be an accountant's negative number or an incomplete fuzzy number. Write"
                        + " it without brackets, with a minus sign if it is negative, or give three or four parts.";
            }
        }
        return ofAny(cell);
    }

    private static boolean mayBeDate(String text) {
        return text.length() > 3
                && Character.isDigit(text.charAt(0))
                && (text.indexOf('.') != text.lastIndexOf('.')
                        || text.indexOf('-') > 0
                        || text.indexOf('/') > 0
                        || text.indexOf(' ') > 0
                        || Character.isLetter(text.charAt(text.length() - 1)));
    }
}
