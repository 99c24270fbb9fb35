package org.refluo.optimization.decision;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** Every alternative's rating on one criterion. */
public record CriterionColumn(Criterion criterion, List<Rating> ratings) {
    public int size() {
        return ratings.size();
    }

    public Uncertain value(int alternative) {
        return ratings.get(alternative).value();
    }

    public Uncertain[] values() {
        Uncertain[] values = new Uncertain[size()];
        Arrays.setAll(values, this::value);
        return values;
    }

    public CriterionColumn without(int alternative) {
        List<Rating> rest = new ArrayList<>(ratings);
        rest.remove(alternative);
        return new CriterionColumn(criterion, rest);
    }

    public double[] crisp(Defuzzifier defuzzifier) {
        return FuzzyVector.of(values()).comparable(defuzzifier);
    }

    /** The column as methods compare it: the distances from the target if there is one, without rounding noise. */
    public CriterionColumn compared() {
        Double target = criterion.target();
        Uncertain[] values = values();
        if (target != null) {
            Arrays.setAll(values, row -> distance(row, target));
        }
        Uncertain[] clean = RoundingNoise.removed(values, target == null ? 0 : target);
        if (target == null && clean == values) {
            return this;
        }
        Rating[] compared = new Rating[size()];
        Arrays.setAll(
                compared,
                row -> target == null
                        ? ratings.get(row).withValue(clean[row])
                        : Rating.of(clean[row], ratings.get(row).origin()));
        // A distance is no longer a value on the criterion's scale.
        Criterion read = target == null
                ? criterion
                : new Criterion(
                        criterion.name(),
                        criterion.label(),
                        false,
                        target,
                        null,
                        criterion.thresholds(),
                        criterion.origin());
        return new CriterionColumn(read, Arrays.asList(compared));
    }

    private Uncertain distance(int row, double target) {
        try {
            return value(row).minus(Uncertain.of(target)).magnitude();
        } catch (ArithmeticException overflow) {
            throw new ModelException(
                    "not-finite",
                    value(row) + " is too far from the target of " + criterion.name()
                            + " to compute with. Use a larger unit.",
                    criterion.origin());
        }
    }

    public boolean isFuzzy() {
        return ratings.stream().anyMatch(rating -> !rating.value().isCrisp());
    }

    public boolean isConstant() {
        return ratings.stream().allMatch(rating -> rating.value().equals(value(0)));
    }
}
