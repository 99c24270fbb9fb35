package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * The linear best-worst method (Rezaei, Omega 64, 2016). Fuzzy judgments count at their mode.
 *
 * <p>Judges who agree on the best and the worst criterion are merged cell by cell. Otherwise their cells compare
 * different things, so each judge is solved alone and the weights are merged.
 */
final class BestWorst extends WeightingMethod {
    BestWorst() {
        super(
                "best_worst",
                "Rezaei's best-worst method: each row holds the best criterion over this one, and this one over the"
                        + " worst.",
                Input.BEST_AND_WORST);
    }

    private record Comparisons(double[] bestOver, double[] overWorst, int best, int worst) {
        BestWorstConsistency consistency() {
            return BestWorstConsistency.of(bestOver, overWorst, Math.max(bestOver[worst], overWorst[best]));
        }
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<Comparisons> judges = weighing.problem().judges().stream()
                .map(judge -> read(judge, criteria, weighing))
                .toList();
        Comparisons first = judges.get(0);
        if (judges.stream().allMatch(judge -> judge.best == first.best && judge.worst == first.worst)) {
            Comparisons merged = new Comparisons(
                    merge(judges.stream().map(Comparisons::bestOver).toList(), weighing),
                    merge(judges.stream().map(Comparisons::overWorst).toList(), weighing),
                    first.best,
                    first.worst);
            double[] solution = solve(merged, weighing);
            describe(merged, solution, criteria).forEach(weighing::add);
            show(merged, solution, judges.size() > 1 ? ", merged" : "", criteria, weighing);
            return weighing.result(criteria, Arrays.copyOf(solution, criteria.size()));
        }
        List<double[]> solutions = new ArrayList<>();
        List<List<MethodDetail>> rows = new ArrayList<>();
        for (int at = 0; at < judges.size(); at++) {
            Judge judge = weighing.problem().judges().get(at);
            double[] solution = solve(judges.get(at), weighing);
            solutions.add(solution);
            List<MethodDetail> row = new ArrayList<>(List.of(new MethodDetail.Word("name", "Judge", judge.name())));
            row.addAll(describe(judges.get(at), solution, criteria));
            rows.add(row);
            show(judges.get(at), solution, judge.suffix(), criteria, weighing);
        }
        double xi = solutions.stream()
                .mapToDouble(solution -> solution[criteria.size()])
                .max()
                .orElseThrow();
        weighing.add(new MethodDetail.Figure(
                "consistencyRatio",
                "Largest consistency ratio of any judge",
                judges.stream()
                        .mapToDouble(judge -> judge.consistency().ratio())
                        .max()
                        .orElseThrow()));
        weighing.add(new MethodDetail.Figure("xi", "Largest deviation ξ of any judge", xi));
        weighing.add(new MethodDetail.Rows(
                "judges",
                "Judges, whose weights are merged by their "
                        + weighing.problem().meanName(),
                rows));
        return weighing.result(criteria, Arrays.copyOf(merge(solutions, weighing), criteria.size()));
    }

    private static Comparisons read(Judge judge, List<Criterion> criteria, WeightingContext weighing) {
        List<Judge.Row> rows =
                WeightingContext.rows(judge, criteria, 2, "two: the best criterion over it, and it over the worst");
        double[] bestOver =
                rows.stream().mapToDouble(row -> ratio(row, 0, weighing)).toArray();
        double[] overWorst =
                rows.stream().mapToDouble(row -> ratio(row, 1, weighing)).toArray();
        int best = anchor(bestOver, overWorst, judge, "best", "first");
        int worst = anchor(overWorst, bestOver, judge, "worst", "second");
        if (best == worst && Math.max(Vectors.max(bestOver), Vectors.max(overWorst)) > 1) {
            throw new ModelException(
                    "inconsistent-judgment",
                    "With 1 twice, " + criteria.get(best).name()
                            + " is both the best and the worst criterion. The best has 1 first and the largest value second, as in 1, 5; the worst has 5, 1.",
                    rows.get(best).origin());
        }
        String pair = criteria.get(best).name() + " over " + criteria.get(worst).name();
        double span = bestOver[worst];
        if (Math.abs(span - overWorst[best]) > 1e-9) {
            weighing.warn(
                    "not-reciprocal",
                    "The judgment of " + pair + " stands twice, as " + Numbers.plain(overWorst[best]) + " and as "
                            + Numbers.plain(span) + ". Both are used as written; make them agree.",
                    rows.get(worst).cells().get(0).origin(),
                    Numbers.plain(overWorst[best]));
        }
        double widest = Math.max(span, overWorst[best]);
        for (Judge.Row row : rows) {
            for (Rating cell : row.cells()) {
                if (cell.value().mode() > widest + 1e-9) {
                    weighing.warn(
                            "inconsistent-judgment",
                            "This judgment of " + row.criterion().name() + " is " + cell.value()
                                    + ", but none can exceed that of the best over the worst (" + pair + "), which is "
                                    + Numbers.plain(widest) + ".",
                            cell.origin(),
                            Numbers.plain(widest));
                }
            }
        }
        Comparisons comparisons = new Comparisons(bestOver, overWorst, best, worst);
        comparisons.consistency().warnIfTooHigh(judge, rows, pair, weighing);
        return comparisons;
    }

