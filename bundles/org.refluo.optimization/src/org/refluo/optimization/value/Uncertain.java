package org.refluo.optimization.value;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;

/**
 * A trapezoidal fuzzy number: certainly within its support {@code [low, high]}, and most plausibly within its core.
 * Crisp numbers, intervals and triangular numbers are its special cases.
 *
 * <p>Arithmetic is interval arithmetic on the support and on the core. An operation without a finite result throws an
 * {@link ArithmeticException} whose message is fit for a modeller.
 */
public record Uncertain(double low, double coreLow, double coreHigh, double high) {
    public static final Uncertain ZERO = of(0);
    public static final Uncertain ONE = of(1);

    public Uncertain {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            throw new ArithmeticException("the value is not a finite number");
        }
        if (!(low <= coreLow && coreLow <= coreHigh && coreHigh <= high)) {
            throw new IllegalArgumentException(
                    "not ascending: " + low + ", " + coreLow + ", " + coreHigh + ", " + high);
        }
        // Adding zero turns -0.0 into 0.0, so that equal numbers are equal records.
        low += 0.0;
        coreLow += 0.0;
        coreHigh += 0.0;
        high += 0.0;
    }

    public static Uncertain of(double value) {
        return new Uncertain(value, value, value, value);
    }

    public static Uncertain interval(double low, double high) {
        return new Uncertain(low, low, high, high);
    }

    public static Uncertain triangle(double low, double mode, double high) {
        return new Uncertain(low, mode, mode, high);
    }

    public boolean isCrisp() {
        return low == high;
    }

    public boolean isInterval() {
        return !isCrisp() && low == coreLow && coreHigh == high;
    }

    /** The middle of the core: a triangle's peak, an interval's midpoint, and the nominal value of a plan. */
    public double mode() {
        return coreLow + (coreHigh - coreLow) / 2;
    }

    /** The centre of the area under the membership function. */
    public double centroid() {
        if (isCrisp()) {
            return low;
        }
        // Measured from the low end, so that a narrow number far from zero loses no digits.
        double b = coreLow - low;
        double c = coreHigh - low;
        double d = high - low;
        return low + (d * d + c * d + c * c - b * b) / (3 * (d + c - b));
    }

    /** The interval of the values whose membership is at least {@code level}; level 0 gives the support. */
    public Uncertain cut(double level) {
        return interval(
                Math.min(coreLow, low + level * (coreLow - low)), Math.max(coreHigh, high - level * (high - coreHigh)));
    }

    public double membership(double value) {
        if (value >= coreLow && value <= coreHigh) {
            return 1;
        }
        if (value <= low || value >= high) {
            return 0;
        }
        return value < coreLow ? (value - low) / (coreLow - low) : (high - value) / (high - coreHigh);
    }

    /** The degree of possibility that this number is at least the other (Dubois and Prade, 1983). */
    public double possibilityAtLeast(Uncertain other) {
        if (coreHigh >= other.coreLow) {
            return 1;
        }
        if (high <= other.low) {
            return 0;
        }
        return (high - other.low) / ((high - coreHigh) + (other.coreLow - other.low));
    }

    public Uncertain negate() {
        return new Uncertain(-high, -coreHigh, -coreLow, -low);
    }

    /** Plain numbers that cancel but for their rounding, as in 0.3 − 0.1 − 0.2, give exactly zero. */
    public Uncertain plus(Uncertain other) {
        // The absolute limit spares the exact differences of huge whole numbers.
        if (isCrisp() && other.isCrisp() && Math.abs(low + other.low) <= Math.min(4 * Math.ulp(low), 1e-6)) {
            return ZERO;
        }
        return new Uncertain(low + other.low, coreLow + other.coreLow, coreHigh + other.coreHigh, high + other.high);
    }

    public Uncertain minus(Uncertain other) {
        return plus(other.negate());
    }

    public Uncertain times(double factor) {
        return factor < 0
                ? negate().times(-factor)
                : new Uncertain(low * factor, coreLow * factor, coreHigh * factor, high * factor);
    }

    public Uncertain times(Uncertain other) {
        return other.isCrisp() ? times(other.low) : overCorners(other, (a, b) -> a * b);
    }

    public Uncertain dividedBy(Uncertain other) {
        if (other.low <= 0 && other.high >= 0) {
            throw new ArithmeticException(other.isCrisp() ? "the divisor is zero" : "the divisor can be zero");
        }
        return overCorners(other, (a, b) -> a / b);
    }

    public Uncertain reciprocal() {
        return ONE.dividedBy(this);
    }

    public Uncertain pow(Uncertain exponent) {
        boolean whole = exponent.isCrisp() && exponent.low == Math.rint(exponent.low);
        if (low < 0 && !whole) {
            throw new ArithmeticException("a base that can be negative needs a whole exponent");
        }
        if (low <= 0 && high >= 0 && exponent.low < 0) {
            throw new ArithmeticException("a base that can be zero has no negative power");
        }
        boolean even = whole && exponent.low % 2 == 0;
        return (even ? magnitude() : this).overCorners(exponent, Math::pow);
    }

    /** The absolute value. */
    public Uncertain magnitude() {
        return new Uncertain(
                Math.max(0, Math.max(low, -high)),
                Math.max(0, Math.max(coreLow, -coreHigh)),
                Math.max(-coreLow, coreHigh),
                Math.max(-low, high));
    }

    /** Applies an operation that is monotone in each argument, so that its extremes lie at the corners. */
    private Uncertain overCorners(Uncertain other, DoubleBinaryOperator operation) {
        if (isCrisp() && other.isCrisp()) {
            return of(operation.applyAsDouble(low, other.low));
        }
        Uncertain support = hull(low, high, other.low, other.high, operation);
        Uncertain core = hull(coreLow, coreHigh, other.coreLow, other.coreHigh, operation);
        return new Uncertain(Math.min(support.low, core.low), core.low, core.high, Math.max(support.high, core.high));
    }

    private static Uncertain hull(double a, double b, double c, double d, DoubleBinaryOperator operation) {
        double ac = operation.applyAsDouble(a, c);
        double ad = operation.applyAsDouble(a, d);
        double bc = operation.applyAsDouble(b, c);
        double bd = operation.applyAsDouble(b, d);
        return interval(Math.min(Math.min(ac, ad), Math.min(bc, bd)), Math.max(Math.max(ac, ad), Math.max(bc, bd)));
    }

    /** The number as a model would write it, to six significant digits. */
    @Override
    public String toString() {
        return written(Numbers::plain);
    }

    /** The same, with each corner in a notation of the caller's. */
    public String written(DoubleFunction<String> corner) {
        if (isCrisp()) {
            return corner.apply(low);
        }
        if (isInterval()) {
            return "[" + corner.apply(low) + ", " + corner.apply(high) + "]";
        }
        String core = corner.apply(coreLow) + (coreLow == coreHigh ? "" : ", " + corner.apply(coreHigh));
        return "(" + corner.apply(low) + ", " + core + ", " + corner.apply(high) + ")";
    }
}
