package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ojalgo.matrix.MatrixR064;
import org.refluo.optimization.decision.Criterion;
import org.refluo.optimization.decision.Merge;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Numbers;
import org.refluo.optimization.value.Uncertain;

/**
 * The decision making trial and evaluation laboratory (Gabus and Fontela, Battelle Geneva Research Centre, 1972), which
 * follows influences through all their chains. A weight is the length of the vector of a criterion's prominence and its
 * net influence. Fuzzy judgments count at their centroid.
 */
final class Dematel extends WeightingMethod {
    /** By which the divisor grows where the influences would otherwise circle for ever. */
    private static final double LEAK = 1e-5;

    Dematel() {
        super(
                "dematel",
                "From how much each criterion influences each other, such as from 0 to 4; also tells causes from effects.",
                Input.INFLUENCES);
    }

    /** Zero is a common judgment here, and would override every other judge in a geometric mean. */
    @Override
    public Merge usualMerge() {
        return Merge.ARITHMETIC;
    }

    @Override
    WeightsResult weigh(WeightingContext weighing) {
        List<Criterion> criteria = weighing.criteria();
        List<String> names = criteria.stream().map(Criterion::name).toList();
        int size = criteria.size();
        Uncertain[] merged = weighing.merged(weighing.problem().judges().stream()
                .map(judge -> read(judge, criteria, weighing))
                .toList());
        double[][] direct = new double[size][size];
        for (int cell = 0; cell < merged.length; cell++) {
            direct[cell / size][cell % size] = merged[cell].centroid();
        }
        double divisor = Math.max(Vectors.max(rowSums(direct)), Vectors.max(columnSums(direct)));
        if (divisor == 0) {
            throw new ModelException(
                    "zero-weights",
                    "No criterion of " + weighing.problem().name()
                            + " influences another. Write at least one influence above zero.",
                    weighing.problem().origin());
        }
        double[][] total = totalInfluences(direct, divisor);
        double[] given = rowSums(total);
        double[] taken = columnSums(total);
        double[] lengths = new double[size];
        Arrays.setAll(lengths, at -> Math.hypot(given[at] + taken[at], given[at] - taken[at]));
        weighing.show(
                "Direct influences",
                "How much the row influences the column"
                        + (weighing.problem().judges().size() > 1
                                ? ": the " + weighing.problem().meanName() + " of the judges' cells."
                                : "."),
                criteria,
                names,
                (row, column) -> Uncertain.of(direct[row][column]));
        weighing.show(
                "Total influences",
                "T = X (I − X)⁻¹, with X the direct influences over the largest sum of a row or column, "
                        + Numbers.plain(divisor)
                        + ". D sums a row of T and R a column. Each weight is √((D + R)² + (D − R)²), scaled to sum to 1.",
                criteria,
                names,
                (row, column) -> Uncertain.of(total[row][column]));
        weighing.add(new MethodDetail.Rows(
                "influences",
                "Causes and effects",
                IntStream.range(0, size)
                        .mapToObj(at -> List.<MethodDetail>of(
                                new MethodDetail.Word("name", "Criterion", names.get(at)),
                                new MethodDetail.Figure("given", "Gives, D", given[at]),
                                new MethodDetail.Figure("taken", "Takes, R", taken[at]),
                                new MethodDetail.Figure("prominence", "Prominence, D + R", given[at] + taken[at]),
                                new MethodDetail.Figure("relation", "Net influence, D − R", given[at] - taken[at]),
                                new MethodDetail.Flag("cause", "A cause", given[at] > taken[at] * (1 + 1e-9))))
                        .toList()));
        return weighing.result(criteria, lengths);
    }

    /** A judge's matrix row by row, in the order of the criteria. The judge's columns follow the judge's own rows. */
    private static List<Uncertain> read(Judge judge, List<Criterion> criteria, WeightingContext weighing) {
        List<Criterion> order = judge.rows().stream().map(Judge.Row::criterion).toList();
        int[] columns = criteria.stream().mapToInt(order::indexOf).toArray();
        List<Uncertain> cells = new ArrayList<>();
        for (Judge.Row row : WeightingContext.rows(
                judge,
                criteria,
                criteria.size(),
                criteria.size() + ": its influence on each criterion, with 0 for none")) {
            for (int column : columns) {
                Rating cell = row.cells().get(column);
                Uncertain value = cell.isMissing() && order.get(column).equals(row.criterion())
                        ? Uncertain.ZERO
                        : weighing.required(cell);
                if (value.low() < 0) {
                    throw new ModelException(
                            "negative-value",
                            "The influence of " + row.criterion().name() + " on "
                                    + order.get(column).name() + " is " + value
                                    + ", but cannot be negative. Write its strength without a sign.",
                            cell.origin());
                }
                cells.add(value);
            }
        }
        return cells;
    }

    /** X + X² + …, which has no limit if some criteria pass all their influence round among themselves. */
    private static double[][] totalInfluences(double[][] direct, double divisor) {
        MatrixR064 identity = MatrixR064.FACTORY.makeEye(direct.length, direct.length);
        MatrixR064 scaled = MatrixR064.FACTORY.rows(direct).divide(divisor);
        MatrixR064 leaking = identity.subtract(scaled.divide(1 + LEAK)).invert();
        boolean circles = Vectors.max(rowSums(leaking.toRawCopy2D())) > 0.1 / LEAK;
        return (circles ? leaking : identity.subtract(scaled).invert())
                .subtract(identity)
                .toRawCopy2D();
    }

    private static double[] rowSums(double[][] matrix) {
        return Arrays.stream(matrix).mapToDouble(Vectors::sum).toArray();
    }

    private static double[] columnSums(double[][] matrix) {
        double[] sums = new double[matrix.length];
        Arrays.stream(matrix).forEach(row -> Vectors.addTimes(sums, 1, row));
        return sums;
    }
}