    private static double ratio(Judge.Row row, int column, WeightingContext weighing) {
        Rating cell = row.cells().get(column);
        if (weighing.required(cell).mode() < 1) {
            throw new ModelException(
                    "negative-value",
                    "The judgment of "
                            + (column == 0
                                    ? "the best criterion over "
                                            + row.criterion().name()
                                    : row.criterion().name() + " over the worst criterion")
                            + " is " + cell.value() + ", but it must be at least 1, which means equal.",
                    cell.origin());
        }
        return cell.value().mode();
    }

    /** The row that holds 1; of several, the one furthest from the other end. */
    private static int anchor(double[] own, double[] other, Judge judge, String end, String column) {
        return IntStream.range(0, own.length)
                .filter(at -> own[at] - 1 < 1e-9)
                .boxed()
                .max(Comparator.comparingDouble(at -> other[at]))
                .orElseThrow(() -> new ModelException(
                        "missing-cell",
                        "No row" + judge.suffix() + " has 1 as its " + column + " value, so no criterion is the " + end
                                + ". The " + end + " one is compared with itself there: write 1.",
                        judge.origin()));
    }

    private static double[] merge(List<double[]> vectors, WeightingContext weighing) {
        return FuzzyVector.of(weighing.merged(vectors.stream()
                        .map(vector ->
                                Arrays.stream(vector).mapToObj(Uncertain::of).toList())
                        .toList()))
                .low();
    }

    /** The weights, and after them ξ. */
    private static double[] solve(Comparisons judged, WeightingContext weighing) {
        int size = judged.bestOver.length;
        double[] objective = new double[size + 1];
        objective[size] = 1;
        LinearSolver.Builder program = LinearSolver.newBuilder(objective).lower(0);
        program.equality(1, Vectors.map(objective, factor -> 1 - factor));
        for (int at = 0; at < size; at++) {
            limitDeviation(program, size, judged.best, at, judged.bestOver[at]);
            limitDeviation(program, size, at, judged.worst, judged.overWorst[at]);
        }
        Optimisation.Result result = program.build().solve();
        if (!result.getState().isOptimal()) {
            throw new ModelException(
                    "not-finite",
                    "The judgments of " + weighing.problem().name()
                            + " lie too far apart to solve. Keep them between 1 and 9.",
                    weighing.problem().origin());
        }
        double[] solution = new double[size + 1];
        Arrays.setAll(solution, at -> result.doubleValue(at) < 1e-14 ? 0 : result.doubleValue(at));
        return solution;
    }

    /** Adds |w(greater) − ratio × w(lesser)| ≤ ξ. */
    private static void limitDeviation(LinearSolver.Builder program, int size, int greater, int lesser, double ratio) {
        for (int sign = -1; sign <= 1 && greater != lesser; sign += 2) {
            double[] factors = new double[size + 1];
            factors[greater] = sign;
            factors[lesser] = -sign * ratio;
            factors[size] = -1;
            program.inequality(0, factors);
        }
    }

    private static List<MethodDetail> describe(Comparisons judged, double[] solution, List<Criterion> criteria) {
        return List.of(
                new MethodDetail.Figure(
                        "consistencyRatio",
                        "Consistency ratio",
                        judged.consistency().ratio()),
                new MethodDetail.Figure("xi", "Largest deviation ξ", solution[criteria.size()]),
                new MethodDetail.Word(
                        "best", "Best criterion", criteria.get(judged.best).name()),
                new MethodDetail.Word(
                        "worst", "Worst criterion", criteria.get(judged.worst).name()));
    }

    private static void show(
            Comparisons judged, double[] solution, String suffix, List<Criterion> criteria, WeightingContext weighing) {
        weighing.show(
                "Comparisons" + suffix,
                "The weights w sum to 1 and make the largest deviation, ξ, as small as it can be.",
                criteria,
                List.of("Best over it, a", "It over worst, b", "w", "|w(best) − a × w|", "|w − b × w(worst)|"),
                (row, column) -> Uncertain.of(
                        switch (column) {
                            case 0 -> judged.bestOver[row];
                            case 1 -> judged.overWorst[row];
                            case 2 -> solution[row];
                            case 3 -> Math.abs(solution[judged.best] - judged.bestOver[row] * solution[row]);
                            default -> Math.abs(solution[row] - judged.overWorst[row] * solution[judged.worst]);
                        }));
    }
}
