package org.refluo.optimization.weights;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/** Weights as written. A judge who writes a question mark has no say in that row. */
final class DirectWeighting extends WeightingMethod {
    DirectWeighting() {
        super("given", "The weights as written, scaled to sum to 1.", Input.VALUES);
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        WeightsProblem problem = weighing.problem();
        List<Criterion> criteria = weighing.criteria();
        List<Judge> judges = problem.judges();
        List<List<Rating>> written = judges.stream()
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
                at -> problem.merge()
                        .ofGiven(row(written, at), problem.judgeWeights())
                        .orElseThrow(() -> new ModelException(
                                "missing-cell",
                                criteria.get(at).name() + " has no weight. Write one, or remove the row.",
                                written.get(0).get(at).origin())));
        if (Arrays.stream(merged).allMatch(weight -> weight.high() == 0)) {
            throw new ModelException(
                    "zero-weights",
                    "Every weight of " + problem.name() + " is zero. Give at least one criterion a weight"
                            + (judges.size() > 1 ? " from every judge." : "."),
                    problem.origin());
        }
        if (judges.size() > 1 && problem.merge() == Merge.GEOMETRIC) {
            warnOfLowVotes(written, merged, criteria, weighing);
        }
        boolean gaps = written.stream().flatMap(List::stream).anyMatch(Rating::isMissing);
        weighing.showWritten(
                "As written",
                judges.size() > 1
                        ? "Each weight is the " + problem.meanName() + " of its row, over the sum of those means."
                                + (gaps ? " Where a judge gave no value, the mean of the others stands." : "")
                        : "Each weight is its value (the centroid of a fuzzy one) over the sum of them all.",
                criteria,
                written.stream()
                        .map(cells -> IntStream.range(0, merged.length)
                                .mapToObj(at -> cells.get(at).isMissing()
                                        ? merged[at]
                                        : cells.get(at).value())
                                .toList())
                        .toList());
        return weighing.result(criteria, merged);
    }

    private static List<Rating> row(List<List<Rating>> judges, int criterion) {
        return judges.stream().map(cells -> cells.get(criterion)).toList();
    }

    /**
     * A geometric mean follows a value near zero down, whatever the other judges say. That counts as overriding them
     * where the most plausible weight becomes zero, or the weight falls below half of what the arithmetic mean gives.
     */
    private static void warnOfLowVotes(
            List<List<Rating>> written, Uncertain[] merged, List<Criterion> criteria, WeightingContext weighing) {
        double[] counts = weighing.problem().judgeWeights();
        // Each judge's values as shares, since one may write points where another writes percentages.
        List<double[]> shares = written.stream()
                .map(cells -> Vectors.shares(IntStream.range(0, merged.length)
                        .mapToDouble(at -> (cells.get(at).isMissing()
                                        ? merged[at]
                                        : cells.get(at).value())
                                .centroid())
                        .toArray()))
                .toList();
        double[] geometric = Vectors.shares(
                Arrays.stream(merged).mapToDouble(Uncertain::centroid).toArray());
        for (int at = 0; at < merged.length; at++) {
            int row = at;
            List<Rating> cells = row(written, row);
            double[] own = shares.stream().mapToDouble(judge -> judge[row]).toArray();
            boolean vetoed = merged[row].mode() == 0
                    && cells.stream()
                            .anyMatch(cell -> !cell.isMissing() && cell.value().mode() > 0);
            boolean zero = merged[row].high() == 0 && Vectors.max(own) > 0;
            if (vetoed || zero || geometric[row] < Vectors.dot(Vectors.shares(counts), own) / 2) {
                int lowest = Vectors.order(own)[0];
                weighing.warn(
                        zero ? "zero-weights" : "low-vote",
                        (zero
                                        ? "One judge's zero makes the merged weight of "
                                                + criteria.get(row).name() + " zero"
                                        : "Judge "
                                                + weighing.problem()
                                                        .judges()
                                                        .get(lowest)
                                                        .name() + "'s "
                                                + cells.get(lowest).text() + " pulls the merged weight of "
                                                + criteria.get(row).name() + " down to "
                                                + merged[row].written(Numbers::amount))
                                + ", whatever the others say, because the judges are merged by their geometric mean."
                                + " Write 'merge arithmetic' after "
                                + weighing.problem().name() + " if that is not meant.",
                        weighing.problem().origin(),
                        "merge arithmetic");
            }
        }
    }

    private static Rating weight(Judge.Row row) {
        Rating cell = row.cells().get(0);
        if (cell.value().low() < 0) {
            throw new ModelException(
                    "negative-value",
                    "The weight of " + row.criterion().name() + " is " + cell.value()
                            + ", but a weight cannot be negative. To prefer less, declare the criterion 'minimize'.",
                    cell.origin());
        }
        return cell;
    }
}
