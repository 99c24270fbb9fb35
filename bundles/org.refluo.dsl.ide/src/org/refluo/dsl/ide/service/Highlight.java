package org.refluo.dsl.ide.service;

import org.refluo.dsl.ide.text.Span;

/**
 * A stretch to colour. Only a comment or a string can run over several lines.
 *
 * @param declaration whether a name is declared here, and not merely used
 */
public record Highlight(Span span, ElementKind kind, boolean declaration) {}
