package org.refluo.tables;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the ways in which tables name a year. */
public final class YearLabels {
    private static final Pattern YEAR =
            Pattern.compile("(?i)(?:FY|CY|YR|Y|X)? ?([12]\\d{3})(?:\\.0+|-01-01|-12-31| ?[-/–] ?(\\d{2}|\\d{4}))?");

    private YearLabels() {}

    /** 2014 for {@code 2014}, {@code FY2014}, {@code 2014-01-01}, and for the financial year {@code 2014-15}. */
    public static OptionalInt yearOf(String label) {
        Matcher parts = YEAR.matcher(label);
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        int year = Integer.parseInt(parts.group(1));
        String end = parts.group(2);
        // 2014-03 is a month, and 2010-2019 a decade.
        boolean oneYear = end == null || Integer.toString(year + 1).endsWith(end);
        return oneYear ? OptionalInt.of(year) : OptionalInt.empty();
    }
}
