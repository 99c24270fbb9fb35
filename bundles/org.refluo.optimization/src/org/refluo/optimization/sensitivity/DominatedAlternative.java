package org.refluo.optimization.sensitivity;

import org.refluo.optimization.ranking.RankedAlternative;

/**
 * An alternative that another equals or beats on every criterion that has a weight, and beats on at least one.
 *
 * @param by the best ranked of those that dominate it
 */
public record DominatedAlternative(RankedAlternative alternative, RankedAlternative by) {}
