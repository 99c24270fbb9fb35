package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/**
 * Step-wise weight assessment ratio analysis (Keršulienė, Zavadskas and Turskis, Journal of Business Economics and
 * Management 11, 2010).
 *
 * <p>Judges who agree on the order of the criteria are merged step by step. Otherwise their steps compare different
 * things, so each judge is weighed alone and the weights are merged.
 */
final class Swara extends WeightingMethod {
    Swara() {
        super(
                "swara",
                "Step by step: the rows fall in importance, and each says how much more the row above it matters, such as 20%; the first has 0.",
                Input.VALUES);
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<Judge> judges = weighing.problem().judges();
        List<List<Uncertain>> steps =
                judges.stream().map(judge -> steps(judge, weighing)).toList();
        if (judges.stream().allMatch(judge -> order(judge).equals(criteria))) {
            String suffix =
                    judges.size() > 1 ? ", merged by the " + weighing.problem().meanName() + " of k" : "";
            return weighing.result(criteria, weights(weighing.merged(steps), criteria, suffix, weighing));
        }
        List<List<Uncertain>> own = new ArrayList<>();
        for (int at = 0; at < judges.size(); at++) {
            List<Criterion> order = order(judges.get(at));
            Uncertain[] weights = weights(
                    steps.get(at).toArray(Uncertain[]::new),
                    order,
                    judges.get(at).suffix(),
                    weighing);
            own.add(criteria.stream()
                    .map(criterion -> weights[order.indexOf(criterion)])
                    .toList());
        }
        weighing.showWritten(
                "The judges' weights",
                "Each weight is the " + weighing.problem().meanName() + " of its row, scaled to sum to 1.",
                criteria,
                own);
        return weighing.result(criteria, weighing.merged(own));
    }

    private static List<Criterion> order(Judge judge) {
        return judge.rows().stream().map(Judge.Row::criterion).toList();
    }

    /** The coefficients k = 1 + s, in the judge's own order. */
    private static List<Uncertain> steps(Judge judge, WeightingContext weighing) {
        List<Uncertain> steps = new ArrayList<>();
        for (Judge.Row row :
                WeightingContext.rows(judge, order(judge), 1, "one: how much more the row above matters")) {
            Rating cell = row.cells().get(0);
            Uncertain step = steps.isEmpty() && cell.isMissing() ? Uncertain.ZERO : weighing.required(cell);
            if (steps.isEmpty() && !step.equals(Uncertain.ZERO)) {
                throw new ModelException(
                        "out-of-range",
                        row.criterion().name()
                                + " comes first, so no criterion matters more. Write 0 here; each later row says how much more the row above it matters.",
                        cell.origin(),
                        "0");
            }
            if (step.low() < 0) {
                throw new ModelException(
                        "negative-value",
                        "The step of " + row.criterion().name() + " is " + step
                                + ", but cannot be negative. Write the rows from the most important criterion down.",
                        cell.origin());
            }
            steps.add(step.plus(Uncertain.ONE));
        }
        return steps;
    }

    private static Uncertain[] weights(
            Uncertain[] steps, List<Criterion> order, String suffix, WeightingContext weighing) {
        Uncertain[] amounts = new Uncertain[steps.length];
        Arrays.setAll(amounts, at -> at == 0 ? Uncertain.ONE : amounts[at - 1].dividedBy(steps[at]));
        Uncertain total = Arrays.stream(amounts).reduce(Uncertain.ZERO, Uncertain::plus);
        Uncertain[] weights =
                Arrays.stream(amounts).map(amount -> amount.dividedBy(total)).toArray(Uncertain[]::new);
        weighing.show(
                "Steps" + suffix,
                "k is 1 plus the step. q is that of the row above over k, and w is q over Σq.",
                order,
                List.of("k", "q", "w"),
                (row, column) -> List.of(steps, amounts, weights).get(column)[row]);
        return weights;
    }
}
