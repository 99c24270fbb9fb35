package org.refluo.optimization.ranking;

import org.refluo.optimization.diagnostic.Origin;

/**
 * A location that a ranking's condition keeps out, before anything is normalised.
 *
 * @param comparison the one that it fails, as written
 * @param value what it has on the left of that comparison; empty where the part that it fails is no comparison
 */
public record Exclusion(String name, String comparison, String value, Origin origin) {}
