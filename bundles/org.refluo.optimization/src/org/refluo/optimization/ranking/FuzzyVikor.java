package org.refluo.optimization.ranking;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.FuzzyVector;
import org.refluo.optimization.decision.MethodDetail;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/**
 * Fuzzy VIKOR (Opricovic, International Journal of Uncertainty, Fuzziness and Knowledge-Based Systems 15, 2007). S, R
 * and Q are worked out corner by corner, and each becomes the mean of its four corners: (l + 2m + u) / 4 for a triangle.
 */
final class FuzzyVikor extends Scorer {
    private static final int CORNERS = 4;

    private final RankingContext evaluation;
    private final double consensus;
    private final FuzzyWeights shapes;

    /** By corner, criterion and alternative. */
    private final double[][][] shortfalls;

    FuzzyVikor(RankingContext evaluation, double consensus) {
        super(evaluation);
        this.evaluation = evaluation;
        this.consensus = consensus;
        shapes = new FuzzyWeights(evaluation.weights());
        List<CriterionColumn> columns = evaluation.columns();
        shortfalls = new double[CORNERS][columns.size()][];
        for (int at = 0; at < columns.size(); at++) {
            FuzzyVector values = evaluation.read(columns.get(at), (own, context) -> own.values());
            double[][] rising = {values.low(), values.coreLow(), values.coreHigh(), values.high()};
            boolean maximize = columns.get(at).criterion().maximize();
            // Halves, so that the range of two huge values of opposite sign is still finite.
            double[][] costs = byCorner(corner -> Vectors.map(
                    rising[maximize ? CORNERS - 1 - corner : corner], value -> (maximize ? -value : value) / 2));
            double[][] positions = positions(costs, costs, 0);
            for (int corner = 0; corner < CORNERS; corner++) {
                shortfalls[corner][at] = positions[corner];
            }
        }
    }

    /**
     * (x − least) / (largest upper end − least lower end), where the least of all is taken corner by corner. In a fuzzy
     * difference, each corner meets the opposite one.
     *
     * @param negligible a range up to which all positions are zero
     */
    private static double[][] positions(double[][] some, double[][] all, double negligible) {
        double range = Vectors.max(all[CORNERS - 1]) - Vectors.min(all[0]);
        return byCorner(corner -> {
            double least = Vectors.min(all[CORNERS - 1 - corner]);
            return Vectors.map(some[corner], value -> range <= negligible ? 0 : (value - least) / range);
        });
    }

    private static double[][] byCorner(IntFunction<double[]> values) {
        return IntStream.range(0, CORNERS).mapToObj(values).toArray(double[][]::new);
    }

    private double[] cornerWeights(double[] weights, int corner) {
        double[] stretched = shapes.stretches(weights);
        for (int at = 0; at < stretched.length; at++) {
            Uncertain shape = shapes.shape(at);
            stretched[at] *= new double[] {shape.low(), shape.coreLow(), shape.coreHigh(), shape.high()}[corner];
        }
        return stretched;
    }

    private double[][] totals(double[] weights, ScoredAlternatives selection) {
        return byCorner(corner -> selection.sums(cornerWeights(weights, corner), shortfalls[corner]));
    }

    private double[][] regrets(double[] weights, ScoredAlternatives selection) {
        return byCorner(corner -> {
            double[] factors = cornerWeights(weights, corner);
            double[] largest = selection.extremes(1, factors, shortfalls[corner]);
            // A criterion whose weight starts at zero still takes part, with a regret of zero at that corner.
            boolean zero = IntStream.range(0, weights.length).anyMatch(at -> weights[at] > 0 && factors[at] == 0);
            return zero ? Vectors.map(largest, regret -> Math.max(0, regret)) : largest;
        });
    }

    private double[][] fuzzyScores(double[] weights, ScoredAlternatives selection) {
        double[][] totals = totals(weights, all());
        double[][] regrets = regrets(weights, all());
        double[][] byTotal = positions(selection.isAll() ? totals : totals(weights, selection), totals, RankOrder.TIE);
        double[][] byRegret =
                positions(selection.isAll() ? regrets : regrets(weights, selection), regrets, RankOrder.TIE);
        return byCorner(corner -> Vectors.blend(consensus, byTotal[corner], byRegret[corner]));
    }

    private static double[] means(double[][] corners) {
        double[] means = new double[corners[0].length];
        for (double[] corner : corners) {
            Vectors.addTimes(means, 1.0 / CORNERS, corner);
        }
        return means;
    }

    private static Uncertain number(IntToDoubleFunction corner) {
        double[] sorted =
                IntStream.range(0, CORNERS).mapToDouble(corner).sorted().toArray();
        return new Uncertain(sorted[0], sorted[1], sorted[2], sorted[3]);
    }

    @Override
    public double[] scores(double[] weights, ScoredAlternatives selection) {
        return means(fuzzyScores(weights, selection));
    }

    @Override
    public long work() {
        return CORNERS * super.work();
    }

    @Override
    IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order) {
        double[][] factors = byCorner(corner -> cornerWeights(weights, corner));
        evaluation.show(
                "Shortfalls",
                "The fuzzy difference from the best value, which is taken corner by corner, over the criterion's whole range.",
                (row, column) -> number(corner -> shortfalls[corner][column][row]));
        evaluation.show(
                "Weighted shortfalls",
                "Fuzzy weight × shortfall, corner by corner. S is the row's sum and R its largest cell. The fuzzy score is"
                        + " consensus × (S − min S) / range of S + (1 − consensus) × (R − min R) / range of R. Each"
                        + " counts at the mean of its corners, with a triangle's peak taken twice.",
                (row, column) -> number(corner -> factors[corner][column] * shortfalls[corner][column][row]));
        double[] totals = means(totals(weights, all()));
        double[] regrets = means(regrets(weights, all()));
        double[][] scores = fuzzyScores(weights, all());
        Vikor.addCompromise(evaluation, order, totals, regrets);
        return row -> List.of(
                new MethodDetail.Fuzzy(
                        RankedAlternative.FUZZY_SCORE, "Fuzzy score", number(corner -> scores[corner][row])),
                new MethodDetail.Figure("S", "Total shortfall, S", totals[row]),
                new MethodDetail.Figure("R", "Largest regret, R", regrets[row]));
    }
}
