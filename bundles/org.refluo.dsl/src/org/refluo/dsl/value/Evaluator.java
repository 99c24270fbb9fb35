package org.refluo.dsl.value;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.refluo.dsl.diagnostic.DiagnosticCodes;
import org.refluo.dsl.diagnostic.ModelLimits;
import org.refluo.dsl.diagnostic.Suggestions;
import org.refluo.dsl.model.Call;
import org.refluo.dsl.model.Comparison;
import org.refluo.dsl.model.Conjunction;
import org.refluo.dsl.model.Disjunction;
import org.refluo.dsl.model.Expression;
import org.refluo.dsl.model.Interval;
import org.refluo.dsl.model.Negation;
import org.refluo.dsl.model.NetworkDeclaration;
import org.refluo.dsl.model.NumberLiteral;
import org.refluo.dsl.model.Operation;
import org.refluo.dsl.model.Reference;
import org.refluo.dsl.model.Signed;
import org.refluo.dsl.model.Tuple;
import org.refluo.dsl.scoping.BuiltIn;
import org.refluo.dsl.scoping.Comparisons;
import org.refluo.dsl.scoping.FunctionKind;
import org.refluo.dsl.scoping.MeasureKind;
import org.refluo.dsl.scoping.NameResolver;
import org.refluo.dsl.scoping.ResolvedName;
import org.refluo.dsl.syntax.Characters;
import org.refluo.dsl.syntax.SourceFile;
import org.refluo.dsl.syntax.Spelling;
import org.refluo.optimization.diagnostic.ModelException;
import org.refluo.optimization.network.Horizon;
import org.refluo.optimization.network.PairValue;
import org.refluo.optimization.value.Uncertain;

/** Turns the expressions of one network, or of no network, into formulas. */
public final class Evaluator {
    /** One step through the tree takes about as long as this many values. */
    private static final int STEP = 40;

    private final Environment environment;
    private final Horizon horizon;
    private final boolean onDemand;

    /** Shared with the evaluator that {@link #onDemand} gives. */
    private final AtomicLong computed;

    public Evaluator(Environment environment, Horizon horizon) {
        this(environment, horizon, false, new AtomicLong());
    }

    private Evaluator(Environment environment, Horizon horizon, boolean onDemand, AtomicLong computed) {
        this.environment = environment;
        this.horizon = horizon;
        this.onDemand = onDemand;
        this.computed = computed;
    }

    /** One whose formulas compute a value, and can fail, only when it is read. */
    public Evaluator onDemand() {
        return onDemand ? this : new Evaluator(environment, horizon, true, computed);
    }

    public Environment environment() {
        return environment;
    }

    public Horizon horizon() {
        return horizon;
    }

    public int periods() {
        return horizon.periods();
    }

    /** The cells that an expression names, if it is no more than the name of a column or a heading. */
    public @Nullable Cells cells(@Nullable Expression expression, EvaluationContext around) {
        if (expression instanceof Reference reference) {
            ResolvedName name = NameResolver.of(reference);
            return name.isOfRow() ? around.cells(reference, name) : null;
        }
        return null;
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
        if (expression instanceof Comparison comparison) {
            return new Conditions(this, around).compare(comparison);
        }
        if (expression instanceof Conjunction all) {
            return new Conditions(this, around).join(all.getOperands(), false, all);
        }
        if (expression instanceof Disjunction any) {
            return new Conditions(this, around).join(any.getOperands(), true, any);
        }
        if (expression instanceof Negation negation) {
            return new Conditions(this, around).not(negation);
        }
        throw new ModelException(DiagnosticCodes.SYNTAX, "A value is missing here.", SourceFile.originOf(owner));
    }

    /** {@link Formula#combine}, within the limit on the values of a network. */
    public Formula combine(List<Formula> parts, Function<Uncertain[], Uncertain> operation, EObject source) {
        return counted(Formula.combine(parts, operation, onDemand, source), source);
    }

    /** {@link Formula#derive}, likewise. */
    Formula derive(List<Formula> parts, PairValue.Table values, @Nullable Uncertain range, EObject source) {
        return counted(Formula.derive(parts, values, () -> range, onDemand, source), source);
    }

    Formula periodNumbers(int first) {
        return Formula.tabulate(Extent.ofPeriods(periods()), (from, to, period) -> Uncertain.of(period + first));
    }

    /** Counts a formula against the limit on the values of a network. */
    private Formula counted(Formula formula, EObject source) {
        count(formula.size(), source);
        return formula;
    }

