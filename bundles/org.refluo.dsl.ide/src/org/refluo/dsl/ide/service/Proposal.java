package org.refluo.dsl.ide.service;

import java.util.List;
import org.refluo.dsl.ide.text.Span;

/**
 * Something that could be written at the caret.
 *
 * @param detail a few words to show beside the label, or none
 * @param documentation plain sentences, or none
 * @param replaced the begun word that {@code text} replaces
 * @param text already indented, and with the document's line ends
 * @param fields stretches of {@code text} for the user to fill in, in order; without any, the caret goes to its end
 */
public record Proposal(
        String label,
        ElementKind kind,
        String detail,
        String documentation,
        Span replaced,
        String text,
        List<Span> fields) {}
