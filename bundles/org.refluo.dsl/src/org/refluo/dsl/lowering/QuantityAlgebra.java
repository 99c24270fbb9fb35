package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Operator;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.value.Evaluator;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.ValueLiterals;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** Arithmetic on quantities, as far as the result is linear in the plan or a ratio of two that are. */
final class QuantityAlgebra {
    private static final Formula MINUS_ONE = Formula.of(Uncertain.ONE.negate());

    private final Evaluator evaluator;
    private final EObject source;

    /** @param source is blamed for a fault */
    QuantityAlgebra(Evaluator evaluator, EObject source) {
        this.evaluator = evaluator;
        this.source = source;
    }

    Quantity negated(Quantity quantity) {
        return scaled(quantity, Operator.TIMES, MINUS_ONE);
    }

    /** Ratios add up if they have one denominator, and a constant can be brought over it. */
    Quantity total(List<Quantity> parts) {
        MeasureSum common = parts.stream()
                .map(Quantity::denominator)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        List<MeasureSum> numerators = new ArrayList<>();
        for (Quantity part : parts) {
            MeasureSum denominator = part.denominator();
            if (common == null || (denominator != null && denominator.isSameAs(common))) {
                numerators.add(part.numerator());
            } else if (part.isConstant()) {
                numerators.add(common.scaled(
                        factor -> apply(factor, Operator.TIMES, part.numerator().constant())));
            } else {
                throw nonLinear("a ratio can be added to, or compared with, only a number or a ratio of the same"
                        + " denominator. Multiply the denominator out, or bound the two separately");
            }
        }
        return new Quantity(MeasureSum.total(numerators, (one, other) -> apply(one, Operator.PLUS, other)), common);
    }

    /** A product, a quotient or a power. */
    Quantity of(Quantity left, Operator operator, Quantity right) {
        if (left.isConstant() && right.isConstant()) {
            return Quantity.of(MeasureSum.of(apply(
                    left.numerator().constant(), operator, right.numerator().constant())));
        }
        if (operator == Operator.POWER) {
            throw nonLinear("it has a power of something that the plan decides. Use the measure as it is");
        }
        if (right.isConstant()) {
            return scaled(left, operator, right.numerator().constant());
        }
        if (operator == Operator.TIMES) {
            if (!left.isConstant()) {
                throw nonLinear(
                        "it multiplies two things that the plan decides. Make one of them a parameter, and sweep it");
            }
            return scaled(right, operator, left.numerator().constant());
        }
        if (left.denominator() != null || right.denominator() != null) {
            throw nonLinear("it is a ratio of ratios. Write it as one sum of measures over another");
        }
        return new Quantity(left.numerator(), right.numerator());
    }

    private Quantity scaled(Quantity quantity, Operator operator, Formula by) {
        return new Quantity(quantity.numerator().scaled(factor -> apply(factor, operator, by)), quantity.denominator());
    }

    private Formula apply(Formula left, Operator operator, Formula right) {
        return evaluator.combine(List.of(left, right), ValueLiterals.operation(operator), source);
    }

    private ModelException nonLinear(String reason) {
        return new ModelException(
                DiagnosticCodes.NON_LINEAR,
                Suggestions.quoted(SourceFile.textOf(source)) + " is not linear: " + reason + ".",
                SourceFile.originOf(source));
    }
}
