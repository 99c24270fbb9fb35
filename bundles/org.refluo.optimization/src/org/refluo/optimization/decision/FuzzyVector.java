package org.refluo.optimization.decision;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.refluo.optimization.value.Uncertain;

/** Many fuzzy numbers as four arrays, for loops that must be quick. Where all are crisp, the four are one array. */
public record FuzzyVector(double[] low, double[] coreLow, double[] coreHigh, double[] high) {

    public static FuzzyVector of(double[] values) {
        return new FuzzyVector(values, values, values, values);
    }

    /** A corner that equals the one before it throughout shares its array. */
    public static FuzzyVector of(Uncertain[] values) {
        double[][] corners = new double[4][values.length];
        for (int row = 0; row < values.length; row++) {
            corners[0][row] = values[row].low();
            corners[1][row] = values[row].coreLow();
            corners[2][row] = values[row].coreHigh();
            corners[3][row] = values[row].high();
        }
        for (int at = 1; at < corners.length; at++) {
            corners[at] = Arrays.equals(corners[at], corners[at - 1]) ? corners[at - 1] : corners[at];
        }
        return new FuzzyVector(corners[0], corners[1], corners[2], corners[3]);
    }

    public boolean isCrisp() {
        return low == high;
    }

    public Uncertain at(int row) {
        return new Uncertain(low[row], coreLow[row], coreHigh[row], high[row]);
    }

    public double[] crisp(Defuzzifier defuzzifier) {
        if (isCrisp()) {
            return low;
        }
        double[] values = new double[low.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = defuzzifier.crisp(at(row));
        }
        return values;
    }

    /** Draws each number with its membership function as the density. */
    public FuzzyVector drawn(SplittableRandom random) {
        if (isCrisp()) {
            return this;
        }
        double[] values = new double[low.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = quantile(row, random.nextDouble());
        }
        return of(values);
    }

    /** The value below which the given part of the area under a number's membership function lies. */
    public double quantile(int row, double part) {
        double rise = coreLow[row] - low[row];
        double core = coreHigh[row] - coreLow[row];
        double fall = high[row] - coreHigh[row];
        double whole = rise / 2 + core + fall / 2;
        double area = part * whole;
        if (area < rise / 2) {
            return low[row] + rise * Math.sqrt(2 * area / rise);
        }
        if (area <= rise / 2 + core || fall == 0) {
            return coreLow[row] + (area - rise / 2);
        }
        return high[row] - fall * Math.sqrt(2 * (whole - area) / fall);
    }

    /** Crisp values to be compared with each other: those that only rounding sets apart are equal. */
    public double[] comparable(Defuzzifier defuzzifier) {
        return isCrisp() ? low : RoundingNoise.removed(crisp(defuzzifier), 0);
    }
}
