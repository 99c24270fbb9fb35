package org.refluo.dsl.ide.service;

import java.util.List;
import org.refluo.dsl.ide.text.Span;

/**
 * A declaration, or a part of one.
 *
 * @param span all of its text
 * @param nameSpan what to select when it is chosen
 */
public record OutlineItem(
        String name, String detail, ElementKind kind, Span span, Span nameSpan, List<OutlineItem> children) {}
