package org.refluo.optimization.decision;

import java.util.Arrays;
import java.util.List;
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

    public double[] crisp(Defuzzifier defuzzifier) {
        return FuzzyVector.of(values()).crisp(defuzzifier);
    }

    public boolean isFuzzy() {
        return ratings.stream().anyMatch(rating -> !rating.value().isCrisp());
    }

    public boolean isConstant() {
        return ratings.stream().allMatch(rating -> rating.value().equals(value(0)));
    }
}
