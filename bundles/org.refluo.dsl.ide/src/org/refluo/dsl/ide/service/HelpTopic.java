package org.refluo.dsl.ide.service;

/**
 * Where the manual may explain something.
 *
 * @param place a page, with or without the anchor of a section, such as {@code language.md#routes}
 * @param term words of the language to look for, there first; empty for the place itself
 */
public record HelpTopic(String place, String term) {}
