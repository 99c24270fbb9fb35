package org.refluo.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cell that consists of numbers: one alone, a fraction, an interval or a fuzzy number. */
record NumericCell(String opening, List<Numeral> numerals, String between, String closing) {
    /**
     * Null for any other text.
     *
     * @param decimalComma whether the file is known to have one, so that {@code (1,5, 2, 3)} has three parts
     */
    static @Nullable NumericCell of(String text, boolean decimalComma) {
        if (text.startsWith("[") && text.endsWith("]")) {
            return bracketed(text, 2, 2, decimalComma);
        }
        if (text.startsWith("(") && text.endsWith(")")) {
            return bracketed(text, 3, 4, decimalComma);
        }
        String spelt = text.length() == 1 ? Normalizer.normalize(text, Normalizer.Form.NFKC) : text;
        if (spelt.indexOf('/') >= 0 || spelt.indexOf('⁄') >= 0) {
            List<Numeral> numerals = numerals(split(spelt.replace('⁄', '/'), "/"), 2, 2);
            return numerals == null ? null : new NumericCell("", numerals, "/", "");
        }
        Numeral numeral = Numeral.of(text);
        return numeral == null ? null : new NumericCell("", List.of(numeral), "", "");
    }

    boolean isSingleNumber() {
        return numerals.size() == 1;
    }

    String spelt(List<String> numbers) {
        return isSingleNumber() ? numbers.get(0) : opening + String.join(between, numbers) + closing;
    }

    private static @Nullable NumericCell bracketed(String text, int fewest, int most, boolean decimalComma) {
        String inside = text.substring(1, text.length() - 1);
        List<Numeral> numerals;
        if (inside.contains(";")) {
            numerals = numerals(split(inside, ";"), fewest, most);
        } else {
            List<Numeral> spaced = numerals(split(inside, ", "), fewest, most);
            boolean preferSpaced = spaced != null && (decimalComma || readWithPoint(spaced));
            List<Numeral> tight = preferSpaced ? null : numerals(split(inside, ","), fewest, most);
            numerals = tight == null ? spaced : tight;
        }
        return numerals == null ? null : new NumericCell(text.substring(0, 1), numerals, ", ", most == 2 ? "]" : ")");
    }

    private static boolean readWithPoint(List<Numeral> numerals) {
        for (Numeral numeral : numerals) {
            if (numeral.withPoint() == null) {
                return false;
            }
        }
        return true;
    }

    /** {@link String#split} would compile a pattern for each cell. */
    private static List<String> split(String text, String separator) {
        List<String> parts = new ArrayList<>(4);
        int start = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
            parts.add(text.substring(start, end));
            start = end + separator.length();
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static @Nullable List<Numeral> numerals(List<String> parts, int fewest, int most) {
        if (parts.size() < fewest || parts.size() > most) {
            return null;
        }
        List<Numeral> numerals = new ArrayList<>(parts.size());
        for (String part : parts) {
            Numeral numeral = Numeral.of(part.strip());
            if (numeral == null) {
                return null;
            }
            numerals.add(numeral);
        }
        return numerals;
    }
}
