package org.refluo.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.refluo.dsl.ide.service.Highlight;
import org.refluo.dsl.ide.text.Span;

/** The coloured stretches of a text, ascending and apart. They move with its edits until better ones are known. */
final class HighlightRanges {
    private List<Stretch> all = new ArrayList<>();

    private static final class Stretch {
        private final Highlight look;
        private int start;
        private int end;

        Stretch(Highlight look, int shift) {
            this.look = look;
            start = look.span().offset() + shift;
            end = look.span().end() + shift;
        }

        boolean matches(Stretch other) {
            return start == other.start
                    && end == other.end
                    && look.kind() == other.look.kind()
                    && look.declaration() == other.look.declaration();
        }
    }

    /** Gives the part of the text whose colours differ now. */
    Optional<Span> replace(List<Highlight> highlights) {
        List<Stretch> old = all;
        all = highlights.stream().map(one -> new Stretch(one, 0)).collect(Collectors.toCollection(ArrayList::new));
        int shorter = Math.min(old.size(), all.size());
        int head = 0;
        while (head < shorter && old.get(head).matches(all.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).matches(all.get(all.size() - 1 - tail))) {
            tail++;
        }
        return Stream.concat(
                        old.subList(head, old.size() - tail).stream(), all.subList(head, all.size() - tail).stream())
                .map(one -> Span.between(one.start, one.end))
                .reduce((a, b) -> Span.between(Math.min(a.offset(), b.offset()), Math.max(a.end(), b.end())));
    }

    /** A stretch that holds the whole edit grows or shrinks with it; others that it reaches into are dropped. */
    void edit(int offset, int removed, int inserted) {
        int shift = inserted - removed;
        int first = firstEndingAfter(offset);
        int after = first;
        while (after < all.size() && all.get(after).start < offset + removed) {
            after++;
        }
        if (after == first + 1 && all.get(first).start < offset && offset + removed < all.get(first).end) {
            all.get(first++).end += shift;
        } else {
            all.subList(first, after).clear();
        }
        for (Stretch later : all.subList(first, all.size())) {
            later.start += shift;
            later.end += shift;
        }
    }

    /** Adds those that do not lie within a known stretch, in the place of any that they overlap. */
    void fill(List<Highlight> highlights, int shift) {
        for (Highlight highlight : highlights) {
            Stretch guess = new Stretch(highlight, shift);
            int first = firstEndingAfter(guess.start);
            if (first == all.size() || all.get(first).start > guess.start || all.get(first).end < guess.end) {
                while (first < all.size() && all.get(first).start < guess.end) {
                    all.remove(first);
                }
                all.add(first, guess);
            }
        }
    }

    /** Cut to fit the span. */
    List<Highlight> within(Span span) {
        return all.subList(firstEndingAfter(span.offset()), all.size()).stream()
                .takeWhile(one -> one.start < span.end())
                .map(one -> new Highlight(
                        Span.between(Math.max(one.start, span.offset()), Math.min(one.end, span.end())),
                        one.look.kind(),
                        one.look.declaration()))
                .toList();
    }

    private int firstEndingAfter(int offset) {
        int low = 0;
        int high = all.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (all.get(middle).end > offset) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
