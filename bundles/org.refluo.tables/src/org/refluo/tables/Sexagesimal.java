package org.refluo.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a coordinate in degrees, minutes and seconds, or with the letter of its hemisphere. */
final class Sexagesimal {
    private static final String NUMBER = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final Pattern PARTS = Pattern.compile("(?i)([NSEW]?) ?([-−+]?)" + NUMBER
            + "(?:(?: ?[°º˚:] ?| )" + NUMBER + "(?:(?: ?['′’´:] ?| )" + NUMBER
            + " ?(?:[\"″”]|['′’´]{2})?| ?['′’´])?| ?[°º˚])?"
            + " ?([NSEW]?)");

    private Sexagesimal() {}

    /** The cell in decimal degrees, or faulty; null if it is written in another way, as plain degrees are. */
    static @Nullable Cell read(Cell cell, Axis axis, List<TableDiagnostic> faults) {
        Matcher parts = PARTS.matcher(cell.text());
        if (cell.kind() != Cell.Kind.TEXT || !parts.matches()) {
            return null;
        }
        String hemisphere = (parts.group(1) + parts.group(6)).toUpperCase(Locale.ROOT);
        if (hemisphere.isEmpty() && parts.group(4) == null) {
            return null;
        }
        double degrees = number(parts.group(3));
        double minutes = number(parts.group(4));
        double seconds = number(parts.group(5));
        boolean negative = !parts.group(2).isEmpty() && !parts.group(2).equals("+");
        String fault = fault(parts, negative, hemisphere, axis);
        if (fault != null) {
            faults.add(TableDiagnostic.error(
                    cell, cell.quoted() + " is no " + axis.key() + ": " + fault + ". Correct the cell."));
            return cell.asFaulty();
        }
        double value = degrees + minutes / 60 + seconds / 3600;
        boolean southOrWest = negative || hemisphere.equals("S") || hemisphere.equals("W");
        return cell.withText(StoredValue.number(Double.toString(southOrWest ? -value : value), 0)
                .text());
    }

    private static @Nullable String fault(Matcher parts, boolean negative, String hemisphere, Axis axis) {
        for (int part = 4; part <= 5 && parts.group(part) != null; part++) {
            if (number(parts.group(part)) >= 60) {
                return "its minutes and seconds must be less than 60";
            }
            if (number(parts.group(part - 1)) % 1 != 0) {
                return "only its last part may have decimals";
            }
        }
        if (hemisphere.length() > 1 || negative && !hemisphere.isEmpty()) {
            return "it may have one sign or one letter";
        }
        return (axis == Axis.LATITUDE ? "NS" : "EW").contains(hemisphere)
                ? null
                : hemisphere + " belongs to the other coordinate, so the columns may be swapped";
    }

    private static double number(@Nullable String part) {
        return part == null ? 0 : Double.parseDouble(part.replace(',', '.'));
    }
}
