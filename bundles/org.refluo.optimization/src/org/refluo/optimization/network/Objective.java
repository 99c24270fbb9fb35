package org.refluo.optimization.network;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Units;

/**
 * @param name what is optimized, as the model writes it
 * @param stated the formula as the model writes it
 * @param discount the rate for each period; 0 unless the objective is money
 * @param value what counts in a plan: the stated formula, discounted
 */
public record Objective(
        String name, boolean maximize, LinearFormula value, Origin origin, LinearFormula stated, double discount) {

    /** Without a discount. */
    public Objective(String name, boolean maximize, LinearFormula value, Origin origin) {
        this(name, maximize, value, origin, value, 0);
    }

    /** Whatever is added to a cost or a revenue is money too, such as emissions times a carbon price. */
    public boolean isMoney() {
        return stated.dimensions().contains(Measure.Dimension.MONEY);
    }

    /** The objective as a present value, if it is money. A constant that counts once falls in the first period. */
    public Objective discounted(double rate, int periods) {
        if (!isMoney() || rate == discount) {
            return this;
        }
        UnaryOperator<Series> present = series -> new Series(IntStream.range(0, periods)
                .mapToObj(period -> series.at(period).times(discountFactor(rate, period + 1)))
                .toList());
        Series constant = stated.constant();
        LinearFormula formula = new LinearFormula(
                stated.terms().stream()
                        .map(term -> new LinearFormula.Term(present.apply(term.factor()), term.measure()))
                        .toList(),
                constant.values().size() == 1 ? constant : present.apply(constant));
        return new Objective(name, maximize, formula, origin, stated, rate);
    }

    /** What money counts in a period, numbered from 1. */
    public static double discountFactor(double rate, int period) {
        return Math.pow(1 + rate, 1 - period);
    }

    public String unit(Units units) {
        return stated.unit(units);
    }

    /** A value of the objective, or a difference of two, with the sign that makes less better. */
    public double loss(double amount) {
        return maximize ? -amount : amount;
    }
}
