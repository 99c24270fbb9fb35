package org.refluo.optimization.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refluo.optimization.compiler.MeasureEvaluator;
import org.refluo.optimization.compiler.VariableIndex;
import org.refluo.optimization.network.Indicator;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Network;
import org.refluo.optimization.network.Objective;
import org.refluo.optimization.network.Requirement;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.plan.result.IndicatorValue;
import org.refluo.optimization.value.Uncertain;

/** Works out a network's indicators for a solution. */
final class IndicatorEvaluator {
    private static final double ROUNDING = 1e-9;

    private final VariableIndex layout;
    private final Objective objective;
    private final MeasureEvaluator ledger;

    IndicatorEvaluator(VariableIndex layout, Objective objective, MeasureEvaluator ledger) {
        this.layout = layout;
        this.objective = objective;
        this.ledger = ledger;
    }

    /** For a solution without a plan. */
    static List<IndicatorValue> none(Network network) {
        List<@Nullable Double> nulls = Collections.nCopies(network.periods(), null);
        return network.indicators().stream()
                .map(indicator -> new IndicatorValue(
                        indicator.name(), null, nulls, indicator.denominator() != null, indicator.origin()))
                .toList();
    }

    List<IndicatorValue> values() {
        return layout.network().indicators().stream().map(this::value).toList();
    }

    private IndicatorValue value(Indicator indicator) {
        ToDoubleFunction<Uncertain> reading = reading(indicator.value());
        ToDoubleFunction<Uncertain> below =
                indicator.denominator() == null ? reading : denominatorReading(indicator.denominator());
        List<@Nullable Double> perPeriod = new ArrayList<>();
        for (int period = 0; period < layout.network().periods(); period++) {
            perPeriod.add(value(indicator, period, reading, below));
        }
        return new IndicatorValue(
                indicator.name(),
                value(indicator, VariableIndex.OVERALL, reading, below),
                perPeriod,
                indicator.denominator() != null,
                indicator.origin());
    }

    private @Nullable Double value(
            Indicator indicator, int period, ToDoubleFunction<Uncertain> reading, ToDoubleFunction<Uncertain> below) {
        double value = ledger.value(indicator.value(), period, reading);
        LinearFormula denominator = indicator.denominator();
        if (denominator == null) {
            return value;
        }
        double divisor = ledger.value(denominator, period, below);
        return divisor == 0 ? null : value / divisor;
    }

    /** Uncertain factors count as the objective or a requirement took them, and otherwise at their middle. */
    private ToDoubleFunction<Uncertain> reading(LinearFormula formula) {
        return reading(
                (objective.maximize() ? 1 : -1) * signIn(objective.value(), formula),
                requirement -> signIn(requirement.left(), formula) - signIn(requirement.right(), formula));
    }

    private ToDoubleFunction<Uncertain> denominatorReading(LinearFormula formula) {
        return reading(
                0, requirement -> requirement.denominator() == null ? 0 : -signIn(requirement.denominator(), formula));
    }

    /**
     * @param inObjective positive if high values favour the objective, and 0 if it is indifferent
     * @param onLeft positive if high values raise a requirement's left side against its right
     */
    private ToDoubleFunction<Uncertain> reading(int inObjective, ToIntFunction<Requirement> onLeft) {
        int favour = inObjective;
        for (Requirement requirement : layout.network().requirements()) {
            if (favour == 0 && requirement.relation() != Requirement.Relation.EQUAL) {
                favour = (requirement.relation() == Requirement.Relation.AT_LEAST ? 1 : -1)
                        * onLeft.applyAsInt(requirement);
            }
        }
        boolean highIsFavourable = favour > 0;
        return favour == 0 ? ledger::middle : value -> layout.valuation().coefficient(value, highIsFavourable);
    }

    /** The sign of the multiple with which the uncertain values of a part stand in a whole; 0 unless they all do. */
    private static int signIn(LinearFormula whole, LinearFormula part) {
        IntStream ofTerms = part.terms().stream()
                .filter(term -> !term.factor().isCrisp())
                .mapToInt(term -> whole.terms().stream()
                        .filter(other -> other.measure().equals(term.measure()))
                        .mapToInt(other -> sign(other.factor(), term.factor()))
                        .sum());
        int[] signs = (part.constant().isCrisp()
                        ? ofTerms
                        : IntStream.concat(ofTerms, IntStream.of(sign(whole.constant(), part.constant()))))
                .distinct()
                .toArray();
        return signs.length == 1 ? signs[0] : 0;
    }

    /** Judged by the first period in which the part is uncertain. */
    private static int sign(Series whole, Series part) {
        int period = 0;
        while (part.at(period).isCrisp()) {
            period++;
        }
        Uncertain multiple = whole.at(period);
        Uncertain value = part.at(period);
        double scale = (multiple.high() - multiple.low()) / (value.high() - value.low());
        return IntStream.of(1, -1)
                .filter(sign -> scale > 0
                        && Math.abs(value.times(sign * scale).low() - multiple.low())
                                <= ROUNDING * (multiple.high() - multiple.low()))
                .findFirst()
                .orElse(0);
    }
}