    public void count(long values, EObject source) {

        environment.addWork(values);
        if (computed.addAndGet(values) > ModelLimits.VALUES) {
            NetworkDeclaration network = NameResolver.networkAt(source);
            throw new ModelException(ModelLimits.exceeded(
                    "The statements here come to",
                    ModelLimits.VALUES,
                    "values over all sites and periods",
                    "Use fewer periods or sites.",
                    SourceFile.nameOriginOf(network == null ? source : network)));
        }
    }

    List<Formula> all(List<Expression> expressions, EvaluationContext around) {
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
        FunctionKind kind = FunctionKind.named(call.getName())
                .orElseThrow(() ->
                        MeasureKind.named(call.getName()).isPresent() ? misplacedMeasure(call) : unknownFunction(call));
        return new Functions(this, around).evaluate(call, kind);
    }

    private Formula reference(Reference reference, EvaluationContext around) {
        ResolvedName meaning = NameResolver.of(reference);
        Cells cells = cells(reference, around);
        if (cells != null && cells.kind() != Cells.Kind.TEXTS) {
            return cells.values();
        }
        if (cells != null || meaning instanceof ResolvedName.Text) {
            return Formula.of(Comparisons.truthOf(cells == null ? reference.getName() : "")
                    .orElseThrow(() -> new ModelException(
                            DiagnosticCodes.MALFORMED_VALUE,
                            SourceFile.textOf(reference)
                                    + " is text, and a value is needed here. A text can be compared with '=' or '<>', as in if("
                                    + SourceFile.textOf(reference) + " = \"north\", 1, 2).",
                            SourceFile.originOf(reference))));
        }
        if (meaning instanceof ResolvedName.Heading heading) {
            meaning = heading.otherwise();
            if (meaning instanceof ResolvedName.Unknown) {
                return Formula.of(
                        Comparisons.truthOf(reference.getName()).orElseThrow(() -> around.unknownHeading(reference)));
            }
        }
        if (meaning instanceof ResolvedName.Parameter named) {
            return defined(environment.at(reference, named.parameter()), named.parameter(), reference);
        }
        if (meaning instanceof ResolvedName.Term named) {
            return defined(environment, named.term(), reference);
        }
        if (meaning.isOfRow()) {
            throw new ModelException(
                    DiagnosticCodes.MISPLACED,
                    "Each location has its own " + SourceFile.textOf(reference)
                            + ", and one value for all is needed here. Use a parameter.",
                    SourceFile.originOf(reference));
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
            return where.valueOf(definition, horizon);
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
                yield periodNumbers(1);
            }
            case YEAR -> {
                requirePeriods(reference, "'year' is the year of a period");
                if (!horizon.hasYears()) {
                    throw new ModelException(
                            DiagnosticCodes.INCOMPLETE,
                            "'year' is read in a network whose periods have no years. Name them there, as in 'periods 2025 to 2034'.",
                            SourceFile.originOf(reference));
                }
                yield periodNumbers(horizon.label(1));
            }
            case DISTANCE -> around.distance(reference);
            case HOURS -> around.hours(reference);
            case REST ->
                throw new ModelException(
                        DiagnosticCodes.MISPLACED,
                        "'rest' is a whole yield, and cannot be part of one. Write it on its own, as in 'other: rest'.",
                        SourceFile.originOf(reference));
            case COST, REVENUE, PROFIT -> throw misplacedMeasure(reference);
        };
    }

    /** @throws ModelException outside a network */
    public void requirePeriods(EObject expression, String cause) {
        if (periods() == 0) {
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
                                + "cannot stand inside an interval, a fuzzy number, a series, a condition or a function other than"
                                + " sum and if. Multiply by those instead.",
                        SourceFile.originOf(measure))
                : new ModelException(
                        DiagnosticCodes.MISPLACED,
                        subject + "is not known here. Use it in an indicator, a requirement or an objective.",
                        SourceFile.originOf(measure));
    }

    private static ModelException unknownFunction(Call call) {
        List<String> names = new ArrayList<>();
        Stream.of(FunctionKind.values()).map(FunctionKind::word).forEach(names::add);
        if (NameResolver.takesMeasures(call)) {
            Stream.of(MeasureKind.values()).map(MeasureKind::word).forEach(names::add);
        }
        return new ModelException(Suggestions.unknown(
                DiagnosticCodes.UNKNOWN_NAME,
                "There is no function called " + Spelling.name(call.getName()) + ".",
                call.getName(),
                names,
                "Here there is only " + Suggestions.or(names) + ". A product needs '*'.",
                Spelling::name,
                SourceFile.nameOriginOf(call)));
    }
}
