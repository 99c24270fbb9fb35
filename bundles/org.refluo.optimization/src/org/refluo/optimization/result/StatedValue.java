package org.refluo.optimization.result;

import org.refluo.optimization.diagnostic.Origin;

/**
 * Something that a model takes as given: a parameter, a table of data, or a statement of a network.
 *
 * @param subject what it belongs to, such as {@code Parameters} or {@code Centre}
 * @param name such as {@code growth} or {@code opening cost}
 * @param value as the model writes it
 * @param comment the modeller's comment beside it or above it, which may name its source; may be empty
 */
public record StatedValue(String subject, String name, String value, String comment, Origin origin) {}
