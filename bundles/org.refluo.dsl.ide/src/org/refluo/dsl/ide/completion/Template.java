package org.refluo.dsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refluo.dsl.ide.text.LineIndex;
import org.refluo.dsl.ide.text.Span;

/** A text with stretches for the user to fill in. */
record Template(String text, List<Span> fields) {
    private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    static Template literal(String text) {
        return new Template(text, List.of());
    }

    /** Reads fields that are written as <code>${text}</code>. */
    static Template parse(String written) {
        StringBuilder text = new StringBuilder();
        List<Span> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(written);
        while (field.find()) {
            field.appendReplacement(text, "$1");
            fields.add(Span.between(text.length() - field.group(1).length(), text.length()));
        }
        return new Template(field.appendTail(text).toString(), fields);
    }

    /** With the line ends of a text, and the indentation of the line at an offset. */
    Template fit(LineIndex lines, int offset) {
        String indent = lines.indentAt(offset);
        return new Template(
                lines.fit(text, indent),
                fields.stream()
                        .map(field -> new Span(
                                lines.fit(text.substring(0, field.offset()), indent)
                                        .length(),
                                field.length()))
                        .toList());
    }
}
