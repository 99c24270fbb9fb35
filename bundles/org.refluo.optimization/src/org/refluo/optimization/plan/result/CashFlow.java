package org.refluo.optimization.plan.result;

/**
 * What a plan pays and earns in one period.
 *
 * @param discountFactor what money counts then; 1 without a discount
 */
public record CashFlow(int period, double cost, double revenue, double discountFactor) {

    public double net() {
        return revenue - cost;
    }

    public double presentValue() {
        return net() * discountFactor;
    }
}
