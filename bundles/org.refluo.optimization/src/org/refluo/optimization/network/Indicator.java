package org.refluo.optimization.network;

import org.jspecify.annotations.Nullable;
import org.refluo.optimization.diagnostic.Origin;

/**
 * A figure that every solution reports, with the indicators that it uses already written out.
 *
 * @param denominator present where it is a ratio
 */
public record Indicator(
        String name, LinearFormula value, @Nullable LinearFormula denominator, Origin origin) {}
