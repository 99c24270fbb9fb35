package org.refluo.dsl.value;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Interval;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NumberLiteral;
import org.refluo.dsl.model.Operation;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.Signed;
import org.refluo.dsl.model.Tuple;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.Characters;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.decision.Phrases;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.value.Uncertain;

/** Turns the expressions of one network, or of no network, into formulas. */
public final class Evaluator {
    /** One step through the tree takes about as long as this many values. */
    private static final int STEP = 40;

    private final Environment environment;
    private final int periods;
    private long computed;

    /** @param periods 0 outside a network */
    public Evaluator(Environment environment, int periods) {
        this.environment = environment;
        this.periods = periods;
    }

    public int periods() {
        return periods;
    }

    public Formula evaluate(@Nullable Expression expression, EObject owner) {
        return evaluate(expression, owner, EvaluationContext.NONE);
    }

    /**
     * @param expression null in a statement that is incomplete
     * @param owner that statement
     * @throws ModelException if it has no value
     */
    public Formula evaluate(@Nullable Expression expression, EObject owner, EvaluationContext around) {
        environment.addWork(STEP);
        if (expression instanceof NumberLiteral number && number.getDigits() != null) {
            return number(number);
        }
        if (expression instanceof Reference reference) {
            return reference(reference, around);
        }
        if (expression instanceof Operation operation) {
            return operation(operation, around);
        }
        if (expression instanceof Signed signed) {
            Formula operand = evaluate(signed.getOperand(), signed, around);
            return combine(List.of(Formula.ZERO, operand), ValueLiterals.operation(signed.getSign()), signed);
        }
        if (expression instanceof Interval interval) {
            return combine(all(interval.getValues(), around), ValueLiterals::interval, interval);
        }
        if (expression instanceof Tuple tuple) {
            List<Formula> parts = all(tuple.getValues(), around);
            return parts.size() == 1 ? parts.get(0) : combine(parts, ValueLiterals::fuzzy, tuple);
        }
        if (expression instanceof Call call && call.getName() != null) {
            return call(call, around);
        }
        throw new ModelException(DiagnosticCodes.SYNTAX, "A value is missing here.", SourceFile.originOf(owner));
    }

    /** {@link Formula#combine}, within the limit on the values of a network. */
    public Formula combine(List<Formula> parts, Function<Uncertain[], Uncertain> operation, EObject source) {
        return counted(Formula.combine(parts, operation, source), source);
    }

    /** Counts a formula against the limit on the values of a network. */
    public Formula counted(Formula formula, EObject source) {
        count(formula.size(), source);
        return formula;
    }

    public void count(long values, EObject source) {
        computed += values;
        environment.addWork(values);
        if (computed > ModelLimits.VALUES) {
            NetworkDeclaration network = NameResolver.networkAt(source);
            throw new ModelException(ModelLimits.exceeded(
                    "The statements here come to",
                    ModelLimits.VALUES,
                    "values over all sites and periods",
                    "Use fewer periods or sites.",
                    SourceFile.nameOriginOf(network == null ? source : network)));
        }
    }

    private List<Formula> all(List<Expression> expressions, EvaluationContext around) {
        List<Formula> formulas = new ArrayList<>();
        for (Expression expression : expressions) {
            formulas.add(evaluate(expression, expression, around));
        }
        return formulas;
    }

    private static Formula number(NumberLiteral number) {
        try {
            return Formula.of(ValueLiterals.number(Characters.plain(number.getDigits()), number.isPercent()));
        } catch (ArithmeticException tooLarge) {
            throw ValueLiterals.fault(tooLarge, number.getDigits(), "", SourceFile.originOf(number));
        }
    }

    private Formula operation(Operation operation, EvaluationContext around) {
        List<Expression> operands = operation.getOperands();
        Formula result = evaluate(operands.get(0), operation, around);
        for (int index = 1; index < operands.size(); index++) {
            Formula next = evaluate(operands.get(index), operation, around);
            result = combine(
                    List.of(result, next),
                    ValueLiterals.operation(operation.getOperators().get(index - 1)),
                    operation);
        }
        return result;
    }

