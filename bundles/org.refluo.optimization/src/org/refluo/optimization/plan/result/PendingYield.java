package org.refluo.optimization.plan.result;

import org.refluo.optimization.diagnostic.Origin;

/**
 * A yield or return that would come out after the last period, and so is not planned for.
 *
 * @param period the one in which it is due
 * @param origin the statement that yields it
 */
public record PendingYield(String node, String site, String material, int period, double amount, Origin origin) {}
