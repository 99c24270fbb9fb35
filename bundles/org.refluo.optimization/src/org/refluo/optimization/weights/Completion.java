package org.refluo.optimization.weights;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.ojalgo.matrix.MatrixR064;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/**
 * The ways to fill the gaps of a matrix of pairwise judgments (Bozóki, Fülöp and Rónyai, Mathematical and Computer
 * Modelling 52, 2010). Each has one answer if a chain of judgments joins every two rows.
 */
enum Completion {
    /** The ratios of the weights whose logarithms fit the judgments best. The rows' geometric means are those weights. */
    LEAST_SQUARES("by logarithmic least squares"),

    /** The values that make the principal eigenvalue, and so the inconsistency, least. */
    LEAST_EIGENVALUE("so that the principal eigenvalue is least");

    private static final int MOST_STEPS = 1_000;

    private final String phrase;

    Completion(String phrase) {
        this.phrase = phrase;
    }

    /** To follow "filled". */
    String phrase() {
        return phrase;
    }

    /** The row and column of each cell above the diagonal that is not known. */
    static List<int[]> gaps(boolean[][] known) {
        List<int[]> gaps = new ArrayList<>();
        for (int row = 0; row < known.length; row++) {
            for (int column = row + 1; column < known.length; column++) {
                if (!known[row][column]) {
                    gaps.add(new int[] {row, column});
                }
            }
        }
        return gaps;
    }

    /** Overwrites the cells that are not known; a cell is known if its mirror image is. */
    void fill(Uncertain[][] values, boolean[][] known) {
        List<int[]> gaps = gaps(known);
        Uncertain[] filled = leastSquares(values, known, gaps);
        if (this == LEAST_EIGENVALUE) {
            double[] start = Arrays.stream(filled)
                    .mapToDouble(value -> Math.log(value.mode()))
                    .toArray();
            filled = Arrays.stream(leastEigenvalue(Judgments.modes(values), gaps, start))
                    .mapToObj(logarithm -> Uncertain.of(Math.exp(logarithm)))
                    .toArray(Uncertain[]::new);
        }
        for (int at = 0; at < filled.length; at++) {
            values[gaps.get(at)[0]][gaps.get(at)[1]] = filled[at];
            values[gaps.get(at)[1]][gaps.get(at)[0]] = filled[at].reciprocal();
        }
    }

    /**
     * The logarithms of the weights solve L x = b, with L the Laplacian of the graph of judgments. A gap's logarithm is
     * thus a linear combination of those of the judgments, which carries fuzzy ones over corner by corner.
     */
    private static Uncertain[] leastSquares(Uncertain[][] values, boolean[][] known, List<int[]> gaps) {
        int size = values.length;
        // Adding 1 to every cell fixes the sum of x at zero, and makes the matrix regular.
        double[][] laplacian = new double[size][size];
        List<int[]> judged = new ArrayList<>();
        List<Uncertain> logarithms = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            laplacian[row][row] = 1;
            for (int column = 0; column < size; column++) {
                if (row != column) {
                    laplacian[row][column] = known[row][column] ? 0 : 1;
                    laplacian[row][row] += known[row][column] ? 1 : 0;
                }
                if (row < column && known[row][column]) {
                    judged.add(new int[] {row, column});
                    logarithms.add(corners(values[row][column], Math::log)
                            .minus(corners(values[column][row], Math::log))
                            .times(0.5));
                }
            }
        }
        double[][] inverse = MatrixR064.FACTORY.rows(laplacian).invert().toRawCopy2D();
        return gaps.stream()
                .map(gap -> {
                    double[] potential = inverse[gap[0]].clone();
                    Vectors.addTimes(potential, -1, inverse[gap[1]]);
                    Uncertain sum = Uncertain.ZERO;
                    for (int at = 0; at < judged.size(); at++) {
                        double factor = potential[judged.get(at)[0]] - potential[judged.get(at)[1]];
                        sum = Math.abs(factor) < 1e-13
                                ? sum
                                : sum.plus(logarithms.get(at).times(factor));
                    }
                    return corners(sum, Math::exp);
                })
                .toArray(Uncertain[]::new);
    }

    private static Uncertain corners(Uncertain value, DoubleUnaryOperator rising) {
        return new Uncertain(
                rising.applyAsDouble(value.low()),
                rising.applyAsDouble(value.coreLow()),
                rising.applyAsDouble(value.coreHigh()),
                rising.applyAsDouble(value.high()));
    }

    /**
     * The eigenvalue is convex in the logarithms of the gaps. With the left and right eigenvectors u and v, it is least
     * where u(i) a(i, j) v(j) = u(j) a(j, i) v(i) at every gap. Each step moves towards the values that would make it so,
     * by a length that the last step suggests (Barzilai and Borwein, 1988) and that is halved until the eigenvalue falls.
     */
    private static double[] leastEigenvalue(double[][] matrix, List<int[]> gaps, double[] start) {
        Iterate now = Iterate.of(matrix, gaps, start);
        double length = 1;
        for (int step = 0;
                step < MOST_STEPS && length > 1e-6 && Vectors.dot(now.direction, now.direction) > 1e-22;
                step++) {
            double[] moved = now.logarithms.clone();
            Vectors.addTimes(moved, length, now.direction);
            Iterate next = Iterate.of(matrix, gaps, moved);
            if (next.eigenvalue <= now.eigenvalue * (1 + 1e-13)) {
                double squares = Vectors.dot(now.direction, now.direction);
                double curvature = squares - Vectors.dot(now.direction, next.direction);
                length = curvature > 0 ? Math.min(2, length * squares / curvature) : 1;
                now = next;
            } else {
                length /= 2;
            }
        }
        return now.logarithms;
    }

    private record Iterate(double[] logarithms, double eigenvalue, double[] direction) {
        static Iterate of(double[][] matrix, List<int[]> gaps, double[] logarithms) {
            for (int at = 0; at < logarithms.length; at++) {
                matrix[gaps.get(at)[0]][gaps.get(at)[1]] = Math.exp(logarithms[at]);
                matrix[gaps.get(at)[1]][gaps.get(at)[0]] = Math.exp(-logarithms[at]);
            }
            Consistency right = Consistency.of(matrix);
            double[] left = Consistency.of(MatrixR064.FACTORY.columns(matrix).toRawCopy2D())
                    .vector();
            double[] direction = new double[logarithms.length];
            Arrays.setAll(direction, at -> {
                int row = gaps.get(at)[0];
                int column = gaps.get(at)[1];
                return Math.log(left[column] * right.vector()[row] / (left[row] * right.vector()[column])) / 2
                        - logarithms[at];
            });
            return new Iterate(logarithms, right.eigenvalue(), direction);
        }
    }
}
