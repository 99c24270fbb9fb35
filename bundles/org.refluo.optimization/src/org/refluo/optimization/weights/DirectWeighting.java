package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** Weights as written. Several judges count equally: the geometric mean does not depend on the scale of each. */
final class DirectWeighting extends WeightingMethod {
    DirectWeighting() {
        super("given", "The weights as written, scaled to sum to 1.", Input.VALUES);
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<Judge> judges = weighing.problem().judges();
        List<List<Uncertain>> written = judges.stream()
                .map(judge -> WeightingContext.rows(
                                judge,
                                criteria,
                                1,
                                "one, its weight. A number has a decimal point, not a comma; pairwise judgments need a method, such as 'by eigenvector'")
                        .stream()
                        .map(DirectWeighting::weight)
                        .toList())
                .toList();
        Uncertain[] merged = new Uncertain[criteria.size()];
        Arrays.setAll(
                merged,
                at -> Judgments.geometricMean(
                        written.stream().map(values -> values.get(at)).toList()));
        if (Arrays.stream(merged).allMatch(weight -> weight.high() == 0)) {
            throw new ModelException(
                    "zero-weights",
                    "Every weight of " + weighing.problem().name() + " is zero. Give at least one criterion a weight"
                            + (judges.size() > 1 ? " from every judge." : "."),
                    weighing.problem().origin());
        }
        for (int at = 0; at < merged.length; at++) {
            int row = at;
            if (merged[at].high() == 0
                    && written.stream().anyMatch(values -> values.get(row).high() > 0)) {
                weighing.warn(
                        "zero-weights",
                        "One judge's zero makes the merged weight of "
                                + criteria.get(at).name()
                                + " zero, whatever the others say. Write a small weight if that is not meant.",
                        weighing.problem().origin());
            }
        }
        weighing.show(
                "As written",
                judges.size() > 1
                        ? "Each weight is the geometric mean of its row, over the sum of those means."
                        : "Each weight is its value (the centroid of a fuzzy one) over the sum of them all.",
                criteria,
                judges.stream()
                        .map(judge -> judge.name().isEmpty() ? "Value" : judge.name())
                        .toList(),
                (row, column) -> written.get(column).get(row));
        return weighing.result(criteria, merged);
    }

    private static Uncertain weight(Judge.Row row) {
        Rating cell = row.cells().get(0);
        if (cell.value().low() < 0) {
            throw new ModelException(
                    "negative-value",
                    "The weight of " + row.criterion().name() + " is " + cell.value()
                            + ", but a weight cannot be negative. To prefer less, declare the criterion 'minimize'.",
                    cell.origin());
        }
        return cell.value();
    }
}
