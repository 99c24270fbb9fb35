package org.refluo.dsl.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.ide.text.Change;
import org.refluo.dsl.ide.text.Span;
import org.refluo.dsl.ide.text.TextEdit;
import org.refluo.optimization.diagnostic.Diagnostic;

/** Respells a number that was written with thousands separators or a decimal comma. */
final class NumberFixes {
    private static final Pattern SEPARATED = Pattern.compile("(?<![\\w.])\\d++(?:[.,']\\d++| \\d{3}(?!\\d)){1,8}+");
    private static final Pattern GROUPED =
            Pattern.compile("([1-9]\\d{0,2}([., '])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

    private NumberFixes() {}

    static List<Change> of(Diagnostic fault, String text) {
        if (!List.of(DiagnosticCodes.SYNTAX, DiagnosticCodes.AMBIGUOUS_VALUE).contains(fault.code())) {
            return List.of();
        }
        int at = fault.origin().offset();
        Matcher number = SEPARATED.matcher(text).region(text.lastIndexOf('\n', at) + 1, text.length());
        while (number.find() && number.start() <= at) {
            // A syntax error at a number's start is about where it stands, not about its spelling.
            boolean meant = number.start() < at || !fault.code().equals(DiagnosticCodes.SYNTAX);
            if (at < number.end() && meant) {
                Span span = new Span(number.start(), number.end() - number.start());
                return readings(number.group()).stream()
                        .map(reading -> Change.of(
                                "Change to " + Suggestions.quoted(reading),
                                fault.origin().file(),
                                text,
                                List.of(TextEdit.replace(span, reading))))
                        .toList();
            }
        }
        return List.of();
    }

    private static List<String> readings(String written) {
        List<String> readings = new ArrayList<>();
        Matcher grouped = GROUPED.matcher(written);
        if (grouped.matches()) {
            readings.add(
                    grouped.group(1).replaceAll("\\D", "") + (grouped.group(3) == null ? "" : "." + grouped.group(3)));
        }
        if (written.matches("\\d+,\\d+|\\d+\\.\\d\\d0")) {
            readings.add(written.replace(',', '.').replaceFirst("\\.?0+$", ""));
        }
        return readings;
    }
}
