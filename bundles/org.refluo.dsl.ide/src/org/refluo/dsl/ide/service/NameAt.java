package org.refluo.dsl.ide.service;

import org.refluo.dsl.ide.text.Span;

/** A name that can be renamed, without its quotes. */
public record NameAt(Span span, String name, ElementKind kind) {}
