package org.refluo.optimization.ranking;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.MethodDetail;

/** A method's normalised ratings, ready to be scored under any weights. */
public abstract class Scorer {
    private final RankingContext evaluation;

    Scorer(RankingContext evaluation) {
        this.evaluation = evaluation;
    }

    /** The scores under weights that sum to one. Criteria of weight zero take no part. */
    public abstract double[] scores(double[] weights, ScoredAlternatives selection);

    /** The score of each alternative, in input order. */
    public final double[] scores(double[] weights) {
        return scores(weights, all());
    }

    /**
     * Scores alternatives whose ratings are a mixture of those of a leader and its rival. Only the differences between
     * these scores have a meaning.
     */
    public double[] scoresOfMixtures(double[] weights, int leader, int rival, int[][] mixtures) {
        return scores(weights, ScoredAlternatives.of(mixtures));
    }

    /** The ratings that the weight at this place applies to, {@linkplain CriterionColumn#compared as they are compared}. */
    public final CriterionColumn column(int criterion) {
        return evaluation.columns().get(criterion);
    }

    /** About how many steps it takes to score all alternatives, by which an analysis sizes itself. */
    public long work() {
        return (long) evaluation.size() * evaluation.columns().size();
    }

    /** The same for one mixture. */
    public long workOfMixture() {
        return evaluation.columns().size();
    }

    /** The same method on a sample, in which each fuzzy value has given way to a number that is drawn from it. */
    public final Scorer drawn(SplittableRandom random) {
        return evaluation.problem().method().prepare(evaluation.drawing(random));
    }

    /** The same method on the other alternatives, normalised anew. */
    public final Scorer without(int row) {
        return evaluation.problem().method().prepare(evaluation.without(row));
    }

    final ScoredAlternatives all() {
        return ScoredAlternatives.all(evaluation.size());
    }

    /** Adds the method's worksheets and details to the evaluation, and gives the details of each row. */
    abstract IntFunction<List<MethodDetail>> explain(double[] weights, RankOrder order);
}
