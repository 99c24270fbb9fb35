package org.refluo.optimization.solver;

/**
 * The differences that a solve cannot tell from rounding, in the program's own units. They take the place of absolute
 * tolerances, which would make a result depend on the model's units.
 *
 * @param amount for the kind of amounts that are smallest
 */
public record Resolution(double objective, double amount) {
    public static final Resolution EXACT = new Resolution(0, 0);

    /** For a figure that rests on this solve and another. */
    public Resolution coarser(Resolution other) {
        return new Resolution(Math.max(objective, other.objective), Math.max(amount, other.amount));
    }

    /** Between an objective and a bound, as a share of the objective; 100% where the objective is nothing. */
    public double gap(double value, double bound) {
        double difference = Math.abs(value - bound);
        if (difference <= objective) {
            return 0;
        }
        return Math.abs(value) <= objective ? 1 : difference / Math.abs(value);
    }

    /** Whether an objective is within a gap of a bound, but for rounding. */
    public boolean isWithin(double gap, double value, double bound) {
        return Math.abs(value - bound) <= gap * Math.abs(value) + 2 * objective;
    }
}
