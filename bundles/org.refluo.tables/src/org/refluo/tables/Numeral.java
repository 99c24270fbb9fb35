package org.refluo.tables;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as someone typed it, in a model's spelling under each decimal mark.
 *
 * @param withPoint its reading if the decimal mark is a point; null if it has none
 * @param withComma its reading if the decimal mark is a comma; null if it has none
 */
record Numeral(@Nullable String withPoint, @Nullable String withComma) {
    private static final int LONGEST = 400;
    private static final Pattern PARTS = Pattern.compile("([-+]?) ?([0-9., ']*[0-9.,])([eE][-+]?[0-9]+)? ?(%?)");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9][0-9]{0,2}([., '])[0-9]{3}(?:\\1[0-9]{3})*+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}");

    /** Null for text that is a number under neither mark. */
    static @Nullable Numeral of(String text) {
        if (isDigits(text)) {
            return text.isEmpty() ? null : new Numeral(text, text);
        }
        int point = text.indexOf('.');
        if (point > 0 && point + 1 < text.length()) {
            String whole = text.substring(0, point);
            String fraction = text.substring(point + 1);
            if (isDigits(whole) && isDigits(fraction)) {
                boolean mayBeGrouped = fraction.length() == 3 && point <= 3 && text.charAt(0) != '0';
                return new Numeral(text, mayBeGrouped ? whole + fraction : null);
            }
        }
        if (text.length() > LONGEST || Character.isLetter(text.charAt(0)) || "([".indexOf(text.charAt(0)) >= 0) {
            return null;
        }
        Matcher parts = PARTS.matcher(plainSigns(text));
        if (!parts.matches()) {
            return null;
        }
        String withPoint = reading(parts, '.');
        String withComma = reading(parts, ',');
        return withPoint == null && withComma == null ? null : new Numeral(withPoint, withComma);
    }

    /** Whether it is one number under a decimal point and another under a decimal comma, as 14.478 is. */
    boolean isAmbiguous() {
        return withPoint != null && withComma != null && !withPoint.equals(withComma);
    }

    /** The decimal mark that its spelling proves, if any. */
    @Nullable
    Character provenMark() {
        if (withPoint != null && withComma != null) {
            return null;
        }
        return withPoint == null ? ',' : '.';
    }

    @Nullable
    String under(char mark) {
        return mark == '.' ? withPoint : withComma;
    }

    /** Without currency and degree signs, and with the minus, apostrophe and digits of ASCII. */
    private static String plainSigns(String text) {
        StringBuilder plain = new StringBuilder();
        for (int at = text.charAt(0) == '\'' ? 1 : 0; at < text.length(); at++) {
            char sign = text.charAt(at);
            if (Character.isDigit(sign)) {
                plain.append(Character.digit(sign, 10));
            } else if (sign == '−' || Character.getType(sign) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (sign == '’') {
                plain.append('\'');
            } else if (sign >= '！' && sign <= '～') {
                plain.append(Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKC));
            } else if (!isOrnament(text, at)) {
                plain.append(sign);
            }
        }
        return plain.toString().strip();
    }

    private static boolean isOrnament(String text, int at) {
        char sign = text.charAt(at);
        boolean currency = Character.getType(sign) == Character.CURRENCY_SYMBOL;
        boolean leading = at == 0 || (at == 1 && !Character.isDigit(text.charAt(0)));
        return (currency && leading) || ((currency || sign == '°') && at == text.length() - 1);
    }

    private static @Nullable String reading(Matcher parts, char mark) {
        String digits = parts.group(2).strip();
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        String fraction = at < 0 ? "" : digits.substring(at + 1);
        String exponent =
                parts.group(3) == null ? "" : "e" + parts.group(3).substring(1).replace("+", "");
        boolean grouped = exponent.isEmpty() && GROUPED.matcher(whole).matches();
        if (!isDigits(fraction) || !(isDigits(whole) || grouped) || (whole.isEmpty() && fraction.isEmpty())) {
            return null;
        }
        return (parts.group(1).equals("-") ? "-" : "")
                + (whole.isEmpty() ? "0" : grouped ? whole.replaceAll("[^0-9]", "") : whole)
                + (fraction.isEmpty() ? "" : "." + fraction)
                + exponent
                + parts.group(4);
    }

    private static boolean isDigits(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) < '0' || text.charAt(at) > '9') {
                return false;
            }
        }
        return true;
    }
}
