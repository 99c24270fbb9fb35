package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.NodeDeclaration;
import org.refluo.dsl.model.Operation;
import org.refluo.dsl.model.Operator;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.Signed;
import org.refluo.dsl.model.Tuple;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.value.EvaluationContext;
import org.refluo.dsl.value.Extent;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.LazyDefinitions;
import org.refluo.optimization.network.Measure;

/** Turns the expressions of indicators, requirements and objectives into quantities. */
final class QuantityLowering {
    private final NetworkScope scope;
    private final LazyDefinitions<Quantity> indicators;

    /** The site that {@code for each} is at. */
    record Each(NodeDeclaration node, int site) {}

    QuantityLowering(NetworkScope scope) {
        this.scope = scope;
        indicators = new LazyDefinitions<>(
                QuantityLowering::indicatorsIn,
                indicator -> of(((IndicatorDeclaration) indicator).getValue(), indicator, null));
    }

    /** An indicator means the whole network wherever it is used, under {@code for each} too. */
    Quantity of(IndicatorDeclaration indicator) {
        return indicators.get(indicator);
    }

    /** @param expression null in an owner that is incomplete */
    Quantity of(@Nullable Expression expression, EObject owner, @Nullable Each each) {
        if (expression instanceof Operation operation) {
            return operation(operation, each);
        }
        if (expression instanceof Signed signed) {
            Quantity operand = of(signed.getOperand(), signed, each);
            return signed.getSign() == Operator.MINUS ? algebra(signed).negated(operand) : operand;
        }
        if (expression instanceof Tuple brackets && brackets.getValues().size() == 1) {
            return of(brackets.getValues().get(0), brackets, each);
        }
        if (expression instanceof Call call && MeasureKind.named(call.getName()).isPresent()) {
            return Quantity.of(MeasureSum.of(new MeasureLowering(call, scope, each).measure()));
        }
        ResolvedName meaning = expression instanceof Reference reference ? NameResolver.of(reference) : null;
        if (meaning instanceof ResolvedName.Indicator named) {
            return of(named.indicator());
        }
        if (meaning instanceof ResolvedName.Given given && given.name().isMoney()) {
            return Quantity.of(MeasureSum.of(Measure.Money.valueOf(given.name().name())));
        }
        return Quantity.of(MeasureSum.of(scope.evaluator()
                .evaluate(
                        expression,
                        owner,
                        each == null ? EvaluationContext.NONE : (reference, named) -> cell(each, named))));
    }

    QuantityAlgebra algebra(EObject source) {
        return new QuantityAlgebra(scope.evaluator(), source);
    }

    private Formula cell(Each each, ResolvedName.Column named) {
        Formula column = scope.column(each.node(), named.column(), false);
        return Formula.tabulate(
                Extent.ofPeriods(column.extent().periods()), (from, to, period) -> column.at(each.site(), 0, period));
    }

    private Quantity operation(Operation operation, @Nullable Each each) {
        QuantityAlgebra algebra = algebra(operation);
        List<Expression> operands = operation.getOperands();
        List<Quantity> addends = new ArrayList<>(List.of(of(operands.get(0), operation, each)));
        for (int index = 1; index < operands.size(); index++) {
            Operator operator = operation.getOperators().get(index - 1);
            Quantity next = of(operands.get(index), operation, each);
            switch (operator) {
                case PLUS -> addends.add(next);
                case MINUS -> addends.add(algebra.negated(next));
                default -> addends.set(0, algebra.of(addends.get(0), operator, next));
            }
        }
        return addends.size() == 1 ? addends.get(0) : algebra.total(addends);
    }

    private static List<EObject> indicatorsIn(EObject indicator) {
        List<EObject> used = new ArrayList<>();
        for (Reference reference : ModelTraversal.within(indicator, Reference.class)) {
            if (NameResolver.of(reference) instanceof ResolvedName.Indicator named) {
                used.add(named.indicator());
            }
        }
        return used;
    }
}