    private Formula call(Call call, EvaluationContext around) {
        if (!call.getName().equals(MeasureKind.SERIES)) {
            throw MeasureKind.named(call.getName()).isPresent() ? misplacedMeasure(call) : unknownFunction(call);
        }
        requirePeriods(call, "A series has a value for each period");
        int count = call.getArguments().size();
        if (count != periods) {
            throw new ModelException(
                    DiagnosticCodes.SERIES_LENGTH,
                    "The series has " + Phrases.count(count, "value") + ", but the network has "
                            + Phrases.count(periods, "period")
                            + ". Give one value for each period, or change the network's 'periods'.",
                    SourceFile.originOf(call));
        }
        return counted(Formula.series(all(call.getArguments(), around), call), call);
    }

    private Formula reference(Reference reference, EvaluationContext around) {
        ResolvedName meaning = NameResolver.of(reference);
        if (meaning instanceof ResolvedName.Parameter named) {
            return defined(environment.at(reference, named.parameter()), named.parameter(), reference);
        }
        if (meaning instanceof ResolvedName.Term named) {
            return defined(environment, named.term(), reference);
        }
        if (meaning instanceof ResolvedName.Column column) {
            return around.column(reference, column);
        }
        if (meaning instanceof ResolvedName.Given given) {
            return builtIn(given.name(), reference, around);
        }
        if (meaning instanceof ResolvedName.Unknown unknown) {
            throw new ModelException(unknown.fault());
        }
        throw misplacedMeasure(reference);
    }

    private Formula defined(Environment where, EObject definition, Reference reference) {
        try {
            return where.valueOf(definition, periods);
        } catch (ModelException fault) {
            if (fault.diagnostic().code().equals(DiagnosticCodes.NEEDS_PERIOD)) {
                requirePeriods(reference, SourceFile.textOf(reference) + " depends on the period");
            }
            throw fault;
        }
    }

    private Formula builtIn(BuiltIn name, Reference reference, EvaluationContext around) {
        return switch (name) {
            case PERIOD -> {
                requirePeriods(reference, "'period' is the number of a period");
                yield Formula.tabulate(Extent.ofPeriods(periods), (from, to, period) -> Uncertain.of(period + 1));
            }
            case DISTANCE -> around.distance(reference);
            case REST ->
                throw new ModelException(
                        DiagnosticCodes.MISPLACED,
                        "'rest' is a whole yield, and cannot be part of one. Write it on its own, as in 'other: rest'.",
                        SourceFile.originOf(reference));
            case COST, REVENUE, PROFIT -> throw misplacedMeasure(reference);
        };
    }

    private void requirePeriods(Expression expression, String cause) {
        if (periods == 0) {
            throw new ModelException(
                    DiagnosticCodes.NEEDS_PERIOD,
                    cause + ", but only the statements of a network have periods. Use a single value here.",
                    SourceFile.originOf(expression));
        }
    }

    private static ModelException misplacedMeasure(Expression measure) {
        String subject = Suggestions.quoted(SourceFile.textOf(measure)) + " depends on the plan, so it ";
        return NameResolver.takesMeasures(measure)
                ? new ModelException(
                        DiagnosticCodes.NON_LINEAR,
                        subject
                                + "cannot stand inside an interval, a fuzzy number or a series. Multiply by those instead.",
                        SourceFile.originOf(measure))
                : new ModelException(
                        DiagnosticCodes.MISPLACED,
                        subject + "is not known here. Use it in an indicator, a requirement or an objective.",
                        SourceFile.originOf(measure));
    }

    private static ModelException unknownFunction(Call call) {
        List<String> names = new ArrayList<>(List.of(MeasureKind.SERIES));
        if (NameResolver.takesMeasures(call)) {
            Stream.of(MeasureKind.values()).map(MeasureKind::word).forEach(names::add);
        }
        return new ModelException(Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_NAME,
                "There is no function called " + Spelling.name(call.getName()) + ".",
                call.getName(),
                names,
                "Here there is only " + Suggestions.or(names)
                        + ". A product needs '*', and a root is a power, as in x ^ 0.5.",
                Spelling::name,
                SourceFile.nameOriginOf(call)));
    }
}
