package org.refluo.dsl.lowering;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.refluo.dsl.value.Formula;
import org.refluo.optimization.network.LinearFormula;
import org.refluo.optimization.network.Measure;
import org.refluo.optimization.network.Series;

/** Measures, each times a factor, and a constant. Factors and constant may vary with the period alone. */
record MeasureSum(Map<Measure, Formula> terms, Formula constant) {
    static MeasureSum of(Formula constant) {
        return new MeasureSum(Map.of(), constant);
    }

    static MeasureSum of(Measure measure) {
        return new MeasureSum(Map.of(measure, Formula.ONE), Formula.ZERO);
    }

    /** @param plus adds two factors */
    static MeasureSum total(List<MeasureSum> parts, BinaryOperator<Formula> plus) {
        Map<Measure, Formula> terms = new LinkedHashMap<>();
        Formula constant = Formula.ZERO;
        for (MeasureSum part : parts) {
            part.terms.forEach((measure, factor) -> terms.merge(measure, factor, plus));
            constant = part.constant == Formula.ZERO ? constant : plus.apply(constant, part.constant);
        }
        return new MeasureSum(terms, constant);
    }

    /** Applies a product or a quotient to the factors and the constant. */
    MeasureSum scaled(UnaryOperator<Formula> scale) {
        Map<Measure, Formula> scaled = new LinkedHashMap<>();
        terms.forEach((measure, factor) -> scaled.put(measure, scale.apply(factor)));
        return new MeasureSum(scaled, constant == Formula.ZERO ? constant : scale.apply(constant));
    }

    LinearFormula linear() {
        return new LinearFormula(
                terms.entrySet().stream()
                        .map(term -> new LinearFormula.Term(series(term.getValue()), term.getKey()))
                        .toList(),
                series(constant));
    }

    /** Whether it has the same value in every plan, whatever the order of the terms. */
    boolean isSameAs(MeasureSum other) {
        LinearFormula own = linear();
        LinearFormula others = other.linear();
        return own.constant().equals(others.constant())
                && Set.copyOf(own.terms()).equals(Set.copyOf(others.terms()));
    }

    private static Series series(Formula formula) {
        return new Series(IntStream.range(0, Math.max(1, formula.extent().periods()))
                .mapToObj(period -> formula.at(0, 0, period))
                .toList());
    }
}
