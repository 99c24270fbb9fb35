package org.refluo.dsl.ide.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.refluo.dsl.ide.text.Span;

/** Finds where the parts of a valid JSON text stand, so that an edit can leave all the rest as it is written. */
record JsonSpans(String text) {
    Span root() {
        return Span.between(text.indexOf('{'), text.lastIndexOf('}') + 1);
    }

    /** The value of an object's member. */
    Optional<Span> member(Span object, String name) {
        List<Span> parts = text.charAt(object.offset()) == '{' ? parts(object) : List.of();
        return IntStream.range(0, parts.size() / 2)
                .filter(pair -> parts.get(2 * pair).in(text).equals('"' + name + '"'))
                .mapToObj(pair -> parts.get(2 * pair + 1))
                .findFirst();
    }

    /** The elements of an array, or the names and values of an object by turns. */
    List<Span> parts(Span container) {
        List<Span> parts = new ArrayList<>();
        int start = -1;
        int end = -1;
        int depth = 0;
        for (int at = container.offset() + 1; at < container.end(); at++) {
            char sign = text.charAt(at);
            if (depth == 0 && (sign == ',' || sign == ':' || at == container.end() - 1)) {
                if (start >= 0) {
                    parts.add(Span.between(start, end));
                }
                start = -1;
            } else if (!Character.isWhitespace(sign)) {
                start = start < 0 ? at : start;
                depth += sign == '{' || sign == '[' ? 1 : sign == '}' || sign == ']' ? -1 : 0;
                at = sign == '"' ? closingQuote(at) : at;
                end = at + 1;
            }
        }
        return parts;
    }

    private int closingQuote(int opening) {
        int at = opening + 1;
        while (at < text.length() && text.charAt(at) != '"') {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }
}
