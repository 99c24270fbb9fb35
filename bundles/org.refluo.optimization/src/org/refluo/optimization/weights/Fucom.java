package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * The full consistency method (Pamučar, Stević and Sremac, Symmetry 10, 2018). Fuzzy judgments count at their mode.
 *
 * <p>The paper minimizes the deviation from the ratios between neighbours in the order of importance, and from their
 * products. Weights in inverse proportion to the judgments meet all of those exactly, so no program has to be solved.
 */
final class Fucom extends WeightingMethod {
    Fucom() {
        super(
                "fucom",
                "The full consistency method: each row says how many times the most important criterion matters more than this one.",
                Input.VALUES);
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<List<Uncertain>> written = weighing.problem().judges().stream()
                .map(judge -> read(judge, criteria, weighing))
                .toList();
        weighing.showWritten(
                "Priorities",
                "How many times the most important criterion matters more. Each weight is 1 over "
                        + (written.size() > 1 ? "the " + weighing.problem().meanName() + " of its row" : "its value")
                        + ", scaled to sum to 1.",
                criteria,
                written);
        return weighing.result(
                criteria,
                Arrays.stream(weighing.merged(written))
                        .map(Uncertain::reciprocal)
                        .toArray(Uncertain[]::new));
    }

    private static List<Uncertain> read(Judge judge, List<Criterion> criteria, WeightingContext weighing) {
        List<Judge.Row> rows = WeightingContext.rows(judge, criteria, 1, "one: the most important criterion over it");
        double[] priorities = rows.stream()
                .mapToDouble(row -> weighing.required(row.cells().get(0)).mode())
                .toArray();
        int first = Vectors.order(priorities)[0];
        if (Math.abs(priorities[first] - 1) > 1e-9) {
            throw new ModelException(
                    "out-of-range",
                    "The least value" + judge.suffix() + " is " + Numbers.plain(priorities[first]) + ", for "
                            + criteria.get(first).name()
                            + ", but must be 1. Write 1 for the most important criterion, and for each other how many times that one matters more.",
                    rows.get(first).cells().get(0).origin());
        }
        return Arrays.stream(priorities).mapToObj(Uncertain::of).toList();
    }
}
