package org.refluo.optimization.ranking;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.refluo.optimization.decision.CriterionColumn;
import org.refluo.optimization.decision.Rating;
import org.refluo.optimization.decision.Scale;
import org.refluo.optimization.decision.Vectors;
import org.refluo.optimization.value.Uncertain;

/**
 * How {@link Pareto} puts terms and numbers on one scale from 0 to 1.
 *
 * <p>A fuzzy number that is written out counts as a term of the criterion's scale if the whole column is fuzzy and
 * within that scale. Otherwise it is divided like the numbers beside it, and keeps its shape.
 */
final class TermNormalization {
    static final String FORMULA = "A term is divided by the upper end of its scale, after mirroring it in the scale"
            + " to minimize. A number becomes x / max x (min x / x to minimize) and then, on a scale, the term that"
            + " fits it best.";

    private TermNormalization() {}

    static Uncertain[] apply(CriterionColumn column, RankingContext evaluation) {
        Scale own = column.criterion().scale();
        Scale implied = own != null && isWithin(column, own) ? own : null;
        Uncertain[] values = new Uncertain[column.size()];
        Map<Scale, Span> spans = new IdentityHashMap<>();
        List<Integer> numbers = new ArrayList<>();
        for (int row = 0; row < values.length; row++) {
            Rating rating = column.ratings().get(row);
            Scale scale = rating.scale() == null ? implied : rating.scale();
            if (scale == null) {
                numbers.add(row);
            } else {
                values[row] = spans.computeIfAbsent(scale, key -> Span.of(key, column, evaluation))
                        .normalise(rating.value(), column.criterion().maximize());
            }
        }
        if (numbers.isEmpty()) {
            return values;
        }
        Uncertain[] ratios =
                Normalization.fuzzy(numbers.stream().map(column::value).toArray(Uncertain[]::new), column, evaluation);
        List<Uncertain> terms = new ArrayList<>();
        if (own != null) {
            Span span = spans.computeIfAbsent(own, key -> Span.of(key, column, evaluation));
            own.terms().forEach(term -> terms.add(span.normalise(term.value(), true)));
        }
        for (int at = 0; at < ratios.length; at++) {
            values[numbers.get(at)] =
                    terms.isEmpty() || !ratios[at].isCrisp() ? ratios[at] : bestFit(ratios[at].low(), terms);
        }
        return values;
    }

    private static boolean isWithin(CriterionColumn column, Scale scale) {
        double lower = scale.lowerEnd();
        double upper = scale.upperEnd();
        return column.ratings().stream()
                .allMatch(rating -> rating.scale() != null
                        || (!rating.value().isCrisp()
                                && rating.value().low() >= lower
                                && rating.value().high() <= upper));
    }

    /** The term in which the value has the highest membership; of equals, the first with the nearest mode. */
    private static Uncertain bestFit(double value, List<Uncertain> terms) {
        Uncertain best = terms.get(0);
        for (Uncertain term : terms) {
            double gain = term.membership(value) - best.membership(value);
            boolean nearer = Math.abs(term.mode() - value) < Math.abs(best.mode() - value) - 1e-12;
            if (gain > 1e-12 || (gain > -1e-12 && nearer)) {
                best = term;
            }
        }
        return best;
    }

    /** The ends of a scale. */
    private record Span(double lower, double upper) {
        static Span of(Scale scale, CriterionColumn column, RankingContext evaluation) {
            if (scale.lowerEnd() < 0) {
                evaluation.warn(
                        "not-a-ratio",
                        "The scale " + scale.name() + " reaches below zero, and pareto cannot form shares of negative"
                                + " values. It measures " + column.criterion().name()
                                + " from the scale's lower end (0) to its upper end (1) instead.");
            }
            return new Span(scale.lowerEnd(), scale.upperEnd());
        }

        Uncertain normalise(Uncertain term, boolean maximize) {
            return Normalization.map(term, value -> normalise(value, maximize), maximize);
        }

        private double normalise(double value, boolean maximize) {
            if (lower < 0 || upper == 0) {
                return Vectors.fromWorstToBest(value, lower, upper, maximize);
            }
            return (maximize ? value : lower + (upper - value)) / upper;
        }
    }
}
