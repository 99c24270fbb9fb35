package org.refluo.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.IndicatorDeclaration;
import org.refluo.dsl.model.Operation;
import org.refluo.dsl.model.Operator;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.Signed;
import org.refluo.dsl.model.Tuple;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.ModelTraversal;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.value.Conditions;
import org.refluo.dsl.value.Formula;
import org.refluo.dsl.value.Functions;
import org.refluo.dsl.value.LazyDefinitions;
import org.refluo.dsl.value.ValueLiterals;
import org.refluo.optimization.network.Measure;

/** Turns the expressions of indicators, requirements and objectives into quantities. */
final class QuantityLowering {
    private final NetworkScope scope;
    private final LazyDefinitions<Quantity> indicators;

    QuantityLowering(NetworkScope scope) {
        this.scope = scope;
        indicators = new LazyDefinitions<>(
                QuantityLowering::indicatorsIn,
                indicator -> of(((IndicatorDeclaration) indicator).getValue(), indicator, EachSite.NONE));
    }

    /** An indicator means the whole network wherever it is used, under {@code for each} too. */
    Quantity of(IndicatorDeclaration indicator) {
        return indicators.get(indicator);
    }

    /** @param expression null in an owner that is incomplete */
    Quantity of(@Nullable Expression expression, EObject owner, EachSite each) {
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
            List<Measure> measures = new MeasureLowering(call, scope, each).measures();
            return algebra(call)
                    .total(measures.stream()
                            .map(measure -> Quantity.of(MeasureSum.of(measure)))
                            .toList());
        }
        if (expression instanceof Call call && dependsOnPlan(call)) {
            FunctionKind kind = FunctionKind.named(call.getName()).orElse(null);
            if (kind == FunctionKind.SUM || kind == FunctionKind.IF) {
                Functions.requireArguments(call, kind);
                return kind == FunctionKind.SUM ? sum(call, each) : choice(call, each);
            }
        }
        ResolvedName meaning = expression instanceof Reference reference ? NameResolver.of(reference) : null;
        if (meaning instanceof ResolvedName.Indicator named) {
            return of(named.indicator());
        }
        if (meaning instanceof ResolvedName.Given given && given.name().isMoney()) {
            return Quantity.of(MeasureSum.of(Measure.Money.valueOf(given.name().name())));
        }
        return Quantity.of(MeasureSum.of(scope.evaluator().evaluate(expression, owner, each.context())));
    }

    QuantityAlgebra algebra(EObject source) {
        return new QuantityAlgebra(scope.evaluator(), source);
    }

    private Quantity sum(Call call, EachSite each) {
        List<EachSite> members;
        if (NameResolver.of(call.getEach()) instanceof ResolvedName.Node named) {
            List<Integer> group = each.context().groupOf(named.node());
            members = (group != null
                            ? group.stream()
                            : IntStream.range(
                                            0, scope.sites(named.node()).sites().size())
                                    .boxed())
                    .map(site -> each.at(named.node(), site, scope))
                    .toList();
        } else {
            members = new SumMembers(scope.lowering().files(), scope.lowering().findings())
                    .of(call.getEach(), scope.evaluator(), each.context()).stream()
                            .map(context -> new EachSite(each.sites(), context))
                            .toList();
        }
        scope.evaluator().count(members.size(), call);
        return algebra(call)
                .total(members.stream()
                        .map(member -> of(call.getArguments().get(0), call, member))
                        .toList());
    }

    /** A condition that changes with the period weighs each branch by 1 where it is taken, and else by 0. */
    private Quantity choice(Call call, EachSite each) {
        Formula condition = Conditions.all(call.getArguments().subList(0, 1), scope.evaluator(), each.context(), call);
        if (condition.extent().periods() == 0) {
            return of(call.getArguments().get(Conditions.holds(condition.value()) ? 1 : 2), call, each);
        }
        QuantityAlgebra algebra = algebra(call);
        Formula otherwise = scope.evaluator()
                .combine(List.of(Formula.ONE, condition), ValueLiterals.operation(Operator.MINUS), call);
        return algebra.total(List.of(
                algebra.of(
                        of(call.getArguments().get(1), call, each),
                        Operator.TIMES,
                        Quantity.of(MeasureSum.of(condition))),
                algebra.of(
                        of(call.getArguments().get(2), call, each),
                        Operator.TIMES,
                        Quantity.of(MeasureSum.of(otherwise)))));
    }

    private static boolean dependsOnPlan(Call call) {
        return ModelTraversal.within(call, Expression.class).stream().anyMatch(part -> {
            ResolvedName meaning = part instanceof Reference name ? NameResolver.of(name) : null;
            return (part instanceof Call inner
                            && MeasureKind.named(inner.getName()).isPresent())
                    || meaning instanceof ResolvedName.Indicator
                    || (meaning instanceof ResolvedName.Given given
                            && given.name().isMoney());
        });
    }

    private Quantity operation(Operation operation, EachSite each) {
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
