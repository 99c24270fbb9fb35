package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.DecisionMatrix;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.decision.Worksheet;
import org.refluo.optimization.diagnostic.Diagnostic;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.diagnostic.Origin;
import org.refluo.optimization.value.Uncertain;

/** One application of a weighting method: its problem, and the findings that it gathers on the way. */
final class WeightingContext {
    private final WeightsProblem problem;
    private final List<MethodDetail> details = new ArrayList<>();
    private final List<Worksheet> worksheets = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    WeightingContext(WeightsProblem problem) {
        this.problem = problem;
    }

    WeightsProblem problem() {
        return problem;
    }

    /** The first judge's criteria, once it is certain that every judge has one row for each. */
    List<Criterion> criteria() {
        List<Judge> judges = problem.judges();
        if (judges.isEmpty() || judges.get(0).rows().isEmpty()) {
            throw new ModelException(
                    "missing-cell",
                    (problem.ofSites() ? "The ratings of " : "The weights ") + problem.name() + " name no "
                            + problem.noun() + ". Add a row for each.",
                    problem.origin());
        }
        List<Criterion> criteria =
                judges.get(0).rows().stream().map(Judge.Row::criterion).toList();
        judges.forEach(judge -> checkRows(judge, criteria));
        return criteria;
    }

    private void checkRows(Judge judge, List<Criterion> criteria) {
        Set<String> missing = new LinkedHashSet<>();
        criteria.forEach(criterion -> missing.add(criterion.name()));
        Set<String> seen = new HashSet<>();
        for (Judge.Row row : judge.rows()) {
            String name = row.criterion().name();
            if (!seen.add(name)) {
                throw new ModelException("duplicate-name", name + " has two rows. Remove one.", row.origin());
            }
            if (!missing.remove(name)) {
                throw new ModelException(
                        "missing-cell",
                        "Judge " + judge.name() + " weighs " + name + ", but judge "
                                + problem.judges().get(0).name() + " does not. All judges need the same rows.",
                        row.origin());
            }
        }
        if (!missing.isEmpty()) {
            throw new ModelException(
                    "missing-cell",
                    "Judge " + judge.name() + " has no row for " + Phrases.and(missing)
                            + ". All judges need the same rows.",
                    judge.origin());
        }
    }

    /** A judge's rows in the order of the criteria, each with just {@code count} cells. */
    static List<Judge.Row> rows(Judge judge, List<Criterion> criteria, int count, String expected) {
        Map<String, Judge.Row> rows = new HashMap<>();
        for (Judge.Row row : judge.rows()) {
            if (row.cells().size() != count) {
                throw new ModelException(
                        "missing-cell",
                        "The row of " + row.criterion().name() + " has "
                                + Phrases.count(row.cells().size(), "value") + ", but needs " + expected + ".",
                        row.origin());
            }
            rows.put(row.criterion().name(), row);
        }
        return criteria.stream()
                .map(criterion -> Objects.requireNonNull(rows.get(criterion.name())))
                .toList();
    }

    /** @throws ModelException if the cell is a question mark, which this method cannot do without */
    Uncertain required(Rating cell) {
        if (cell.isMissing()) {
            throw new ModelException(
                    "missing-cell",
                    problem.method().name() + " needs every value. Write one here, or leave this judge out.",
                    cell.origin());
        }
        return cell.value();
    }

    /** The judges' values of each row, merged; there is a list of values for each judge. */
    Uncertain[] merged(List<List<Uncertain>> judges) {
        Uncertain[] merged = new Uncertain[judges.get(0).size()];
        Arrays.setAll(
                merged,
                row -> problem.merge()
                        .mean(judges.stream().map(values -> values.get(row)).toList(), problem.judgeWeights()));
        return merged;
    }

    /** Adds a worksheet of one value for each criterion and judge. */
    void showWritten(String title, String formula, List<Criterion> criteria, List<List<Uncertain>> judges) {
        show(
                title,
                formula,
                criteria,
                problem.judges().stream()
                        .map(judge -> judge.name().isEmpty() ? "Value" : judge.name())
                        .toList(),
                (row, column) -> judges.get(column).get(row));
    }

    DecisionMatrix data() {
        DecisionMatrix data = problem.data();
        if (data == null) {
            throw new ModelException(
                    "missing-cell",
                    problem.method().name() + " weighs by the data. Add 'of' and the name of the locations.",
                    problem.origin());
        }
        if (data.criteria().isEmpty() || data.alternatives().isEmpty()) {
            throw new ModelException(
                    "missing-cell",
                    data.name() + (data.criteria().isEmpty() ? " has no column that is a criterion" : " has no rows")
                            + ", so " + problem.method().name() + " has nothing to weigh. Add some.",
                    problem.origin());
        }
        return data;
    }

    void add(MethodDetail detail) {
        details.add(detail);
    }

    void add(Worksheet worksheet) {
        worksheets.add(worksheet);
    }

    void warn(String code, String message, Origin origin, String... hints) {
        warnings.add(Diagnostic.warning(code, message, origin, hints));
    }

    /** Adds a worksheet with a row for each criterion. */
    void show(String title, String formula, List<Criterion> criteria, List<String> columns, Worksheet.Cells cells) {
        add(new Worksheet(
                title,
                formula,
                Phrases.capitalised(problem.noun()),
                criteria.stream().map(Criterion::name).toList(),
                columns,
                cells));
    }

    /** The result for amounts of which at least one is positive. */
    WeightsResult result(List<Criterion> criteria, double[] amounts) {
        return result(criteria, Arrays.stream(amounts).mapToObj(Uncertain::of).toArray(Uncertain[]::new));
    }

    /** Scales the centroids to sum to one. If any amount is fuzzy, all are also kept as they are. */
    WeightsResult result(List<Criterion> criteria, Uncertain[] amounts) {
        double[] shares = Vectors.shares(
                Arrays.stream(amounts).mapToDouble(Uncertain::centroid).toArray());
        boolean fuzzy = Arrays.stream(amounts).anyMatch(amount -> !amount.isCrisp());
        List<Weight> weights = IntStream.range(0, amounts.length)
                .mapToObj(
                        at -> new Weight(criteria.get(at), shares[at], fuzzy ? amounts[at] : Uncertain.of(shares[at])))
                .toList();
        List<Weight> ofCriteria = Hierarchy.criteria(weights, this);
        weights.stream()
                .flatMap(row ->
                        Stream.ofNullable(problem.groups().get(row.criterion().name())))
                .forEach(group -> warnings.addAll(group.warnings()));
        return new WeightsResult(
                problem,
                ofCriteria,
                weights,
                List.of(),
                List.copyOf(details),
                List.copyOf(worksheets),
                warnings.stream().distinct().toList());
    }
}
