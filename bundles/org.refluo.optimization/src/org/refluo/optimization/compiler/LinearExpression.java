package org.refluo.optimization.compiler;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Place;
import org.refluo.optimization.network.Series;
import org.refluo.optimization.value.Uncertain;

/**
 * The terms of formulas in one period or over the horizon, without their constants. Equal measures are merged first, so
 * that an uncertain cost that is added and taken off again cancels.
 */
final class LinearExpression {
    private final VariableIndex layout;
    private final int period;
    private final Map<Key, Uncertain> weights = new LinkedHashMap<>();

    /** A measure that is neither cost nor profit, in one period. */
    record Key(Measure measure, int period) {}

    @FunctionalInterface
    interface Coefficients {
        void add(int column, double coefficient);
    }

    /** @param period or {@link VariableIndex#OVERALL} */
    LinearExpression(VariableIndex layout, int period) {
        this.layout = layout;
        this.period = period;
    }

    /**
     * A formula's constant in a period or {@link VariableIndex#OVERALL}. Beside states alone it is read at the end, as they are.
     *
     * @param others are compared with the formula
     */
    static Uncertain constant(LinearFormula formula, int period, LinearFormula... others) {
        Series series = formula.constant();
        if (period != VariableIndex.OVERALL) {
            return series.at(period);
        }
        List<LinearFormula.Term> terms = Stream.concat(Stream.of(formula), Stream.of(others))
                .flatMap(one -> one.terms().stream())
                .toList();
        boolean states = !terms.isEmpty()
                && terms.stream().allMatch(term -> term.measure().isState());
        return states ? series.last() : series.overall();
    }

    LinearExpression plus(LinearFormula formula) {
        return plus(formula, when -> 1);
    }

    /** @param scale a factor for each period */
    LinearExpression plus(LinearFormula formula, IntToDoubleFunction scale) {
        int last = layout.network().periods() - 1;
        for (LinearFormula.Term term : formula.terms()) {
            int first =
                    period != VariableIndex.OVERALL ? period : term.measure().isState() ? last : 0;
            for (int when = first; when <= (period == VariableIndex.OVERALL ? last : period); when++) {
                add(
                        term.measure(),
                        when,
                        layout.valuation().range(term.factor().at(when)).times(scale.applyAsDouble(when)));
            }
        }
        return this;
    }

    private void add(Measure measure, int when, Uncertain weight) {
        if (measure == Measure.Money.PROFIT) {
            add(Measure.Money.REVENUE, when, weight);
            add(Measure.Money.COST, when, weight.negate());
        } else if (measure == Measure.Money.COST) {
            layout.network().nodes().forEach(node -> add(new Measure.Spending(Place.of(node.name())), when, weight));
        } else {
            weights.merge(new Key(measure, when), weight, Uncertain::plus);
        }
    }

    /** Each is crisp or an interval. */
    Map<Key, Uncertain> weights() {
        return weights;
    }

    /**
     * Writes every coefficient at one end of its range.
     *
     * @return the part that no column decides, such as the fixed costs of sites that are no candidates
     */
    double write(boolean high, Coefficients coefficients) {
        double[] constant = {0};
        weights.forEach((key, weight) -> new MeasureExpansion(layout, column -> true, (column, less, unit, source) -> {
                    Uncertain range = layout.valuation().range(unit);
                    double coefficient = weight.isCrisp() && range.isCrisp()
                            ? weight.low() * range.low()
                            : Valuation.end(range.times(weight), high);
                    if (column == VariableIndex.NONE) {
                        constant[0] += coefficient;
                    } else {
                        coefficients.add(column, coefficient);
                    }
                    if (less != VariableIndex.NONE) {
                        coefficients.add(less, -coefficient);
                    }
                })
                .write(key.measure(), key.period()));
        return constant[0];
    }

    /** The first cost or price in it that is uncertain. */
    Optional<Uncertain> uncertainUnit() {
        List<Uncertain> found = new ArrayList<>();
        MeasureExpansion measures =
                new MeasureExpansion(layout, column -> found.isEmpty(), (column, less, unit, source) -> {
                    if (!unit.isCrisp()) {
                        found.add(unit);
                    }
                });
        weights.keySet().forEach(key -> measures.write(key.measure(), key.period()));
        return found.stream().findFirst();
    }
}
